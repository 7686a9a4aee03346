package dev.knotwork.spline.bounds;

import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.KnotVector;
import dev.knotwork.spline.refinement.PositiveWeights;
import java.util.Arrays;

/**
 * How far the control points of a net may move: by rounding alone, or within a tolerance.
 *
 * <p>Let R bound the distance of the spline from the origin, or from some centre in its place. If every homogeneous point (wP, w) changes so that |Δ(wP)|
 * / R + |Δw| ≤ level · w, the same holds for their convex combinations, and no point of the spline moves by more than
 * about level · R.
 */
public final class ErrorBudget {
    private static final double EPSILON = Math.ulp(1.0);

    /** The roundings, for each unit of the order, that a chain of exact conversions is seen to stay below. */
    private static final int ROUNDINGS = 16;

    private final int dimension;
    private final boolean rational;
    private final Vector3 centre;
    private final double radius;
    /** Stands in for smaller weights, since zero and negative ones give no scale. */
    private final double leastWeight;

    private final double level;

    private ErrorBudget(
            int dimension, boolean rational, Vector3 centre, double radius, double leastWeight, double level) {
        this.dimension = dimension;
        this.rational = rational;
        this.centre = centre;
        this.radius = radius;
        this.leastWeight = leastWeight;
        this.level = level;
    }

    /** The budget within which a change is rounding alone. */
    public static ErrorBudget rounding(ControlNet net) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int i = 0; i < net.size(); i++) {
            least = Math.min(least, net.weight(i));
            most = Math.max(most, Math.abs(net.weight(i)));
        }
        double leastWeight = least > PositiveWeights.NEGLIGIBLE * most ? least : most;
        double radius = Double.MIN_NORMAL;
        for (int i = 0; i < net.size(); i++) {
            double length = length(net.values, i * net.width(), net.dimension);
            radius = Math.max(radius, length / Math.max(net.weight(i), leastWeight));
        }
        int order = net.knots.stream().mapToInt(KnotVector::degree).sum() + 1;
        return new ErrorBudget(
                net.dimension, net.rational, Vector3.ZERO, radius, leastWeight, ROUNDINGS * order * EPSILON);
    }

    /** The budget for a tolerance, measured about the middle of a net with positive weights. */
    public static ErrorBudget within(ControlNet net, double tolerance) {
        Box hull = BoundingBoxes.hull(net);
        double radius = hull.diagonal() / 2 + tolerance;
        return new ErrorBudget(
                net.dimension, net.rational, hull.centre(), radius, rounding(net).leastWeight, tolerance / radius);
    }

    /** About how far a point of the spline may move. */
    public double distance() {
        return level * radius;
    }

    /** Whether a change to a row of points, which starts at that offset, keeps within the budget of each. */
    public boolean covers(double[] changes, double[] points, int offset) {
        for (int lane = 0; lane < changes.length; lane += width()) {
            if (!(used(changes, lane, scale(points, offset + lane)) <= 1)) {
                return false;
            }
        }
        return true;
    }

    public ErrorBudget atLevel(double newLevel) {
        return new ErrorBudget(dimension, rational, centre, radius, leastWeight, newLevel);
    }

    public double level() {
        return level;
    }

    public boolean isRational() {
        return rational;
    }

    /** How many numbers make one point. */
    public int width() {
        return rational ? dimension + 1 : dimension;
    }

    /** The weight to which the budget of the point at that offset is in proportion. */
    public double scale(double[] points, int offset) {
        return rational ? Math.max(points[offset + dimension], leastWeight) : 1;
    }

    /** The share of its budget that a point of that scale uses up by the change at that offset. */
    public double used(double[] changes, int offset, double scale) {
        double weightChange = rational ? changes[offset + dimension] : 0;
        double[] about = new double[dimension];
        Arrays.setAll(about, c -> changes[offset + c] - weightChange * centre.get(c));
        return (length(about, 0, dimension) / radius + Math.abs(weightChange)) / (level * scale);
    }

    /** Scaled by the largest coordinate, since a square that overflowed would allow any change. */
    private static double length(double[] vector, int offset, int count) {
        double largest = 0;
        for (int c = 0; c < count; c++) {
            largest = Math.max(largest, Math.abs(vector[offset + c]));
        }
        double sum = 0;
        for (int c = 0; c < count && largest > 0; c++) {
            sum += (vector[offset + c] / largest) * (vector[offset + c] / largest);
        }
        return largest * Math.sqrt(sum);
    }
}
