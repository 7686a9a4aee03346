package dev.knotwork.normalize;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Curve;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Units;
import dev.knotwork.numeric.Samples;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.EdgeRange;
import java.util.function.DoubleUnaryOperator;

/** The largest error that samples along a curve show. It is an error that occurs, and no bound. */
final class SampledError {
    /** Quarters of a span lie between the nodes at which fitted curves interpolate, where their error peaks. */
    private static final int PER_SPAN = 4;

    /** A curve of a single span may stand for one that has many. */
    private static final int LEAST = 8;

    private SampledError() {}

    /** The error is a function of the curve's parameter, which runs over an ascending range. */
    static double along(Curve curve, double from, double to, DoubleUnaryOperator error) {
        Cancellation.check();
        double[] breaks = curve.breaksWithin(from, to);
        double largest = 0;
        for (double t : Samples.between(from, to, breaks, breaks.length == 0 ? LEAST : PER_SPAN)) {
            largest = Math.max(largest, error.applyAsDouble(t));
        }
        return largest;
    }

    /** How far an edge, between its vertices, gets from a straight segment. */
    static double fromSegment(Edge edge, Units units, Vector3 start, Vector3 end) {
        EdgeRange range = EdgeRange.of(edge, units, false);
        return along(
                edge.curve(),
                range.low(),
                range.high(),
                t -> edge.curve().pointAt(t).distanceToSegment(start, end));
    }
}
