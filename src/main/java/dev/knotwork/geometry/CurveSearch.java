package dev.knotwork.geometry;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.evaluation.CurveEvaluator;
import dev.knotwork.numeric.NewtonProjection;
import dev.knotwork.numeric.Samples;
import dev.knotwork.space.Vector3;
import java.util.function.ToDoubleFunction;

/** Finds the place on a curve that is nearest to a point. */
final class CurveSearch {
    private static final int NEWTON_STEPS = 20;

    /** An endless curve may wind round for ever and get no further away. */
    private static final int MOST_PIECES = 256;

    private CurveSearch() {}

    static double least(Curve curve, double from, double to, ToDoubleFunction<Vector3> function) {
        return Samples.least(CurveEvaluator.points(curve), from, to, curve.breaksWithin(from, to), function);
    }

    static double nearest(Curve curve, Vector3 point) {
        return nearest(curve, point, curve.domain().start(), curve.domain().end());
    }

    static double nearest(Curve curve, Vector3 point, double from, double to) {
        return descend(curve, point, least(curve, from, to, point::distanceTo));
    }

    /** The foot of a point, from a guess that is near it. */
    static double descend(Curve curve, Vector3 point, double guess) {
        return NewtonProjection.foot(new CurvePath(curve), point, guess, NEWTON_STEPS);
    }

    private record CurvePath(Domain domain, CurveEvaluator points, CurveEvaluator derivatives)
            implements NewtonProjection.Path {
        CurvePath(Curve curve) {
            this(curve.domain(), CurveEvaluator.of(curve, 0), CurveEvaluator.of(curve, 2));
        }

        @Override
        public void pointAt(double t, double[] out) {
            points.evaluate(t, out);
        }

        @Override
        public void derivativesAt(double t, double[] out) {
            derivatives.evaluate(t, out);
        }

        @Override
        public double inside(double t) {
            return domain.inside(t);
        }

        @Override
        public double roundingAt(double size) {
            return 4 * Math.ulp(size);
        }
    }

    /** A bounded range of a curve that holds its nearest point to anything within that distance of a point. */
    static Domain around(Curve curve, Vector3 point, double distance) {
        if (curve.domain().isBounded()) {
            return curve.domain();
        }
        double middle = curve.project(point);
        Vector3 centre = curve.pointAt(middle);
        double reach = 1;
        while (Math.min(
                                curve.pointAt(middle - reach).distanceTo(centre),
                                curve.pointAt(middle + reach).distanceTo(centre))
                        < distance
                && reach < 1 / Math.ulp(1.0)
                && curve.breaksWithin(middle - reach, middle + reach).length < MOST_PIECES) {
            Cancellation.check();
            reach *= 2;
        }
        return new Domain(middle - reach, middle + reach, false);
    }
}
