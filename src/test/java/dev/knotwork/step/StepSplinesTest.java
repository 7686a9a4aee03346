package dev.knotwork.step;

import static dev.knotwork.step.StepText.fixture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.knotwork.Format;
import dev.knotwork.Options;
import dev.knotwork.Seeded;
import dev.knotwork.Texts;
import dev.knotwork.geometry.Form;
import dev.knotwork.model.Model;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.Nurbs;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import dev.knotwork.spline.RandomSplines;
import dev.knotwork.spline.Textbook;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;

class StepSplinesTest {
    private static final Options BEZIER = Options.DEFAULT.form(Form.BEZIER);

    private final Model kinds = Texts.read(fixture("spline-kinds.step"));

    private static List<Nurbs<?>> splines(Model model) {
        return Stream.<Nurbs<?>>concat(model.splineCurves().stream(), model.splineSurfaces().stream())
                .toList();
    }

    @Test
    void readsStatedAndImpliedKnots() {
        assertThat(kinds.splineCurves().stream().map(NurbsCurve::knots))
                .containsExactly(
                        Knots.of(3, 0, 0, 0, 0, 1, 3, 3, 3, 3),
                        Knots.of(2, -3, -1, 0, 1, 2, 4, 5),
                        Knots.of(2, 0, 0, 0, 1, 1, 2, 2, 2),
                        Knots.of(3, -3, -2, -1, 0, 1, 2, 3, 4, 5),
                        Knots.of(2, 0, 0, 0, 1, 2, 3, 3, 3),
                        Knots.of(2, 0, 0, 0, 1, 1, 1));
        assertThat(kinds.splineSurfaces().stream().map(surface -> surface.knots(Direction.V)))
                .containsExactly(
                        Knots.of(2, 0, 0, 0, 0.25, 1, 1, 1),
                        Knots.of(3, 0, 0, 0, 0, 1, 1, 1, 1),
                        Knots.of(2, -2, -1, 0, 1, 2, 3, 4),
                        Knots.of(2, 0, 0, 0, 1, 2, 2, 2));
    }

    @Test
    void readsWeightsAndPlanarPointsWhateverTheOrderOfTheRecords() {
        NurbsCurve quarter = kinds.splineCurves().get(5);
        assertThat(quarter.dimension()).isEqualTo(2);
        assertThat(quarter.pointAt(0.5).distanceTo(new Vector3(0.6, 0.8, 0))).isLessThan(1e-15);
        NurbsSurface surface = kinds.splineSurfaces().get(0);
        assertThat(surface.point(1, 3)).isEqualTo(new Vector3(4, 5, 0));
        assertThat(surface.weight(1, 3)).isEqualTo(0.3);
    }

    @Test
    void eachSplineHasTheUnitOfItsContextThroughJsonAndBack() {
        String json = Texts.convert(fixture("mixed-units.step"), Format.JSON, Options.DEFAULT);
        for (String text :
                List.of(fixture("mixed-units.step"), json, Texts.convert(json, Format.STEP, Options.DEFAULT))) {
            assertThat(Texts.read(text).geometry())
                    .extracting(
                            item -> item.geometry().label().name(),
                            item -> item.units().length())
                    .containsExactly(tuple("an inch", LengthUnit.INCH), tuple("a centimetre", LengthUnit.CENTIMETRE));
        }
    }

    @Test
    void theBezierFormReachesEveryKindAndMovesNoPoint() {
        String written = Texts.convert(fixture("spline-kinds.step"), Format.STEP, BEZIER);
        assertThat(written).doesNotContain("UNIFORM_", "BEZIER_").contains(".CIRCULAR_ARC.", "'quarter'");
        List<Nurbs<?>> after = splines(Texts.read(written));
        assertThat(after).hasSize(10);
        for (int i = 0; i < after.size(); i++) {
            assertThat(after.get(i).knotVectors()).allMatch(Knots::isBezier);
            assertThat(Textbook.relativeGap(splines(kinds).get(i), after.get(i)))
                    .isLessThan(1e-15);
        }
        assertThat(Texts.convert(written, Format.STEP, BEZIER)).isEqualTo(written);
    }

    @Test
    void aChangeOfFormTouchesOnlySplinesAndTheirPoints() {
        StepFile before = StepText.parse(fixture("saddle.step"));
        String written = Texts.convert(fixture("saddle.step"), Format.STEP, BEZIER);
        StepFile after = StepText.parse(written);
        assertThat(fixture("saddle.step").lines().filter(line -> !line.matches("  .*|.*(B_SPLINE|CARTESIAN_POINT).*")))
                .isSubsetOf(written.lines().toList());
        Set<Long> used = after.instances()
                .flatMap(instance -> Arrays.stream(instance.references()).boxed())
                .collect(Collectors.toSet());
        assertThat(used).allMatch(number -> after.instance(number).isPresent());
        assertThat(after.instancesOf("CARTESIAN_POINT")).allMatch(point -> used.contains(point.number()));
        assertThat(after.size()).isGreaterThan(before.size());
    }

    @Test
    void bezierKnotsGoBackToTheKnotsThatAreNeeded() {
        String pieces = Texts.convert(fixture("saddle.step"), Format.STEP, BEZIER);
        List<Nurbs<?>> back = splines(Texts.read(Texts.convert(pieces, Format.STEP, Options.DEFAULT.form(Form.NURBS))));
        Textbook.assertSameControlPoints(
                back.get(4), splines(Texts.read(fixture("saddle.step"))).get(4), 1e-14);
    }

    @Test
    void theDegreeIsRaisedAndNeverLowered() {
        Model raised = Texts.read(Texts.convert(fixture("spline-kinds.step"), Format.STEP, Options.DEFAULT.degree(2)));
        assertThat(raised.splineSurfaces().get(1).degrees()).containsExactly(2, 3);
        assertThat(raised.splineCurves()).isEqualTo(kinds.splineCurves());
    }

    @Test
    void aBadSplineIsNamedAndLeftAsItWasWhileTheRestIsConverted() {
        String text = fixture("bad-splines.step");
        assertThat(Texts.report(text, Format.STEP, BEZIER).byKind().get("unreadable entity"))
                .extracting(Diagnostic::toString)
                .containsExactly(
                        "in:5:1: #10 B_SPLINE_CURVE_WITH_KNOTS: 4 control points of degree 2 need 7 knots, found 6; skipped",
                        "in:6:1: #11 B_SPLINE_CURVE_WITH_KNOTS: the knots fall from 2.0 to 1.0; skipped",
                        "in:7:1: #12 B_SPLINE_CURVE_WITH_KNOTS: it refers to #14, which is not in the file; skipped");
        String written = Texts.convert(text, Format.STEP, BEZIER);
        assertThat(written.lines()).containsAll(text.lines().limit(7).toList());
        assertThat(Texts.read(written).splineCurves())
                .singleElement()
                .extracting(NurbsCurve::knots)
                .isEqualTo(Knots.of(2, 0, 0, 0, 1, 1, 2, 2, 2));
    }

    @Seeded
    void aNewFileReturnsItsSplinesBitForBit(@ForAll long seed) {
        RandomSplines random = RandomSplines.extreme(seed);
        NurbsCurve curve = random.clampedCurve();
        NurbsSurface surface = random.surface();
        LengthUnit unit = new LengthUnit(random.random().nextDouble(1, 2));
        Model back = Texts.read(Texts.write(Texts.model(unit, List.of(curve), List.of(surface)), Format.STEP));
        Textbook.assertSameControlPoints(back.splineCurves().get(0), curve, 0);
        Textbook.assertSameControlPoints(back.splineSurfaces().get(0), surface, 0);
        assertThat(back.geometry()).extracting(item -> item.units().length()).containsOnly(unit);
    }
}
