package dev.knotwork.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.step.StepText;
import dev.knotwork.step.read.Snippets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelCommandsTest {
    private static final String ASSEMBLY = "fixtures/assembly.step";

    @TempDir
    Path folder;

    private String path(String name) {
        return folder.resolve(name).toString();
    }

    private static double number(String json, String key) {
        return Double.parseDouble(Pattern.compile("\"" + key + "\": *\\[?([-+.\\deE]+)")
                .matcher(json)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
    }

    @Test
    void infoShowsTheTreeAndMeasuresOnlyWhenAsked() {
        assertThat(Run.of("info", ASSEMBLY).out())
                .contains("pair", "  wedge (2 times)")
                .containsPattern("faces +4")
                .doesNotContain("volume");
        assertThat(Run.of("info", ASSEMBLY, "--measure").out()).containsPattern("volume +5462.35467 mm3");
    }

    @Test
    void measuresInJsonAreInMillimetresOverEveryPlacement() {
        String json = Run.of("info", ASSEMBLY, "--measure", "--json").out();
        assertThat(number(json, "volume")).isCloseTo(Math.pow(25.4, 3) / 3, within(1e-9));
        assertThat(number(json, "area")).isCloseTo(25.4 * 25.4 * (3 + Math.sqrt(3)), within(1e-9));
        assertThat(number(json, "centroid")).isCloseTo(50, within(1e-9));
        assertThat(number(json, "max")).isCloseTo(100, within(1e-9));
    }

    @Test
    void aLossIsToldAndListedButStopsNothing() throws IOException {
        Run run = Run.of("convert", ASSEMBLY, path("out.json"), "--report", path("report.txt"));
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("no place for PMI");
        assertThat(Files.readAllLines(folder.resolve("report.txt")))
                .singleElement()
                .asString()
                .startsWith("loss (PMI) " + ASSEMBLY);
        assertThat(folder.resolve("out.json")).exists();
    }

    @Test
    void strictTurnsALossIntoStatusOneAndWritesOnlyTheReport() {
        assertThat(Run.of("convert", ASSEMBLY, path("out.json"), "--strict", "--report", path("report.json"))
                        .status())
                .isEqualTo(1);
        assertThat(folder.resolve("out.json")).doesNotExist();
        assertThat(folder.resolve("report.json")).content().containsPattern("\"kind\": *\"PMI\"");
        assertThat(Run.of("convert", ASSEMBLY, "-", "--to", "step", "--schema", "ap242", "--strict"))
                .extracting(Run::status, Run::out)
                .containsExactly(1, "");
    }

    @Test
    void aCopyLosesNothing() {
        assertThat(Run.of("convert", ASSEMBLY, "-", "--to", "step", "--strict"))
                .isEqualTo(new Run(0, StepText.fixture("assembly.step"), ""));
    }

    @Test
    void aReportThatCannotBeWrittenSaysWhy() {
        Run run = Run.of("convert", ASSEMBLY, path("out.json"), "--report", path("missing/report.txt"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("report.txt: cannot write it: no such file or folder");
    }

    @Test
    void allowFolderLetsAnAssemblyReachItsParts() throws IOException {
        Files.writeString(folder.resolve("wedge.stp"), Snippets.corner(Snippets.MILLIMETRES));
        Files.writeString(
                Files.createDirectory(folder.resolve("job")).resolve("top.stp"), Snippets.referringTo("../wedge.stp"));
        assertThat(Run.of("info", path("job/top.stp"), "--measure").err()).contains("--allow-folder");
        assertThat(Run.of("info", path("job/top.stp"), "--measure", "--allow-folder", path(""))
                        .out())
                .containsPattern("volume +72 mm3");
    }
}
