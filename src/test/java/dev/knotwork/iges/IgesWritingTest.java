package dev.knotwork.iges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.knotwork.Format;
import dev.knotwork.Knotwork;
import dev.knotwork.Options;
import dev.knotwork.Seeded;
import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.Texts;
import dev.knotwork.Validity;
import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Ellipse;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Hyperbola;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.Parabola;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.measure.Measures;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.model.SplineEdit;
import dev.knotwork.model.Units;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Conics;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.Nurbs;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import dev.knotwork.step.StepText;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class IgesWritingTest {
    static Stream<Solids.Known> solids() {
        return Stream.concat(Solids.all().stream(), new Solids(Sketch.random(new Random(5)), 2).each().stream());
    }

    private static String iges(Model model, Options options) {
        return Texts.convert(Texts.write(model, Format.JSON), Format.IGES, options);
    }

    @ParameterizedTest
    @MethodSource("solids")
    void solidsKeepTheirMeasuresAndStayAnalytic(Solids.Known known) {
        String text = iges(known.model(), Options.DEFAULT);
        Model back = Texts.read(text);
        assertThat(back.report().diagnostics()).isEmpty();
        Validity.assertValid(back);
        known.assertMeasures(back, 1e-9);
        assertThat(IgesText.types(text)).containsOnlyOnce(186).doesNotContain(126, 128);
    }

    @ParameterizedTest
    @MethodSource("solids")
    void trimmedSurfacesKeepTheAreaByEitherKindOfBoundary(Solids.Known known) {
        String text = iges(known.model(), Options.DEFAULT.igesFaces());
        assertThat(IgesText.types(text)).contains(144).doesNotContain(186, 190, 192, 194, 196, 198);
        assertThat(Measures.of(Texts.read(text)).area()).isCloseTo(known.area(), within(1e-9 * known.area()));
        String onlyPcurves = Pattern.compile("(?m)^(142,0,\\d+,\\d+,)(\\d+)")
                .matcher(text)
                .replaceAll(found -> found.group(1) + "0".repeat(found.group(2).length()));
        assertThat(onlyPcurves).isNotEqualTo(text);
        assertThat(Measures.of(Texts.read(onlyPcurves)).area()).isCloseTo(known.area(), within(1e-5 * known.area()));
    }

    @Test
    void namesColoursAndUnitsAreKept() {
        Part wall = Texts.read(iges(new Solids(Sketch.WORLD, 0).assembly().model(), Options.DEFAULT))
                .roots()
                .get(0);
        assertThat(wall.label().name()).isEqualTo("assembly");
        assertThat(wall.occurrences()).extracting(each -> each.label().name()).containsExactly("left", "right");
        Part brick = wall.occurrences().get(0).part();
        assertThat(brick.label().name()).isEqualTo("brick");
        assertThat(brick.bodies().get(0).label().name()).isEqualTo("clay");
        assertThat(brick.bodies().get(0).allFaces())
                .allMatch(face -> face.label().style().equals(Solids.RED));
        assertThat(Texts.read(iges(
                                Model.of(new Solids(Sketch.WORLD, 0)
                                        .assembly()
                                        .model()
                                        .parts()
                                        .get(0)),
                                Options.DEFAULT))
                        .roots()
                        .get(0)
                        .units()
                        .length())
                .isEqualTo(LengthUnit.INCH);
    }

    @Test
    void transparencyIsReportedAsLost() {
        assertThat(Texts.report(
                                Texts.write(
                                        new Solids(Sketch.WORLD, 0)
                                                .boxWithVoid()
                                                .model(),
                                        Format.JSON),
                                Format.IGES,
                                Options.DEFAULT)
                        .byKind())
                .containsOnlyKeys("transparency");
    }

    @Test
    void everyKindOfCurveKeepsItsPointsInEitherDirection() {
        Transform frame = Sketch.random(new Random(1)).frame();
        for (Curve basis : List.of(
                new Line(Label.NONE, frame.origin(), frame.x()),
                new Circle(Label.NONE, frame, 2),
                new Ellipse(Label.NONE, frame, 1, 3),
                new Ellipse(Label.NONE, frame, 3, 1),
                new Parabola(Label.NONE, frame, -2),
                new Hyperbola(Label.NONE, frame, 1, 2))) {
            for (Curve curve :
                    List.of(new TrimmedCurve(Label.NONE, basis, -1, 2), new TrimmedCurve(Label.NONE, basis, 2, -1))) {
                Model back = Texts.read(iges(
                        Solids.model(new Body.FreeGeometry(Label.NONE, List.of(), List.of(curve), List.of())),
                        Options.DEFAULT));
                TrimmedCurve read = (TrimmedCurve)
                        ((Body.FreeGeometry) back.roots().get(0).bodies().get(0))
                                .curves()
                                .get(0);
                assertThat(read.basis()).hasSameClassAs(basis);
                for (double share : new double[] {0, 0.3, 1}) {
                    assertThat(read.pointAt(share * read.domain().end()).distanceTo(curve.pointAt(3 * share)))
                            .as("%s", curve)
                            .isLessThan(1e-7);
                }
            }
        }
    }

    @Seeded
    void stepToIgesToStepKeepsEveryBitOfASpline(@ForAll Random random) {
        Supplier<Vector3> point =
                () -> new Vector3(random.nextGaussian(), 1e-9 * random.nextGaussian(), 1e9 * random.nextGaussian());
        Knots knots = Knots.of(2, random.doubles(7).sorted().toArray());
        NurbsCurve curve = NurbsCurve.of(knots, Stream.generate(point).limit(4).toList())
                .withWeights(random.doubles(4, 0.1, 9).toArray());
        NurbsSurface surface = NurbsSurface.of(
                        knots,
                        Knots.clamped(1, 1, 0.1, 0.7),
                        Stream.generate(() -> List.of(point.get(), point.get()))
                                .limit(4)
                                .toList())
                .withWeights(random.doubles(8, 0.1, 9).toArray());
        String step = Texts.write(Texts.model(LengthUnit.INCH, List.of(curve), List.of(surface)), Format.STEP);
        Model back = Texts.read(
                Texts.convert(Texts.convert(step, Format.IGES, Options.DEFAULT), Format.STEP, Options.DEFAULT));
        assertThat(back.splineCurves()).containsExactly(curve);
        assertThat(back.splineSurfaces()).containsExactly(surface);
        assertThat(back.splineCurves().get(0).points()).isEqualTo(curve.points());
        assertThat(back.splineSurfaces().get(0).points()).isEqualTo(surface.points());
    }

    @Test
    void thePowerFormIsCubicAndNeedsAToleranceForWeights() {
        String saddle = StepText.fixture("saddle.step");
        String text = Texts.convert(
                saddle, Format.IGES, Options.DEFAULT.form(Form.POWER).tolerance(1e-6));
        assertThat(IgesText.types(text)).contains(112, 114).doesNotContain(126, 128);
        assertThat(Measures.of(Texts.read(text)).volume())
                .isCloseTo(Measures.of(Texts.read(saddle)).volume(), withinPercentage(1e-5));
        Model circle = Texts.model(LengthUnit.MILLIMETRE, List.of(Conics.circle(Transform.IDENTITY, 1)), List.of());
        assertThatThrownBy(() -> iges(circle, Options.DEFAULT.form(Form.POWER))).hasMessageContaining("--tolerance");
    }

    @Test
    void aChangeOfFormTouchesOnlyTheSplinesAndKeepsTheirProperties() {
        String note = "212,1,2,1.,1.,1,1.57,0.,0,0,0.,0.,0.,2HHi;";
        String text = IgesText.of(
                        note,
                        "f15 406,1,3Hrib;",
                        "124,1.,0.,0.,5.,0.,1.,0.,0.,0.,0.,1.,0.;",
                        "m5 126,1,1,1,0,1,0,0.,0.,2.,2.,1.,1.,0.,0.,0.,4.,0.,0.,1.,2.,0.,0.,1.,0,1,3;")
                .toString();
        String power = Texts.convert(text, Format.IGES, Options.DEFAULT.form(Form.POWER));
        assertThat(IgesText.records(power))
                .startsWith(note)
                .last()
                .asString()
                .startsWith("112,3,2,3,1,1.,2.,")
                .endsWith(",0,1,3;");
        IgesText.assertAt(Texts.read(power).splineCurves().get(0).pointAt(1.5), 8, 0, 0);
        Model edited = Knotwork.editSplines(Texts.read(text), new SplineEdit() {
            @Override
            public <N extends Nurbs<N>> Freeform<N> apply(Freeform<N> spline, Units units) {
                return spline.with(spline.nurbs().elevate(2), Form.NURBS);
            }
        });
        assertThat(IgesText.records(Texts.write(edited, Format.IGES)))
                .startsWith(note)
                .last()
                .asString()
                .contains("0.,0.,0.,2.,0.,0.,4.,0.,0.,1.,2.,");
    }
}
