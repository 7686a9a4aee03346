package dev.knotwork.step.read;

import static dev.knotwork.step.read.Snippets.CORNER;
import static dev.knotwork.step.read.Snippets.MILLIMETRES;
import static dev.knotwork.step.read.Snippets.assertNear;
import static dev.knotwork.step.read.Snippets.body;
import static dev.knotwork.step.read.Snippets.kinds;
import static dev.knotwork.step.read.Snippets.product;
import static dev.knotwork.step.read.Snippets.read;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Format;
import dev.knotwork.Options;
import dev.knotwork.Texts;
import dev.knotwork.Validity;
import dev.knotwork.measure.Measures;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BodyReadingTest {
    private static final String PART = product(1, "wedge", MILLIMETRES, "#20");

    @Test
    void facetsShareTheirEdgesAndKeepTheirNumbers() {
        Model model = read(CORNER, PART);
        Validity.assertValid(model);
        assertThat(kinds(model)).isEmpty();
        assertThat(body(model).shells().get(0).faces())
                .extracting(face -> face.label().source())
                .containsExactly("#11", "#12", "#13", "#14");
        assertThat(Measures.of(model).volume()).isCloseTo(36, within(1e-9));
        assertNear(Measures.of(model).centroid(), 1.5, 1.5, 1.5);
    }

    @ParameterizedTest
    @CsvSource({"T, true", "F, false"})
    void anOrientedShellThatIsNoVoidPointsTheWayItSays(String orientation, boolean outwards) {
        Model model = read(
                CORNER,
                "#21=ORIENTED_CLOSED_SHELL('',*,#19,." + orientation + ".); #22=SHELL_BASED_SURFACE_MODEL('',(#21));",
                product(1, "skin", MILLIMETRES, "#22"));
        assertThat(body(model).shells().get(0).faces()).allMatch(face -> face.sameSense() == outwards);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#40=CONNECTED_EDGE_SET('',(#35,#36)); #20=EDGE_BASED_WIREFRAME_MODEL('',(#40));",
                "#40=ORIENTED_EDGE('',*,*,#35,.T.); #41=ORIENTED_EDGE('',*,*,#36,.F.); #42=EDGE_LOOP('',(#40,#41));"
                        + "#43=WIRE_SHELL('',(#42)); #20=SHELL_BASED_WIREFRAME_MODEL('',(#43));"
            })
    void aWireframeHasTheLengthOfItsEdges(String wireframe) {
        Model model = read("""
                #30=CIRCLE('',#930,100.); #31=CARTESIAN_POINT('',(0.,100.,0.)); #32=VERTEX_POINT('',#936); #33=VERTEX_POINT('',#31);
                #34=POLYLINE('',(#936,#31)); #35=EDGE_CURVE('',#32,#33,#30,.F.); #36=EDGE_CURVE('',#32,#33,#34,.T.);
                """, wireframe, PART);
        assertThat(body(model)).isInstanceOf(Body.Wireframe.class);
        assertThat(Measures.of(model).length()).isCloseTo(150 * PI + 100 * Math.sqrt(2), within(1e-9));
    }

    @Test
    void withNoProductTheGeometryIsAPartOfItsOwn() {
        Model model = Texts.read(CORNER + "#30=POLYLINE('',(#1,#2));");
        assertThat(model.roots()).hasSize(1);
        assertThat(kinds(model)).contains("guessed unit");
        assertThat(Measures.of(model).volume()).isCloseTo(36, within(1e-9));
        assertThat(Measures.of(model).length()).isCloseTo(6, within(1e-9));
    }

    @Test
    void constructionGeometryPmiAndUnusedCurvesAreNoPartOfTheShapeAndAreReported() {
        String text = Snippets.file(CORNER, PART, """
                #30=CIRCLE('',#930,50.); #31=CONSTRUCTIVE_GEOMETRY_REPRESENTATION('',(#30),#901);
                #32=CONSTRUCTIVE_GEOMETRY_REPRESENTATION_RELATIONSHIP('','',#102,#31);
                #33=CIRCLE('',#930,60.); #34=ANNOTATION_CURVE_OCCURRENCE('',(),#33); #35=CIRCLE('',#930,70.);
                #36=TESSELLATED_SHAPE_REPRESENTATION('',(#37),#901); #37=TESSELLATED_SOLID('',(),$);
                #38=SHAPE_REPRESENTATION_RELATIONSHIP('','',#102,#36);
                """);
        assertThat(body(Texts.read(text))).isInstanceOf(Body.Solid.class);
        assertThat(Texts.report(text, Format.JSON, Options.DEFAULT).byKind())
                .containsKeys("construction geometry", "PMI", "tessellated shapes", "unread geometry");
        assertThat(Texts.report(text, Format.STEP, Options.DEFAULT).diagnostics())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"POLY_LOOP('',(#2,#3,#77))", "POLY_LOOP('',(#2,#3,#19))", "POLY_LOOP('',())", "POLY_LOOP('')"})
    void aBadEntityCostsOnlyItsFace(String loop) {
        Model model = read(CORNER.replace("POLY_LOOP('',(#2,#3,#4))", loop), PART);
        assertThat(kinds(model)).containsExactly("unreadable entity", "open solid");
        assertThat(model.report().diagnostics().get(0).toString()).contains("skipped FACE #14");
        assertThat(body(model)).isInstanceOf(Body.Sheet.class);
        assertThat(Measures.of(model).area()).isCloseTo(54, within(1e-9));
    }

    @Test
    void anUnknownEntityCostsOnlyItsFaceAndIsUnreadShape() {
        Model model = read(CORNER.replace("POLY_LOOP('',(#2,#3,#4))", "WIDGET(1)"), PART);
        assertThat(kinds(model)).containsExactly("unreadable entity", "open solid", "unread shape");
        assertThat(model.report().diagnostics().get(0).toString()).contains("skipped FACE #14");
        assertThat(body(model)).isInstanceOf(Body.Sheet.class);
        assertThat(Measures.of(model).area()).isCloseTo(54, within(1e-9));
    }
}
