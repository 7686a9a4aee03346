package dev.knotwork.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.knotwork.Knotwork;
import dev.knotwork.measure.Measures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Models that JSON can state and that exporters seldom write. */
class HandWrittenModelsTest {
    /** A unit ball, and an assembly that places it elsewhere. */
    private static final String BALL = """
            {"roots": [%s],
             "parts": [{"bodies": [0]}, {"occurrences": [{"part": 0, "placement": {"origin": [5, 0, 0]}}]}],
             "bodies": [{"kind": "solid", "layers": ["%s"], "shells": [{"closed": true, "faces": [0]}]}],
             "faces": [{"surface": 0}], "surfaces": [{"kind": "sphere", "radius": 1}]}""";

    /** A unit ball and the given surface, as the faces of one body. */
    private static final String TWO_FACES = """
            {"parts": [{"bodies": [0]}], "bodies": [{"kind": "%s", "shells": [{"faces": [0, 1]}]}],
             "faces": [{"surface": 0}, {"surface": 1}], "surfaces": [{"kind": "sphere", "radius": 1}, %s]}""";

    /** A disc whose vertex is 0.5 off its rim. */
    private static final String SLOPPY_DISC = """
            {"parts": [{"bodies": [0]}], "bodies": [{"kind": "sheet", "shells": [{"faces": [0]}]}],
             "faces": [{"surface": 0, "loops": [{"outer": true, "uses": [{"edge": 0}]}]}],
             "edges": [{"start": 0, "end": 0, "curve": 0}], "vertices": [{"point": [2, 0, 0.5]}],
             "curves": [{"kind": "circle", "radius": 2}], "surfaces": [{"kind": "plane"}]}""";

    @TempDir
    Path folder;

    private String at(String name) {
        return folder.resolve(name).toString();
    }

    private String save(String text) throws IOException {
        return Files.writeString(folder.resolve("in.json"), text).toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0, 1", "1, 1"})
    void aRootThatStandsTwiceArrivesTwiceInStep(String roots) throws IOException {
        Run run = Run.of("convert", save(BALL.formatted(roots, "L")), at("out.step"), "--strict");
        assertThat(run.err()).contains("an assembly of its own");
        assertThat(Measures.of(Knotwork.read(folder.resolve("out.step"))).volume())
                .isCloseTo(8 * Math.PI / 3, withinPercentage(1e-6));
        assertThat(Run.of("diff", at("in.json"), at("out.step")).status()).isZero();
    }

    @Test
    void aBallSmallerThanTheToleranceIsMeshed() throws IOException {
        String speck = """
                {"kind": "sphere", "radius": 1e-4, "frame": {"origin": [9, 0, 0]}}""";
        Run run = Run.of(
                "convert",
                save(TWO_FACES.formatted("sheet", speck)),
                "-",
                "--to",
                "obj",
                "--tolerance",
                "0.1",
                "--strict");
        assertThat(run.status()).isZero();
        assertThat(run.out()
                        .lines()
                        .filter(line -> line.startsWith("v "))
                        .mapToDouble(line -> Double.parseDouble(line.split(" ", 3)[1]))
                        .max()
                        .orElseThrow())
                .isBetween(9.00009, 9.00011);
    }

    @Test
    void twoEqualFacesWithoutEdgesMakeTheVolumeUnreliable() throws IOException {
        String twin = """
                {"kind": "sphere", "radius": 1}""";
        assertThat(Run.of("info", save(TWO_FACES.formatted("solid", twin)), "--measure")
                        .err())
                .contains("it has a face twice");
    }

    @Test
    void aBlankLayerIsReportedInIges() throws IOException {
        assertThat(Run.of("convert", save(BALL.formatted("1", " ")), at("out.igs"))
                        .err())
                .contains("a layer has a blank name");
    }

    @Test
    void aRepairIsToldOnce() throws IOException {
        assertThat(Run.of("normalize", save(SLOPPY_DISC), at("out.igs"), "--nurbs", "--iges-faces")
                        .err())
                .containsOnlyOnce("vertices off their edges");
    }

    @Test
    void aReportNeedsAFile() throws IOException {
        Run run = Run.of("convert", save(SLOPPY_DISC), at("out.step"), "--report", "-");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--report takes a file");
    }

    @Test
    void aPageDoesNotReplaceItsInput() throws IOException {
        assertThat(Run.of("view", save(SLOPPY_DISC), "-o", at("in.json")).status())
                .isEqualTo(2);
        assertThat(folder.resolve("in.json")).hasContent(SLOPPY_DISC);
    }
}
