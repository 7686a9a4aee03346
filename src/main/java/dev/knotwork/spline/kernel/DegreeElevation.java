package dev.knotwork.spline.kernel;

import dev.knotwork.numeric.Checkpoints;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Degree elevation by blossoms. A control point of the raised spline is the mean of the old blossom over all ways to
 * choose its arguments among that point's knots. Every step is a convex combination, so it is stable on any knots.
 */
final class DegreeElevation {
    private final KnotVector knots;
    private final int degree;

    /** For each level of the recurrence, 1 over the widths that it divides by in the current span. */
    private final double[][] inverses;

    /** For each number of arguments, the sum of the blossom's weights over the choices so far. */
    private final double[][] sums;

    private int span;

    private DegreeElevation(KnotVector knots) {
        this.knots = knots;
        this.degree = knots.degree();
        this.inverses = new double[degree + 1][degree];
        this.sums = new double[degree + 1][degree + 1];
        this.span = degree - 1;
    }

    /** Raises a clamped control polygon to a higher degree, and each knot's multiplicity with it. */
    static ControlPolygon to(ControlPolygon polygon, int degree) {
        KnotVector raised = polygon.knots.withDegree(degree);
        DegreeElevation elevation = new DegreeElevation(polygon.knots);
        double[] points = new double[raised.pointCount() * polygon.width];
        double share = 1 / Binomials.of(degree, polygon.degree());
        ControlPolygon pieces = polygon.pieces();
        int order = polygon.degree() + 1;
        double[][] ofBezier = new double[degree][];
        Arrays.setAll(ofBezier, index -> bezierWeights(polygon.degree(), degree, index));
        int[] heaviest = new int[degree];
        Arrays.setAll(heaviest, index -> Combinations.heaviest(ofBezier[index]));
        for (int point = 0, piece = 0; point < raised.pointCount(); point++) {
            Checkpoints.at(point, (long) degree * (degree + polygon.width));
            // Most points have the two ends of one piece for their only knots. They are its Bézier points, which cost
            // less.
            double first = raised.get(point + 1);
            double last = raised.get(point + degree);
            while (piece < pieces.size() - order && pieces.knots.get(piece + order) <= first) {
                piece += order;
            }
            if (first < last && last == pieces.knots.get(piece + order)) {
                int index = 1;
                while (raised.get(point + degree - index) == last) {
                    index++;
                }
                int from = piece + Math.max(0, index - degree + polygon.degree());
                Combinations.of(
                        pieces.values,
                        polygon.width,
                        from,
                        ofBezier[index],
                        heaviest[index],
                        true,
                        points,
                        point * polygon.width);
            } else {
                elevation.reach(raised.get(point));
                polygon.blend(
                        elevation.span - polygon.degree(),
                        elevation.weights(raised, point, share),
                        points,
                        point * polygon.width);
            }
        }
        return new ControlPolygon(raised, points, polygon.width);
    }

    /** The weights, less those that are zero, of the old points in one point of a raised Bézier piece. */
    private static double[] bezierWeights(int from, int to, int index) {
        Checkpoints.at(index, (long) from * to);
        return IntStream.rangeClosed(Math.max(0, index - to + from), Math.min(from, index))
                .mapToDouble(
                        old -> Binomials.of(from, old) * Binomials.of(to - from, index - old) / Binomials.of(to, index))
                .toArray();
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
    private double[] weights(KnotVector raised, int point, double share) {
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
