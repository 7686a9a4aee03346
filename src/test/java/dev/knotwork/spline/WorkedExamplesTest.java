package dev.knotwork.spline;

import static dev.knotwork.spline.Shapes.assertNear;
import static dev.knotwork.spline.Shapes.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Seeded;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Results from the standard courses. The matrices and the formula for elevation are in {@link BasisTest}. */
class WorkedExamplesTest {
    private static final double ROOT_3 = Math.sqrt(3);

    @Test
    void cubicBernsteinValues() {
        assertThat(Basis.BEZIER.values(3, 0.3))
                .containsExactly(new double[] {0.343, 0.441, 0.189, 0.027}, within(1e-15));
        assertThat(Basis.BEZIER.derivatives(3, 0.3, 1))
                .containsExactly(new double[] {-1.47, 0.21, 0.99, 0.27}, within(1e-15));
    }

    @Test
    void theHodographOfABezierCurveHasItsLegsTimesTheDegree() {
        assertThat(NurbsCurve.bezier(at(0, 0), at(1, 2), at(3, 3), at(4, 0)).hodograph())
                .isEqualTo(NurbsCurve.bezier(at(3, 6), at(6, 3), at(3, -9)));
    }

    @Test
    void aCircleOnSevenPoints() {
        NurbsCurve circle = NurbsCurve.of(
                        Knots.of(2, 0, 0, 0, 1, 1, 2, 2, 3, 3, 3),
                        List.of(
                                at(0, 0),
                                at(1, 0),
                                at(0.5, ROOT_3 / 2),
                                at(0, ROOT_3),
                                at(-0.5, ROOT_3 / 2),
                                at(-1, 0),
                                at(0, 0)))
                .withWeights(1, 0.5, 1, 0.5, 1, 0.5, 1);
        for (double t : Textbook.samples(circle.knots(), 20)) {
            assertThat(circle.pointAt(t).distanceTo(at(0, ROOT_3 / 3))).isCloseTo(ROOT_3 / 3, within(1e-15));
        }
        assertThat(Conics.kindsOf(circle)).hasSize(3).containsOnly(Conics.Kind.CIRCLE);
    }

    @ParameterizedTest
    @CsvSource({"0.5,ELLIPSE", "-0.5,ELLIPSE", "1,PARABOLA", "2,HYPERBOLA", "0,LINE"})
    void theMiddleWeightTellsTheConic(double weight, Conics.Kind kind) {
        assertThat(Conics.kindsOf(Conics.of(at(1, 0), at(1, 1), at(0, 1), weight)))
                .containsExactly(kind);
    }

    @Test
    void weightZeroGivesTheChordAndANegatedOneTheComplementaryArc() {
        assertNear(Conics.of(at(1, 0), at(1, 1), at(0, 1), 0).pointAt(0.5), at(0.5, 0.5), 0);
        NurbsCurve rest = Conics.of(at(1, 0), at(1, 1), at(0, 1), -Math.sqrt(0.5));
        // The denominator is 0.146 there, which magnifies the rounding of the weight seven times.
        assertNear(rest.pointAt(0.5), at(-Math.sqrt(0.5), -Math.sqrt(0.5)), 7 * Math.ulp(1.0));
        assertThat(rest.arcLength(1e-10).total()).isCloseTo(1.5 * Math.PI, within(1e-10));
    }

    @Test
    void twoParabolasThatBendOppositeWaysAreC1AndG1Only() {
        NurbsCurve before = NurbsCurve.bezier(at(-1, -1), at(-0.5, 0), at(0, 0));
        NurbsCurve after = NurbsCurve.bezier(at(0, 0), at(0.5, 0), at(1, 1));
        assertThat(before.continuityWith(after, 1e-9)).isEqualTo(new Continuity(1, 1));
        assertNear(before.frameAt(1).normal(), after.frameAt(0).normal().times(-1), 0);
    }

    @Test
    void oneLineWhoseSpeedFallsIsG1ButNotC1() {
        NurbsCurve line = NurbsCurve.of(Knots.of(1, 0, 0, 1, 2, 2), List.of(at(0, 0), at(8, 6), at(12, 9)));
        assertThat(line.continuityAt(1, 1e-9)).isEqualTo(new Continuity(0, 2));
        assertThat(line.derivativesAt(0.5, 1).get(1).length()).isEqualTo(10);
        assertThat(line.derivativesAt(1.5, 1).get(1).length()).isEqualTo(5);
    }

    @Seeded
    void aKnotOfMultiplicityKLeavesContinuityPMinusK(@ForAll long seed) {
        RandomSplines splines = RandomSplines.tame(seed);
        int degree = splines.random().nextInt(1, 8);
        int multiplicity = splines.random().nextInt(1, degree + 2);
        NurbsCurve curve = splines.curve(Knots.clamped(degree, multiplicity, 0, 1, 2));
        assertThat(curve.continuityAt(1, 1e-8).parametric()).isEqualTo(degree - multiplicity);
        assertThat(curve.continuityAt(0.5, 1e-8)).isEqualTo(new Continuity(Continuity.SMOOTH, 2));
    }

    @ParameterizedTest
    @CsvSource({
        "1,0.6306,1.0458,1.3143,1.537236",
        "2,0.8679,1.0170,1.0776,1.568416",
        "4,0.9630,1.0047,1.0193,1.570642",
        "8,0.9905,1.0012,1.0048,1.570787"
    })
    void aQuarterCircleInHermitePieces(int n, double atStart, double atQuarter, double atHalf, double length) {
        double step = Math.PI / 2 / n;
        double chord = 2 * Math.sin(step / 2);
        double[][][] segments = new double[n][4][];
        for (int k = 0; k < n; k++) {
            for (int end = 0; end < 2; end++) {
                double angle = (k + end) * step;
                segments[k][end] = new double[] {Math.cos(angle), Math.sin(angle)};
                segments[k][end + 2] = new double[] {-chord * Math.sin(angle), chord * Math.cos(angle)};
            }
        }
        double[] breaks = IntStream.rangeClosed(0, n).asDoubleStream().toArray();
        NurbsCurve curve =
                PiecewiseCurve.of(Basis.HERMITE, breaks, segments, false).toNurbs();
        assertThat(DoubleStream.of(0, 0.25, 0.5)
                        .map(t -> 1 / curve.frameAt(t).curvature())
                        .toArray())
                .containsExactly(new double[] {atStart, atQuarter, atHalf}, within(5e-5));
        assertThat(curve.arcLength(1e-9).total()).isCloseTo(length, within(5e-7));
    }
}
