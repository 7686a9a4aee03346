package dev.knotwork.spline.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.space.Vector3;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class BezierInterpolatorTest {
    /** At degree n, Bézier coefficient i of s² is i (i − 1) / (n (n − 1)). */
    @Test
    void reproducesAParabola() {
        for (BezierInterpolator each : List.of(BezierInterpolator.CHEBYSHEV_QUINTIC, BezierInterpolator.GAUSS_SEPTIC)) {
            int n = each.degree();
            double[] values = Arrays.stream(each.nodes()).map(s -> 7 + s * s).toArray();
            for (int i = 0; i <= n; i++) {
                double expected = 7 + i * (i - 1.0) / (n * (n - 1));
                Vector3 point = each.addOffset(Vector3.Y.times(values[0]), i, j -> Vector3.Y.times(values[j]));
                assertThat(each.coefficients(values)[i]).isCloseTo(expected, within(1e-12));
                assertThat(point.y()).isCloseTo(expected, within(1e-12));
            }
        }
    }

    @Test
    void itsMatrixIsTheOneThatLongDecimalsGive() {
        for (BezierInterpolator each : List.of(
                BezierInterpolator.GAUSS_SEPTIC,
                BezierInterpolator.CHEBYSHEV_QUINTIC,
                BezierInterpolator.chebyshev(7))) {
            ConversionMatrix exact =
                    PolynomialBasis.lagrange(each.nodes()).matrixTo(PolynomialBasis.BEZIER, each.degree());
            for (int node = 1; node <= each.degree(); node++) {
                double[] values = new double[each.degree() + 1];
                values[node] = 1;
                for (int i = 0; i <= each.degree(); i++) {
                    assertThat(each.coefficients(values)[i]).isEqualTo(exact.get(i, node));
                }
            }
        }
    }
}
