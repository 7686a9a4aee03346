package dev.knotwork.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Units;
import dev.knotwork.model.Vertex;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsCurve;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GapsTest {
    private static final Units UNITS = Units.of(LengthUnit.MILLIMETRE);

    /** A parabola and its chord on the plane z = 0. The parabola's middle point is lifted, and the chord ends short. */
    private static Face segment(double lift, double shortfall) {
        Vertex a = new Vertex(Label.NONE, Vector3.ZERO);
        Vertex b = new Vertex(Label.NONE, new Vector3(10, 0, 0));
        SplineCurve chord = SplineCurve.of(NurbsCurve.bezier(a.point(), new Vector3(10 - shortfall, 0, 0)));
        SplineCurve arc = SplineCurve.of(NurbsCurve.bezier(b.point(), new Vector3(5, 8, lift), a.point()));
        List<EdgeUse> uses = List.of(
                new EdgeUse(new Edge(Label.NONE, a, b, chord, true), true),
                new EdgeUse(new Edge(Label.NONE, b, a, arc, true), true));
        return new Face(
                Label.NONE,
                new Plane(Label.NONE, Transform.IDENTITY),
                true,
                List.of(new Loop.OfEdges(Label.NONE, uses, true)));
    }

    @Test
    void aParabolaLeavesItsPlaneByHalfTheLiftOfItsMiddlePoint() {
        assertThat(Gaps.of(segment(0.02, 0), UNITS).widest()).isCloseTo(0.01, within(1e-4));
    }

    @Test
    void aCurveThatEndsShortLeavesAGapAtItsVertex() {
        assertThat(Gaps.of(segment(0, 0.003), UNITS).widest()).isCloseTo(0.003, within(1e-9));
    }

    @Test
    void aToleranceRisesOnlyIfAGapIsWider() {
        assertThat(Gaps.of(segment(0, 0), UNITS).covering(1e-6)).isEqualTo(1e-6);
        assertThat(Gaps.of(segment(0, 0.003), UNITS).covering(1e-6)).isBetween(0.003, 0.004);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 7, 8, 39})
    void theWidestGapIsFoundAmongFacesThatHaveNearlyAsWideOnes(int widest) {
        List<Gaps.PlacedFace> faces = IntStream.range(0, 40)
                .mapToObj(i -> new Gaps.PlacedFace(
                        segment(i == widest ? 0.02 : 0.019, 0), new EdgeRanges(List.of(), UNITS), 3))
                .toList();

        assertThat(Gaps.NONE.and(faces, 1e-6).widest()).isCloseTo(0.03, within(1e-4));
    }

    @Test
    void rangesThatAreFoundBeforehandAreThoseOfTheEdges() {
        Face face = segment(0, -10);
        EdgeRanges ranges = new EdgeRanges(List.of(face, face), UNITS);

        assertThat(face.uses().map(use -> ranges.of(use.edge(), false).to())).containsExactly(0.5, 1.0);
    }

    /** On each of five spans, z is 0.216 s (s − 1/3) (s − 2/3) (s − 1), whose extreme is −0.216 / 81. */
    @Test
    void aQuarticThatMeetsItsPlaneAtEachThirdStillHasItsGap() {
        double[] heights = {0, -0.012, 0.020, -0.012};
        List<Vector3> points = IntStream.rangeClosed(0, 20)
                .mapToObj(i -> new Vector3(i, 0, heights[i % 4]))
                .toList();
        SplineCurve wave = SplineCurve.of(NurbsCurve.of(Knots.clamped(4, 4, 0, 1, 2, 3, 4, 5), points));
        assertThat(new SurfaceGaps(new Plane(Label.NONE, Transform.IDENTITY), 1e-6, 1e-3).along(wave, 0, 5))
                .isCloseTo(0.216 / 81, within(1e-4));
    }
}
