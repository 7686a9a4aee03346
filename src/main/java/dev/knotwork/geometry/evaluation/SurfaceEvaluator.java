package dev.knotwork.geometry.evaluation;

import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.numeric.Triples;
import dev.knotwork.space.Vector3;
import java.util.function.Function;

/**
 * Writes a surface's point and its derivatives, up to the order that it was made for, into the caller's array. It has
 * scratch arrays, so it belongs to one thread at a time.
 *
 * <p>It allocates nothing, unless the surface is swept from a curve whose {@link CurveEvaluator} does.
 */
public interface SurfaceEvaluator {
    /** The index of the point among the results. */
    int POINT = 0;

    /** The index of Sv among the results of order 1. */
    int BY_V = 1;

    /** The index of Su among the results of order 1. */
    int BY_U = 2;

    /** Fills an array from {@link Triples#forDerivatives}. */
    void evaluate(double u, double v, double[] out);

    static SurfaceEvaluator of(Surface surface, int order) {
        Triples.requireOrder(order);
        return new SurfaceFormulas(order).visit(surface);
    }

    /** This one, with each parameter first taken {@link Domain#inside} a domain. */
    default SurfaceEvaluator within(Domain us, Domain vs) {
        return (u, v, out) -> evaluate(us.inside(u), vs.inside(v), out);
    }

    /** The points of a surface, from one evaluator, and so for one thread at a time. */
    static Function<Uv, Vector3> points(Surface surface) {
        SurfaceEvaluator evaluator = of(surface, 0);
        double[] out = Triples.of(1);
        return at -> {
            evaluator.evaluate(at.u(), at.v(), out);
            return Triples.get(out, POINT);
        };
    }

    /** For a single point. */
    static Vector3 pointAt(Surface surface, double u, double v) {
        return Triples.get(once(surface, u, v, 0), POINT);
    }

    /** For a single point, as {@code [by u][by v]}. */
    static Vector3[][] derivativesAt(Surface surface, double u, double v, int order) {
        return Triples.toTable(once(surface, u, v, order), order + 1);
    }

    private static double[] once(Surface surface, double u, double v, int order) {
        double[] out = Triples.forDerivatives(order, order);
        of(surface, order).evaluate(u, v, out);
        return out;
    }
}
