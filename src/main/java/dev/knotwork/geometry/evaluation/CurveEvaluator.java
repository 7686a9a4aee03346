package dev.knotwork.geometry.evaluation;

import dev.knotwork.geometry.Curve;
import dev.knotwork.numeric.Triples;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * Writes a curve's point and its derivatives, up to the order that it was made for, into the caller's array. It has
 * scratch arrays, so it belongs to one thread at a time.
 *
 * <p>It allocates nothing, unless the curve is, or is made from, a composite curve or a pcurve.
 */
public interface CurveEvaluator {
    /** The derivative of order k becomes vector k of {@link Triples}. */
    void evaluate(double t, double[] out);

    static CurveEvaluator of(Curve curve, int order) {
        Triples.requireOrder(order);
        return new CurveFormulas(order).visit(curve);
    }

    /** The points of a curve, from one evaluator, and so for one thread at a time. */
    static DoubleFunction<Vector3> points(Curve curve) {
        CurveEvaluator evaluator = of(curve, 0);
        double[] out = Triples.of(1);
        return t -> {
            evaluator.evaluate(t, out);
            return Triples.get(out, 0);
        };
    }

    /** For a single point. */
    static Vector3 pointAt(Curve curve, double t) {
        return Triples.get(once(curve, t, 0), 0);
    }

    /** For a single point. */
    static List<Vector3> derivativesAt(Curve curve, double t, int order) {
        return Triples.toList(once(curve, t, order));
    }

    private static double[] once(Curve curve, double t, int order) {
        double[] out = Triples.forDerivatives(order, 0);
        of(curve, order).evaluate(t, out);
        return out;
    }
}
