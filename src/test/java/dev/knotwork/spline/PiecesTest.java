package dev.knotwork.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.space.Vector3;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PiecesTest {
    private static PiecewiseCurve bezier(boolean rational, double[]... coefficients) {
        double[][][] segments = {
            Arrays.copyOf(coefficients, coefficients.length / 2),
            Arrays.copyOfRange(coefficients, coefficients.length / 2, coefficients.length)
        };
        return PiecewiseCurve.of(Basis.BEZIER, new double[] {0, 1, 2}, segments, rational);
    }

    private static double[] at(double... coordinates) {
        return coordinates;
    }

    @Test
    void piecesThatDoNotMeetKeepAFullKnot() {
        PiecewiseCurve apart = bezier(false, at(0, 0), at(1, 0), at(1, 1e-9), at(2, 0));
        assertThat(apart.toNurbs().knots().multiplicity(1)).isEqualTo(2);
        assertThat(apart.toBezierKnots().knots().multiplicity(1)).isEqualTo(2);
        assertThat(apart.toNurbs().continuousParts()).hasSize(2);
    }

    @Test
    void aKinkFarAboveRoundingKeepsItsKnot() {
        assertThat(bezier(false, at(0, 0), at(1, 0), at(1, 0), at(2, 1e-11))
                        .toNurbs()
                        .points())
                .hasSize(3);
        assertThat(bezier(false, at(0, 0), at(1, 0), at(1, 0), at(2, 0))
                        .toNurbs()
                        .points())
                .hasSize(2);
    }

    @Test
    void rationalPiecesThatMeetInSpaceAreJoinedWhateverTheirScale() {
        NurbsCurve half = bezier(true, at(1, 0, 1), at(1, 1, 1), at(0, 2, 2), at(0, 1, 1), at(-1, 1, 1), at(-2, 0, 2))
                .toNurbs();
        assertThat(half.continuousParts()).hasSize(1);
        assertThat(half.pointAt(1.3).length()).isCloseTo(1, within(1e-15));
    }

    @Test
    void aConstantCoordinateStaysExactInEveryBasis() {
        NurbsCurve flat = NurbsCurve.of(
                Knots.uniform(3, 6),
                IntStream.range(0, 6)
                        .mapToObj(i -> new Vector3(i, Math.sin(i), 0.1))
                        .toList());
        for (Basis basis : List.of(Basis.BEZIER, Basis.POWER, Basis.HERMITE, Basis.LAGRANGE)) {
            assertThat(flat.elevate(5).to(basis).toNurbs().points()).allMatch(point -> point.z() == 0.1);
        }
    }

    @Test
    void dataThatMakeNoSplineAreRefusedWithTheCause() {
        assertThatThrownBy(() -> Knots.of(1, 0, 0, 2, 1, 3, 3)).hasMessage("the knots fall from 2.0 to 1.0");
        assertThatThrownBy(() -> Knots.of(1, 0, 0, 0, 1, 1)).hasMessageContaining("more than 2 times");
        assertThatThrownBy(() -> Knots.of(1, 0, 1, 1, 2)).hasMessageContaining("no domain");
        assertThatThrownBy(() -> Knots.of(1, 0, 0, Double.NaN, 1)).hasMessageContaining("out of range");
        assertThatThrownBy(() -> NurbsCurve.of(Knots.uniform(3, 6), Collections.nCopies(7, Vector3.ZERO)))
                .hasMessage("7 control points of degree 3 need 11 knots, found 10");
        assertThatThrownBy(() -> NurbsCurve.bezier(Vector3.ZERO, Vector3.ZERO).pointAt(1.1))
                .hasMessageContaining("outside the domain");
        assertThatThrownBy(() -> bezier(false, at(0, 0), at(1, 0), at(1, 0), at(2, 0, 0)))
                .hasMessageContaining("must all be");
    }
}
