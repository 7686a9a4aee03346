package dev.knotwork.spline;

/**
 * Degree elevation by blossoms. A control point of the raised spline is the mean of the old blossom over all ways to
 * choose its arguments among that point's knots. Every step is a convex combination, so it is stable on any knots.
 */
final class DegreeElevation {
    private final Knots knots;
    private final int degree;

    /** For each level of the recurrence, 1 over the widths that it divides by in the current span. */
    private final double[][] inverses;

    /** For each number of arguments, the sum of the blossom's weights over the choices so far. */
    private final double[][] sums;

    private int span;

    private DegreeElevation(Knots knots) {
        this.knots = knots;
        this.degree = knots.degree();
        this.inverses = new double[degree + 1][degree];
        this.sums = new double[degree + 1][degree + 1];
        this.span = degree - 1;
    }

    /** Raises a clamped strip to a higher degree, and each knot's multiplicity with it. */
    static Strip to(Strip strip, int degree) {
        Knots raised = strip.knots.withDegree(degree);
        DegreeElevation elevation = new DegreeElevation(strip.knots);
        double[] points = new double[raised.pointCount() * strip.width];
        double share = 1 / Binomials.of(degree, strip.degree());
        for (int point = 0; point < raised.pointCount(); point++) {
            elevation.reach(raised.get(point));
            double[] weights = elevation.weights(raised, point, share);
            strip.blend(elevation.span - strip.degree(), weights, points, point * strip.width);
        }
        return new Strip(raised, points, strip.width);
    }

    private void reach(double parameter) {
        if (knots.get(span + 1) <= parameter) {
            while (knots.get(span + 1) <= parameter) {
                span++;
            }
            for (int level = 1; level <= degree; level++) {
                for (int j = 0; j < level; j++) {
                    inverses[level][j] = 1 / (knots.get(span + 1 + j) - knots.get(span - level + 1 + j));
                }
            }
        }
    }

    /** Each knot is in turn either left out of a choice, or taken as its next argument. */
    private double[] weights(Knots raised, int point, double share) {
        int spare = raised.degree() - degree;
        sums[0][0] = share;
        for (int taken = 1; taken <= raised.degree(); taken++) {
            double knot = raised.get(point + taken);
            for (int level = Math.min(taken, degree); level >= Math.max(1, taken - spare); level--) {
                double[] from = sums[level - 1];
                double[] to = sums[level];
                double[] inverse = inverses[level];
                double kept = level == taken ? 0 : 1;
                double carried = 0;
                for (int j = 0; j < level; j++) {
                    double weight = from[j] * inverse[j];
                    to[j] = kept * to[j] + carried + weight * (knots.get(span + 1 + j) - knot);
                    carried = weight * (knot - knots.get(span - level + 1 + j));
                }
                to[level] = kept * to[level] + carried;
            }
        }
        return sums[degree];
    }
}
