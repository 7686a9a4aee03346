package dev.knotwork.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.step.StepText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderTest {
    @TempDir
    Path in;

    @TempDir
    Path out;

    @BeforeEach
    void fill() throws IOException {
        Files.copy(Path.of("fixtures/saddle.step"), in.resolve("a.STP"));
        Files.copy(
                Path.of("fixtures/bracket.igs"),
                Files.createDirectories(in.resolve("sub dir")).resolve("b.iges"));
        Files.writeString(in.resolve("bad.step"), "<html>");
        Files.writeString(in.resolve("notes.txt"), "no model");
    }

    @Test
    void keepsTheTreeGoesOnPastABadFileAndResumes() throws IOException {
        Run first = Run.of(
                "normalize",
                in.toString(),
                out.toString(),
                "--to",
                "igs",
                "--report",
                out.resolve("report.txt").toString());
        assertThat(first.status()).isOne();
        assertThat(first.out()).contains("2 converted, 0 skipped, 1 failed");
        assertThat(first.err()).contains("bad.step: this is an HTML page");
        assertThat(out.resolve("report.txt")).content().contains("failed file");
        assertThat(out.resolve("sub dir/b.igs")).exists();

        Files.delete(in.resolve("bad.step"));
        Files.delete(out.resolve("a.igs"));
        Files.writeString(out.resolve("sub dir/b.igs"), "kept");
        Run second = Run.with(
                "",
                Map.of("TERM", "xterm"),
                "convert",
                in.toString(),
                out.toString(),
                "--to",
                "igs",
                "--skip-existing");
        assertThat(second.status()).isZero();
        assertThat(second.out()).contains("1 converted, 1 skipped, 0 failed");
        assertThat(second.err()).contains("files 100%");
        assertThat(out.resolve("sub dir/b.igs")).hasContent("kept");
    }

    @Test
    void twoInputsWithOneOutputAreRefusedBeforeAnyIsConverted() throws IOException {
        Files.copy(Path.of("fixtures/bracket.igs"), in.resolve("a.igs"));
        Run run = Run.of("convert", in.toString(), out.toString(), "--to", "json");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("a.STP", "a.igs", "would both become");
        assertThat(out).isEmptyDirectory();
    }

    @Test
    void noInputIsReplacedAndNoOutputIsConvertedAgain() {
        assertThat(Run.of("convert", in.toString(), in.toString(), "--to", "step")
                        .err())
                .contains("would replace it");
        String within = in.resolve("done").toString();
        Run.of("convert", in.toString(), within, "--to", "json");
        assertThat(Run.of("convert", in.toString(), within, "--to", "json").out())
                .contains("2 converted");
    }

    @Test
    void limitsHaveFlagsAndNoControlCharacterReachesTheTerminal() {
        assertThat(Run.of("info", "fixtures/saddle.step", "--limit-file-size", "1K")
                        .err())
                .contains("which is 1024; raise it with --limit-file-size");
        assertThat(Run.of("info", "fixtures/saddle.step", "--limit-degree", "x").status())
                .isEqualTo(2);
        String named = StepText.fixture("saddle.step").replace("'saddle'", "'\\X\\1B[2J\\X\\9B'");
        for (String[] command : List.of(new String[] {"info", "-"}, new String[] {"info", "-", "--json"}, new String[] {
            "diff", "-", "fixtures/assembly.step"
        })) {
            assertThat(Run.with(named, Map.of(), command).out()).contains("[2J").doesNotContain("\u001b", "\u009b");
        }
    }
}
