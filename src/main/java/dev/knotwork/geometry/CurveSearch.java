package dev.knotwork.geometry;

import dev.knotwork.numeric.Samples;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Finds the place on a curve that is nearest to a point. */
final class CurveSearch {
    private static final int NEWTON_STEPS = 20;

    /** An endless curve may wind round for ever and get no further away. */
    private static final int MOST_PIECES = 256;

    private CurveSearch() {}

    static double least(Curve curve, double from, double to, ToDoubleFunction<Vector3> function) {
        return Samples.least(curve::pointAt, from, to, curve.breaksWithin(from, to), function);
    }

    static double nearest(Curve curve, Vector3 point) {
        return nearest(curve, point, curve.domain().start(), curve.domain().end());
    }

    static double nearest(Curve curve, Vector3 point, double from, double to) {
        return descend(curve, point, least(curve, from, to, point::distanceTo));
    }

    /** Newton's method, for as long as it comes no further from the point. */
    static double descend(Curve curve, Vector3 point, double guess) {
        double t = guess;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            List<Vector3> d = curve.derivativesAt(t, 2);
            Vector3 offset = d.get(0).minus(point);
            double next =
                    curve.domain().inside(t - offset.dot(d.get(1)) / (d.get(1).dot(d.get(1)) + offset.dot(d.get(2))));
            if (next == t
                    || !Double.isFinite(next)
                    || curve.pointAt(next).distanceTo(point)
                            > offset.length() + 4 * Math.ulp(d.get(0).length())) {
                break;
            }
            t = next;
        }
        return t;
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
            reach *= 2;
        }
        return new Domain(middle - reach, middle + reach, false);
    }
}
