package dev.knotwork.json;

import static dev.knotwork.step.StepText.fixture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.knotwork.Format;
import dev.knotwork.Options;
import dev.knotwork.Seeded;
import dev.knotwork.Texts;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Nurbs;
import dev.knotwork.spline.RandomSplines;
import dev.knotwork.spline.Spline;
import dev.knotwork.spline.Textbook;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class JsonSplinesTest {
    private static final String LINE = "'form':'nurbs','degree':1,'knots':[0,0,1,1],'points':[[0,0,0],[1,0,0]]";

    private static String curves(String... items) {
        return ("{'curves':[{" + String.join("},{", items) + "}]}").replace('\'', '"');
    }

    @Test
    void writesTheKeysOfEachFamilyOfForms() {
        assertThat(Texts.convert(curves(LINE + ",'weights':[1,2],'source':'#57'"), Format.JSON, Options.DEFAULT))
                .isEqualTo("""
                {
                  "version": 1,
                  "unit": "mm",
                  "roots": [0],
                  "parts": [
                    {
                      "name": "splines",
                      "tolerance": 1.0E-6,
                      "bodies": [0],
                      "occurrences": []
                    }
                  ],
                  "bodies": [
                    {
                      "kind": "free",
                      "vertices": [],
                      "curves": [0],
                      "surfaces": []
                    }
                  ],
                  "faces": [],
                  "edges": [],
                  "vertices": [],
                  "curves": [
                    {
                      "source": "#57",
                      "form": "nurbs",
                      "degree": 1,
                      "knots": [0.0, 0.0, 1.0, 1.0],
                      "points": [
                        [0.0, 0.0, 0.0],
                        [1.0, 0.0, 0.0]
                      ],
                      "weights": [1.0, 2.0]
                    }
                  ],
                  "surfaces": [],
                  "unused": []
                }
                """);
        assertThat(Texts.convert(curves(LINE + ",'weights':[1,2]"), Format.JSON, Options.DEFAULT.form(Form.POWER)))
                .containsIgnoringWhitespaces("""
                "form": "power", "degree": 1, "breaks": [0.0, 1.0], "rational": true,
                "segments": [[[0.0, 0.0, 0.0, 1.0], [2.0, 0.0, 0.0, 1.0]]]
                """);
    }

    @Seeded
    void everyFormReadsBackToTheSameDoubles(@ForAll long seed) {
        RandomSplines random = RandomSplines.extreme(seed);
        Form form = List.of(Form.values()).get(random.random().nextInt(Form.values().length));
        Body body = new Body.FreeGeometry(
                Label.NONE,
                List.of(),
                List.of(SplineCurve.of(inForm(random.curve(), form))),
                List.of(SplineSurface.of(inForm(RandomSplines.tame(seed).surface(), form))));
        Model model = Model.of(Part.of("", LengthUnit.FOOT, List.of(body), List.of()));
        String json = Texts.write(model, Format.JSON);
        assertThat(Texts.read(json).geometry()).isEqualTo(model.geometry());
        assertThat(Texts.convert(json, Format.JSON, Options.DEFAULT)).isEqualTo(json);
    }

    private static <N extends Nurbs<N>> Spline<N> inForm(N spline, Form form) {
        return form.basis().<Spline<N>>map(spline::to).orElse(spline);
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void withAFormEverySplineIsInIt(Form form) {
        Model model = Texts.read(Texts.convert(fixture("saddle.step"), Format.JSON, Options.DEFAULT.form(form)));
        assertThat(model.geometry().stream()
                        .flatMap(item -> item.geometry() instanceof Freeform<?> spline
                                ? Stream.of(spline.form())
                                : Stream.empty()))
                .hasSize(5)
                .containsOnly(form);
        assertThat(Textbook.relativeGap(
                        Texts.read(fixture("saddle.step")).splineSurfaces().get(0),
                        model.splineSurfaces().get(0)))
                .isLessThan(1e-14);
    }

    @Test
    void typedCoefficientsBecomeStepInTheirUnits() {
        Model model = Texts.read(Texts.convert(fixture("coefficients.json"), Format.STEP, Options.DEFAULT));
        assertThat(model.report().diagnostics()).isEmpty();
        assertThat(model.splineCurves().get(0).pointAt(0.5).distanceTo(new Vector3(6, 8, 0)))
                .isLessThan(1e-14);
        assertThat(model.splineSurfaces().get(0).pointAt(0.25, 0.5).distanceTo(new Vector3(0.25, 0.5, 0)))
                .isLessThan(1e-15);
        assertThat(model.geometry())
                .extracting(item -> item.units().length())
                .containsExactly(LengthUnit.MILLIMETRE, LengthUnit.INCH);
    }

    @Test
    void whatStepCannotHoldIsReported() {
        String json = curves(
                "'form':'bezier','breaks':[0,1,2],'segments':[[[0,0,0],[1,0,0]],[[1,1,0],[2,1,0]]]",
                "'form':'bezier','breaks':[0,1],'segments':[[[0,0],[1,0]]]");
        assertThat(Texts.report(json, Format.STEP, Options.DEFAULT).byKind())
                .containsOnlyKeys("split spline", "unused geometry");
        assertThat(Texts.read(Texts.convert(json, Format.STEP, Options.DEFAULT)).splineCurves())
                .hasSize(2);
    }

    @Test
    void aBadSplineOrAMisspeltKeyIsReportedAndTheRestIsRead() {
        Model model = Texts.read(curves(LINE.replace("1,1]", "1]"), LINE + ",'weigths':[1,2]"));
        assertThat(model.splineCurves()).hasSize(1);
        assertThat(model.report().diagnostics())
                .extracting(Diagnostic::entity, Diagnostic::message)
                .containsExactly(
                        tuple("curves[0]", "is skipped: 2 control points of degree 1 need 4 knots, found 3"),
                        tuple("curves[1]", "\"weigths\" means nothing here; ignored"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"curves": [                      | in:1:13: the document has no end: it may have been cut short
            {"curves": []} 1                  | in:1:16: more follows the document
            {"name": "x"}                     | in:1:1: this is no Knotwork JSON: it has no "curves", "surfaces" or "parts"
            {"curves": 1}                     | in:1:12: expected an array in "curves"
            {"version": 2, "curves": []}      | in:1:13: this is format version 2, and the newest that this Knotwork reads is 1
            {"unit": -1, "curves": []}        | in:1:10: expected a positive number of millimetres in "unit"
            {"curves": [{"form": "nurbs"}]}   | in:1:13: curves[0] is skipped: "points" is missing
            """)
    void aDocumentThatCannotBeUsedIsRefusedWithItsPlace(String json, String message) {
        assertThatThrownBy(() -> Texts.read(json))
                .isInstanceOf(KnotworkException.class)
                .hasMessage(message);
    }
}
