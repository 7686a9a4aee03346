package dev.knotwork.compare;

import static dev.knotwork.assertj.KnotworkAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Format;
import dev.knotwork.Normalizer;
import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.Texts;
import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.model.Body;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Model;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Vertex;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ComparisonTest {
    private static final Solids SOLIDS = new Solids(Sketch.WORLD, 0);
    private static final Sketch IN = Sketch.WORLD;

    static List<Solids.Known> solids() {
        return new Solids(Sketch.random(new Random(7)), 1).each();
    }

    private static Model sheet(Face... faces) {
        return Solids.model(new Body.Sheet(Label.NONE, List.of(new Shell(Label.NONE, List.of(faces), false))));
    }

    private static Loop rectangle(double left, double bottom, double right, double top) {
        List<Vertex> corners = List.of(
                IN.vertex(left, bottom, 0),
                IN.vertex(right, bottom, 0),
                IN.vertex(right, top, 0),
                IN.vertex(left, top, 0));
        return Sketch.loop(IntStream.range(0, 4)
                .mapToObj(i -> Sketch.along(Sketch.line(corners.get(i), corners.get((i + 1) % 4))))
                .toArray(EdgeUse[]::new));
    }

    private static Face plate(Loop... loops) {
        return Sketch.face(new Plane(Label.NONE, Transform.IDENTITY), loops);
    }

    private static Model moved(Model model, Vector3 shift) {
        return Model.of(Part.of(
                "",
                LengthUnit.MILLIMETRE,
                List.of(),
                List.of(Occurrence.of(model.roots().get(0), Transform.translation(shift)))));
    }

    private static void assertDistance(Model a, Model b, double expected) {
        assertThat(Comparison.of(a, b).distance()).isCloseTo(expected, within(expected / 100));
        assertThat(Comparison.of(b, a).distance()).isCloseTo(expected, within(expected / 100));
    }

    @ParameterizedTest
    @MethodSource("solids")
    void aTranslationIsFoundAtItsLength(Solids.Known known) {
        assertDistance(known.model(), moved(known.model(), new Vector3(0.02, -0.03, 0.06)), 0.07);
    }

    @ParameterizedTest
    @MethodSource("solids")
    void formsUnitsAndFormatsMakeNoDistance(Solids.Known known) {
        Model other = Normalizer.standard()
                .nurbs()
                .units(LengthUnit.FOOT)
                .form(Form.BEZIER)
                .apply(known.model());
        assertThat(other)
                .isEquivalentTo(known.model(), within(1e-8 * known.box().diagonal()));
        assertThat(known.model())
                .survivesRoundTripThrough(Format.STEP)
                .survivesRoundTripThrough(Format.IGES)
                .survivesRoundTripThrough(Format.JSON, within(0.0));
    }

    @Test
    void concentricSpheresAreTheirRadiiApart() {
        DoubleFunction<Model> ball =
                radius -> sheet(Sketch.face(new Sphere(Label.NONE, Transform.rotation(Vector3.X, radius), radius)));
        assertDistance(ball.apply(3), ball.apply(3.5), 0.5);
    }

    /** A uniform cubic basis function peaks at 2/3. */
    @Property(seed = "7", tries = 10)
    void aMovedControlPointIsFoundAtItsBasisFunctionsPeak(@ForAll long seed) {
        Random random = new Random(seed);
        int row = 3 + random.nextInt(14);
        int column = 3 + random.nextInt(14);
        DoubleFunction<Model> patch = d -> Texts.model(
                LengthUnit.MILLIMETRE,
                List.of(),
                List.of(NurbsSurface.of(
                        Knots.quasiUniform(3, 20),
                        Knots.quasiUniform(3, 20),
                        IntStream.range(0, 20)
                                .mapToObj(i -> IntStream.range(0, 20)
                                        .mapToObj(j -> new Vector3(5 * i, 3 * j, i == row && j == column ? d : 0))
                                        .toList())
                                .toList())));
        assertDistance(patch.apply(0), patch.apply(0.009), 0.009 * 4 / 9);
    }

    @Property(seed = "7", tries = 20)
    void aSmallHoleInALargeFaceIsFoundAtItsRadius(@ForAll long seed) {
        Random random = new Random(seed);
        Vector3 centre = new Vector3(10 + 900 * random.nextDouble(), 10 + 900 * random.nextDouble(), 0);
        Loop hole = Sketch.loop(Sketch.against(new Sketch(Transform.translation(centre)).ring(0.2, 0, 0)));
        Model whole = sheet(plate(rectangle(0, 0, 1000, 1000)));
        Model holed = sheet(plate(rectangle(0, 0, 1000, 1000), hole));
        assertDistance(whole, holed, 0.2);
        Comparison.Deviation worst = Comparison.of(whole, holed).worst().get(0);
        assertThat(worst.fromFirst()).isTrue();
        assertThat(worst.first().point().distanceTo(centre)).isLessThan(0.01);
    }

    @Test
    void aFaceIsItsTwoHalves() {
        Comparison comparison = Comparison.of(
                sheet(plate(rectangle(0, 0, 7, 2))), sheet(plate(rectangle(0, 0, 3, 2)), plate(rectangle(3, 0, 7, 2))));
        assertThat(comparison.distance()).isLessThan(1e-13);
        assertThat(comparison.same()).isTrue();
        assertThat(comparison.differences())
                .extracting(Comparison.Difference::message)
                .containsExactly("faces: 1 against 2");
    }

    @Test
    void aShiftedPartOfAnAssemblyIsNamed() {
        Part wall = SOLIDS.assembly().model().roots().get(0);
        Occurrence right = wall.occurrences().get(1);
        Occurrence shifted = new Occurrence(
                right.label(),
                right.part(),
                right.placement().then(Transform.translation(Vector3.Z.times(0.01))),
                List.of());
        Comparison comparison = Comparison.of(
                Model.of(wall),
                Model.of(Part.of(
                        "assembly",
                        LengthUnit.MILLIMETRE,
                        List.of(),
                        List.of(wall.occurrences().get(0), shifted))));
        assertThat(comparison.distance()).isCloseTo(0.01, within(1e-9));
        assertThat(comparison.worst())
                .isNotEmpty()
                .allMatch(each -> each.first().part().equals("assembly/right"));
    }

    @Test
    void namesColoursAndOrientationAreApartFromTheShape() {
        Model box = SOLIDS.box().model();
        Shell skin = box.roots().get(0).bodies().get(0).shells().get(0);
        Comparison comparison =
                Comparison.of(box, Solids.model(new Body.Solid(Label.named("block"), skin.reversed(), List.of())));
        assertThat(comparison.same()).isTrue();
        assertThat(comparison.differences())
                .extracting(Comparison.Difference::toString)
                .containsExactly(
                        "name: only in the first: 'box'",
                        "name: only in the second: 'part'",
                        "colour: #ff0000 against no colour on 6 faces, such as box",
                        "orientation: the material is on the other side of 6 faces, such as box");
    }

    @Test
    void aSplineThatJumpsIsItsPieces() {
        NurbsCurve steps = NurbsCurve.of(
                Knots.of(1, 0, 0, 1, 1, 2, 2),
                List.of(Vector3.ZERO, Vector3.X, new Vector3(0.9, 0.1, 0), new Vector3(2, 0.1, 0)));
        assertThat(steps).survivesRoundTripThrough(Format.STEP);
    }

    @Test
    void freeCurvesAndPointsCount() {
        Curve ring = new Circle(Label.NONE, Transform.IDENTITY, 2);
        Model bare = Solids.model(new Body.FreeGeometry(Label.NONE, List.of(), List.of(ring), List.of()));
        assertDistance(
                bare,
                Solids.model(new Body.FreeGeometry(Label.NONE, List.of(IN.vertex(0, 0, 0)), List.of(ring), List.of())),
                2);
        assertDistance(
                bare,
                Solids.model(new Body.FreeGeometry(
                        Label.NONE,
                        List.of(),
                        List.of(new TrimmedCurve(Label.NONE, ring, 0.3, 0.3 + Math.PI)),
                        List.of())),
                Math.sqrt(8));
        assertThat(Comparison.of(bare, Solids.model()).distance()).isInfinite();
    }

    /** The largest disc in the corner of a slit of width w that turns a right angle has the radius (2 − √2) w. */
    @Test
    void theCornerOfASlitIsFoundBesideItsLongSides() {
        Face frame = plate(rectangle(0, 0, 80, 80), Sketch.hole(((Loop.OfEdges) rectangle(30, 30, 40, 40)).uses()));
        assertDistance(
                sheet(plate(rectangle(0, 0, 80, 80))),
                sheet(frame, plate(rectangle(30.01, 30.01, 39.99, 39.99))),
                0.01 * (2 - Math.sqrt(2)));
    }
}
