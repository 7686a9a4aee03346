package dev.knotwork.numeric;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.space.Vector3;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** Samples a range between its breaks, and finds from such samples where a function is least. */
public final class Samples {
    private static final int PER_PIECE = 8;

    /** Shrinks a bracket to 1e-10 of its length, beyond which a smooth minimum is flat to rounding. */
    private static final int GOLDEN_STEPS = 48;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** About how many operations one point of a curve takes. */
    private static final int POINT_COST = 256;

    private Samples() {}

    /** The ends of a range and some parameters between each two breaks, ascending. */
    public static double[] between(double from, double to, double[] breaks, int perPiece) {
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

    /** The parameter at which a function of a curve's point is least. It may not change faster than the point moves. */
    public static double least(
            DoubleFunction<Vector3> curve,
            double from,
            double to,
            double[] breaks,
            ToDoubleFunction<Vector3> function) {
        double[] t = between(from, to, breaks, PER_PIECE);
        Vector3[] points = new Vector3[t.length];
        double[] values = new double[t.length];
        int best = 0;
        for (int i = 0; i < t.length; i++) {
            Checkpoints.at(i, POINT_COST);
            points[i] = curve.apply(t[i]);
            values[i] = function.applyAsDouble(points[i]);
            best = values[i] < values[best] ? i : best;
        }
        double place = t[best];
        double least = values[best];
        DoubleUnaryOperator along = at -> function.applyAsDouble(curve.apply(at));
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
        Cancellation.check();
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
}
