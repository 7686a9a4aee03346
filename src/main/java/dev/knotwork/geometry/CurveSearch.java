package dev.knotwork.geometry;

import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** Finds where a function along a curve is least, from samples between its breaks. */
public final class CurveSearch {
    private static final int SAMPLES_PER_PIECE = 8;
    private static final int NEWTON_STEPS = 20;

    /** An endless curve may wind round for ever and get no further away. */
    private static final int MOST_PIECES = 256;

    /** Shrinks a bracket to 1e-10 of its length, beyond which a smooth minimum is flat to rounding. */
    private static final int GOLDEN_STEPS = 48;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private CurveSearch() {}

    /** The ends of a range and some parameters between each two breaks, ascending. */
    public static double[] samples(double from, double to, double[] breaks, int perPiece) {
        double[] samples = new double[(breaks.length + 1) * perPiece + 1];
        for (int piece = 0; piece <= breaks.length; piece++) {
            double low = piece == 0 ? from : breaks[piece - 1];
            double high = piece == breaks.length ? to : breaks[piece];
            for (int i = 0; i < perPiece; i++) {
                samples[piece * perPiece + i] = low + (high - low) * i / perPiece;
            }
        }
        samples[samples.length - 1] = to;
        return samples;
    }

    /** The parameter at which a function of the point is least. It may not change faster than the point moves. */
    public static double least(Curve curve, double from, double to, ToDoubleFunction<Vector3> function) {
        double[] t = samples(from, to, curve.breaksWithin(from, to), SAMPLES_PER_PIECE);
        Vector3[] points = new Vector3[t.length];
        double[] values = new double[t.length];
        int best = 0;
        for (int i = 0; i < t.length; i++) {
            points[i] = curve.pointAt(t[i]);
            values[i] = function.applyAsDouble(points[i]);
            best = values[i] < values[best] ? i : best;
        }
        double place = t[best];
        double least = values[best];
        DoubleUnaryOperator along = at -> function.applyAsDouble(curve.pointAt(at));
        for (int i = 0; i < t.length; i++) {
            int before = Math.max(0, i - 1);
            int after = Math.min(t.length - 1, i + 1);
            boolean dip = values[i] <= Math.min(values[before], values[after])
                    && (i == best || values[i] < Math.max(values[before], values[after]));
            if (dip && values[i] - points[before].distanceTo(points[after]) < least) {
                double found = golden(along, t[before], t[after]);
                if (along.applyAsDouble(found) < least) {
                    place = found;
                    least = along.applyAsDouble(found);
                }
            }
        }
        return place;
    }

    private static double golden(DoubleUnaryOperator function, double from, double to) {
        double near = from;
        double far = to;
        double inner = from + GOLDEN * (to - from);
        double value = function.applyAsDouble(inner);
        for (int step = 0; step < GOLDEN_STEPS; step++) {
            double probe = near + GOLDEN * (inner - near);
            double probed = function.applyAsDouble(probe);
            if (probed < value) {
                far = inner;
                inner = probe;
                value = probed;
            } else {
                near = far;
                far = probe;
            }
        }
        return inner;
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
