package dev.knotwork.spline.bounds;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bezier.BernsteinPolynomial;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.spline.kernel.Binomials;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.refinement.PositiveWeights;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Upper bounds on the lengths of a spline's derivatives within its spans.
 *
 * <p>On each piece, the derivatives of the numerator A = w(P − c) and of the weight w lie in the hulls of the
 * differences of their coefficients. Leibniz's rule for A then bounds those of P, one order after another.
 */
public final class DerivativeHulls {
    private DerivativeHulls() {}

    /** As [by u][by v]. Entry [0][0] is the size of the largest piece. */
    public static double[][] of(ControlNet net, int uOrder, int vOrder) {
        double[][] bounds = new double[uOrder + 1][vOrder + 1];
        for (BezierPatch patch : BezierPatch.of(PositiveWeights.apply(net))) {
            Cancellation.check();
            double[][] own = of(patch, uOrder, vOrder);
            for (int k = 0; k <= uOrder; k++) {
                for (int l = 0; l <= vOrder; l++) {
                    bounds[k][l] = Math.max(bounds[k][l], own[k][l]);
                }
            }
        }
        return bounds;
    }

    private static double[][] of(BezierPatch patch, int uOrder, int vOrder) {
        Vector3 centre = patch.point(0);
        double[][] weight = hulls(patch, List.of(patch.weights()), uOrder, vOrder);
        List<BernsteinPolynomial> numerator = IntStream.range(0, 3)
                .mapToObj(c -> patch.coordinates.get(c).plus(patch.weights(), -centre.get(c)))
                .toList();
        double[][] bounds = hulls(patch, numerator, uOrder, vOrder);
        double leastWeight = Arrays.stream(patch.weights().values).min().orElseThrow();
        for (int k = 0; k <= uOrder; k++) {
            for (int l = 0; l <= vOrder; l++) {
                for (int i = 0; i <= k; i++) {
                    for (int j = i == 0 ? 1 : 0; j <= l; j++) {
                        bounds[k][l] += Binomials.of(k, i) * Binomials.of(l, j) * weight[i][j] * bounds[k - i][l - j];
                    }
                }
                bounds[k][l] /= leastWeight;
            }
        }
        return bounds;
    }

    /** The longest coefficient of each derivative of a polynomial with these coordinates. */
    private static double[][] hulls(BezierPatch patch, List<BernsteinPolynomial> coordinates, int uOrder, int vOrder) {
        double[][] hulls = new double[uOrder + 1][vOrder + 1];
        List<BernsteinPolynomial> byU = coordinates;
        for (int k = 0; k <= uOrder && k < patch.weights().rows; k++, byU = slopes(patch, byU, 0)) {
            List<BernsteinPolynomial> both = byU;
            for (int l = 0; l <= vOrder && l < patch.weights().columns; l++, both = slopes(patch, both, 1)) {
                for (int i = 0; i < both.get(0).values.length; i++) {
                    double square = 0;
                    for (BernsteinPolynomial coordinate : both) {
                        square += coordinate.values[i] * coordinate.values[i];
                    }
                    hulls[k][l] = Math.max(hulls[k][l], Math.sqrt(square));
                }
            }
        }
        return hulls;
    }

    private static List<BernsteinPolynomial> slopes(
            BezierPatch patch, List<BernsteinPolynomial> coordinates, int axis) {
        return coordinates.stream()
                .map(each -> each.slope(axis, patch.high[axis] - patch.low[axis]))
                .toList();
    }
}
