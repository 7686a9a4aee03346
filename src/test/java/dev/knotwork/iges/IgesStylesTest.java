package dev.knotwork.iges;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Format;
import dev.knotwork.Knotwork;
import dev.knotwork.Options;
import dev.knotwork.Output;
import dev.knotwork.Texts;
import dev.knotwork.geometry.Colour;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.Style;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.report.Diagnostic;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Names and styles that no single directory entry states, and those that a program changes. */
class IgesStylesTest {
    private static final String SPLINE = "126,1,1,0,0,1,0,0.,0.,1.,1.,1.,1.,0.,0.,0.,2.,0.,0.,0.,1.,0.,0.,0.;";
    private static final String LINE = "110,2.,0.,0.,2.,3.,0.;";
    private static final Colour GREEN = new Colour(0, 1, 0, 0);

    private static Curve curve(Model model) {
        return ((Body.FreeGeometry) model.roots().get(0).bodies().get(0))
                .curves()
                .get(0);
    }

    private static String relabelled(Model model, String name, Style style) {
        SplineCurve old = (SplineCurve) curve(model);
        Curve curve = new SplineCurve(new Label(old.label().source(), name, style), old.spline(), old.form());
        Part part = model.roots()
                .get(0)
                .with(List.of(new Body.FreeGeometry(Label.NONE, List.of(), List.of(curve), List.of())));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Knotwork.write(
                new Model(List.of(part), model.unused(), model.origin(), model.report()),
                Output.of(bytes, Format.IGES),
                Options.DEFAULT);
        return bytes.toString(UTF_8);
    }

    private static List<String> dropped(IgesText text) {
        return text.read().origin().beyondTheModel().stream()
                .map(Diagnostic::kind)
                .toList();
    }

    @Test
    void aSplineTakesItsNewNameAndStyle() {
        Style style = new Style(null, GREEN, List.of("7"), true);
        Label back = curve(
                        Texts.read(relabelled(IgesText.of("c2 nOLD " + SPLINE).read(), "new", style)))
                .label();
        assertThat(back.name()).isEqualTo("new");
        assertThat(back.style()).isEqualTo(style);
    }

    @Test
    void aNamedLevelKeepsItsNumberAndGivesItToNoOther() {
        Model model = IgesText.of("l5 " + SPLINE, "f3 406,2,5,3HRIM;", "f3 406,2,10000,5HNOTES;")
                .read();
        String text = relabelled(model, "", new Style(null, null, List.of("RIM", "HUB"), false));
        assertThat(IgesText.records(text)).contains("406,2,5,3HRIM;", "406,2,10001,3HHUB;");
    }

    @Test
    void aCompositeCurveHasTheColourOfItsMembers() {
        IgesText same = IgesText.of("c3 " + SPLINE, "c3 " + LINE, "102,2,1,3;");
        assertThat(curve(same.read()).label().style().curveColour()).isEqualTo(GREEN);
        assertThat(dropped(same)).isEmpty();
        assertThat(dropped(IgesText.of("c3 " + SPLINE, "c2 " + LINE, "102,2,1,3;")))
                .containsExactly("colours");
    }

    @Test
    void theStyleOfASecondGroupIsReported() {
        assertThat(dropped(IgesText.of(LINE, "f7 402,1,1;", "f7 402,1,1;"))).isEmpty();
        assertThat(dropped(IgesText.of(LINE, "f7 402,1,1;", "f7 s01000000 402,1,1;")))
                .containsExactly("appearance");
    }

    @Test
    void aGroupInASubfigureKeepsItsNameAndColour() {
        Model model = IgesText.of(LINE, "f7 c3 nRIM 402,1,1;", "308,0,3HROD,2,1,3;", "408,5,0.,0.,0.;")
                .read();
        Label label =
                model.roots().get(0).occurrences().get(0).part().bodies().get(0).label();
        assertThat(label.name()).isEqualTo("RIM");
        assertThat(label.style().curveColour()).isEqualTo(GREEN);
    }

    @Test
    void anIndependentCurveThatDefinesASurfaceLosesItsColourAndLabel() {
        String swept = "122,1,2.,0.,5.;";
        assertThat(dropped(IgesText.of("c3 nRAIL " + LINE, swept, "c3 " + SPLINE)))
                .containsExactlyInAnyOrder("colours", "names");
        assertThat(dropped(IgesText.of("c3 " + LINE, "c3 " + swept))).isEmpty();
        assertThat(dropped(IgesText.of("s00010000 c3 nRAIL " + LINE, swept))).isEmpty();
    }

    @Test
    void aLabelBesideANameIsReportedUnlessItIsPartOfIt() {
        String line = LINE.replace(";", ",0,1,3;");
        String name = "f15 406,1,9HLeft rail;";
        assertThat(dropped(IgesText.of("nE7 " + line, name))).containsExactly("names");
        assertThat(dropped(IgesText.of("nLN " + line, name))).isEmpty();
        assertThat(dropped(IgesText.of("nLEFT " + line, name))).isEmpty();
    }

    @Test
    void theVectorsOfCopiousDataAreReported() {
        assertThat(dropped(IgesText.of("f3 106,3,1,0.,0.,0.,0.,0.,1.;"))).containsExactly("properties");
    }

    @Test
    void aColourBeyondAHundredPercentIsReported() {
        assertThat(dropped(IgesText.of("314,255.,128.,0.;", "c-1 " + LINE))).containsExactly("colours");
        assertThat(dropped(IgesText.of("314,100.,50.,0.;", "c-1 " + LINE))).isEmpty();
    }
}
