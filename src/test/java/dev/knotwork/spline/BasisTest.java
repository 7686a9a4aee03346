package dev.knotwork.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Seeded;
import dev.knotwork.space.Vector3;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;

class BasisTest {
    /** The textbook matrices list the highest power first. */
    private static double[][] highestPowerFirst(Basis basis, int degree) {
        double[][] rows = basis.matrixTo(Basis.POWER, degree).toArray();
        Collections.reverse(Arrays.asList(rows));
        return rows;
    }

    @Test
    void cubicBezierMatrix() {
        assertThat(highestPowerFirst(Basis.BEZIER, 3))
                .isDeepEqualTo(new double[][] {{-1, 3, -3, 1}, {3, -6, 3, 0}, {-3, 3, 0, 0}, {1, 0, 0, 0}});
    }

    @Test
    void cubicHermiteMatrix() {
        assertThat(highestPowerFirst(Basis.HERMITE, 3))
                .isDeepEqualTo(new double[][] {{2, -2, 1, 1}, {-3, 3, -2, -1}, {0, 0, 1, 0}, {1, 0, 0, 0}});
    }

    @Test
    void uniformCubicBSplineMatrix() {
        double[][] sixths = {{-1, 3, -3, 1}, {3, -6, 3, 0}, {-3, 0, 3, 0}, {1, 4, 1, 0}};
        assertThat(highestPowerFirst(Basis.UNIFORM_B_SPLINE, 3))
                .isDeepEqualTo(Arrays.stream(sixths)
                        .map(row -> Arrays.stream(row).map(entry -> entry / 6).toArray())
                        .toArray(double[][]::new));
    }

    @Test
    void quadraticLagrangeMatrix() {
        assertThat(highestPowerFirst(Basis.LAGRANGE, 2))
                .isDeepEqualTo(new double[][] {{2, -4, 2}, {-3, 4, -1}, {1, 0, 0}});
    }

    @Test
    void hermiteToBezierStepsAThirdAlongEachTangent() {
        assertThat(Basis.HERMITE.matrixTo(Basis.BEZIER, 3).toArray()).isDeepEqualTo(new double[][] {
            {1, 0, 0, 0}, {1, 0, 1 / 3.0, 0}, {0, 1, 0, -1 / 3.0}, {0, 1, 0, 0}
        });
    }

    @Test
    void quinticHermiteCoefficientsAreValuesThenFirstThenSecondDerivatives() {
        // (s, s^5)
        double[][][] power = {{{0, 0}, {1, 0}, {0, 0}, {0, 0}, {0, 0}, {0, 1}}};
        double[][] hermite = PiecewiseCurve.of(Basis.POWER, new double[] {3, 7}, power, false)
                .to(Basis.HERMITE)
                .segment(0);
        double[][] expected = {{0, 0}, {1, 1}, {1, 0}, {1, 5}, {0, 0}, {0, 20}};
        for (int i = 0; i < expected.length; i++) {
            assertThat(hermite[i]).containsExactly(expected[i], within(1e-14));
        }
    }

    @Test
    void hermiteHasNoEvenDegree() {
        assertThatIllegalArgumentException().isThrownBy(() -> Basis.HERMITE.matrixTo(Basis.POWER, 2));
    }

    @Test
    void rationalPowerFormOfTheCircleBecomesItsBezierArc() {
        double[][][] power = {{{1, 0, 1}, {0, 2, 0}, {-1, 0, 1}}};
        NurbsCurve arc =
                PiecewiseCurve.of(Basis.POWER, new double[] {0, 1}, power, true).toNurbs();
        assertThat(arc.points()).containsExactly(new Vector3(1, 0, 0), new Vector3(1, 1, 0), new Vector3(0, 1, 0));
        assertThat(arc.weights()).containsExactly(1, 1, 2);
    }

    @Seeded
    void elevatingABezierCurveCutsItsCorners(@ForAll long seed) {
        RandomSplines splines = RandomSplines.tame(seed);
        int n = splines.random().nextInt(1, 12);
        Vector3[] p = Stream.generate(splines::vector).limit(n + 1).toArray(Vector3[]::new);
        NurbsCurve raised = NurbsCurve.bezier(p).elevate(n + 1);
        for (int i = 1; i <= n; i++) {
            double share = i / (n + 1.0);
            assertThat(raised.point(i).distanceTo(p[i - 1].times(share).plus(p[i].times(1 - share))))
                    .isLessThan(1e-13);
        }
    }
}
