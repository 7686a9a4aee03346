package dev.knotwork.measure;

import static dev.knotwork.Sketch.along;
import static dev.knotwork.Sketch.face;
import static dev.knotwork.Sketch.loop;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.knotwork.Seeded;
import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.Solids.Known;
import dev.knotwork.Validity;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Model;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.model.Shell;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.space.Box;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MeasuresTest {
    private static final Shell BLOCK = Solids.block(Sketch.WORLD, Vector3.ZERO, new Vector3(2, 3, 4));

    @ParameterizedTest
    @MethodSource("dev.knotwork.Solids#all")
    void solidsHaveTheirClosedForms(Known known) {
        Validity.assertValid(known.model());
        known.assertMeasures(known.model(), 1e-9);
    }

    @Seeded
    void neitherFrameNorSeamChangesAMeasure(@ForAll long seed) {
        Random random = new Random(seed);
        List<Known> solids = new Solids(Sketch.random(random), Sketch.angle(random)).each();
        Known known = solids.get(random.nextInt(solids.size()));
        known.assertMeasures(known.model(), 1e-9);
    }

    @Test
    void aBoxTouchesASphereRightBesideItsPole() {
        for (int step = 0; step < 12; step++) {
            Transform tilt = Transform.rotation(Sketch.polar(1, step * PI / 6, 0), 0.01 * (step + 1));
            Known ball = new Solids(new Sketch(tilt.then(Transform.translation(new Vector3(50, 50, 50)))), 0).sphere();
            ball.assertMeasures(ball.model(), 1e-9);
        }
    }

    @Test
    void facesThatPointInwardsChangeNoVolume() {
        for (int wrong : new int[] {1, 2, 6}) {
            Face[] faces = IntStream.range(0, 6)
                    .mapToObj(i -> i < wrong
                            ? BLOCK.faces().get(i).reversed()
                            : BLOCK.faces().get(i))
                    .toArray(Face[]::new);
            new Solids(Sketch.WORLD, 0)
                    .box()
                    .assertMeasures(
                            Solids.model(Solids.solid(faces)), 1e-9, wrong == 6 ? "shell turned" : "face turned");
        }
    }

    @Test
    void aScaledMirrorScalesAreaByItsSquareAndVolumeByItsCube() {
        Part block = Solids.model(new Body.Solid(Label.NONE, BLOCK, List.of()))
                .roots()
                .get(0);
        Transform map = new Transform(Vector3.ZERO, Vector3.X.times(-2), Vector3.Y.times(2), Vector3.Z.times(2));
        Model model = Model.of(Part.of("top", LengthUnit.MILLIMETRE, List.of(), List.of(Occurrence.of(block, map))));
        new Known(
                        "mirrored",
                        model,
                        4 * 52,
                        8 * 24,
                        new Vector3(-2, 3, 4),
                        new Box(new Vector3(-4, 0, 0), new Vector3(0, 6, 8)))
                .assertMeasures(model, 1e-9);
    }

    @Test
    void aPartIsMeasuredOnceHoweverOftenItIsPlaced() {
        Part part = Solids.model(new Body.Solid(Label.NONE, BLOCK, List.of()))
                .roots()
                .get(0);
        for (int level = 0; level < 40; level++) {
            part = Part.of(
                    "pair",
                    LengthUnit.MILLIMETRE,
                    List.of(),
                    List.of(
                            Occurrence.of(part, Transform.IDENTITY),
                            Occurrence.of(part, Transform.translation(Vector3.X))));
        }
        Measures measures = Measures.of(Model.of(part));
        assertThat(measures.volume()).isCloseTo(Math.scalb(24.0, 40), withinPercentage(1e-7));
        assertThat(measures.box().max().x()).isCloseTo(42, within(1e-9));
    }

    @Test
    void aSheetHasNoVolumeAndTheCentroidOfItsArea() {
        Edge rim = Sketch.WORLD.ring(2, 0, 0);
        Face dome = face(new Sphere(Label.NONE, Transform.IDENTITY, 2), loop(along(rim)));
        Measures measures = Measures.of(
                Solids.model(new Body.Sheet(Label.NONE, List.of(new Shell(Label.NONE, List.of(dome), false)))));
        assertThat(measures.volume()).isZero();
        assertThat(measures.centroid().distanceTo(Vector3.Z)).isLessThan(1e-9);
        assertThat(measures.box().min().z()).isCloseTo(0, within(1e-9));
    }

    @Test
    void aWireHasTheCentroidOfItsLength() {
        Edge half = Sketch.WORLD.parallel(Sketch.WORLD.vertex(1, 0, 0), Sketch.WORLD.vertex(-1, 0, 0));
        Measures measures = Measures.of(Solids.model(new Body.Wireframe(Label.NONE, List.of(half))));
        assertThat(measures.length()).isCloseTo(PI, within(1e-9));
        assertThat(measures.centroid().distanceTo(new Vector3(0, 2 / PI, 0))).isLessThan(1e-9);
    }

    @Test
    void whatHasNoEndIsReportedAndLeftOut() {
        Measures measures = Measures.of(Solids.model(new Body.FreeGeometry(
                Label.NONE,
                List.of(),
                List.of(new Line(Label.NONE, Vector3.ZERO, Vector3.X)),
                List.of(new Plane(Label.NONE, Transform.IDENTITY)))));
        assertThat(measures.report().diagnostics())
                .extracting(Diagnostic::kind)
                .containsExactly("not measured", "not measured");
        assertThat(measures.box().isEmpty()).isTrue();
    }
}
