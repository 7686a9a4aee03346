package dev.knotwork.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Format;
import dev.knotwork.Knotwork;
import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.assertj.KnotworkAssertions;
import dev.knotwork.compare.Comparison.Kind;
import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.Colour;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Style;
import dev.knotwork.model.Body;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Model;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.model.Validation;
import dev.knotwork.model.Vertex;
import dev.knotwork.report.Report;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CriteriaTest {
    private static final Criteria ALL = Criteria.DEFAULT.require(Kind.values());
    private static final Label RED = styled(new Colour(1, 0, 0, 0), false);
    private static final Label BLUE = styled(new Colour(0, 0, 1, 0), false);
    private static final Label HIDDEN = Label.NONE.withStyle(new Style(null, null, List.of(), true));

    private static Label styled(Colour colour, boolean hidden, String... layers) {
        return Label.NONE.withStyle(new Style(colour, colour, List.of(layers), hidden));
    }

    /** From x = left to right, and y = 0 to 10. */
    private static Face strip(Label label, double left, double right) {
        List<Vertex> corners = List.of(
                Sketch.WORLD.vertex(left, 0, 0),
                Sketch.WORLD.vertex(right, 0, 0),
                Sketch.WORLD.vertex(right, 10, 0),
                Sketch.WORLD.vertex(left, 10, 0));
        return new Face(
                label,
                new Plane(Label.NONE, Transform.IDENTITY),
                true,
                List.of(Sketch.loop(IntStream.range(0, 4)
                        .mapToObj(i -> Sketch.along(Sketch.line(corners.get(i), corners.get((i + 1) % 4))))
                        .toArray(EdgeUse[]::new))));
    }

    private static Body sheet(Face... faces) {
        return new Body.Sheet(Label.NONE, List.of(new Shell(Label.NONE, List.of(faces), false)));
    }

    private static Body ring(Label label, double radius) {
        return new Body.FreeGeometry(
                Label.NONE, List.of(), List.of(new Circle(label, Transform.IDENTITY, radius)), List.of());
    }

    /** Each is 2 long in x, so that those at 0 and 2 touch. */
    private static Body box(double x) {
        return new Solids(new Sketch(Transform.translation(Vector3.X.times(x))), 0)
                .box()
                .model()
                .roots()
                .get(0)
                .bodies()
                .get(0);
    }

    private static Part part(String name, Body... bodies) {
        return Part.of(name, LengthUnit.MILLIMETRE, List.of(bodies), List.of());
    }

    private static Part assembly(String name, Occurrence... places) {
        return Part.of(name, LengthUnit.MILLIMETRE, List.of(), List.of(places));
    }

    private static Occurrence at(Part part, double x) {
        return Occurrence.of(part, Transform.translation(Vector3.X.times(x)));
    }

    private static void assertDifferOnlyIn(Kind kind, Model one, Model other) {
        for (Comparison comparison : List.of(Comparison.of(one, other, ALL), Comparison.of(other, one, ALL))) {
            assertThat(comparison.same()).isTrue();
            assertThat(comparison.differences())
                    .extracting(Comparison.Difference::kind)
                    .containsOnly(kind);
            assertThat(Criteria.DEFAULT.require(kind).failures(comparison)).hasSize(1);
            assertThat(Criteria.DEFAULT.failures(comparison)).isEmpty();
        }
    }

    @Test
    void itMattersWhichSolidIsThereTwice() {
        assertDifferOnlyIn(
                Kind.STRUCTURE,
                Model.of(part("p", box(0), box(0), box(5))),
                Model.of(part("p", box(0), box(5), box(5))));
        Part brick = part("brick", box(0));
        Model doubled = Model.of(assembly("wall", at(brick, 0), at(brick, 0), at(brick, 5)));
        assertDifferOnlyIn(
                Kind.STRUCTURE, doubled, Model.of(assembly("wall", at(brick, 0), at(brick, 5), at(brick, 5))));
        assertThat(Knotwork.roundTrip(doubled, Format.IGES, ALL).comparison().differences())
                .isEmpty();
    }

    @Test
    void layersVisibilityAndTheNormalsOfSheetsCountOnlyWhereRequired() {
        Colour red = new Colour(1, 0, 0, 0);
        Model plain = Model.of(part("p", sheet(strip(RED, 0, 10))));
        Model other =
                Model.of(part("p", sheet(strip(styled(red, true, "skin"), 0, 10).reversed())));
        assertThat(Comparison.of(plain, other).differences()).isEmpty();
        KnotworkAssertions.assertThat(plain).isEquivalentTo(other, within(1e-6));
        assertThat(Comparison.of(plain, other, ALL).differences())
                .extracting(Comparison.Difference::kind)
                .containsExactly(Kind.COLOUR, Kind.COLOUR, Kind.ORIENTATION);
        Model blue = Model.of(part("p", sheet(strip(BLUE, 0, 10))));
        assertThatThrownBy(() -> KnotworkAssertions.assertThat(plain).isEquivalentTo(blue, within(1e-6)))
                .hasMessageContaining("#ff0000 against #0000ff");
    }

    @Test
    void swappedNamesDiffer() {
        assertDifferOnlyIn(
                Kind.NAME,
                Model.of(part("left", box(0)), part("right", box(2))),
                Model.of(part("right", box(0)), part("left", box(2))));
        assertDifferOnlyIn(
                Kind.NAME,
                Model.of(assembly("outer", at(part("inner", box(0)), 0))),
                Model.of(assembly("inner", at(part("outer", box(0)), 0))));
        assertDifferOnlyIn(
                Kind.NAME, Solids.model(ring(Label.named("seal"), 1)), Solids.model(ring(Label.named("rim"), 1)));
    }

    @Test
    void aSolidThatMovesToAnotherPartDiffers() {
        assertDifferOnlyIn(
                Kind.STRUCTURE,
                Model.of(part("", box(0), box(2)), part("", box(4))),
                Model.of(part("", box(0)), part("", box(2), box(4))));
    }

    @Test
    void aPlaceThatMovesToAnotherSubassemblyDiffers() {
        Part brick = part("", box(0));
        assertDifferOnlyIn(
                Kind.STRUCTURE,
                Model.of(assembly("", at(brick, 0), at(brick, 5)), assembly("", at(brick, 10))),
                Model.of(assembly("", at(brick, 0)), assembly("", at(brick, 5), at(brick, 10))));
    }

    @Test
    void aCurveThatMovesOnAFaceDiffers() {
        Body plate = sheet(strip(Label.NONE, 0, 20));
        Transform middle = Transform.translation(new Vector3(5, 5, 0));
        List<Model> models = IntStream.of(1, 2)
                .mapToObj(radius -> Solids.model(
                        plate,
                        new Body.FreeGeometry(
                                Label.NONE, List.of(), List.of(new Circle(Label.NONE, middle, radius)), List.of())))
                .toList();
        assertDifferOnlyIn(Kind.STRUCTURE, models.get(0), models.get(1));
    }

    @Test
    void aBorderBetweenColoursThatMovesALittleDiffers() {
        assertDifferOnlyIn(
                Kind.COLOUR,
                Solids.model(sheet(strip(RED, 0, 50), strip(BLUE, 50, 100))),
                Solids.model(sheet(strip(RED, 0, 50.01), strip(BLUE, 50.01, 100))));
    }

    @Test
    void aSliverOfTheSecondModelIsSeen() {
        Model whole = Solids.model(sheet(strip(RED, 0, 100)));
        Model split = Solids.model(sheet(strip(RED, 0, 99), strip(BLUE, 99, 100).reversed()));
        assertThat(Comparison.of(whole, split).differences())
                .extracting(Comparison.Difference::toString)
                .contains("colour: #ff0000 against #0000ff on 1 face: part of the second");
        assertThat(Comparison.of(whole, split, ALL).differences())
                .extracting(Comparison.Difference::toString)
                .contains("orientation: the normal is reversed on 1 face: part of the second");
    }

    @Test
    void theColoursLayersAndVisibilityOfCurvesCount() {
        Colour red = new Colour(1, 0, 0, 0);
        for (Label other : List.of(BLUE, styled(red, true), styled(red, false, "sketch"))) {
            assertDifferOnlyIn(Kind.COLOUR, Solids.model(ring(RED, 1)), Solids.model(ring(other, 1)));
        }
    }

    @Test
    void aToleranceOfNothingHidesNoColour() {
        Comparison comparison =
                Comparison.of(Solids.model(ring(RED, 1)), Solids.model(ring(BLUE, Math.nextUp(1.0))), ALL.tolerance(0));
        assertThat(comparison.differences())
                .extracting(Comparison.Difference::kind)
                .containsExactly(Kind.COLOUR);
    }

    @Test
    void aWideToleranceHidesNoSolidThatIsInsideOut() {
        Model box = new Solids(Sketch.WORLD, 0).box().model();
        Body body = box(1e-6);
        Model turned =
                Solids.model(new Body.Solid(body.label(), body.shells().get(0).reversed(), List.of()));
        assertThat(Comparison.of(box, turned, ALL.tolerance(10)).differences())
                .extracting(Comparison.Difference::kind)
                .contains(Kind.ORIENTATION);
    }

    @ParameterizedTest
    @EnumSource(names = {"STEP", "IGES", "JSON"})
    void aFaithfulRoundTripMeetsEveryRequirement(Format via) {
        for (Model model : List.of(
                Model.of(part("left", box(0)), part("right", box(2))),
                Solids.model(
                        sheet(strip(RED, 0, 1), strip(BLUE, 1, 2)),
                        ring(styled(new Colour(0, 1, 0, 0), true, "sketch", ""), 3)),
                new Solids(Sketch.random(new Random(7)), 1).assembly().model())) {
            Comparison comparison = Knotwork.roundTrip(model, via, ALL).comparison();
            assertThat(ALL.failures(comparison)).as("%s", comparison).isEmpty();
        }
    }

    @Test
    void whatIsNotSelectedCountsForNothing() {
        Model plain = Model.of(part("", box(0)));
        Model drawn = Model.of(part("", box(0)), part("sketch", ring(HIDDEN, 50)));
        assertThat(Comparison.of(plain, drawn).same()).isFalse();
        for (Criteria criteria : List.of(ALL.onlyFaces(), ALL.skipHidden())) {
            assertThat(criteria.failures(Comparison.of(plain, drawn, criteria))).isEmpty();
        }
        assertThat(Comparison.of(drawn, Solids.model(ring(RED, 47)), ALL.onlyCurves())
                        .distance())
                .isBetween(2.999, 3.001);
    }

    @Test
    void aSelectionOfNothingDoesNotPass() {
        Comparison comparison = Comparison.of(Solids.model(box(0)), Solids.model(box(9)), ALL.onlyCurves());
        assertThat(comparison.same()).isFalse();
        assertThat(comparison.toString()).contains("nothing was compared");
    }

    @Test
    void aWideToleranceThatAModelStatesIsAWarning() {
        Model plain = Solids.model(box(0));
        Model lax = Model.of(new Part(
                Label.NONE,
                new Units(LengthUnit.MILLIMETRE, 1, 0.01),
                List.of(box(0.005)),
                List.of(),
                Validation.NONE));
        assertThat(Comparison.of(plain, lax).report().byKind()).containsOnlyKeys("wide tolerance");
        assertThat(Comparison.of(plain, lax, 0.01).report().diagnostics()).isEmpty();
        assertThat(Comparison.of(plain, plain).report().diagnostics()).isEmpty();
    }

    @Test
    void samenessThatWasOnlySampledIsToldAndFailsAProof() {
        Comparison spent = new Comparison(true, 0, 0.1, List.of(), List.of(), Report.EMPTY, 0.25);
        Comparison unbounded = new Comparison(true, 0, 0.1, List.of(), List.of(), Report.EMPTY);
        assertThat(spent.toString()).contains("only sampled", "the budget of work ran out at a bound of 0.25 mm");
        assertThat(unbounded.toString()).contains("only sampled", "no bound is known");
        assertThat(Criteria.DEFAULT.failures(spent)).isEmpty();
        assertThat(Criteria.DEFAULT.prove().failures(spent))
                .containsExactly("the shapes are not proved to be the same");
    }
}
