package dev.knotwork.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Sketch;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.model.Units;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsSurface;
import dev.knotwork.trim.FaceLayout;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReachTest {
    /** A quadratic patch whose middle control point is raised, and whose summit is a quarter as high. */
    private static Reach dome(double raised) {
        List<List<Vector3>> rows = IntStream.range(0, 3)
                .mapToObj(i -> IntStream.range(0, 3)
                        .mapToObj(j -> new Vector3(i, j, i == 1 && j == 1 ? raised : 0))
                        .toList())
                .toList();
        SplineSurface surface = SplineSurface.of(NurbsSurface.of(Knots.bezier(2, 3), Knots.bezier(2, 3), rows));
        return Reach.of(FaceLayout.of(Sketch.face(surface), Units.of(LengthUnit.MILLIMETRE))
                .orThrow());
    }

    @Test
    void theHullOfASplineOnlyTellsWhereToClimb() {
        assertThat(Reach.furthest(List.of(dome(4), dome(0.5), dome(6), dome(5)), Vector3.Z))
                .isCloseTo(1.5, within(1e-9));
    }
}
