package dev.knotwork.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.space.Vector3;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Evaluates splines from their definitions, with no code in common with the library. */
public final class Textbook {
    private Textbook() {}

    /** Every basis function at t, level by level. At the end of the domain the last span counts as closed. */
    static double[] basis(Knots knots, double t) {
        double[] k = knots.toArray();
        double[] values = new double[k.length - 1];
        for (int i = 0; i < values.length; i++) {
            boolean inside = t == knots.end() ? k[i] < t && t <= k[i + 1] : k[i] <= t && t < k[i + 1];
            values[i] = inside ? 1 : 0;
        }
        for (int p = 1; p <= knots.degree(); p++) {
            for (int i = 0; i < values.length - p; i++) {
                values[i] = (values[i] == 0 ? 0 : values[i] * (t - k[i]) / (k[i + p] - k[i]))
                        + (values[i + 1] == 0 ? 0 : values[i + 1] * (k[i + p + 1] - t) / (k[i + p + 1] - k[i + 1]));
            }
        }
        return Arrays.copyOf(values, knots.pointCount());
    }

    /** The point of a curve at [t], or of a surface at [u, v]. */
    public static Vector3 point(Nurbs<?> spline, double... at) {
        return point(spline, spline.points(), spline.weights(), at);
    }

    private static Vector3 point(Nurbs<?> spline, List<Vector3> points, double[] weights, double[] at) {
        double[] rows =
                at.length == 1 ? new double[] {1} : basis(spline.knotVectors().get(0), at[0]);
        double[] columns = basis(spline.knotVectors().get(at.length - 1), at[at.length - 1]);
        Vector3 sum = Vector3.ZERO;
        double denominator = 0;
        for (int i = 0; i < points.size(); i++) {
            double share = rows[i / columns.length] * columns[i % columns.length] * weights[i];
            if (share != 0) {
                sum = sum.plus(points.get(i).minus(points.get(0)).times(share));
                denominator += share;
            }
        }
        return sum.times(1 / denominator).plus(points.get(0));
    }

    /** That many parameters in each span, and the end of the domain. */
    public static double[] samples(Knots knots, int perSpan) {
        double[] breaks = knots.breaks();
        return DoubleStream.concat(
                        IntStream.range(0, (breaks.length - 1) * perSpan)
                                .mapToDouble(i -> breaks[i / perSpan]
                                        + (breaks[i / perSpan + 1] - breaks[i / perSpan]) * (i % perSpan) / perSpan),
                        DoubleStream.of(knots.end()))
                .toArray();
    }

    /** The samples of a curve, or the grid of those of a surface. */
    public static List<double[]> places(Nurbs<?> spline, int perSpan) {
        List<double[]> samples = spline.knotVectors().stream()
                .map(knots -> samples(knots, perSpan))
                .toList();
        return Arrays.stream(samples.get(0))
                .boxed()
                .flatMap(u -> samples.size() == 1
                        ? Stream.of(new double[] {u})
                        : Arrays.stream(samples.get(1)).mapToObj(v -> new double[] {u, v}))
                .toList();
    }

    /** The largest distance between points of equal parameter, over these places. */
    public static double gap(Nurbs<?> a, Nurbs<?> b, List<double[]> places) {
        List<Vector3> aPoints = a.points();
        List<Vector3> bPoints = b.points();
        double[] aWeights = a.weights();
        double[] bWeights = b.weights();
        return places.stream()
                .mapToDouble(at -> point(a, aPoints, aWeights, at).distanceTo(point(b, bPoints, bWeights, at)))
                .max()
                .orElseThrow();
    }

    /** The largest sampled distance between points of equal parameter, as a share of the largest coordinate. */
    public static double relativeGap(Nurbs<?> a, Nurbs<?> b) {
        return gap(a, b, places(a, 3)) / reach(a);
    }

    public static double reach(Nurbs<?> spline) {
        return spline.points().stream().mapToDouble(Vector3::length).max().orElseThrow();
    }

    /** Asserts the same knots, and the same points and weights to a share of their size. */
    public static void assertSameControlPoints(Nurbs<?> actual, Nurbs<?> expected, double accuracy) {
        assertThat(actual.knotVectors()).isEqualTo(expected.knotVectors());
        List<Vector3> points = actual.points();
        double[] weights = actual.weights();
        List<Vector3> wantedPoints = expected.points();
        double[] wantedWeights = expected.weights();
        double reach = reach(expected);
        for (int i = 0; i < weights.length; i++) {
            assertThat(points.get(i).distanceTo(wantedPoints.get(i))).isLessThanOrEqualTo(accuracy * reach);
            assertThat(weights[i]).isCloseTo(wantedWeights[i], within(accuracy * wantedWeights[i]));
        }
    }
}
