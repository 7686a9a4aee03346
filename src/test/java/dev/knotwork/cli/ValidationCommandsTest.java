package dev.knotwork.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Knotwork;
import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.geometry.Label;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidationCommandsTest {
    private static final String SADDLE = "fixtures/saddle.step";

    @TempDir
    Path folder;

    @Test
    void diffEndsWithOneOnlyIfTheShapesDiffer() {
        String copy = folder.resolve("copy.igs").toString();
        assertThat(Run.of("normalize", SADDLE, copy, "--nurbs", "--units", "in", "--unit-knots")
                        .status())
                .isZero();
        Run same = Run.of("diff", SADDLE, copy, "--json");
        assertThat(same.status()).isZero();
        assertThat(same.out()).contains("\"same\": true", "\"distance\": ");
        Run other = Run.of("diff", SADDLE, "fixtures/assembly.step");
        assertThat(other.status()).isOne();
        assertThat(other.out()).startsWith("different shapes").contains("structure: ", " #");
        assertThat(Run.of("diff", SADDLE, copy, "--tolerance", "-1").status()).isEqualTo(2);
        assertThat(Run.of("diff", SADDLE, "missing.step").status()).isEqualTo(2);
    }

    @Test
    void roundtripSaysWhatWasLost() {
        Run run = Run.of("roundtrip", "fixtures/assembly.step", "--via", "iges");
        assertThat(run.status()).isZero();
        assertThat(run.out()).startsWith("the same shape").contains("lost: ", "DATUM");
        assertThat(Run.of("roundtrip", SADDLE, "--via", "json", "--json").out())
                .contains("\"distance\": 0.0", "\"via\": \"json\"", "\"losses\": [");
        assertThat(Run.of("roundtrip", SADDLE, "--via", "stl").status()).isEqualTo(2);
    }

    @Test
    void aRequiredDifferenceEndsWithOne() {
        String flat = folder.resolve("flat.json").toString();
        Run.of("convert", "fixtures/assembly.step", flat, "--flatten");
        assertThat(Run.of("diff", "fixtures/assembly.step", flat, "--require", "orientation,colour", "--prove")
                        .status())
                .isZero();
        Run run = Run.of("diff", "fixtures/assembly.step", flat, "--require", "all");
        assertThat(run.status()).isOne();
        assertThat(run.out()).startsWith("the same shape").contains("failed: the models differ in structure");
        assertThat(run.err()).contains("has PMI that the model has no place for; not compared");
    }

    @Test
    void badCriteriaAreRefused() {
        Run pmi = Run.of("roundtrip", SADDLE, "--require", "name,pmi");
        assertThat(pmi.status()).isEqualTo(2);
        assertThat(pmi.err()).contains("PMI is not read into the model");
        assertThat(Run.of("diff", SADDLE, SADDLE, "--require", "").status()).isEqualTo(2);
        assertThat(Run.of("diff", SADDLE, SADDLE, "--only", "edges").status()).isEqualTo(2);
    }

    @Test
    void theBoundIsInTheTextAndTheJson() {
        assertThat(Run.of("diff", SADDLE, SADDLE, "--prove").out()).contains("the proved bound is 0 mm");
        assertThat(Run.of("roundtrip", SADDLE, "--prove", "--only", "faces", "--skip-hidden", "--json")
                        .out())
                .contains("\"bound\": 0.0", "\"proved\": true");
    }

    @Test
    void onlyATerminalSeesTheProgressOfAComparison() {
        String first = folder.resolve("first.json").toString();
        String second = folder.resolve("second.json").toString();
        Knotwork.write(points(0), Path.of(first));
        Knotwork.write(points(1e-7), Path.of(second));
        assertThat(Run.with("", Map.of("TERM", "xterm"), "diff", first, second).err())
                .contains("comparing", "200/200");
        assertThat(Run.of("diff", first, second).err()).isEmpty();
    }

    private static Model points(double y) {
        return Solids.model(new Body.FreeGeometry(
                Label.NONE,
                IntStream.range(0, 200)
                        .mapToObj(x -> Sketch.WORLD.vertex(x, y, 0))
                        .toList(),
                List.of(),
                List.of()));
    }

    @Test
    void checkEndsWithOneOnlyForAnError() {
        assertThat(Run.of("check", SADDLE))
                .isEqualTo(new Run(0, "valid; errors: 0, warnings: 0" + System.lineSeparator(), ""));
        Run bad = Run.of("check", "fixtures/bad-splines.step", "--json");
        assertThat(bad.status()).isOne();
        assertThat(bad.out()).contains("\"valid\": false", "\"severity\": \"error\"", "dangling reference");
    }
}
