package dev.knotwork.iges;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Knotwork;
import dev.knotwork.Texts;
import dev.knotwork.validate.Finding;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IgesPcurvesTest {
    /** The patch (10 u, 10 v, 0). */
    private static final String PATCH = "s00010000 128,1,1,1,1,0,0,1,0,0,0.,0.,1.,1.,0.,0.,1.,1.,1.,1.,1.,1.,"
            + "0.,0.,0.,10.,0.,0.,0.,10.,0.,10.,10.,0.,0.,1.,0.,1.;";

    /** Of a square from 2 to 8 in space, on the patch. */
    private static List<Finding> findings(int holder, double z, double... flat) {
        IgesText text = new IgesText();
        int surface = text.entity(PATCH);
        int square = text.entity("f12 s00010000 106,1,5,%s,2.,2.,8.,2.,8.,8.,2.,8.,2.,2.;", z);
        int pcurve = text.polygon(flat);
        switch (holder) {
            case 142 ->
                text.entity("144,%s,1,0,%s;", surface, text.entity("142,0,%s,%s,%s,3;", surface, pcurve, square));
            case 141 ->
                text.entity("143,1,%s,1,%s;", surface, text.entity("141,1,3,%s,1,%s,1,1,%s;", surface, square, pcurve));
            default -> {
                int vertices = text.entity("f1 502,1,2.,2.,%s;", z);
                int edges = text.entity("f1 504,1,%s,%s,1,%s,1;", square, vertices, vertices);
                text.entity("f1 510,%s,1,1,%s;", surface, text.entity("f1 508,1,0,%s,1,1,1,0,%s;", edges, pcurve));
            }
        }
        return Knotwork.check(Texts.input(text.toString())).findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {141, 142, 508})
    void aPcurveMayStartAnywhereAndRunEitherWay(int holder) {
        assertThat(findings(holder, 0, 0.2, 0.2, 0.8, 0.2, 0.8, 0.8, 0.2, 0.8)).isEmpty();
        assertThat(findings(holder, 0, 0.8, 0.8, 0.8, 0.2, 0.2, 0.2, 0.2, 0.8)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {141, 142, 508})
    void aPcurveOffItsEdgeIsAnError(int holder) {
        assertThat(findings(holder, 0, 0.2, 0.225, 0.8, 0.225, 0.8, 0.8, 0.2, 0.8))
                .singleElement()
                .matches(finding -> finding.kind().equals("pcurve off its edge")
                        && finding.message().contains("is 0.25 mm from its curve in space at (2, 2, 0)"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.9, 1.00001, 1.1, 1.5})
    void aHoleInThePlaneAloneMustKeepToItsSurface(double top) {
        IgesText text = new IgesText();
        int surface = text.entity(PATCH);
        int hole = text.entity("142,0,%s,%s,0,1;", surface, text.rectangle(0.3, top - 0.2, 0.5, top));
        text.entity("144,%s,0,1,0,%s;", surface, hole);
        List<Finding> found = Knotwork.check(Texts.input(text.toString())).findings().stream()
                .filter(finding -> finding.message().contains("beyond the border of its surface"))
                .toList();
        if (top < 1.01) {
            assertThat(found).isEmpty();
        } else {
            assertThat(found)
                    .allMatch(finding -> finding.message().contains("runs " + Math.round(10 * top - 10) + " mm beyond"))
                    .extracting(Finding::severity)
                    .containsExactlyInAnyOrder(Finding.Severity.ERROR, Finding.Severity.WARNING);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void boundariesInSpaceAloneAreNotTurnedInSilence(int sense) {
        IgesText text = new IgesText();
        int surface = text.entity(PATCH);
        int outer = text.entity("141,0,1,%s,1,%s,%s,0;", surface, text.rectangle(1, 1, 9, 9), sense);
        int hole = text.entity("141,0,1,%s,1,%s,%s,0;", surface, text.rectangle(3, 3, 5, 5), 3 - sense);
        text.entity("143,0,%s,2,%s,%s;", surface, outer, hole);
        assertThat(Knotwork.check(Texts.input(text.toString())).findings())
                .filteredOn(finding -> finding.message().contains("runs the wrong way"))
                .hasSize(sense - 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 5, 4})
    void aConeMayBeMeasuredAlongItsAxisOrItsSlant(double v) {
        // Its radius grows from 1 to 5 over a height of 3, and so over a slant of 5.
        IgesText text = IgesText.of("116,0.,0.,0.;", "123,0.,0.,1.;", "123,1.,0.,0.;");
        int cone = text.entity("f1 s00010000 194,1,3,1.,%s,5;", Math.toDegrees(Math.atan2(4, 3)));
        int flat = text.entity("110,0.,%s,0.,90.,%s,0.;", v, v);
        text.entity("142,0,%s,%s,%s,3;", cone, flat, text.entity("100,3.,0.,0.,5.,0.,0.,5.;"));
        assertThat(Knotwork.check(Texts.input(text.toString())).findings())
                .filteredOn(finding -> finding.kind().equals("pcurve off its edge"))
                .hasSize(v == 4 ? 1 : 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {360, 300})
    void eachSideOfASeamMustFollowIt(double side) {
        IgesText text = IgesText.of("116,0.,0.,0.;", "123,0.,0.,1.;", "123,1.,0.,0.;");
        int cylinder = text.entity("f1 s00010000 192,1,3,5.,5;");
        int low = text.entity("s00010000 100,0.,0.,0.,5.,0.,5.,0.;");
        int high = text.entity("s00010000 100,20.,0.,0.,5.,0.,5.,0.;");
        int seam = text.entity("s00010000 110,5.,0.,0.,5.,0.,20.;");
        String line = "s00010500 110,%s,%s,0.,%s,%s,0.;";
        int boundary = text.entity(
                "141,1,1,%s,4,%s,1,1,%s,%s,1,1,%s,%s,2,1,%s,%s,2,1,%s;",
                cylinder,
                low,
                text.entity(line, 0., 0., 360., 0.),
                seam,
                text.entity(line, side, 0., side, 20.),
                high,
                text.entity(line, 360., 20., 0., 20.),
                seam,
                text.entity(line, 0., 20., 0., 0.));
        text.entity("143,1,%s,1,%s;", cylinder, boundary);
        assertThat(Knotwork.check(Texts.input(text.toString())).findings())
                .filteredOn(finding -> finding.kind().equals("pcurve off its edge"))
                .hasSize(side == 360 ? 0 : 1)
                .allMatch(finding -> finding.severity() == Finding.Severity.ERROR);
    }

    @ParameterizedTest
    @ValueSource(ints = {141, 142})
    void aBoundaryInSpaceThatReadingDropsIsFound(int holder) {
        assertThat(findings(holder, 3, 0.2, 0.2, 0.8, 0.2, 0.8, 0.8, 0.2, 0.8))
                .extracting(Finding::kind)
                .containsExactly("pcurve off its edge");
    }
}
