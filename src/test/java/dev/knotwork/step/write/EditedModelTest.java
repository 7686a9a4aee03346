package dev.knotwork.step.write;

import static dev.knotwork.step.read.Snippets.CORNER;
import static dev.knotwork.step.read.Snippets.MILLIMETRES;
import static dev.knotwork.step.read.Snippets.product;
import static dev.knotwork.step.read.Snippets.read;
import static dev.knotwork.step.read.Snippets.usage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Format;
import dev.knotwork.Knotwork;
import dev.knotwork.Normalizer;
import dev.knotwork.Options;
import dev.knotwork.Texts;
import dev.knotwork.geometry.Colour;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.Style;
import dev.knotwork.model.Body;
import dev.knotwork.model.Face;
import dev.knotwork.model.Model;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Vertex;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.space.Vector3;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** An edit of a model arrives in the file that it patches, and what it took away is gone from there. */
class EditedModelTest {
    private static final Style RED = new Style(new Colour(1, 0, 0, 0), null, List.of(), false);
    private static final Style BLUE = new Style(new Colour(0, 0, 1, 0), null, List.of(), false);
    private static final Style HIDDEN = new Style(null, null, List.of(), true);
    private static final String WEDGE = CORNER + product(1, "wedge", MILLIMETRES, "#20");

    /** The assignment #46. */
    private static final String PAINT = """
            #40=DRAUGHTING_PRE_DEFINED_COLOUR('red'); #41=FILL_AREA_STYLE_COLOUR('',#40); #42=FILL_AREA_STYLE('',(#41));
            #43=SURFACE_STYLE_FILL_AREA(#42); #44=SURFACE_SIDE_STYLE('',(#43)); #45=SURFACE_STYLE_USAGE(.BOTH.,#44);
            #46=PRESENTATION_STYLE_ASSIGNMENT((#45));
            """;

    private final List<String> kinds = new ArrayList<>();

    private static String redAndHidden(String item) {
        return PAINT + "#47=STYLED_ITEM('',(#46)," + item + "); #48=INVISIBILITY((#47));"
                + "#49=PRESENTATION_LAYER_ASSIGNMENT('old','',(" + item + "));"
                + "#50=MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',(#47),#901);";
    }

    private Model written(Model model, Options options) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Knotwork.write(model, dev.knotwork.Output.of(bytes, Format.STEP), options).diagnostics().stream()
                .map(Diagnostic::kind)
                .forEach(kinds::add);
        return Texts.read(bytes.toString(UTF_8));
    }

    private Model written(Model model, Part... roots) {
        return written(new Model(List.of(roots), model.unused(), model.origin(), model.report()), Options.DEFAULT);
    }

    private static Part edit(Part part, UnaryOperator<Body> change) {
        return part.with(part.bodies().stream().map(change).toList());
    }

    private Body patched(Model model, UnaryOperator<Body> change) {
        Model back = written(model, edit(model.roots().get(0), change));
        assertThat(kinds).isEmpty();
        assertThat(back.report().diagnostics()).isEmpty();
        assertThat(back.roots().get(0).bodies()).hasSize(1);
        return back.roots().get(0).bodies().get(0);
    }

    private static UnaryOperator<Body> styled(Style style) {
        return body -> body.with(body.label().withStyle(style));
    }

    private static UnaryOperator<Body> slope(String name, Style style) {
        return body -> {
            Shell shell = body.shells().get(0);
            List<Face> faces = new ArrayList<>(shell.faces());
            Face old = faces.get(3);
            faces.set(3, new Face(new Label("#14", name, style), old.surface(), old.sameSense(), old.loops()));
            return new Body.Solid(body.label(), new Shell(shell.label(), faces, true), List.of());
        };
    }

    private static Label slope(Body body) {
        return body.shells().get(0).faces().get(3).label();
    }

    @Test
    void aBodyTakesItsNewStyleAndLosesItsOld() {
        for (Style style : List.of(BLUE, HIDDEN, Style.NONE)) {
            assertThat(patched(read(WEDGE), styled(style)).label().style()).isEqualTo(style);
            assertThat(patched(read(WEDGE, redAndHidden("#20")), styled(style))
                            .label()
                            .style())
                    .isEqualTo(style);
        }
    }

    @Test
    void aFaceTakesItsNewNameAndStyle() {
        for (Style style : List.of(BLUE, Style.NONE)) {
            assertThat(slope(patched(read(WEDGE, redAndHidden("#14")), slope("top", style))))
                    .isEqualTo(new Label("#14", "top", style));
        }
    }

    @Test
    void anOverrideOutlivesTheStyleThatItOverrode() {
        Body body = patched(
                read(WEDGE, redAndHidden("#20"), "#60=OVER_RIDING_STYLED_ITEM('',(#46),#14,#47);"), styled(BLUE));
        assertThat(body.label().style()).isEqualTo(BLUE);
        assertThat(slope(body).style()).isEqualTo(RED);
    }

    @Test
    void aColourInOneOccurrenceFollowsItsBody() {
        Model model = read(
                WEDGE,
                redAndHidden("#20"),
                product(2, "pair", MILLIMETRES, ""),
                usage(50, "left", 930),
                "#60=CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM('',(#46),#20,#47,(#501));");
        Part pair = model.roots().get(0);
        Occurrence left = pair.occurrences().get(0);
        Occurrence edited =
                new Occurrence(left.label(), edit(left.part(), styled(BLUE)), left.placement(), left.restyles());
        Occurrence back = written(
                        model, new Part(pair.label(), pair.units(), List.of(), List.of(edited), pair.validation()))
                .roots()
                .get(0)
                .occurrences()
                .get(0);
        assertThat(back.restyles())
                .containsExactly(new Occurrence.Restyle(
                        List.of(), back.part().bodies().get(0).label().source(), RED));
    }

    @Test
    void aColourInOneOccurrenceDoesNotSpreadOverWhatItsSheetIsSewnTo() {
        Model model = read(
                CORNER.replaceAll("#19=.*", ""),
                "#21=OPEN_SHELL('',(#11)); #22=OPEN_SHELL('',(#12,#13,#14));",
                "#23=SHELL_BASED_SURFACE_MODEL('',(#21)); #24=SHELL_BASED_SURFACE_MODEL('',(#22));",
                product(1, "wedge", MILLIMETRES, "#23,#24"),
                product(2, "pair", MILLIMETRES, ""),
                usage(50, "left", 930),
                PAINT + "#47=STYLED_ITEM('',(#46),#24);",
                "#60=CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM('',(#46),#24,#47,(#501));");
        Model back = written(model, Options.DEFAULT.normalize(Normalizer.none().sew()));
        assertThat(kinds).doesNotContain("style without its item");
        assertThat(back.report().diagnostics()).isEmpty();
        Occurrence left = back.roots().get(0).occurrences().get(0);
        List<String> faces = left.part()
                .bodies()
                .get(0)
                .allFaces()
                .map(face -> face.label().source())
                .toList();
        assertThat(faces).hasSize(4);
        assertThat(left.restyles())
                .extracting(Occurrence.Restyle::item)
                .containsExactlyInAnyOrderElementsOf(faces.subList(1, 4));
    }

    @Test
    void aSplineTakesItsNewNameAndStyle() {
        Model model = read(
                product(1, "wire", MILLIMETRES, "#4"),
                "#2=CARTESIAN_POINT('',(1.,0.,0.)); #4=GEOMETRIC_CURVE_SET('',(#3));",
                "#3=B_SPLINE_CURVE_WITH_KNOTS('old',1,(#931,#2),.UNSPECIFIED.,.F.,.F.,(2,2),(0.,1.),.UNSPECIFIED.);");
        Label label = new Label("#3", "new", HIDDEN);
        Body back = patched(
                model,
                body -> new Body.FreeGeometry(
                        body.label(),
                        List.of(),
                        List.of(new SplineCurve(label, model.splineCurves().get(0), Form.NURBS)),
                        List.of()));
        assertThat(((Body.FreeGeometry) back).curves().get(0).label()).isEqualTo(label);
    }

    @Test
    void anEditOfOneOfTwoPartsLeavesTheBodyThatTheyShared() {
        for (UnaryOperator<Body> change : List.of(styled(BLUE), slope("top", BLUE))) {
            Model model = read(WEDGE, product(2, "twin", MILLIMETRES, "#20"));
            Model back = written(model, model.roots().get(0), edit(model.roots().get(1), change));
            assertThat(back.roots())
                    .map(part -> part.bodies().get(0))
                    .map(body -> body.label().style().under(slope(body).style()))
                    .containsExactly(Style.NONE, BLUE);
        }
    }

    @Test
    void aNewBodyGoesToItsPartAndNotToAnAspect() {
        Model model = read("#30=SHAPE_REPRESENTATION('',(#20),#901);", WEDGE);
        assertThat(patched(model, styled(BLUE)).label().style()).isEqualTo(BLUE);
    }

    @Test
    void aHiddenFaceLeavesTheFileWithItsStyle() {
        Model back = written(read(WEDGE, redAndHidden("#14")), Options.DEFAULT.skipHidden());
        assertThat(kinds).doesNotContain("rebuilt file");
        assertThat(back.report().diagnostics()).isEmpty();
        assertThat(back.roots().get(0).bodies().get(0).allFaces()).hasSize(3);
    }

    @Test
    void aRemovedBodyLeavesWithItsColourButStaysForItsPmi() {
        UnaryOperator<Body> emptied = body ->
                new Body.FreeGeometry(Label.NONE, List.of(new Vertex(Label.NONE, Vector3.X)), List.of(), List.of());
        patched(read(WEDGE, redAndHidden("#20")), emptied);
        Model model =
                read(WEDGE, "#60=SHAPE_ASPECT('','',#101,.T.); #61=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#60,#102,#20);");
        written(model, edit(model.roots().get(0), emptied));
        assertThat(kinds).contains("removed body kept");
    }

    @Test
    void theStylesOfAReplacedLinePassToItsSpline() {
        String wire = product(1, "wire", MILLIMETRES, "#9") + """
                #2=VECTOR('',#937,1.); #3=LINE('',#931,#2); #4=VERTEX_POINT('',#931); #5=VERTEX_POINT('',#10);
                #6=EDGE_CURVE('',#4,#5,#3,.T.); #8=CONNECTED_EDGE_SET('',(#6)); #9=EDGE_BASED_WIREFRAME_MODEL('',(#8));
                #10=CARTESIAN_POINT('',(0.,1.,0.));
                """;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Knotwork.write(
                read(wire, redAndHidden("#3")),
                dev.knotwork.Output.of(bytes, Format.STEP),
                Options.DEFAULT.normalize(Normalizer.none().nurbs()));
        String text = bytes.toString(UTF_8);
        assertThat(text)
                .doesNotContain("=LINE(")
                .containsOnlyOnce("=STYLED_ITEM(")
                .containsOnlyOnce("=PRESENTATION_LAYER_ASSIGNMENT(")
                .containsPattern(
                        "(?s)#47=STYLED_ITEM\\('',\\(#46\\),(#\\d+)\\).*'old','',\\(\\1\\).*\\1=B_SPLINE_CURVE");
        assertThat(Texts.read(text).report().diagnostics()).isEmpty();
    }

    @Test
    void aReplacedLineStaysForItsStyleOrItsPmiAndThatIsTold() {
        String wire = product(1, "wire", MILLIMETRES, "#5") + """
                #2=VECTOR('',#937,1.); #3=LINE('',#931,#2); #5=GEOMETRIC_CURVE_SET('',(#4));
                #4=TRIMMED_CURVE('',#3,(PARAMETER_VALUE(0.)),(PARAMETER_VALUE(1.)),.T.,.PARAMETER.);
                """;
        Options nurbs = Options.DEFAULT.normalize(Normalizer.none().nurbs());
        assertThat(written(read(wire, redAndHidden("#3")), nurbs).report().diagnostics())
                .extracting(Diagnostic::entity)
                .containsExactly("#3");
        assertThat(kinds).containsOnlyOnce("replaced item kept");
        written(
                read(wire, "#60=SHAPE_ASPECT('','',#101,.T.); #61=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#60,#102,#3);"),
                nurbs);
        assertThat(kinds).containsOnlyOnce("removed item kept");
    }

    @Test
    void aRemovedFaceLeavesWithTheStyleOfItsOrientedFace() {
        String oriented =
                "#70=ORIENTED_FACE('',*,#14,.T.); #71=OPEN_SHELL('',(#13,#70)); #72=SHELL_BASED_SURFACE_MODEL('',(#71));";
        Model model = read(CORNER, oriented, product(1, "sheet", MILLIMETRES, "#72"), redAndHidden("#70"));
        Part part = edit(
                model.roots().get(0),
                body -> new Body.Sheet(
                        body.label(),
                        List.of(new Shell(
                                body.shells().get(0).label(),
                                body.shells().get(0).faces().subList(0, 1),
                                false))));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Knotwork.write(
                new Model(List.of(part), model.unused(), model.origin(), model.report()),
                dev.knotwork.Output.of(bytes, Format.STEP),
                Options.DEFAULT);
        assertThat(bytes.toString(UTF_8)).contains("#13=").doesNotContain("ORIENTED_FACE");
    }

    @Test
    void aRestyleReachesEachBodyOfItsSource() {
        Model model = read(
                WEDGE,
                PAINT,
                product(2, "pair", MILLIMETRES, "#935"),
                usage(51, "right", 935),
                "#47=STYLED_ITEM('',(#46),#14); #60=CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM('',(#46),#20,#47,(#511));");
        Part pair = model.roots().get(0);
        Occurrence place = pair.occurrences().get(0);
        Body body = place.part().bodies().get(0);
        Occurrence doubled = new Occurrence(
                place.label(), place.part().with(List.of(body, body)), place.placement(), place.restyles());
        Occurrence back = written(
                        model, new Part(pair.label(), pair.units(), List.of(), List.of(doubled), pair.validation()))
                .roots()
                .get(0)
                .occurrences()
                .get(0);
        assertThat(back.restyles())
                .map(Occurrence.Restyle::item)
                .containsExactlyElementsOf(back.part().bodies().stream()
                        .map(each -> each.label().source())
                        .toList());
    }
}
