package dev.knotwork.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Knotwork;
import dev.knotwork.spline.Direction;
import dev.knotwork.step.StepText;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    @TempDir
    Path folder;

    @Test
    void convertsAFileInSilence() {
        Path out = folder.resolve("out.step");
        assertThat(Run.of("convert", "fixtures/saddle.step", out.toString(), "--form", "bezier", "--degree", "4"))
                .isEqualTo(new Run(0, "", ""));
        assertThat(Knotwork.read(out).splineSurfaces().get(0).knots(Direction.V).multiplicities())
                .containsExactly(5, 4, 5);
    }

    @Test
    void convertsBetweenStandardStreamsAndTakesItsTimeFromTheEnvironment() {
        String text = StepText.fixture("saddle.step");
        assertThat(Run.with(text, Map.of("SOURCE_DATE_EPOCH", "1000000000"), "convert", "-", "-", "--to", "stp"))
                .isEqualTo(new Run(0, text.replace("2026-01-01T00:00:00", "2001-09-09T01:46:40"), ""));
    }

    @Test
    void aBadSplineIsToldOnStandardErrorAndIsNoFailure() {
        Run run = Run.of("convert", "fixtures/bad-splines.step", "-", "--to", "json");
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("fixtures/bad-splines.step:5:1: #10 ");
        assertThat(run.out()).startsWith("{").contains("\"#13\"");
    }

    @Test
    void infoShowsTheHeaderTheUnitsAndTheCounts() {
        assertThat(Run.of("info", "fixtures/mixed-units.step").out())
                .containsIgnoringWhitespaces(
                        "schema AUTOMOTIVE_DESIGN", "units in, cm", "entities 17", "4 CARTESIAN_POINT");
        assertThat(Run.of("info", "fixtures/mixed-units.step", "--json").out())
                .containsIgnoringWhitespaces("\"units\": [\"in\", \"cm\"]", "\"entities\": 17", "\"BEZIER_CURVE\": 2");
        assertThat(Run.of("info", "fixtures/coefficients.json").out()).contains("1  power curve");
    }

    @Test
    void helpAndVersionWorkEverywhere() {
        assertThat(Run.of("--help").out()).contains("convert", "info");
        assertThat(Run.of("convert", "--help").out()).contains("--form");
        assertThat(Run.of("info", "--version").out()).matches("knotwork \\d+\\.\\d+\\.\\d+\\R");
    }

    @Test
    void aSyntaxErrorIsOneLineWithItsPlace() {
        Run run = Run.with(
                "#1=A(1;", Map.of(), "convert", "-", folder.resolve("out.step").toString());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err().lines()).containsExactly("stdin:1:7: in #1: expected ')' or ',', found ';'");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            convert fixtures/saddle.step - --to step --form power | IGES and JSON hold it
            convert fixtures/saddle.step -                         | give --to
            convert fixtures/saddle.step - --to dxf                | not 'dxf'
            convert fixtures/saddle.step out.dxf                   | .step .stp
            convert fixtures/saddle.step - --to step --degree 0    | from 1 to
            convert fixtures/saddle.step - --to step --form oval   | 'oval'
            convert fixtures/saddle.step missing/out.step          | cannot write it: no such file or folder
            convert fixtures/coefficients.json - --to json --form bspline | --tolerance
            convert fixtures/saddle.step - --to step --degree 4 --max-degree 3 | no degree
            convert fixtures/saddle.step - --to step --tolerance -1 | positive
            info missing.step                                      | missing.step: cannot read it: no such file
            info fixtures                                          | folder
            info -                                                 | empty
            convert                                                | Missing required
            conver                                                 | Did you mean
            """)
    void badUsageAndUnreadableInputEndWithStatusTwo(String line, String message) {
        Run run = Run.of(line.split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message).doesNotContain("Exception");
    }
}
