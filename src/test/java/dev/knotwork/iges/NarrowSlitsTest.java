package dev.knotwork.iges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Format;
import dev.knotwork.Options;
import dev.knotwork.Texts;
import dev.knotwork.compare.Comparison;
import dev.knotwork.measure.Measures;
import dev.knotwork.model.Model;
import dev.knotwork.report.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NarrowSlitsTest {
    private static final String CYLINDER = "{'kind': 'cylinder', 'radius': 1}";

    private static String inIges(String surfaces, int free) {
        String source = ("{'surfaces': [" + surfaces + "], 'bodies': [{'kind': 'free', 'surfaces': [" + free
                        + "]}], 'parts': [{'bodies': [0]}]}")
                .replace('\'', '"');
        return Texts.convert(source, Format.IGES, Options.DEFAULT);
    }

    private static double areaInIges(String surfaces, int free) {
        return Measures.of(Texts.read(inIges(surfaces, free))).area();
    }

    private static String trimmed(int basis, double from, double to) {
        return ", {'kind': 'trimmed', 'basis': " + basis + ", 'from': [" + from + ", 0], 'to': [" + to + ", 1]}";
    }

    @ParameterizedTest
    @CsvSource({"-1.7, 4.583", "-0.0003, 1", "5, 6.2835"})
    void aFreeSurfaceKeepsItsAnglesBesideTheSeam(double from, double to) {
        assertThat(areaInIges(CYLINDER + trimmed(0, from, to), 1)).isCloseTo(to - from, within(1e-9));
        assertThat(areaInIges(CYLINDER + ", {'kind': 'offset', 'basis': 0, 'distance': 1}" + trimmed(1, from, to), 2))
                .isCloseTo(2 * (to - from), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"1.623, 7.906184", "0, 6.283184", "-3.1415921, -9.424776", "13.000001, 19.283185"})
    void aFreeSurfaceKeepsASlitThatItsLayoutCloses(double from, double to) {
        String record = inIges(CYLINDER + trimmed(0, from, to), 1)
                .lines()
                .filter(line -> line.startsWith("120,"))
                .findFirst()
                .orElseThrow();
        String[] fields = record.split("[,;]", -1);
        assertThat(Double.parseDouble(fields[4]) - Double.parseDouble(fields[3]))
                .isCloseTo(Math.abs(to - from), within(1e-12));
    }

    @Test
    void aFreePartOfAnOffsetSplineStaysAPart() {
        String square = "{'form': 'bspline', 'degree': [1, 1], 'knots': [[0, 0, 1, 1], [0, 0, 1, 1]],"
                + "'points': [[[0, 0, 0], [0, 1, 0]], [[1, 0, 0], [1, 1, 0]]]}";
        assertThat(areaInIges(square + ", {'kind': 'offset', 'basis': 0, 'distance': 1}" + trimmed(1, 0.25, 0.5), 2))
                .isCloseTo(0.25, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"6.283177, 6.283177", "6.283179768080753, 6.283179768080753", "6.28318, 6.283185307179586"})
    void aRevolutionIsWholeOnlyToTheDigitsOfItsAngles(String end, double sweep) {
        IgesText text = new IgesText();
        int axis = text.entity("110,0.,0.,0.,0.,0.,1.;");
        text.entity("120,%s,%s,0.,%s;", axis, text.entity("110,100.,0.,0.,100.,0.,1.;"), end);
        assertThat(Measures.of(text.read()).area()).isCloseTo(100 * sweep, within(1e-6));
    }

    private static Model withSlit(double width) {
        IgesText text = new IgesText();
        int plane = text.entity("108,0.,0.,1.,0.,0,0.,0.,0.,0.;");
        double[] xy = {0, 0, 50, 0, 50, 50, 50 + width, 0, 100, 0, 0, 100, 0, 0};
        StringBuilder sides = new StringBuilder();
        for (int i = 2; i < xy.length; i += 2) {
            sides.append(',').append(text.entity("110,%s,%s,0.,%s,%s,0.;", xy[i - 2], xy[i - 1], xy[i], xy[i + 1]));
        }
        int outline = text.entity("102,6%s;", sides);
        text.entity("144,%s,1,0,%s;", plane, text.entity("142,0,%s,0,%s,2;", plane, outline));
        return text.read();
    }

    @Test
    void aSlitThatIsReadAsASeamIsReported() {
        assertThat(withSlit(0).report().diagnostics()).isEmpty();
        assertThat(withSlit(5e-5).report().byKind()).containsOnlyKeys("closed opening");
        assertThat(Comparison.of(withSlit(0), withSlit(0), 1e-5).proved()).isTrue();
        assertThat(Comparison.of(withSlit(0), withSlit(5e-5), 1e-5).proved()).isFalse();
    }

    @Test
    void aFreeDiscKeepsAPinholeAtItsAxis() {
        String source = ("{'curves': [{'kind': 'line', 'direction': [1, 0, 0], 'origin': [0, 0, 0]}],"
                        + "'surfaces': [{'kind': 'revolved', 'profile': 0, 'origin': [0, 0, 0], 'axis': [0, 0, 1]},"
                        + "{'kind': 'trimmed', 'basis': 0, 'from': [0, 0.00003], 'to': [6.283185307179586, 700]}],"
                        + "'bodies': [{'kind': 'free', 'surfaces': [1]}], 'parts': [{'bodies': [0]}]}")
                .replace('\'', '"');
        String[] generatrix = IgesText.records(Texts.convert(source, Format.IGES, Options.DEFAULT))
                .get(1)
                .replace('D', 'E')
                .split(",", -1);
        assertThat(Math.hypot(Double.parseDouble(generatrix[1]), Double.parseDouble(generatrix[2])))
                .isCloseTo(3e-5, within(1e-12));
    }

    @Test
    void aSolidWhoseTurnIsMadeWholeIsReported() {
        assertThat(IgesText.of("110,2,0,0,2,0,4;", "162,1,0.999995;")
                        .read()
                        .report()
                        .diagnostics())
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .contains("of a whole turn");
    }
}
