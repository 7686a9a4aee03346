package dev.knotwork.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Seeded;
import dev.knotwork.Sketch;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Units;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import dev.knotwork.trim.FaceLayout;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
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

    /** The ball is a revolved spline, whose pole may be the highest node of the grid without being the summit. */
    @Seeded
    void aSummitBesideAPoleIsFound(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        Transform frame = in.frame();
        NurbsCurve profile = NurbsCurve.bezier(
                        frame.pointAt(0, 0, -5),
                        frame.pointAt(10, 0, -5),
                        frame.pointAt(10, 0, 5),
                        frame.pointAt(0, 0, 5))
                .withWeights(3, 1, 1, 3);
        Edge seam = new Edge(Label.NONE, in.vertex(0, 0, -5), in.vertex(0, 0, 5), SplineCurve.of(profile), true);
        Face ball = Sketch.face(
                new RevolvedSurface(Label.NONE, SplineCurve.of(profile), frame.origin(), frame.z()),
                Sketch.loop(Sketch.along(seam), Sketch.against(seam)));
        Vector3 direction = frame.applyToVector(Sketch.polar(0.05, Sketch.angle(random), random.nextBoolean() ? 1 : -1))
                .unit();
        Reach reach =
                Reach.of(FaceLayout.of(ball, Units.of(LengthUnit.MILLIMETRE)).orThrow());
        assertThat(Reach.furthest(List.of(reach), direction))
                .isCloseTo(frame.origin().dot(direction) + 5, within(1e-8));
    }
}
