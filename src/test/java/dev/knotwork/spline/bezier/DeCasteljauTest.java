package dev.knotwork.spline.bezier;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The blossom of s³ is the product of its three arguments. */
class DeCasteljauTest {
    private final double[] cube = {0, 0, 0, 1};

    @Test
    void evaluatesAndDifferentiates() {
        assertThat(DeCasteljau.value(cube, 0.25)).isEqualTo(1 / 64.0);
        assertThat(DeCasteljau.derivative(cube, 0.25)).isEqualTo(3 / 16.0);
    }

    @Test
    void partsAreBlossoms() {
        assertThat(DeCasteljau.part(cube, 0.25, 0.75)).containsExactly(1 / 64.0, 3 / 64.0, 9 / 64.0, 27 / 64.0);
        assertThat(DeCasteljau.halves(cube)).isDeepEqualTo(new double[][] {{0, 0, 0, 0.125}, {0.125, 0.25, 0.5, 1}});
        assertThat(cube).containsExactly(0, 0, 0, 1);
    }
}
