package dev.knotwork.iges;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.model.Vertex;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.space.Vector3;
import java.util.List;
import org.junit.jupiter.api.Test;

class IgesCurvesTest {
    private static final double ROOT_HALF = Math.sqrt(0.5);

    private static Body.FreeGeometry free(String... records) {
        return (Body.FreeGeometry)
                IgesText.of(records).read().roots().get(0).bodies().get(0);
    }

    private static Curve curve(String... records) {
        assertThat(free(records).curves()).hasSize(1);
        return free(records).curves().get(0);
    }

    /** Its start, its middle and its end. */
    private static void assertRuns(Curve curve, double... xyz) {
        List<Vector3> points = new CompositeCurve.Segment(curve, true).samples(2);
        for (int i = 0; i < 3; i++) {
            IgesText.assertAt(points.get(i), xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]);
        }
    }

    @Test
    void anArcRunsAnticlockwiseAndEqualEndsCloseIt() {
        assertRuns(curve("100,5.,1.,1.,1.,3.,3.,1.;"), 1, 3, 5, 1 - 2 * ROOT_HALF, 1 - 2 * ROOT_HALF, 5, 3, 1, 5);
        assertRuns(curve("100,0.,0.,0.,0.,2.,0.,2.;"), 0, 2, 0, 0, -2, 0, 0, 2, 0);
    }

    @Test
    void aCompositeCurveHoldsItsPartsAndPassesOverPoints() {
        assertRuns(
                curve("110,0.,0.,0.,1.,0.,0.;", "116,1.,0.,0.;", "110,1.,0.,0.,1.,2.,0.;", "102,3,1,3,5;"),
                0,
                0,
                0,
                1,
                0,
                0,
                1,
                2,
                0);
    }

    @Test
    void conicsInTheStandardPosition() {
        assertRuns(curve("f1 104,9.,0.,4.,0.,0.,-36.,1.,2.,0.,-2.,0.;"), 2, 0, 1, 0, 3, 1, -2, 0, 1);
        assertRuns(curve("f2 104,1.,0.,-1.,0.,0.,-9.,0.,-5.,4.,-5.,-4.;"), -5, 4, 0, -3, 0, 0, -5, -4, 0);
        assertRuns(curve("f3 104,1.,0.,0.,0.,-4.,0.,0.,-4.,4.,4.,4.;"), -4, 4, 0, 0, 0, 0, 4, 4, 0);
    }

    /** 5x² − 6xy + 5y² = 8 has the semi-axes 2 and 1 along the diagonals; here it is moved to (1, 0). */
    @Test
    void aConicInGeneralPosition() {
        double r = Math.sqrt(2);
        assertRuns(
                curve("104,5.,-6.,5.,-10.,6.,-3.,0.," + (1 + r) + "," + r + "," + (1 - r) + "," + -r + ";"),
                1 + r,
                r,
                0,
                1 - ROOT_HALF,
                ROOT_HALF,
                0,
                1 - r,
                -r,
                0);
    }

    @Test
    void copiousDataIsPointsOrAPath() {
        assertRuns(curve("f11 106,1,3,7.,0.,0.,1.,0.,1.,1.;"), 0, 0, 7, 1, 0, 7, 1, 1, 7);
        assertRuns(curve("f13 106,3,2,0.,0.,0.,9.,9.,9.,2.,4.,6.,9.,9.,9.;"), 0, 0, 0, 1, 2, 3, 2, 4, 6);
        assertThat(curve("f63 106,1,3,0.,0.,0.,1.,0.,1.,1.;").domain().periodic())
                .isTrue();
        assertThat(free("f2 106,2,2,1.,2.,3.,4.,5.,6.;", "116,7.,8.,9.;").points())
                .extracting(Vertex::point)
                .containsExactly(new Vector3(1, 2, 3), new Vector3(4, 5, 6), new Vector3(7, 8, 9));
    }

    /** (s, s², s³) for s = t − 1. */
    @Test
    void aParametricSplineIsInPowersOfTheDistanceFromItsBreak() {
        Curve curve =
                curve("112,3,2,3,1,1.,3.,0.,1.,0.,0.,0.,0.,1.,0.,0.,0.,0.,1.,2.,1.,0.,0.,4.,4.,1.,0.,8.,12.,6.,1.;");
        assertThat(((SplineCurve) curve).form()).isEqualTo(Form.POWER);
        assertRuns(curve, 0, 0, 0, 1, 1, 1, 2, 4, 8);
    }

    @Test
    void aRationalSplineKeepsItsWeightsAndItsRange() {
        String quarter = "126,2,2,1,0,0,0,0.,0.,0.,1.,1.,1.,1.," + ROOT_HALF + ",1.,1.,0.,0.,1.,1.,0.,0.,1.,0.,";
        assertRuns(curve(quarter + "0.,1.,0.,0.,1.;"), 1, 0, 0, ROOT_HALF, ROOT_HALF, 0, 0, 1, 0);
        Curve half = curve(quarter + ".5,1.;");
        IgesText.assertAt(half.pointAt(0), ROOT_HALF, ROOT_HALF, 0);
    }

    @Test
    void anOffsetGoesAlongNormalCrossTangent() {
        String line = "110,0.,0.,0.,4.,0.,0.;";
        assertRuns(curve(line, "130,1,1,0,0,1,2.,0.,0.,0.,0.,0.,1.,0.,1.;"), 0, 2, 0, 2, 2, 0, 4, 2, 0);
        assertRuns(curve(line, "130,1,2,0,0,1,1.,0.,3.,4.,0.,0.,1.,0.,1.;"), 0, 1, 0, 2, 2, 0, 4, 3, 0);
        assertRuns(
                curve(line, "110,0.,5.,0.,0.,7.,0.;", "130,1,3,3,2,2,0.,0.,0.,0.,0.,0.,1.,0.,1.;"),
                0,
                5,
                0,
                2,
                6,
                0,
                4,
                7,
                0);
    }

    /** A shift along x, and then a mirror that swaps x and y. */
    @Test
    void aChainOfMatricesAppliesFromTheEntityOutwards() {
        assertRuns(
                curve(
                        "f1 124,0.,1.,0.,0.,1.,0.,0.,0.,0.,0.,1.,0.;",
                        "m1 124,1.,0.,0.,10.,0.,1.,0.,0.,0.,0.,1.,0.;",
                        "m3 100,0.,0.,0.,1.,0.,-1.,0.;"),
                0,
                11,
                0,
                1,
                10,
                0,
                0,
                9,
                0);
    }

    @Test
    void aMatrixThatStretchesTurnsACircleIntoAnEllipse() {
        assertRuns(
                curve("124,3.,0.,0.,0.,0.,1.,0.,0.,0.,0.,1.,0.;", "m1 100,0.,0.,0.,1.,0.,-1.,0.;"),
                3,
                0,
                0,
                0,
                1,
                0,
                -3,
                0,
                0);
    }

    @Test
    void aBadEntityCostsOnlyWhatIsMadeFromIt() {
        Model model = IgesText.of(
                        "110,0.,0.,0.,1.,0.,0.;",
                        "102,1,99;",
                        "126,9,3;",
                        "m9 116,0.,0.,0.;",
                        "m9 124,1.,0.,0.,0.,0.,1.,0.,0.,0.,0.,1.,0.;")
                .read();
        assertThat(((Body.FreeGeometry) model.roots().get(0).bodies().get(0)).curves())
                .hasSize(1);
        assertThat(model.report().diagnostics()).extracting(Diagnostic::entity).containsExactly("D3", "D5", "D7");
        assertThat(model.report().diagnostics().get(2).message()).contains("cycle");
    }
}
