package dev.knotwork.geometry.evaluation;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.numeric.Triples;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import org.jspecify.annotations.Nullable;

/**
 * Descends from a guess to the nearest point of a surface, by the Gauss–Newton method with a line search.
 *
 * <p>It is meant for points on or near the surface, and for guesses that may be poor. So unlike Newton's method in
 * {@link dev.knotwork.spline.NurbsSurface#closestPoint}, which polishes the result of a global search, it needs first
 * derivatives only, shortens a step that does not gain, and crosses seams. It has an evaluator, so
 * it belongs to one thread at a time.
 */
public final class SurfaceSearch {
    private static final int MOST_STEPS = 40;
    private static final int MOST_HALVINGS = 12;

    /** Keeps the system solvable where the parameters collapse. */
    private static final double DAMPING = 1e-14;

    /** A step that moves the point by less than this share of its size, and of its distance, is the last. */
    private static final double SETTLED = 1e-14;

    private static final double SETTLED_SHARE_OF_DISTANCE = 1e-7;

    /** From a good guess, two or three do. */
    private static final int MOST_FULL_STEPS = 6;

    /** A step of more than this share of a domain is evaluated however little it moves the point, as the surface may stand still. */
    private static final double LONG_STEP = 1e-5;

    private static final int BY_U = SurfaceEvaluator.BY_U;
    private static final int BY_V = SurfaceEvaluator.BY_V;

    private final Domain us;
    private final Domain vs;
    private final SurfaceEvaluator evaluator;
    private final double[] d = Triples.forDerivatives(1, 1);
    private final double[] offset = Triples.of(1);
    private final double[] move = Triples.of(1);
    private double distance;

    // Where the derivatives were last found. A descent along a curve starts there.
    private double atU = Double.NaN;
    private double atV = Double.NaN;

    /** The step that is to be taken. */
    private double du;

    private double dv;

    /**
     * The nearest point that a guess leads to.
     *
     * @param gap its distance from the given point
     * @param moved its distance from the surface's point at the guess
     */
    public record Foot(Uv at, double gap, double moved) {}

    public SurfaceSearch(Surface surface) {
        this.us = surface.domain(Direction.U);
        this.vs = surface.domain(Direction.V);
        this.evaluator = SurfaceEvaluator.of(surface, 1);
    }

    /** Gauss–Newton steps, each halved until it gains. Parameters wrap where they are periodic, and else stop at the edge. */
    public Uv descend(Vector3 point, Uv guess) {
        return descend(point, guess, 0);
    }

    /** The same, for a caller who is content with any foot within a distance of the point. */
    public Uv descend(Vector3 point, Uv guess, double enough) {
        Cancellation.check();
        double u = held(us, guess.u());
        double v = held(vs, guess.v());
        distance = moveTo(u, v, point);
        for (int step = 0; step < MOST_STEPS && distance > enough; step++) {
            aim(u, v);
            if (!(lengthOfStep() > SETTLED * point.length() + SETTLED_SHARE_OF_DISTANCE * distance)) {
                break;
            }
            int halvings = 0;
            double reached = moveTo(u + du, v + dv, point);
            while (!(reached < distance)) {
                if (++halvings > MOST_HALVINGS) {
                    return new Uv(u, v);
                }
                du /= 2;
                dv /= 2;
                reached = moveTo(u + du, v + dv, point);
            }
            distance = reached;
            u += du;
            v += dv;
        }
        return new Uv(us.nearest(u, guess.u()), vs.nearest(v, guess.v()));
    }

    /** How far the last descent ended from its point. */
    public double distance() {
        return distance;
    }

    /**
     * Full Gauss–Newton steps from a good guess. The first that moves the point by less than an accuracy is the last, and is
     * not evaluated, since what it leaves is of second order. So a guess that is that good costs one evaluation.
     *
     * @return null if a step is more than half of the one before it; {@link #descend} then does better
     */
    public @Nullable Foot settle(Vector3 point, double uGuess, double vGuess, double accuracy) {
        double u = held(us, uGuess);
        double v = held(vs, vGuess);
        double apart = moveTo(u, v, point);
        double x = offset[0];
        double y = offset[1];
        double z = offset[2];
        double longest = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_FULL_STEPS; step++) {
            aim(u, v);
            double length = lengthOfStep();
            if (!(length <= longest)) {
                return null;
            }
            u += du;
            v += dv;
            if (length <= accuracy + SETTLED * point.length() + SETTLED_SHARE_OF_DISTANCE * apart
                    && Math.abs(du) <= LONG_STEP * us.length()
                    && Math.abs(dv) <= LONG_STEP * vs.length()) {
                Triples.add(offset, 0, move, 0, -1);
                Triples.set(move, 0, x - offset[0], y - offset[1], z - offset[2]);
                return new Foot(new Uv(held(us, u), held(vs, v)), Triples.length(offset, 0), Triples.length(move, 0));
            }
            longest = length / 2;
            apart = moveTo(u, v, point);
        }
        return null;
    }

    /** Finds the Gauss–Newton step from the parameters that were evaluated last. */
    private void aim(double u, double v) {
        double a = Triples.dot(d, BY_U, d, BY_U) * (1 + DAMPING) + Double.MIN_NORMAL;
        double b = Triples.dot(d, BY_U, d, BY_V);
        double c = Triples.dot(d, BY_V, d, BY_V) * (1 + DAMPING) + Double.MIN_NORMAL;
        double f = Triples.dot(offset, 0, d, BY_U);
        double g = Triples.dot(offset, 0, d, BY_V);
        du = (f - g * (b / c)) / (a - b * (b / c));
        dv = (g - f * (b / a)) / (c - b * (b / a));
        if (step(us, u, du) != du) {
            du = step(us, u, du);
            dv = step(vs, v, (g - b * du) / c);
        } else if (step(vs, v, dv) != dv) {
            dv = step(vs, v, dv);
            du = step(us, u, (f - b * dv) / a);
        }
    }

    /** Finds the derivatives there and the offset of a point, and tells its distance. */
    private double moveTo(double u, double v, Vector3 point) {
        if (u != atU || v != atV) {
            atU = Double.NaN;
            evaluator.evaluate(u, v, d);
            atU = u;
            atV = v;
        }
        Triples.set(offset, 0, point);
        Triples.add(offset, 0, d, SurfaceEvaluator.POINT, -1);
        return Triples.length(offset, 0);
    }

    /** How far a step moves the point, to first order. */
    private double lengthOfStep() {
        Triples.set(move, 0, d, BY_U);
        Triples.multiply(move, 0, du);
        Triples.add(move, 0, d, BY_V, dv);
        return Triples.length(move, 0);
    }

    /** A step, cut short at the edge of the domain or at an eighth of a period. */
    private static double step(Domain domain, double t, double wanted) {
        return domain.periodic()
                ? Math.max(-domain.length() / 8, Math.min(domain.length() / 8, wanted))
                : Math.max(domain.start() - t, Math.min(domain.end() - t, wanted));
    }

    private static double held(Domain domain, double t) {
        return domain.periodic() ? t : domain.inside(t);
    }

    /** A closed-form projection, moved into the period of a guess. */
    public static Uv inPeriodOf(Surface surface, Vector3 point, Uv guess) {
        Uv found = surface.project(point);
        return new Uv(
                surface.domain(Direction.U).nearest(found.u(), guess.u()),
                surface.domain(Direction.V).nearest(found.v(), guess.v()));
    }

    public static Uv inside(Surface surface, Uv at) {
        return new Uv(
                surface.domain(Direction.U).inside(at.u()),
                surface.domain(Direction.V).inside(at.v()));
    }
}
