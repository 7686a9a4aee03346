package dev.knotwork.iges;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Knotwork;
import dev.knotwork.Texts;
import dev.knotwork.validate.Finding;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IgesPcurvesTest {
    /** Of a square from 2 to 8 in space, on the patch (10 u, 10 v, 0). */
    private static List<Finding> findings(int holder, double z, double... flat) {
        IgesText text = new IgesText();
        int surface = text.entity("s00010000 128,1,1,1,1,0,0,1,0,0,0.,0.,1.,1.,0.,0.,1.,1.,1.,1.,1.,1.,"
                + "0.,0.,0.,10.,0.,0.,0.,10.,0.,10.,10.,0.,0.,1.,0.,1.;");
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
    @ValueSource(ints = {141, 142})
    void aBoundaryInSpaceThatReadingDropsIsFound(int holder) {
        assertThat(findings(holder, 3, 0.2, 0.2, 0.8, 0.2, 0.8, 0.8, 0.2, 0.8))
                .extracting(Finding::kind)
                .containsExactly("pcurve off its edge");
    }
}
