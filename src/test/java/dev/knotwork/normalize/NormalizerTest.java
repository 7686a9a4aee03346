package dev.knotwork.normalize;

import static dev.knotwork.assertj.KnotworkAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Format;
import dev.knotwork.Normalizer;
import dev.knotwork.Options;
import dev.knotwork.Seeded;
import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.Texts;
import dev.knotwork.Validity;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.model.Body;
import dev.knotwork.model.InUnits;
import dev.knotwork.model.Model;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.RandomSplines;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NormalizerTest {
    private static final Normalizer CUBIC =
            Normalizer.standard().nurbs().form(Form.BSPLINE).maxDegree(3).tolerance(1e-3);

    static List<Solids.Known> solids() {
        return new Solids(Sketch.random(new Random(6)), 1).each();
    }

    static String normalized(String text, Format format, Normalizer normalizer) {
        return Texts.convert(text, format, Options.DEFAULT.normalize(normalizer));
    }

    @ParameterizedTest
    @MethodSource("solids")
    void nurbsLeavesValidSolidsOfSplinesAlone(Solids.Known known) {
        for (Format format : List.of(Format.STEP, Format.IGES, Format.JSON)) {
            Model model = Texts.read(normalized(
                    Texts.write(known.model(), format),
                    format,
                    Normalizer.standard().nurbs()));
            known.assertMeasures(model, 1e-6);
            Validity.assertValid(model);
            assertThat(model.geometry())
                    .allMatch(item -> item.geometry() instanceof Freeform<?>
                            || item.geometry() instanceof SurfaceCurve
                            || item.geometry() instanceof Pcurve);
        }
    }

    @ParameterizedTest
    @MethodSource("solids")
    void pcurvesLieUnderTheirEdges(Solids.Known known) {
        for (Normalizer normalizer : List.of(
                Normalizer.standard().nurbs(),
                Normalizer.standard().nurbs().unitKnots().units(LengthUnit.FOOT))) {
            Model model = Texts.read(normalized(Texts.write(known.model(), Format.STEP), Format.STEP, normalizer));
            for (InUnits<Geometry> item : model.geometry()) {
                if (item.geometry() instanceof SurfaceCurve edge) {
                    double t = edge.domain().start() + 0.3 * edge.domain().length();
                    edge.on()
                            .forEach(on -> assertThat(((Pcurve) on).pointAt(t).distanceTo(edge.pointAt(t)))
                                    .isLessThan(10 * item.units().tolerance()));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("solids")
    void normalizingTwiceChangesNothingMore(Solids.Known known) {
        for (Format format : List.of(Format.STEP, Format.IGES, Format.JSON)) {
            for (Normalizer normalizer : List.of(
                    Normalizer.standard().nurbs().unitKnots(),
                    CUBIC,
                    Normalizer.standard().units(LengthUnit.INCH).sew())) {
                String once = normalized(Texts.write(known.model(), format), format, normalizer);
                assertThat(normalized(once, format, normalizer))
                        .as(format.name())
                        .isEqualTo(once);
            }
        }
    }

    @Seeded
    void normalizingAnySplinesTwiceChangesNothingMore(@ForAll long seed) {
        RandomSplines random = RandomSplines.tame(seed);
        String text = Texts.write(
                Texts.model(LengthUnit.MILLIMETRE, List.of(random.curve()), List.of(random.surface())), Format.JSON);
        Normalizer normalizer = List.of(
                        Normalizer.standard(),
                        Normalizer.standard().unitKnots().degree(4),
                        Normalizer.standard().form(Form.BEZIER))
                .get(random.random().nextInt(3));
        String once = normalized(text, Format.STEP, normalizer);
        assertThat(normalized(once, Format.STEP, normalizer)).isEqualTo(once);
    }

    @Property(seed = "6", tries = 60)
    void noPointMovesFurtherThanTheReportedBound(@ForAll long seed) {
        NurbsCurve curve = RandomSplines.tame(seed).curve();
        Model model = CUBIC.apply(Texts.model(LengthUnit.MILLIMETRE, List.of(curve), List.of()));
        double bound = model.report().byKind().getOrDefault("approximated splines", List.of()).stream()
                .mapToDouble(each -> Double.parseDouble(each.message().replaceAll(".*bound (\\S+) mm", "$1")))
                .sum();
        NurbsCurve cubic = model.splineCurves().get(0);
        assertThat(cubic).isPolynomial().hasDegreeAtMost(3);
        assertThat(bound).isLessThanOrEqualTo(1e-3);
        for (int i = 0; i < 100; i++) {
            double t =
                    curve.knots().start() + (curve.knots().end() - curve.knots().start()) * (i + 0.5) / 100;
            assertThat(cubic.pointAt(t).distanceTo(curve.pointAt(t))).isLessThanOrEqualTo(bound + 1e-9);
        }
    }

    @ParameterizedTest
    @MethodSource("solids")
    void theStatedUncertaintyCoversWhatMoved(Solids.Known known) {
        for (Format format : List.of(Format.STEP, Format.IGES)) {
            Model model = Texts.read(normalized(Texts.write(known.model(), format), format, CUBIC));
            Validity.assertValid(model);
            assertThat(model).hasSameShapeAs(known.model(), within(1e-3));
            assertThat(model.splineSurfaces())
                    .allSatisfy(surface -> assertThat(surface).isPolynomial().hasDegreeAtMost(3));
        }
    }

    @Test
    void whatAddsNothingIsTakenAway() {
        NurbsCurve arch = NurbsCurve.bezier(Vector3.ZERO, new Vector3(1, 2, 0), new Vector3(2, 0, 1));
        NurbsCurve padded = arch.elevate(4).insertKnots(0.25, 0.5).unclamp().withWeights(2, 2, 2, 2, 2, 2, 2);
        Model model = Normalizer.standard().apply(Texts.model(LengthUnit.MILLIMETRE, List.of(padded), List.of()));
        assertThat(model.splineCurves().get(0).knots()).isEqualTo(arch.knots());
        assertThat(model.splineCurves().get(0)).isPolynomial().isCloseTo(arch, within(1e-12));
        assertThat(model.report().byKind())
                .containsOnlyKeys(
                        "clamped splines",
                        "splines without their equal weights",
                        "splines without their spare degrees");
    }

    @Test
    void trimsAndPcurvesFollowUnitKnots() {
        SplineCurve profile = SplineCurve.of(NurbsCurve.bezier(Vector3.X, new Vector3(3, 0, 1), new Vector3(1, 0, 2))
                .withDomain(5, 9));
        Surface vase = new RevolvedSurface(Label.NONE, profile, Vector3.ZERO, Vector3.Z);
        Curve spiral = new Pcurve(
                Label.NONE, vase, TrimmedCurve.line(Label.NONE, new Vector3(0, 6, 0), new Vector3(2, 8, 0)), 1);
        Curve chain = new CompositeCurve(
                Label.NONE,
                List.of(
                        new CompositeCurve.Segment(TrimmedCurve.line(Label.NONE, Vector3.ZERO, Vector3.X), true),
                        new CompositeCurve.Segment(profile, true)));
        for (Body body : List.of(
                new Body.FreeGeometry(
                        Label.NONE, List.of(), List.of(spiral, new TrimmedCurve(Label.NONE, profile, 8, 6)), List.of()),
                new Body.FreeGeometry(
                        Label.NONE, List.of(), List.of(new TrimmedCurve(Label.NONE, chain, 0.5, 3)), List.of()),
                new Body.FreeGeometry(
                        Label.NONE,
                        List.of(),
                        List.of(),
                        List.of(new TrimmedSurface(Label.NONE, vase, new Uv(1, 6), new Uv(2, 7)))))) {
            Model model = Texts.read(normalized(
                    Texts.write(Solids.model(body), Format.STEP),
                    Format.STEP,
                    Normalizer.standard().unitKnots()));
            assertThat(model).hasSameShapeAs(Solids.model(body), within(1e-9));
            assertThat(model.splineCurves())
                    .isNotEmpty()
                    .allMatch(
                            curve -> curve.knots().start() == 0 && curve.knots().end() == 1);
        }
    }
}
