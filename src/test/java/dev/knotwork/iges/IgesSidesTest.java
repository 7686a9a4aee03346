package dev.knotwork.iges;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Format;
import dev.knotwork.Options;
import dev.knotwork.Texts;
import dev.knotwork.measure.Measures;
import dev.knotwork.mesh.Mesh;
import dev.knotwork.model.Model;
import dev.knotwork.space.Vector3;
import dev.knotwork.validate.Finding;
import dev.knotwork.validate.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On a closed surface a loop has two sides. The area tells which was taken, and it must be so in every format. */
class IgesSidesTest {
    private static final double TURN = 2 * PI;
    private static final double SOUTH = 1.5 * PI;
    private static final double NORTH = 2.5 * PI;

    /** The latitude of 30° north, where z is 5. */
    private static final double PARALLEL = TURN + PI / 6;

    /** All about z, with a profile in the plane y = 0. The surface is D7. */
    private static IgesText revolved(String profile) {
        return IgesText.of(
                "124,1.,0.,0.,0.,0.,0.,-1.,0.,0.,1.,0.,0.;",
                "110,0.,0.,0.,0.,0.,1.;",
                "m1 " + profile,
                "120,3,5,0.," + TURN + ";");
    }

    private static IgesText sphere() {
        return revolved("100,0.,0.,0.,0.,-10.,0.,10.;");
    }

    /** Of radius 2 and height 10. */
    private static IgesText cylinder() {
        return revolved("110,2.,0.,0.,2.,10.,0.;");
    }

    /** Of the radii 5 and 2. */
    private static IgesText torus() {
        return revolved("100,0.,5.,0.,7.,0.,7.,0.;");
    }

    private static int parallel(IgesText text, double z, double radius, boolean anticlockwise) {
        int matrix = text.entity("124,1.,0.,0.,0.,0.,%s,0.,0.,0.,0.,%1$s,%s;", anticlockwise ? 1.0 : -1.0, z);
        return text.entity("m%s 100,0.,0.,0.,%s,0.,%2$s,0.;", matrix, radius);
    }

    private static int onSurface(IgesText text, int flat, int inSpace) {
        return text.entity("142,0,7,%s,%s,1;", flat, inSpace);
    }

    /** The four sides of a rectangle of parameters on the cylinder, which runs clockwise, with or without its curves in the plane. */
    private static int holeInCylinder(IgesText text, double low, double high, boolean withPlane) {
        double[][] corners = {{low, PI / 2}, {low, PI}, {high, PI}, {high, PI / 2}, {low, PI / 2}};
        int[] inSpace = {
            text.entity("100,%s,0.,0.,0.,2.,-2.,0.;", 10 * low),
            text.entity("110,-2.,0.,%s,-2.,0.,%s;", 10 * low, 10 * high),
            text.entity("100,%s,0.,0.,0.,2.,-2.,0.;", 10 * high),
            text.entity("110,0.,2.,%s,0.,2.,%s;", 10 * high, 10 * low)
        };
        StringBuilder record = new StringBuilder("141," + (withPlane ? 1 : 0) + ",0,7,4");
        for (int i = 0; i < 4; i++) {
            record.append("," + inSpace[i] + "," + (i == 2 ? 2 : 1)
                    + (withPlane
                            ? ",1,"
                                    + text.entity(
                                            "110,%s,%s,0.,%s,%s,0.;",
                                            corners[i][0], corners[i][1], corners[i + 1][0], corners[i + 1][1])
                            : ",0"));
        }
        return text.entity("143,%s,7,1,%s;", withPlane ? 1 : 0, text.entity(record + ";"));
    }

    private static void assertArea(IgesText text, double area) {
        Model model = text.read();
        assertThat(model.report().hasLosses()).as("%s", model.report()).isFalse();
        Measures measures = Measures.of(model);
        assertThat(measures.area()).isCloseTo(area, within(1e-6 * area));
        assertThat(measures.report().diagnostics()).isEmpty();
        String json = Texts.write(model, Format.JSON);
        for (String other : List.of(
                json,
                Texts.write(model, Format.STEP),
                Texts.convert(json, Format.IGES, Options.DEFAULT),
                Texts.convert(json, Format.IGES, Options.DEFAULT.igesFaces()))) {
            assertThat(Measures.of(Texts.read(other)).area()).isCloseTo(area, within(1e-5 * area));
        }
        Mesh mesh = Mesh.of(model, 0.02, 0.3);
        int[] triangles = mesh.triangles();
        double meshed = 0;
        for (int i = 0; i < triangles.length; i += 3) {
            Vector3 corner = mesh.points().get(triangles[i]);
            meshed += mesh.points()
                            .get(triangles[i + 1])
                            .minus(corner)
                            .cross(mesh.points().get(triangles[i + 2]).minus(corner))
                            .length()
                    / 2;
        }
        assertThat(meshed).isCloseTo(area, within(0.02 * area));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theCurvesInThePlaneTellWhichCapIsMeant(boolean anticlockwise) {
        for (double pole : new double[] {SOUTH, NORTH}) {
            IgesText text = sphere();
            text.entity(
                    "144,7,1,0,%s;",
                    onSurface(
                            text,
                            text.rectangle(pole, 0, PARALLEL, TURN),
                            parallel(text, 5, Math.sqrt(75), anticlockwise)));
            assertArea(text, pole == SOUTH ? 300 * PI : 100 * PI);
        }
    }

    @Test
    void aPolygonInThePlaneMayRunAlongSeamsAndPoles() {
        IgesText cap = sphere();
        cap.entity("144,7,1,0,%s;", onSurface(cap, cap.rectangle(SOUTH, 0, PARALLEL, TURN), 0));
        assertArea(cap, 300 * PI);
        IgesText band = torus();
        band.entity("144,7,1,0,%s;", onSurface(band, band.rectangle(0, 0, 1.5 * PI, TURN), 0));
        assertArea(band, 2 * TURN * (7.5 * PI - 2));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theLargeCapKeepsItsSideWithAHoleThatHasNoCurvesInThePlane(boolean anticlockwise) {
        IgesText text = sphere();
        int outer = onSurface(text, text.rectangle(SOUTH, 0, PARALLEL, TURN), parallel(text, 5, Math.sqrt(75), true));
        text.entity("144,7,1,1,%s,%s;", outer, onSurface(text, 0, parallel(text, -8, 6, anticlockwise)));
        assertArea(text, 260 * PI);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFaceKeepsToThePartOfTheSphereThatItsSurfaceIs(boolean anticlockwise) {
        IgesText text = revolved("100,0.,0.,0.,0.,-10.,6.,8.;");
        text.entity("144,7,1,0,%s;", onSurface(text, 0, parallel(text, 5, Math.sqrt(75), anticlockwise)));
        assertArea(text, 300 * PI);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWholeSphereMayHaveAHoleAtItsPoleOrOnItsSeam(boolean anticlockwise) {
        IgesText small = sphere();
        small.entity("144,7,0,1,0,%s;", onSurface(small, 0, parallel(small, 8, 6, anticlockwise)));
        assertArea(small, 360 * PI);
        IgesText large = sphere();
        large.entity(
                "144,7,0,1,0,%s;",
                onSurface(
                        large,
                        large.rectangle(SOUTH, 0, PARALLEL, TURN),
                        anticlockwise ? parallel(large, 5, Math.sqrt(75), true) : 0));
        assertArea(large, 100 * PI);
        IgesText across = sphere();
        int matrix = across.entity(
                "124,0.,0.,%s,8.,0.,1.,0.,0.,%s,0.,0.,0.;", anticlockwise ? 1.0 : -1.0, anticlockwise ? -1.0 : 1.0);
        across.entity("144,7,0,1,0,%s;", onSurface(across, 0, across.entity("m%s 100,0.,0.,0.,0.,6.,0.,6.;", matrix)));
        assertArea(across, 360 * PI);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -0.5})
    void aWholeCylinderOrTorusMayHaveAHole(double angle) {
        IgesText cylinder = cylinder();
        cylinder.entity("144,7,0,1,0,%s;", onSurface(cylinder, cylinder.rectangle(0.2, angle, 0.6, angle + 1), 0));
        assertArea(cylinder, 40 * PI - 8);
        IgesText torus = torus();
        torus.entity("144,7,0,1,0,%s;", onSurface(torus, torus.rectangle(PI / 2, angle, PI, angle + 1), 0));
        assertArea(torus, 40 * PI * PI - (5 * PI - 4));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBoundedSurfaceLiesToTheLeftOfAHoleUnlessThatTouchesTheBorder(boolean withPlane) {
        IgesText pierced = cylinder();
        holeInCylinder(pierced, 0.2, 0.6, withPlane);
        assertArea(pierced, 36 * PI);
        IgesText turned = cylinder();
        holeInCylinder(turned, 0, 1, withPlane);
        assertArea(turned, 10 * PI);
    }

    @Test
    void aFileThatTurnsItsLoopsOnOpenSurfacesDoesSoOnClosedOnes() {
        IgesText text = cylinder();
        holeInCylinder(text, 0.2, 0.6, true);
        int plane = text.entity("108,0.,0.,1.,0.,0;");
        text.entity("143,0,%s,1,%s;", plane, text.entity("141,0,0,%s,1,%s,1,0;", plane, parallel(text, 0, 1, false)));
        assertArea(text, 5 * PI);
        assertThat(text.read().report().diagnostics())
                .singleElement()
                .asString()
                .contains("runs the wrong way", "2 in all");
    }

    @Test
    void aBandOfATorusLiesBetweenItsCurvesInThePlane() {
        for (int ways = 0; ways < 4; ways++) {
            IgesText text = torus();
            double from = ways % 2 * TURN;
            int outer = text.entity("110,%s,%s,0.,%1$s,%s,0.;", 1.5 * PI, from, TURN - from);
            int inner = text.entity("110,0.,%s,0.,0.,%s,0.;", TURN, 0.0);
            text.entity(
                    "144,7,1,1,%s,%s;",
                    onSurface(text, outer, ways < 2 ? 0 : parallel(text, -2, 5, true)),
                    onSurface(text, inner, ways < 2 ? 0 : parallel(text, 0, 7, true)));
            assertArea(text, 2 * TURN * (7.5 * PI - 2));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aHoleTellsTheSideOfALoopThatGoesRound(boolean anticlockwise) {
        IgesText text = sphere();
        text.entity(
                "144,7,1,1,%s,%s;",
                onSurface(text, 0, parallel(text, 8, 6, anticlockwise)),
                onSurface(text, text.rectangle(TURN, 1, PARALLEL, 2), 0));
        assertArea(text, 360 * PI - 50);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLoopRoundASplineConeBoundsItsTip(boolean anticlockwise) {
        IgesText text = revolved("126,2,2,0,0,1,0,0.,0.,0.,1.,1.,1.,1.,1.,1.,0.,0.,0.,3.,4.,0.,6.,8.,0.,0.,1.;");
        text.entity("144,7,1,0,%s;", onSurface(text, 0, parallel(text, 6, 4.5, anticlockwise)));
        assertArea(text, PI * 4.5 * 7.5);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFaceLiesToTheLeftOfALineThatGoesRoundInThePlane(boolean anticlockwise) {
        for (double from : new double[] {0, TURN}) {
            IgesText text = sphere();
            int flat = text.entity("110,%s,%s,0.,%1$s,%s,0.;", PARALLEL, from, TURN - from);
            text.entity("144,7,1,0,%s;", onSurface(text, flat, parallel(text, 5, Math.sqrt(75), anticlockwise)));
            assertArea(text, from == 0 ? 300 * PI : 100 * PI);
            assertThat(text.read().report().diagnostics()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5 * PI, TURN})
    void aBandOfATorusCrossesTheSeamUnlessItWouldHaveNoWidthThere(double end) {
        IgesText text = torus();
        text.entity(
                "144,7,1,1,%s,%s;",
                onSurface(text, text.entity("110,%s,%s,0.,%1$s,0.,0.;", end, TURN), 0),
                onSurface(text, text.entity("110,0.,0.,0.,0.,%s,0.;", TURN), 0));
        assertArea(text, end == TURN ? 40 * PI * PI : 2 * TURN * (2.5 * PI + 2));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void guessedSidesAreReportedOnce(boolean anticlockwise) {
        IgesText ball = sphere();
        ball.entity("144,7,1,0,%s;", onSurface(ball, 0, parallel(ball, 8, 6, anticlockwise)));
        ball.entity("144,7,0,1,0,%s;", onSurface(ball, 0, parallel(ball, 8, 6, anticlockwise)));
        assertArea(ball, 400 * PI);
        assertThat(ball.read().report().diagnostics())
                .singleElement()
                .asString()
                .contains("guessed the side", "2 in all");
        IgesText ring = torus();
        ring.entity(
                "144,7,1,1,%s,%s;",
                onSurface(ring, 0, parallel(ring, -2, 5, anticlockwise)),
                onSurface(ring, 0, parallel(ring, 0, 7, true)));
        assertArea(ring, 2 * TURN * (2.5 * PI + 2));
        assertThat(ring.read().report().diagnostics())
                .singleElement()
                .asString()
                .contains("guessed the side");
    }

    @Test
    void theHeightOnACylinderHasTheUnitOfItsFace() {
        IgesText text = IgesText.of(
                "116,0.,0.,0.,0;", "123,0.,0.,1.;", "123,1.,0.,0.;", "f1 192,1,3,2.,5;", "316,1,6HLENGTH,2HCM,1.;");
        text.entity("144,7,1,0,%s,0,1,9;", onSurface(text, text.rectangle(0, 1, 90, 4), 0));
        assertArea(text, 300 * PI);
    }

    @Test
    void aBoundedTorusMayHaveOnlyAHole() {
        IgesText text = torus();
        int[] curves = {
            text.entity("100,2.,0.,0.,5.,0.,0.,5.;"),
            text.entity("m%s 100,0.,5.,0.,5.,2.,3.,0.;", text.entity("124,0.,0.,1.,0.,1.,0.,0.,0.,0.,1.,0.,0.;")),
            text.entity("100,0.,0.,0.,3.,0.,0.,3.;"),
            text.entity("m1 100,0.,5.,0.,5.,2.,3.,0.;")
        };
        text.entity(
                "143,0,7,1,%s;",
                text.entity("141,0,0,7,4,%s,1,0,%s,1,0,%s,2,0,%s,2,0;", curves[0], curves[1], curves[2], curves[3]));
        assertArea(text, 40 * PI * PI - PI / 2 * (5 * PI - 4));
    }

    @Test
    void aHoleIsNotTakenForTheOuterBoundaryWhenBothRunTheWrongWay() {
        IgesText text = IgesText.of();
        int plane = text.entity("108,0.,0.,1.,0.,0;");
        int outer = text.entity("141,0,0,%s,1,%s,2,0;", plane, text.entity("100,0.,0.,0.,3.,0.,3.,0.;"));
        int hole = text.entity("141,0,0,%s,1,%s,1,0;", plane, text.entity("100,0.,0.,0.,1.,0.,1.,0.;"));
        text.entity("143,0,%s,2,%s,%s;", plane, outer, hole);
        assertArea(text, 8 * PI);
        assertThat(Verdict.of(text.read()).findings()).extracting(Finding::kind).containsExactly("repaired entity");
        assertThat(text.read().report().diagnostics())
                .singleElement()
                .asString()
                .contains("runs the wrong way");
    }
}
