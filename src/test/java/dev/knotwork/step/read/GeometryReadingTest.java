package dev.knotwork.step.read;

import static dev.knotwork.step.read.Snippets.DEGREES;
import static dev.knotwork.step.read.Snippets.MILLIMETRES;
import static dev.knotwork.step.read.Snippets.assertNear;
import static dev.knotwork.step.read.Snippets.body;
import static dev.knotwork.step.read.Snippets.kinds;
import static dev.knotwork.step.read.Snippets.product;
import static dev.knotwork.step.read.Snippets.read;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Curve;
import dev.knotwork.measure.Measures;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeometryReadingTest {
    private static Model free(int context, String data) {
        return read(data, "#20=GEOMETRIC_SET('',(#10));", product(1, "free", context, "#20"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (PARAMETER_VALUE(0.)),(PARAMETER_VALUE(90.)),.T.,.PARAMETER.          | 1
            (PARAMETER_VALUE(0.)),(PARAMETER_VALUE(90.)),.F.,.PARAMETER.          | 3
            (PARAMETER_VALUE(270.)),(PARAMETER_VALUE(90.)),.T.,.PARAMETER.        | 2
            (PARAMETER_VALUE(0.)),(PARAMETER_VALUE(360.)),.T.,.PARAMETER.         | 4
            (#2),(#3),.T.,.UNSPECIFIED.                                           | 1
            (#3),(#2),.T.,.CARTESIAN.                                             | 3
            (#2),(#2),.F.,.CARTESIAN.                                             | 4
            (#2,PARAMETER_VALUE(0.)),(#3,PARAMETER_VALUE(180.)),.T.,.CARTESIAN.   | 1
            (#2,PARAMETER_VALUE(0.)),(#3,PARAMETER_VALUE(180.)),.T.,.PARAMETER.   | 2
            """)
    void aCircleIsTrimmedInDegreesOrAtPointsTheWayItsSenseTells(String trims, int quarters) {
        Model model = free(
                DEGREES,
                "#1=CIRCLE('',#930,2.); #2=CARTESIAN_POINT('',(2.,0.,0.)); #3=CARTESIAN_POINT('',(0.,2.,0.));"
                        + "#10=TRIMMED_CURVE('',#1," + trims + ");");
        assertThat(Measures.of(model).length()).isCloseTo(quarters * PI, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ELLIPSE('',#930,3.,2.)   | 90. | 0                  | 2
            PARABOLA('',#930,3.)     | 2.  | 12                 | 12
            HYPERBOLA('',#930,1.,2.) | 1.  | 1.5430806348152437 | 2.3504023872876028
            LINE('',#931,#2)         | 2.  | 0                  | 10
            """)
    void onlyTheParametersThatAreAnglesAreInDegrees(String basis, String end, double x, double y) {
        Model model = free(
                DEGREES,
                "#1=" + basis + "; #2=VECTOR('',#937,5.);"
                        + "#10=TRIMMED_CURVE('',#1,(PARAMETER_VALUE(0.)),(PARAMETER_VALUE(" + end
                        + ")),.T.,.PARAMETER.);");
        Curve curve = ((Body.FreeGeometry) body(model)).curves().get(0);
        assertNear(curve.pointAt(curve.domain().end()), x, y, 0);
    }

    @Test
    void aConeAndItsTrimsAreInDegrees() {
        Model model = free(
                DEGREES,
                "#1=CONICAL_SURFACE('',#930,1.,45.); #10=RECTANGULAR_TRIMMED_SURFACE('',#1,0.,180.,0.,2.,.T.,.T.);");
        assertThat(Measures.of(model).area()).isCloseTo(4 * Math.sqrt(2) * PI, within(1e-9));
    }

    @Test
    void aCurveBoundedSurfaceEndsAtItsBoundary() {
        Model model = free(MILLIMETRES, """
                #1=PLANE('',#930); #2=CIRCLE('',#930,2.); #3=COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,#2);
                #4=OUTER_BOUNDARY_CURVE('',(#3),.F.); #10=CURVE_BOUNDED_SURFACE('',#1,(#4),.F.);
                """);
        assertThat(Measures.of(model).area()).isCloseTo(4 * PI, within(1e-9));
    }

    @Test
    void segmentsThatRunAgainstTheirNeighboursAreTurnedRound() {
        Model model = free(MILLIMETRES, """
                #1=CARTESIAN_POINT('',(100.,50.,0.)); #2=CARTESIAN_POINT('',(0.,50.,0.));
                #3=POLYLINE('',(#931,#936)); #4=POLYLINE('',(#1,#936)); #5=POLYLINE('',(#1,#2));
                #6=COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,#3); #7=COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,#4);
                #8=COMPOSITE_CURVE_SEGMENT(.DISCONTINUOUS.,.T.,#5); #10=COMPOSITE_CURVE('',(#6,#7,#8),.F.);
                """);
        assertThat(((CompositeCurve) ((Body.FreeGeometry) body(model)).curves().get(0)).segments())
                .extracting(CompositeCurve.Segment::forward)
                .containsExactly(true, false, true);
        assertThat(kinds(model)).containsExactly("reversed segments");
    }

    @Test
    void aNegativeMajorRadiusGivesTheSameTorusWithItsNormalTurned() {
        Model model = read("""
                #1=TOROIDAL_SURFACE('',#930,-5.,2.); #2=CARTESIAN_POINT('',(7.,0.,0.)); #3=VERTEX_POINT('',#2);
                #4=VERTEX_LOOP('',#3); #5=FACE_BOUND('',#4,.T.); #6=ADVANCED_FACE('',(#5),#1,.F.);
                #7=CLOSED_SHELL('',(#6)); #20=MANIFOLD_SOLID_BREP('',#7);
                """, product(1, "ring", MILLIMETRES, "#20"));
        assertThat(kinds(model)).containsExactly("negative major radius");
        assertThat(body(model).shells().get(0).faces().get(0).sameSense()).isTrue();
        assertThat(Measures.of(model).volume()).isCloseTo(40 * PI * PI, within(1e-9));
    }

    @Test
    void aCurveThatIsMadeFromItselfIsReported() {
        Model model = free(MILLIMETRES, "#10=OFFSET_CURVE_3D('',#10,1.,.F.,#937);");
        assertThat(model.report().diagnostics()).singleElement().asString().contains("#10", "made from itself");
    }
}
