package dev.knotwork.normalize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.knotwork.Format;
import dev.knotwork.Normalizer;
import dev.knotwork.Options;
import dev.knotwork.Texts;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Conics;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.RandomSplines;
import dev.knotwork.spline.Textbook;
import dev.knotwork.step.StepText;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FormChangeTest {
    private final NurbsCurve circle = Conics.circle(Transform.IDENTITY, 2);

    private static String json(NurbsCurve curve) {
        return Texts.write(Texts.model(LengthUnit.INCH, List.of(curve), List.of()), Format.JSON);
    }

    @Test
    void theToleranceIsInMillimetresAndTheBoundIsReported() {
        Options options = Options.DEFAULT.form(Form.BSPLINE).tolerance(0.01);
        NurbsCurve plain = Texts.read(Texts.convert(json(circle), Format.STEP, options))
                .splineCurves()
                .get(0);
        assertThat(plain.isRational()).isFalse();
        assertThat(Textbook.gap(plain, circle, Textbook.places(plain, 10)) * 25.4)
                .isBetween(1e-4, 0.01);
        assertThat(Texts.report(json(circle), Format.STEP, options).byKind().get("approximated spline"))
                .singleElement()
                .satisfies(
                        diagnostic -> assertThat(diagnostic.message()).matches("is approximated within 0\\.00\\d+ mm"));
    }

    @Test
    void withoutAToleranceOnlyExactChangesAreMade() {
        Options quadratic = Options.DEFAULT.maxDegree(2);
        assertThat(Texts.report(json(circle.elevate(5)), Format.STEP, quadratic).diagnostics())
                .isEmpty();
        assertThatThrownBy(() -> Texts.convert(StepText.fixture("saddle.step"), Format.STEP, quadratic))
                .isInstanceOf(KnotworkException.class)
                .hasMessageMatching("in:\\d+:1: #\\d+ .*no exact form of degree 2; .*--tolerance.*");
    }

    @Test
    void hermitePiecesStayWithinAnEvenLimit() {
        Options options = Options.DEFAULT.form(Form.HERMITE).maxDegree(2).tolerance(0.1);
        assertThat(Texts.read(Texts.convert(json(circle), Format.JSON, options))
                        .splineCurves()
                        .get(0)
                        .degrees())
                .containsExactly(1);
    }

    @Test
    void aBasisThatLosesMoreThanTheModelsToleranceSaysSo() {
        NurbsCurve wild = NurbsCurve.bezier(
                Stream.generate(RandomSplines.tame(1)::vector).limit(32).toArray(Vector3[]::new));
        Options power = Options.DEFAULT.form(Form.POWER);
        assertThat(Texts.report(json(wild), Format.JSON, power).byKind()).containsOnlyKeys("lost digits");
        assertThat(Texts.report(json(circle.elevate(9)), Format.JSON, power).diagnostics())
                .isEmpty();
    }

    @Test
    void theToleranceOfAPcurveHoldsOnItsSurface() {
        Cylinder large = new Cylinder(Label.NONE, Transform.IDENTITY, 1000);
        Pcurve pcurve = new Pcurve(
                Label.NONE,
                large,
                SplineCurve.of(Conics.circle(Transform.IDENTITY, 0.5).planar()),
                1);
        Body body = new Body.FreeGeometry(Label.NONE, List.of(), List.of(pcurve), List.of());
        Model changed = Normalizer.none()
                .form(Form.BSPLINE)
                .maxDegree(3)
                .tolerance(0.01)
                .apply(Model.of(Part.of("", LengthUnit.MILLIMETRE, List.of(body), List.of())));
        Curve plain = ((Body.FreeGeometry) changed.roots().get(0).bodies().get(0))
                .curves()
                .get(0);
        assertThat(changed.splineCurves().get(0).isRational()).isFalse();
        for (double t = 0; t < 6.28; t += 0.01) {
            assertThat(plain.pointAt(t).distanceTo(pcurve.pointAt(t))).isLessThan(0.01);
        }
    }
}
