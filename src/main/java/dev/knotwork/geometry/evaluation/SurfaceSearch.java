package dev.knotwork.geometry.evaluation;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.numeric.Triples;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;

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
            double a = Triples.dot(d, BY_U, d, BY_U) * (1 + DAMPING) + Double.MIN_NORMAL;
            double b = Triples.dot(d, BY_U, d, BY_V);
            double c = Triples.dot(d, BY_V, d, BY_V) * (1 + DAMPING) + Double.MIN_NORMAL;
            double f = Triples.dot(offset, 0, d, BY_U);
            double g = Triples.dot(offset, 0, d, BY_V);
            double du = (f - g * (b / c)) / (a - b * (b / c));
            double dv = (g - f * (b / a)) / (c - b * (b / a));
            if (step(us, u, du) != du) {
                du = step(us, u, du);
                dv = step(vs, v, (g - b * du) / c);
            } else if (step(vs, v, dv) != dv) {
                dv = step(vs, v, dv);
                du = step(us, u, (f - b * dv) / a);
            }
            if (!(lengthOfStep(du, dv) > SETTLED * point.length() + SETTLED_SHARE_OF_DISTANCE * distance)) {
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
    private double lengthOfStep(double du, double dv) {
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
