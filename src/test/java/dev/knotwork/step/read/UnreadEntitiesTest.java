package dev.knotwork.step.read;

import static dev.knotwork.step.read.Snippets.CORNER;
import static dev.knotwork.step.read.Snippets.DEGREES;
import static dev.knotwork.step.read.Snippets.MILLIMETRES;
import static dev.knotwork.step.read.Snippets.product;
import static dev.knotwork.step.read.Snippets.usage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.knotwork.model.Model;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.ReadOptions;
import dev.knotwork.step.StepFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UnreadEntitiesTest {
    private static final String WEDGE = CORNER + product(1, "wedge", MILLIMETRES, "#20");
    private static final String CIRCLE = "#30=CIRCLE('',#930,5.);" + product(1, "ring", MILLIMETRES, "#30");
    private static final String MESH = """
            #60=COORDINATES_LIST('',3,((0.,0.,0.),(1.,0.,0.),(0.,1.,0.))); #61=TRIANGULATED_FACE('',#60,3,(),$,(),((1,2,3)));
            #62=TESSELLATED_SOLID('',(#61),$); #63=TESSELLATED_SHAPE_REPRESENTATION('',(#62),#901);
            #64=SHAPE_REPRESENTATION_RELATIONSHIP('','',#102,#63);
            """;
    private static final OtherFiles NO_FILES = name -> {
        throw new KnotworkException("there is no " + name);
    };

    private static StepFile parse(String text) {
        try {
            return StepFile.parse(new ByteArrayInputStream(text.getBytes(UTF_8)), "test", ReadOptions.DEFAULT);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Model model(String... data) {
        return StepReader.read(parse(Snippets.file(data)), NO_FILES);
    }

    private static List<String> brief(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .map(each ->
                        each.kind() + " " + each.entity() + " " + each.message().replaceAll(":.*", ""))
                .toList();
    }

    /** The report, which the model and the outline must agree on. */
    private static List<String> unread(String... data) {
        StepFile file = parse(Snippets.file(data));
        List<Diagnostic> report = StepReader.read(file, NO_FILES).report().diagnostics();
        assertThat(StepReader.outline(file, NO_FILES).report().diagnostics()).isEqualTo(report);
        assertThat(report).allMatch(each -> each.severity() == Diagnostic.Severity.LOSS);
        return brief(report);
    }

    private static List<String> beyond(String... data) {
        return brief(model(data).origin().beyondTheModel());
    }

    @Test
    void aFileThatIsReadWholeLeavesNothing() {
        String[] data = {WEDGE, product(2, "pair", MILLIMETRES, "#935"), usage(50, "left", 935)};
        assertThat(unread(data)).isEmpty();
        assertThat(beyond(data)).isEmpty();
    }

    @Test
    void onlyTheOutermostItemsAreNamedAndThoseOfATypeTogether() {
        assertThat(unread(
                        CIRCLE,
                        CORNER,
                        "#21=FACETED_BREP('',#19); #31=POLYLINE('',(#931,#32)); #32=CARTESIAN_POINT('',(1.,1.,1.));"))
                .containsExactly("unread shape #20 FACETED_BREP and 1 more", "unread geometry #31 POLYLINE");
    }

    @Test
    void shapesThatHoldEachOtherAreNamed() {
        assertThat(unread(CIRCLE, "#31=OFFSET_SURFACE('',#32,1.,.F.); #32=OFFSET_SURFACE('',#31,1.,.F.);"))
                .containsExactly("unread geometry #31 OFFSET_SURFACE");
    }

    @Test
    void aViewOrAPropertyHidesNoSolid() {
        assertThat(unread(CIRCLE, CORNER, """
                        #40=SHAPE_REPRESENTATION('',(#20),#901); #41=REPRESENTATION_MAP(#930,#40); #42=MAPPED_ITEM('',#41,#930);
                        #43=DRAUGHTING_MODEL('',(#42,#20),#901); #44=PROPERTY_DEFINITION('','',#101);
                        #45=PROPERTY_DEFINITION_REPRESENTATION(#44,#40);
                        """)).containsExactly("unread shape #20 FACETED_BREP");
    }

    @Test
    void anotherSetOfFacesThatWereReadIsNoLoss() {
        assertThat(unread(WEDGE, "#40=OPEN_SHELL('',(#11,#12)); #41=SHELL_BASED_SURFACE_MODEL('',(#40));"))
                .isEmpty();
    }

    @Test
    void aMeshIsUnreadShapeUnlessItsPartHasAnExactOne() {
        assertThat(unread(CIRCLE, MESH)).containsExactly("unread shape #62 TESSELLATED_SOLID");
        assertThat(unread(product(1, "mesh", MILLIMETRES, ""), MESH))
                .containsExactly("unread shape #62 TESSELLATED_SOLID");
        assertThat(unread(WEDGE, MESH)).isEmpty();
        assertThat(beyond(WEDGE, MESH)).containsExactly("tessellated shapes #62 TESSELLATED_SOLID");
    }

    @Test
    void whatOnlyDrawsPmiIsPmi() {
        String note = """
                #60=COORDINATES_LIST('',2,((0.,0.,0.),(1.,0.,0.))); #61=TESSELLATED_CURVE_SET('',#60,((1,2)));
                #62=TESSELLATED_GEOMETRIC_SET('',(#61)); #63=TESSELLATED_ANNOTATION_OCCURRENCE('',(),#62);
                """;
        assertThat(unread(WEDGE, note)).isEmpty();
        assertThat(beyond(WEDGE, note)).containsExactly("PMI #63 TESSELLATED_ANNOTATION_OCCURRENCE");
        assertThat(brief(StepReader.outline(parse(Snippets.file(WEDGE, note)), NO_FILES)
                        .beyond()))
                .isEqualTo(beyond(WEDGE, note));
    }

    @Test
    void aPartInANativeFileIsNamedAndADrawingIsNot() {
        assertThat(StepReader.outline(parse(Snippets.referringTo("leaf.CATPart")), NO_FILES)
                        .report()
                        .diagnostics())
                .singleElement()
                .satisfies(each -> assertThat(each.kind()).isEqualTo("unread shape"))
                .asString()
                .contains("leaf.CATPart");
        assertThat(StepReader.read(parse(Snippets.referringTo("leaf.pdf")), NO_FILES)
                        .report()
                        .diagnostics())
                .isEmpty();
    }

    @Test
    void aReferenceToAnotherFileIsNamed() {
        String text = Snippets.file(CORNER, product(1, "wedge", MILLIMETRES, "#20,#77"))
                .replace("DATA;", "REFERENCE; #77=<hub.stp#ball>; ENDSEC; DATA;");
        assertThat(brief(StepReader.outline(parse(text), NO_FILES).report().diagnostics()))
                .containsExactly("unread shape #77 <hub.stp#ball>");
    }

    @Test
    void theOtherFilesOfAnAssemblyHaveAccountsToo() {
        StepFile other = parse(Snippets.file(CIRCLE, CORNER));
        OtherFiles files = name -> new OtherFiles.Opened(name, false, () -> other, NO_FILES);
        StepFile top = parse(Snippets.referringTo("ring.stp"));
        assertThat(brief(StepReader.read(top, files).report().diagnostics()))
                .isEqualTo(brief(StepReader.outline(top, files).report().diagnostics()))
                .containsExactly("unread shape ring.stp#20 FACETED_BREP");
    }

    @Test
    void anEmptyModelHasItsCauseInItsReport() {
        assertThat(unread("#1=SPOT('',(0.,0.,0.)); #2=NODE('',#1);")).containsExactly("unread shape #2 NODE");
    }

    @Test
    void aRefusalCarriesWhatWasFoundBeforeIt() {
        String deep = IntStream.range(2000, 12_000)
                .mapToObj(n -> "#" + n + "=OFFSET_SURFACE('',#" + (n + 1) + ",1.,.F.);")
                .collect(Collectors.joining());
        assertThatExceptionOfType(KnotworkException.class)
                .isThrownBy(() -> model("#30=CIRCLE('',#77,1.);", deep, product(1, "deep", MILLIMETRES, "#30,#2000")))
                .satisfies(refusal -> assertThat(brief(refusal.report().diagnostics()))
                        .containsExactly("unreadable entity #30 CIRCLE"));
    }

    @Test
    void anUnknownTypeThatIsNoShapeIsAmongTheOtherEntities() {
        String data = "#40=SHAPE_ASPECT('hole','',#101,.T.); #41=WIDGET('',#40,#11);";
        assertThat(unread(WEDGE, data)).isEmpty();
        assertThat(beyond(WEDGE, data)).containsExactly("other entities #41 WIDGET");
    }

    @Test
    void partNumbersAreKeptAndOtherTextsAreLostUnlessTheySayNothing() {
        String pair = product(2, "pair", MILLIMETRES, "#935");
        assertThat(beyond(
                        WEDGE.replace("'wedge','wedge',''", "'PN-7','wedge','steel'")
                                .replace("FORMATION(''", "FORMATION('C'"),
                        pair,
                        usage(50, "left", 935).replace("'','left','',#200,#100,$", "'POS-1','left','',#200,#100,'R2'")))
                .isEmpty();
        assertThat(beyond(WEDGE, pair, usage(50, "left", 935).replace("'left','',#200", "'left','glued on',#200")))
                .containsExactly("names #500 NEXT_ASSEMBLY_USAGE_OCCURRENCE 'glued on'");
        assertThat(beyond(
                        WEDGE.replace("'wedge','wedge',''", "'wedge-2','wedge','NOT SPECIFIED'"),
                        pair,
                        usage(50, "left", 935)
                                .replace("'','left','',#200,#100,$", "'7','left','wedge',#200,#100,'left'")))
                .isEmpty();
    }

    @Test
    void appearanceThatDoesNotArriveIsLost() {
        String style = """
                #40=DRAUGHTING_PRE_DEFINED_CURVE_FONT('continuous'); #41=DRAUGHTING_PRE_DEFINED_COLOUR('red');
                #42=CURVE_STYLE('',#40,POSITIVE_LENGTH_MEASURE(0.1),#41); #43=PRESENTATION_STYLE_ASSIGNMENT((#42));
                #44=STYLED_ITEM('',(#43),#30);
                """;
        assertThat(beyond(CIRCLE, style)).isEmpty();
        assertThat(beyond(CIRCLE, style.replace("continuous", "wavy"))).containsExactly("appearance #42 CURVE_STYLE");
        assertThat(beyond(CIRCLE, style.replace("POSITIVE_LENGTH_MEASURE(0.1)", "DESCRIPTIVE_MEASURE('thick')")))
                .containsExactly("appearance #42 CURVE_STYLE");
        assertThat(beyond(CIRCLE, style.replace("#30", "#930"))).containsExactly("appearance #930 AXIS2_PLACEMENT_3D");
        assertThat(beyond(
                        CIRCLE,
                        style.replace("((#42))", "((#42,#45))"),
                        "#45=CURVE_STYLE('',#40,$,#46); #46=COLOUR_RGB('',0.,0.,1.);"))
                .containsExactly("colours #44 STYLED_ITEM");
    }

    @Test
    void anOccurrencesColourOverAnItemsOwnIsNoLoss() {
        assertThat(beyond(CIRCLE, product(2, "pair", MILLIMETRES, "#935"), usage(50, "left", 935), """
                #40=COLOUR_RGB('',1.,0.,0.); #41=CURVE_STYLE('',$,$,#40); #42=PRESENTATION_STYLE_ASSIGNMENT((#41));
                #43=STYLED_ITEM('',(#42),#30); #44=COLOUR_RGB('',0.,1.,0.); #45=CURVE_STYLE('',$,$,#44);
                #46=PRESENTATION_STYLE_BY_CONTEXT((#45),#501); #47=STYLED_ITEM('',(#46),#30);
                """))
                .isEmpty();
    }

    @Test
    void aNameThatNoItemKeepsIsLost() {
        assertThat(beyond(
                        WEDGE.replace("(#11,#12,#13,#14))", "(#11,#12,#13,#40)); #40=ORIENTED_FACE('lid',*,#14,.T.)")))
                .containsExactly("names #40 ORIENTED_FACE 'lid'");
    }

    @Test
    void anUncertaintyThatCannotBeReadIsReported() {
        String text = Snippets.file(WEDGE).replace("LENGTH_MEASURE(0.00254)", "$");
        assertThat(Snippets.kinds(StepReader.read(parse(text), NO_FILES))).containsOnly("unreadable tolerance");
    }

    @Test
    void degreesInACompositeCurveAndAMirrorByDefaultNeedNoReport() {
        assertThat(Snippets.kinds(model(product(1, "arc", DEGREES, "#34"), """
                        #30=CIRCLE('',#930,5.); #31=TRIMMED_CURVE('',#30,(0.),(90.),.T.,.PARAMETER.);
                        #32=COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,#31); #33=COMPOSITE_CURVE('',(#32),.F.);
                        #34=TRIMMED_CURVE('',#33,(0.),(1.),.T.,.PARAMETER.);
                        """)))
                .isEmpty();
        assertThat(Snippets.kinds(model(WEDGE, product(2, "top", MILLIMETRES, "#43"), """
                        #40=DIRECTION('',(-1.,0.,0.)); #41=CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,#40,$,#931,$,$);
                        #42=REPRESENTATION_MAP(#930,#102); #43=MAPPED_ITEM('',#42,#41);
                        """)))
                .isEmpty();
    }

    @Test
    void aPointThatOnlyAMalformedPointNamesIsUnread() {
        assertThat(unread(
                        "#31=CARTESIAN_POINT('',(1.,2.,3.)); #32=CARTESIAN_POINT(#31,(0.,0.,0.)); #33=AXIS2_PLACEMENT_3D('',#32,$,$); #30=CIRCLE('',#33,5.);",
                        product(1, "ring", MILLIMETRES, "#30")))
                .singleElement()
                .asString()
                .startsWith("unread geometry #31");
    }
}
