package dev.knotwork.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Format;
import dev.knotwork.Options;
import dev.knotwork.Texts;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tolerance in the text of a new file, against gaps whose widths are known. */
class StatedToleranceTest {
    private static final String PLANE = "{'kind': 'plane'}";
    private static final String SIDE = "{'kind': 'line', 'origin': [0, 0, 0], 'direction': [1, 0, 0]}";
    private static final String ONE_PART = "{'bodies': [0]}";

    /** A face within (0, 0), (100, 0) and (0, 50). The curves from the third on end with that of its first side. */
    private static String triangle(String parts, String surface, String... curves) {
        return ("{'parts': [" + parts + "], 'bodies': [{'kind': 'sheet', 'shells': [{'name': 'skin', 'faces': [0]}]}],"
                        + "'faces': [{'surface': 0, 'loops': [{'uses': [{'edge': 0}, {'edge': 1}, {'edge': 2}]}]}],"
                        + "'edges': [{'start': 0, 'end': 1, 'curve': " + (1 + curves.length) + "},"
                        + "{'start': 1, 'end': 2, 'curve': 0}, {'start': 2, 'end': 0, 'curve': 1}],"
                        + "'vertices': [{'point': [0, 0, 0]}, {'point': [100, 0, 0]}, {'point': [0, 50, 0]}],"
                        + "'curves': [{'kind': 'line', 'origin': [100, 0, 0], 'direction': [-2, 1, 0]},"
                        + "{'kind': 'line', 'origin': [0, 50, 0], 'direction': [0, -1, 0]},"
                        + String.join(",", curves) + "], 'surfaces': [" + surface + "]}")
                .replace('\'', '"');
    }

    /** Its pcurve runs at another pace, so far beside it. */
    private static String withPcurve(double gap) {
        return triangle(
                ONE_PART,
                PLANE,
                SIDE,
                "{'kind': 'line', 'origin': [-7, " + gap + "], 'direction': [3, 0]}",
                "{'kind': 'pcurve', 'surface': 0, 'curve': 3}",
                "{'kind': 'onSurface', 'curve': 2, 'on': [{'curve': 4}]}");
    }

    private static double uncertainty(String source) {
        return first("UNCERTAINTY_MEASURE_WITH_UNIT\\(LENGTH_MEASURE\\(([^)]+)", step(source));
    }

    private static String step(String source) {
        return Texts.convert(source, Format.STEP, Options.DEFAULT);
    }

    private static List<Double> resolutions(String source) {
        return List.of(Options.DEFAULT, Options.DEFAULT.igesFaces()).stream()
                .map(options -> Texts.convert(source, Format.IGES, options)
                        .lines()
                        .filter(line -> line.charAt(72) == 'G')
                        .map(line -> line.substring(0, 72).strip())
                        .collect(Collectors.joining()))
                .map(global -> first("15H[0-9.]{15},([^,]*),", global))
                .toList();
    }

    private static double first(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .mapToDouble(each -> Double.parseDouble(each.group(1).replace('D', 'E')))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 23, 41})
    void aNarrowRidgeOfTheSurfaceUnderAStraightEdgeIsCovered(int ridge) {
        String knots = IntStream.rangeClosed(0, 50).mapToObj(String::valueOf).collect(Collectors.joining(","));
        String points = IntStream.rangeClosed(0, 50)
                .mapToObj(
                        i -> "[[X, 0, Z], [X, 50, Z]]".replace("X", "" + 2 * i).replace("Z", i == ridge ? "0.02" : "0"))
                .collect(Collectors.joining(","));
        String source = triangle(
                ONE_PART,
                "{'form': 'bspline', 'degree': [1, 1], 'knots': [[0," + knots + ",50], [0, 0, 1, 1]], 'points': ["
                        + points + "]}",
                SIDE);

        assertThat(uncertainty(source)).isBetween(0.02, 0.025);
        assertThat(resolutions(source)).allSatisfy(stated -> assertThat(stated).isBetween(0.02, 0.025));
    }

    @Test
    void theResolutionCoversAGapAsItIsPlaced() {
        String source = triangle(
                "{'bodies': [0], 'tolerance': 0.05}, {'occurrences': [{'part': 0, 'placement':"
                        + "{'x': [100, 0, 0], 'y': [0, 100, 0], 'z': [0, 0, 100]}}]}",
                PLANE,
                "{'form': 'bezier', 'breaks': [0, 1], 'segments': [[[0, 0, 0], [50, 0, 0.008], [100, 0, 0]]]}");

        assertThat(resolutions(source)).allSatisfy(stated -> assertThat(stated).isBetween(0.4, 0.5));
    }

    @Test
    void theUncertaintyCoversTheJointsOfACompositeCurve() {
        String source = ("{'curves': [{'kind': 'polyline', 'points': [[0, 0, 0], [5, 0, 0]]},"
                        + "{'kind': 'polyline', 'points': [[5, 0.004, 0], [9, 3, 0]]},"
                        + "{'kind': 'composite', 'segments': [{'curve': 0}, {'curve': 1}]}]}")
                .replace('\'', '"');

        assertThat(uncertainty(source)).isBetween(0.004, 0.005);
    }

    @Test
    void theUncertaintyCoversAPcurveThatIsSlightlyOff() {
        assertThat(uncertainty(withPcurve(0))).isEqualTo(1e-6);
        assertThat(uncertainty(withPcurve(0.004))).isBetween(0.004, 0.005);
        assertThat(step(withPcurve(0.004))).contains("=PCURVE(");
    }

    @Test
    void aPcurveThatIsFarOffIsLeftOutAndReported() {
        assertThat(uncertainty(withPcurve(5))).isEqualTo(1e-6);
        assertThat(step(withPcurve(5))).doesNotContain("=PCURVE(");
        assertThat(Texts.report(withPcurve(5), Format.STEP, Options.DEFAULT).byKind())
                .containsKey("pcurve off its edge");
    }

    @Test
    void aPcurveThatCannotBeEvaluatedIsLeftOutAndReported() {
        String source = triangle(
                ONE_PART,
                PLANE,
                SIDE,
                "{'form': 'bezier', 'breaks': [0, 1], 'segments': [[[0, 0], [0, 0]]]}",
                "{'kind': 'offset', 'basis': 3, 'distance': 1, 'direction': [0, 0, 1]}",
                "{'kind': 'pcurve', 'surface': 0, 'curve': 4}",
                "{'kind': 'onSurface', 'curve': 2, 'on': [{'curve': 5}]}");

        assertThat(step(source)).doesNotContain("=PCURVE(");
        assertThat(Texts.report(source, Format.STEP, Options.DEFAULT).byKind()).containsKey("pcurve off its edge");
    }
}
