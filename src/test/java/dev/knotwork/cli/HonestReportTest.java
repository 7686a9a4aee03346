package dev.knotwork.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.knotwork.Knotwork;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Style;
import dev.knotwork.measure.Measures;
import dev.knotwork.model.Model;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The output holds what the report leads one to expect. */
class HonestReportTest {
    /** A unit circle in two places, of which the first has the given restyles. */
    private static final String RINGS = """
            {"parts": [{"name": "ring", "bodies": [0]},
                       {"name": "pair", "occurrences": [{"part": 0, "restyles": [%s]}, {"part": 0, "placement": {"origin": [0, 0, 5]}}]}],
             "bodies": [{"kind": "free", "curves": [0]}],
             "curves": [{"source": "C", "kind": "circle", "radius": 1}]}""";

    private static final String BALL = """
            {"parts": [{"bodies": [0]}], "bodies": [{"kind": "sheet", "shells": [{"faces": [0]}]}],
             "faces": [{"surface": 0}%s], "surfaces": [{"kind": "sphere", "radius": 1}]}""";

    @TempDir
    Path folder;

    private String at(String name) {
        return folder.resolve(name).toString();
    }

    private String save(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private Model ringsInIges() throws IOException {
        Knotwork.convert(Path.of(save("in.json", RINGS.formatted(""))), folder.resolve("in.igs"));
        return Knotwork.read(folder.resolve("in.igs"));
    }

    private Report writeBack(Model read, Part... roots) {
        return Knotwork.write(
                new Model(List.of(roots), List.of(), read.origin(), read.report()), folder.resolve("out.igs"));
    }

    private void assertOneRingIsShown(String file) {
        assertThat(Run.of("convert", file, at("shown.json"), "--skip-hidden").status())
                .isZero();
        assertThat(Measures.of(Knotwork.read(folder.resolve("shown.json"))).length())
                .isCloseTo(2 * Math.PI, Offset.offset(1e-9));
    }

    @Test
    void aReportReplacesNeitherTheInputNorTheOutput() throws IOException {
        String in = save("in.json", RINGS.formatted(""));
        assertThat(Run.of("convert", in, at("out.igs"), "--report", at("./in.json"))
                        .status())
                .isEqualTo(2);
        assertThat(Path.of(in)).hasContent(RINGS.formatted(""));
        assertThat(Run.of("convert", in, at("out.json"), "--report", at("out.json"))
                        .status())
                .isEqualTo(2);
        assertThat(folder.resolve("out.json")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--units=in", "--nurbs"})
    void anOptionThatAMeshHasNoUseForIsStillCarriedOut(String option) throws IOException {
        String in = save("in.json", BALL.formatted(""));
        Run.of("convert", in, at("changed.json"), option);
        Run.of("convert", at("changed.json"), at("later.stl"), "--tolerance=0.1");
        assertThat(Run.of("convert", in, at("at-once.stl"), "--tolerance=0.1", option)
                        .err())
                .contains("has no effect", "other triangles");
        assertThat(folder.resolve("at-once.stl")).hasSameBinaryContentAs(folder.resolve("later.stl"));
    }

    @Test
    void aDocumentWithALooseFaceIsNotKnownToBeTheSame() throws IOException {
        Run run = Run.of(
                "diff", save("a.json", BALL.formatted("")), save("b.json", BALL.formatted(", {\"surface\": 0}")));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("faces[1]");
    }

    @Test
    void aCurveThatIsHiddenInOnePlaceIsSoInIges() throws IOException {
        String in = save("in.json", RINGS.formatted("{\"item\": \"C\", \"hidden\": true}"));
        assertThat(Run.of("convert", in, at("out.igs"), "--strict").err()).isEmpty();
        assertOneRingIsShown(at("out.igs"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"igs", "glb"})
    void aRestyleOfNothingIsToldAndHidesNothing(String format) throws IOException {
        String in = save("in.json", RINGS.formatted("{\"item\": \"X\", \"hidden\": true}"));
        assertThat(Run.of("convert", in, at("out." + format)).err())
                .contains("restyles that name no")
                .doesNotContain("hidden");
    }

    @ParameterizedTest
    @ValueSource(strings = {"igs", "glb", "obj"})
    void aColourThatReachesNothingIsALossWhereColoursHaveAPlace(String format) throws IOException {
        String in = save("in.json", RINGS.formatted("{\"item\": \"X\", \"colour\": {\"rgb\": [0, 1, 0]}}"));
        assertThat(Run.of("convert", in, at("out." + format), "--strict").status())
                .isEqualTo(format.equals("obj") ? 0 : 1);
    }

    @Test
    void aHiddenPartCountsOnceHoweverOftenItIsPlaced() throws IOException {
        String in = save("in.json", RINGS.formatted("").replace("\"name\": \"ring\"", "\"hidden\": true"));
        assertThat(Run.of("convert", in, at("out.json"), "--skip-hidden").err())
                .contains("was left out")
                .doesNotContain("in all");
    }

    @Test
    void aRestyleThatAProgramAddsReachesItsOwnIgesFile() throws IOException {
        Model read = ringsInIges();
        Part root = read.roots().get(0);
        Occurrence first = root.occurrences().get(0);
        Occurrence.Restyle hide = new Occurrence.Restyle(
                List.of(), read.geometry().get(0).geometry().label().source(), new Style(null, null, List.of(), true));
        List<Occurrence> places = List.of(
                new Occurrence(first.label(), first.part(), first.placement(), List.of(hide)),
                root.occurrences().get(1));
        writeBack(read, new Part(root.label(), root.units(), root.bodies(), places, root.validation()));
        assertOneRingIsShown(at("out.igs"));
    }

    @Test
    void aNewNameOfTheRootReachesItsOwnIgesFile() throws IOException {
        Model read = ringsInIges();
        Part root = read.roots().get(0);
        writeBack(
                read, new Part(Label.named("new"), root.units(), root.bodies(), root.occurrences(), root.validation()));
        assertThat(Knotwork.read(folder.resolve("out.igs"))
                        .roots()
                        .get(0)
                        .label()
                        .name())
                .isEqualTo("new");
    }

    @Test
    void aPartOfAnotherFileIsKnownToLeaveItsNotesBehind() throws IOException {
        Model read = ringsInIges();
        Model annotated = Knotwork.read(Path.of("fixtures/bracket.igs"));
        assertThat(writeBack(read, read.roots().get(0), annotated.roots().get(0))
                        .hasLosses())
                .isTrue();
        assertThat(writeBack(annotated, read.roots().get(0), annotated.roots().get(0))
                        .hasLosses())
                .isFalse();
    }

    @Test
    void aModelWithoutPartsIsRefusedByItsOwnIgesFile() throws IOException {
        Model read = ringsInIges();
        assertThatThrownBy(() -> writeBack(read)).isInstanceOf(KnotworkException.class);
    }
}
