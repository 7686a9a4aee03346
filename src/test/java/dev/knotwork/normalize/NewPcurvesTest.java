package dev.knotwork.normalize;

import static dev.knotwork.assertj.KnotworkAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Format;
import dev.knotwork.Normalizer;
import dev.knotwork.Options;
import dev.knotwork.Texts;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.model.Face;
import dev.knotwork.model.Model;
import dev.knotwork.space.Vector3;
import org.junit.jupiter.api.Test;

/** New pcurves meet the tolerance that the model states, and lead round a spline as often as their face winds. */
class NewPcurvesTest {
    private static final Normalizer NURBS = Normalizer.none().nurbs();

    /** A band 1 wide, along a helix of radius 5 that rises by 1 for each 2 radians. Its face is a gap further out. */
    private static String band(double angle, double gap) {
        String end = 5 * Math.cos(angle) + "," + 5 * Math.sin(angle) + ",";
        return """
                {"parts":[{"bodies":[0],"tolerance":1e-4}],"bodies":[{"kind":"sheet","shells":[{"faces":[0]}]}],
                "faces":[{"surface":1,"loops":[{"outer":true,"uses":[{"edge":0},{"edge":1},{"edge":2},{"edge":3}]}]}],
                "edges":[{"start":0,"end":1,"curve":4},{"start":1,"end":2,"curve":5},
                  {"start":2,"end":3,"curve":6},{"start":3,"end":0,"curve":7}],
                "vertices":[{"point":[5,0,0]},{"point":[END LOW]},{"point":[END HIGH]},{"point":[5,0,1]}],
                "surfaces":[{"kind":"cylinder","radius":5},{"kind":"cylinder","radius":RADIUS}],
                "curves":[{"form":"bezier","breaks":[0,1],"segments":[[[0,0],[ANGLE,LOW]]]},
                  {"form":"bezier","breaks":[0,1],"segments":[[[ANGLE,LOW],[ANGLE,HIGH]]]},
                  {"form":"bezier","breaks":[0,1],"segments":[[[ANGLE,HIGH],[0,1]]]},
                  {"form":"bezier","breaks":[0,1],"segments":[[[0,1],[0,0]]]},
                  {"kind":"pcurve","surface":0,"curve":0},{"kind":"pcurve","surface":0,"curve":1},
                  {"kind":"pcurve","surface":0,"curve":2},{"kind":"pcurve","surface":0,"curve":3}]}
                """.replace("END", end)
                .replace("RADIUS", "" + (5 + gap))
                .replace("ANGLE", "" + angle)
                .replace("LOW", "" + angle / 2)
                .replace("HIGH", "" + (angle / 2 + 1));
    }

    private static Face faceOf(Model model) {
        return model.parts().get(0).bodies().get(0).allFaces().findFirst().orElseThrow();
    }

    private static void assertPcurvesMeetTheTolerance(Model model) {
        double tolerance = model.parts().get(0).units().tolerance();
        faceOf(model).uses().forEach(use -> {
            SurfaceCurve curve = (SurfaceCurve) use.edge().curve();
            Pcurve pcurve = (Pcurve) curve.on().get(0);
            for (int i = 0; i <= 200; i++) {
                assertThat(pcurve.pointAt(i / 200.0).distanceTo(curve.pointAt(i / 200.0)))
                        .isLessThanOrEqualTo(tolerance);
            }
        });
    }

    @Test
    void theToleranceRisesToAGapThatNewPcurvesCannotClose() {
        Model model = NURBS.apply(Texts.read(band(2, 0.002)));
        assertPcurvesMeetTheTolerance(model);
        assertThat(model.parts().get(0).units().tolerance()).isBetween(0.002, 0.005);
        assertThat(model.report().byKind().get("raised tolerance"))
                .anyMatch(each -> each.message().contains("the gaps of new pcurves"));
    }

    @Test
    void aGrossGapIsReportedAndRaisesNoTolerance() {
        Model model = NURBS.apply(Texts.read(band(2, 0.5)));
        assertThat(model.parts().get(0).units().tolerance()).isLessThan(0.01);
        assertThat(model.report().byKind()).containsKey("pcurve beyond the tolerance");
    }

    @Test
    void aFaceOnASplineOfSeveralTurnsNeedsNoPcurves() {
        for (int angle : new int[] {9, 15, 26}) {
            Model wound = NURBS.apply(Texts.read(band(angle, 0)));
            assertThat(Texts.read(Texts.write(wound, Format.IGES))).hasAreaCloseTo(5.0 * angle, within(1e-3));
        }
    }

    @Test
    void aFaceThatWindsGetsASplineOfAsManyTurns() {
        Model model = NURBS.apply(Texts.read(band(15, 0)));
        assertThat(faceOf(model).surface()).isInstanceOf(SplineSurface.class);
        assertPcurvesMeetTheTolerance(model);
        for (int i = 0; i <= 30; i++) {
            Vector3 point = faceOf(model).surface().pointAt(i / 2.0, 1);
            assertThat(Math.hypot(point.x(), point.y())).isCloseTo(5, within(1e-12));
        }
        assertThat(model.report().byKind()).containsKey("overlapping spline");
        Model again = NURBS.apply(Texts.read(Texts.write(model, Format.JSON)));
        assertThat(again.report().diagnostics()).isEmpty();
    }

    @Test
    void inIgesAFaceThatWindsKeepsItsSurface() {
        assertThat(Texts.report(band(15, 0), Format.IGES, Options.DEFAULT.normalize(NURBS))
                        .byKind())
                .containsKey("not made a spline")
                .doesNotContainKey("overlapping spline");
    }
}
