package dev.knotwork.spline;

import java.util.Arrays;

/**
 * Degree elevation by blossoms. A control point of the raised spline is the mean of the old blossom over its knots with
 * each left out in turn. Every step is a convex combination, so it is stable on any knots.
 */
final class DegreeElevation {
    private DegreeElevation() {}

    /** Raises a clamped strip by one degree, and each knot's multiplicity with it. */
    static Strip byOne(Strip strip) {
        int degree = strip.degree();
        Knots raised = strip.knots.withDegree(degree + 1);
        double[] points = new double[raised.pointCount() * strip.width];
        double[] mean = new double[degree + 1];
        double[] blossom = new double[degree + 1];
        for (int point = 0; point < raised.pointCount(); point++) {
            int span = strip.knots.span(raised.get(point));
            Arrays.fill(mean, 0);
            int repeats = 0;
            for (int omitted = 1; omitted <= degree + 1; omitted++) {
                repeats++;
                // Leaving out any one of several equal knots gives the same blossom.
                if (omitted <= degree && raised.get(point + omitted) == raised.get(point + omitted + 1)) {
                    continue;
                }
                blossom[0] = (double) repeats / (degree + 1);
                for (int level = 1; level <= degree; level++) {
                    strip.knots.raise(blossom, span, level, raised.get(point + level + (level < omitted ? 0 : 1)));
                }
                for (int i = 0; i <= degree; i++) {
                    mean[i] += blossom[i];
                }
                repeats = 0;
            }
            strip.blend(span - degree, mean, points, point * strip.width);
        }
        return new Strip(raised, points, strip.width);
    }
}
