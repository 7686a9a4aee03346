package dev.knotwork.trim;

import static dev.knotwork.Sketch.against;
import static dev.knotwork.Sketch.along;
import static dev.knotwork.Sketch.face;
import static dev.knotwork.Sketch.loop;
import static dev.knotwork.trim.Laws.layOut;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Normalizer;
import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.concurrent.Threads;
import dev.knotwork.concurrent.Workers;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.model.Model;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsSurface;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A disc of radius 4 with a hole of radius 1 at x = 2, on a flat spline at z = 0 with many spans. */
class StripsTest {
    private static final double AREA = 15 * PI;

    private static TrimmedFace washer(int uSpans, int vSpans) {
        List<List<Vector3>> rows = IntStream.rangeClosed(0, uSpans)
                .mapToObj(i -> IntStream.rangeClosed(0, vSpans)
                        .mapToObj(j -> new Vector3(10.0 * i / uSpans - 5, 10.0 * j / vSpans - 5, 0))
                        .toList())
                .toList();
        NurbsSurface flat = NurbsSurface.of(Knots.quasiUniform(1, uSpans + 1), Knots.quasiUniform(1, vSpans + 1), rows);
        Sketch aside = new Sketch(Transform.translation(new Vector3(2, 0, 0)));
        return layOut(face(
                SplineSurface.of(flat), loop(along(Sketch.WORLD.ring(4, 1, 0))), loop(against(aside.ring(1, 2, 0)))));
    }

    @Test
    void wholeCellsAndPiecesAddUpToTheFace() {
        FaceIntegral integral = FaceIntegral.of(washer(23, 31), new Vector3(1, 1, -3));
        assertThat(integral.area().amount()).isCloseTo(AREA, within(1e-8));
        assertThat(integral.area().moment().distanceTo(new Vector3(-2 * PI, 0, 0)))
                .isLessThan(1e-8);
        assertThat(integral.volume().amount()).isCloseTo(AREA, within(1e-8));
    }

    @Test
    void stripsGrowAsTheSpansDo() {
        assertThat(Strips.of(washer(1, 400)).size())
                .isLessThan(5 * Strips.of(washer(1, 100)).size());
    }

    @Test
    void theSumsDoNotDependOnTheThreads() {
        TrimmedFace face = washer(23, 31);
        Mass alone = Workers.run(
                new Threads(1, null), () -> FaceIntegral.of(face, Vector3.Z).volume());
        assertThat(Workers.run(
                        new Threads(3, null),
                        () -> FaceIntegral.of(face, Vector3.Z).volume()))
                .isEqualTo(alone);
    }

    /** The unit square, whose parameters crowd into a corner. */
    @Test
    void unevenWeightsCostNoAccuracy() {
        NurbsSurface square = NurbsSurface.of(
                        Knots.quasiUniform(1, 2),
                        Knots.quasiUniform(1, 2),
                        List.of(List.of(Vector3.ZERO, Vector3.Y), List.of(Vector3.X, new Vector3(1, 1, 0))))
                .withWeights(1, 100, 100, 10_000);
        FaceIntegral integral = FaceIntegral.of(layOut(face(SplineSurface.of(square))), new Vector3(0, 0, -3));
        assertThat(integral.area().amount()).isCloseTo(1, within(1e-8));
        assertThat(integral.volume().amount()).isCloseTo(1, within(1e-8));
    }

    /** Beside a pole the density of area is rounding noise, which no halving smooths. */
    @Test
    void theNoiseAtAPoleIsNotHalved() {
        Model model = Normalizer.none()
                .nurbs()
                .apply(Solids.model(Solids.solid(face(new Sphere(
                        Label.NONE, Transform.frame(new Vector3(1e5, 2e5, 3e5), new Vector3(1, 2, 3)), 5)))));
        TrimmedFace ball = layOut(
                model.roots().get(0).bodies().get(0).allFaces().findFirst().orElseThrow());
        long steps = Workers.run(new Threads(1, null), () -> {
            assertThat(FaceIntegral.of(ball, Vector3.ZERO).area().amount()).isCloseTo(100 * PI, within(1e-6));
            return Workers.current().steps();
        });
        assertThat(steps).isLessThan(4L * Strips.of(ball).size());
    }
}
