package dev.knotwork.iges;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Validity;
import dev.knotwork.measure.Measures;
import dev.knotwork.model.Model;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.validate.Finding;
import dev.knotwork.validate.Verdict;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IgesShellsTest {
    private static final String SHIFT = "124,1.,0.,0.,100.,0.,1.,0.,0.,0.,0.,1.,0.;";

    /**
     * A ball of radius 5 with a flat at z = 4, or with a round dent there.
     *
     * @param matrices by the type of entity, the matrix that those have
     * @param flag that of the second face in the shell
     * @param direction that of its loop along the circle
     */
    private static Model ball(boolean dented, Map<Integer, Integer> matrices, int flag, int direction) {
        IgesText text = IgesText.of(
                SHIFT, "f1 124,1.,0.,0.,0.,0.,1.,0.,0.,0.,0.,-1.,0.;", "124,2.,0.,0.,0.,0.,2.,0.,0.,0.,0.,2.,0.;");
        IntFunction<String> m = type -> "m" + matrices.getOrDefault(type, 0);
        int round = text.entity("%s 196,%s,5.;", m.apply(196), text.entity("116,0.,0.,0.;"));
        int second = dented
                ? text.entity("196,%s,5.;", text.entity("116,0.,0.,8.;"))
                : text.entity(
                        "%s 190,%s,%s;",
                        m.apply(190),
                        text.entity("116,0.,0.,4.;"),
                        text.entity("123,0.,0.,%s;", flag == 1 ? 1.0 : -1.0));
        int vertices = text.entity("%s f1 502,1,3.,0.,4.;", m.apply(502));
        int edges = text.entity(
                "%s f1 504,1,%s,%s,1,%3$s,1;",
                m.apply(504), text.entity("%s 100,4.,0.,0.,3.,0.,3.,0.;", m.apply(100)), vertices);
        String face = m.apply(510) + " f1 510,%s,1,1,%s;";
        String loop = m.apply(508) + " f1 508,1,0,%s,1,%s,0;";
        int shell = text.entity(
                "%s f1 514,2,%s,1,%s,%s;",
                m.apply(514),
                text.entity(face, round, text.entity(loop, edges, 0)),
                text.entity(face, second, text.entity(loop, edges, direction)),
                flag);
        text.entity("%s 186,%s,1,0;", m.apply(186), shell);
        return text.read();
    }

    /** What each cap takes from the ball. */
    private static final double CAP = 14 * PI / 3;

    private static final double BALL = 500 * PI / 3;

    private static Measures assertVolume(Model model, double volume, int repairs) {
        Measures measures = Measures.of(model);
        assertThat(measures.volume()).isCloseTo(volume, within(1e-9 * volume));
        assertThat(measures.report().diagnostics()).isEmpty();
        assertThat(model.report().diagnostics())
                .hasSize(repairs)
                .allMatch(each -> each.kind().equals(IgesFile.REPAIRED));
        return measures;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFlagTurnsTheLoopsOfAFaceUnlessTheyAreTurnedAlready(boolean dented) {
        double volume = BALL - (dented ? 2 : 1) * CAP;
        assertVolume(ball(dented, Map.of(), 0, 0), volume, 0);
        assertVolume(ball(dented, Map.of(), 0, 1), volume, 1);
    }

    /** A quarter of the zone of a sphere from z = 0 to z = 3, alone in a shell that turns it over. */
    private static Model patch(boolean clockwise, int outerFlag) {
        IgesText text =
                IgesText.of("124,1.,0.,0.,0.,0.,0.,-1.,0.,0.,1.,0.,0.;", "124,0.,0.,1.,0.,1.,0.,0.,0.,0.,1.,0.,0.;");
        int edges = text.entity(
                "f1 504,4,%2$s,%1$s,1,%1$s,2,%3$s,%1$s,2,%1$s,3,%4$s,%1$s,4,%1$s,3,%5$s,%1$s,1,%1$s,4;",
                text.entity("f1 502,4,5.,0.,0.,0.,5.,0.,0.,4.,3.,4.,0.,3.;"),
                text.entity("100,0.,0.,0.,5.,0.,0.,5.;"),
                text.entity("m3 100,0.,0.,0.,5.,0.,4.,3.;"),
                text.entity("100,3.,0.,0.,4.,0.,0.,4.;"),
                text.entity("m1 100,0.,0.,0.,5.,0.,4.,3.;"));
        List<String> corners = List.of("0.,0.", "90.,0.", "90.,36.8698976", "0.,36.8698976", "0.,0.");
        StringBuilder loop = new StringBuilder("f1 508,4");
        for (int i = 0; i < 4; i++) {
            int side = clockwise ? 3 - i : i;
            int flat = text.entity(
                    "110,%s,0.,%s,0.;",
                    corners.get(clockwise ? side + 1 : side), corners.get(clockwise ? side : side + 1));
            loop.append(",0,%s,%s,%s,1,1,%s".formatted(edges, side + 1, i < 2 ? 1 : 0, flat));
        }
        int sphere = text.entity(
                "f1 196,%s,5.,%s,%s;",
                text.entity("116,0.,0.,0.;"), text.entity("123,0.,0.,1.;"), text.entity("123,1.,0.,0.;"));
        text.entity("f2 514,1,%s,0;", text.entity("f1 510,%s,1,%s,%s;", sphere, outerFlag, text.entity("%s;", loop)));
        return text.read();
    }

    private static void assertArea(Model model, double area, int repairs) {
        assertThat(Measures.of(model).area()).isCloseTo(area, within(1e-6));
        assertThat(model.report().diagnostics())
                .hasSize(repairs)
                .allMatch(each -> each.kind().equals(IgesFile.REPAIRED));
    }

    @Test
    void theOuterLoopOfALoneFaceOnASphereTellsWhetherItIsTurnedAlready() {
        assertArea(patch(false, 1), 7.5 * PI, 0);
        assertArea(patch(true, 1), 7.5 * PI, 1);
        assertArea(patch(true, 0), 92.5 * PI, 0);
    }

    @Test
    void aMatrixMayStandOnAnyEntityOfASolid() {
        List<Map<Integer, Integer>> shifts = List.of(
                Map.of(186, 1),
                Map.of(514, 1),
                Map.of(510, 1),
                Map.of(508, 1, 196, 1, 190, 1),
                Map.of(504, 1, 196, 1, 190, 1),
                Map.of(504, 1, 502, 1, 196, 1, 190, 1),
                Map.of(502, 1, 100, 1, 196, 1, 190, 1));
        for (Map<Integer, Integer> matrices : shifts) {
            IgesText.assertAt(
                    assertVolume(ball(false, matrices, 1, 1), BALL - CAP, 0)
                            .box()
                            .max(),
                    105,
                    5,
                    4);
        }
        for (int type : new int[] {186, 514, 510}) {
            IgesText.assertAt(
                    assertVolume(ball(false, Map.of(type, 3), 1, 1), BALL - CAP, 0)
                            .box()
                            .max(),
                    5,
                    5,
                    5);
            IgesText.assertAt(
                    assertVolume(ball(false, Map.of(type, 5), 1, 1), 8 * (BALL - CAP), 0)
                            .box()
                            .max(),
                    10,
                    10,
                    8);
        }
    }

    private static int sphere(IgesText text, double x, double radius) {
        int loop = text.entity("f1 508,1,1,%s,1,1,0;", text.entity("f1 502,1,%s,0.,%s;", x, radius));
        return text.entity(
                "f1 514,1,%s,1;",
                text.entity(
                        "f1 510,%s,1,0,%s;", text.entity("196,%s,%s;", text.entity("116,%s,0.,0.;", x), radius), loop));
    }

    @Test
    void aVoidThatEnclosesTheOuterShellChangesPlacesWithIt() {
        for (String solid : List.of("186,%s,1,1,%s,0;", "186,%2$s,0,1,%1$s,1;", "186,%2$s,1,1,%1$s,0;")) {
            IgesText text = new IgesText();
            text.entity(solid, sphere(text, 0, 5), sphere(text, 1, 3));
            assertVolume(text.read(), BALL - 36 * PI, solid.contains("$") ? 1 : 0);
            assertThat(Verdict.of(text.read()).findings())
                    .filteredOn(finding -> finding.severity() == Finding.Severity.ERROR)
                    .extracting(Finding::kind)
                    .isEqualTo(solid.contains("$") ? List.of("misplaced void") : List.of());
        }
    }

    @Test
    void aLargerShellBesideTheOuterOneIsNotTakenForIt() {
        IgesText text = new IgesText();
        text.entity("186,%s,1,1,%s,0;", sphere(text, 20, 3), sphere(text, 0, 5));
        assertThat(text.read().report().diagnostics()).isEmpty();
        assertThat(Measures.of(text.read()).report().diagnostics())
                .extracting(Diagnostic::kind)
                .contains("unreliable volume");
    }

    @Test
    void anEdgeMayBeAPartOfACompositeCurve() {
        Model model = IgesText.of(
                        "110,-9.,0.,0.,-5.,0.,0.;",
                        "110,-5.,0.,0.,4.,0.,0.;",
                        "110,4.,0.,0.,4.,9.,0.;",
                        "102,3,1,3,5;",
                        "110,4.,3.,0.,0.,0.,0.;",
                        "f1 502,2,0.,0.,0.,4.,3.,0.;",
                        "f1 504,2,7,11,1,11,2,9,11,2,11,1;",
                        "f1 508,2,0,13,1,1,0,0,13,2,1,0;",
                        "116,0.,0.,0.;",
                        "123,0.,0.,1.;",
                        "190,17,19;",
                        "f1 510,21,1,1,15;")
                .read();
        Validity.assertValid(model);
        assertThat(Measures.of(model).area()).isCloseTo(6, within(1e-9));
    }
}
