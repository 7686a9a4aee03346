package dev.knotwork.geometry;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;

/**
 * Descends from a guess to the nearest point of a surface, by the Gauss–Newton method with a line search.
 *
 * <p>It is meant for points on or near the surface, and for guesses that may be poor. So unlike Newton's method in
 * {@link dev.knotwork.spline.NurbsSurface#closestPoint}, which polishes the result of a global search, it needs first
 * derivatives only, shortens a step that does not gain, and crosses seams.
 */
final class SurfaceSearch {
    private static final int MOST_STEPS = 40;
    private static final int MOST_HALVINGS = 12;

    /** Keeps the system solvable where the parameters collapse. */
    private static final double DAMPING = 1e-14;

    /** A step that moves the point by less than this share of its size, and of its distance, is the last. */
    private static final double SETTLED = 1e-14;

    private static final double SETTLED_SHARE_OF_DISTANCE = 1e-7;

    private SurfaceSearch() {}

    /** Gauss–Newton steps, each halved until it gains. Parameters wrap where they are periodic, and else stop at the edge. */
    static Uv descend(Surface surface, Vector3 point, Uv guess) {
        Cancellation.check();
        Domain us = surface.domain(Direction.U);
        Domain vs = surface.domain(Direction.V);
        double u = held(us, guess.u());
        double v = held(vs, guess.v());
        Vector3[][] d = surface.derivativesAt(u, v, 1);
        for (int step = 0; step < MOST_STEPS; step++) {
            Vector3 offset = point.minus(d[0][0]);
            double a = d[1][0].dot(d[1][0]) * (1 + DAMPING) + Double.MIN_NORMAL;
            double b = d[1][0].dot(d[0][1]);
            double c = d[0][1].dot(d[0][1]) * (1 + DAMPING) + Double.MIN_NORMAL;
            double f = offset.dot(d[1][0]);
            double g = offset.dot(d[0][1]);
            double du = (f - g * (b / c)) / (a - b * (b / c));
            double dv = (g - f * (b / a)) / (c - b * (b / a));
            if (step(us, u, du) != du) {
                du = step(us, u, du);
                dv = step(vs, v, (g - b * du) / c);
            } else if (step(vs, v, dv) != dv) {
                dv = step(vs, v, dv);
                du = step(us, u, (f - b * dv) / a);
            }
            double distance = offset.length();
            double move = d[1][0].times(du).plus(d[0][1], dv).length();
            if (!(move > SETTLED * point.length() + SETTLED_SHARE_OF_DISTANCE * distance)) {
                break;
            }
            int halvings = 0;
            for (d = surface.derivativesAt(u + du, v + dv, 1);
                    !(d[0][0].distanceTo(point) < distance);
                    d = surface.derivativesAt(u + du, v + dv, 1)) {
                if (++halvings > MOST_HALVINGS) {
                    return new Uv(u, v);
                }
                du /= 2;
                dv /= 2;
            }
            u += du;
            v += dv;
        }
        return new Uv(us.nearest(u, guess.u()), vs.nearest(v, guess.v()));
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
    static Uv inPeriodOf(Surface surface, Vector3 point, Uv guess) {
        Uv found = surface.project(point);
        return new Uv(
                surface.domain(Direction.U).nearest(found.u(), guess.u()),
                surface.domain(Direction.V).nearest(found.v(), guess.v()));
    }

    static Uv inside(Surface surface, Uv at) {
        return new Uv(
                surface.domain(Direction.U).inside(at.u()),
                surface.domain(Direction.V).inside(at.v()));
    }
}
