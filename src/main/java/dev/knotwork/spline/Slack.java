package dev.knotwork.spline;

/**
 * How far the control points of a net may move.
 *
 * <p>Let R bound the distance of the spline from the origin. If every homogeneous point (wP, w) changes so that |Δ(wP)|
 * / R + |Δw| ≤ level · w, the same holds for their convex combinations, and no point of the spline moves by more than
 * about level · R.
 */
final class Slack {
    private static final double EPSILON = Math.ulp(1.0);

    /** The roundings, for each unit of the order, that a chain of exact conversions is seen to stay below. */
    private static final int ROUNDINGS = 16;

    private final int dimension;
    private final boolean rational;
    private final double radius;
    /** Stands in for smaller weights, since zero and negative ones give no scale. */
    private final double leastWeight;

    private final double level;

    private Slack(int dimension, boolean rational, double radius, double leastWeight, double level) {
        this.dimension = dimension;
        this.rational = rational;
        this.radius = radius;
        this.leastWeight = leastWeight;
        this.level = level;
    }

    /** The slack within which a change is rounding alone. */
    static Slack rounding(Net net) {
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
        int order = net.knots.stream().mapToInt(Knots::degree).sum() + 1;
        return new Slack(net.dimension, net.rational, radius, leastWeight, ROUNDINGS * order * EPSILON);
    }

    Slack atLevel(double newLevel) {
        return new Slack(dimension, rational, radius, leastWeight, newLevel);
    }

    double level() {
        return level;
    }

    boolean isRational() {
        return rational;
    }

    /** How many numbers make one point. */
    int width() {
        return rational ? dimension + 1 : dimension;
    }

    /** The weight to which the slack of the point at that offset is in proportion. */
    double scale(double[] points, int offset) {
        return rational ? Math.max(points[offset + dimension], leastWeight) : 1;
    }

    /** The share of its slack that a point of that scale uses up by the change at that offset. */
    double used(double[] changes, int offset, double scale) {
        double weightChange = rational ? Math.abs(changes[offset + dimension]) : 0;
        return (length(changes, offset, dimension) / radius + weightChange) / (level * scale);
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
