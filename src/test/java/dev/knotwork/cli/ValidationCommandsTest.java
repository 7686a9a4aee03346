package dev.knotwork.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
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
    void checkEndsWithOneOnlyForAnError() {
        assertThat(Run.of("check", SADDLE))
                .isEqualTo(new Run(0, "valid; errors: 0, warnings: 0" + System.lineSeparator(), ""));
        Run bad = Run.of("check", "fixtures/bad-splines.step", "--json");
        assertThat(bad.status()).isOne();
        assertThat(bad.out()).contains("\"valid\": false", "\"severity\": \"error\"", "dangling reference");
    }
}
