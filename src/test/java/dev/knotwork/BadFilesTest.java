package dev.knotwork;

import static dev.knotwork.assertj.KnotworkAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.knotwork.compare.Comparison;
import dev.knotwork.geometry.Label;
import dev.knotwork.iges.IgesText;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Report;
import dev.knotwork.space.Vector3;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.StepText;
import dev.knotwork.validate.Finding;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class BadFilesTest {
    private static final String STEP = StepText.fixture("saddle.step");

    private static Input input(byte[] bytes) {
        return Input.of(new ByteArrayInputStream(bytes), "in");
    }

    private static byte[] bytes(Format format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Knotwork.convert(Texts.input(STEP), Output.of(out, format), Options.DEFAULT);
        return out.toByteArray();
    }

    private static byte[] cut(Format format) {
        return Arrays.copyOf(bytes(format), bytes(format).length * 3 / 4);
    }

    static List<Arguments> wrongFiles() {
        return List.of(
                Arguments.of("empty", new byte[0]),
                Arguments.of("an HTML page", "\n<!DOCTYPE html>\n<html><title>404</title>".getBytes(UTF_8)),
                Arguments.of(
                        "a Git LFS pointer",
                        "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n".getBytes(UTF_8)),
                Arguments.of("an STL mesh", "solid a\n facet normal 0 0 1\n".getBytes(UTF_8)),
                Arguments.of("an STL mesh", bytes(Format.STL)),
                Arguments.of("no STEP, IGES or Knotwork JSON", "Dear all, the part follows.".getBytes(UTF_8)),
                Arguments.of("a GLB mesh", bytes(Format.GLB)),
                Arguments.of("STEP XML", "<?xml version=\"1.0\"?>\n<iso_10303_28 version=\"2.0\">".getBytes(UTF_8)),
                Arguments.of("cut short", cut(Format.STEP)),
                Arguments.of("cut short", cut(Format.STPZ)),
                Arguments.of("cut short", cut(Format.IGES)),
                Arguments.of("cut short", cut(Format.JSON)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("wrongFiles")
    void aWrongFileGetsOneLineThatSaysWhatItIs(String what, byte[] bytes) {
        assertThatThrownBy(() -> Knotwork.info(input(bytes)))
                .isInstanceOf(KnotworkException.class)
                .message()
                .startsWith("in:")
                .contains(what)
                .hasLineCount(1);
        assertThatThrownBy(() -> Knotwork.check(input(bytes))).hasMessageContaining(what);
    }

    @Seeded
    void aFileThatIsCutAnywhereIsRefusedAsCutShort(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] whole = bytes(List.of(Format.STEP, Format.IGES, Format.JSON).get(random.nextInt(3)));
        byte[] part = Arrays.copyOf(whole, 100 + random.nextInt(whole.length - 200));
        assertThatThrownBy(() -> Knotwork.info(input(part))).hasMessageContaining("cut short");
    }

    @ParameterizedTest
    @EnumSource(names = {"STEP", "STPZ", "IGES", "JSON"})
    void recoveringKeepsWhatIsBeforeACutAndWritesAWholeFile(Format format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Report report = Knotwork.convert(input(cut(format)).recovering(), Output.of(out, format), Options.DEFAULT);
        assertThat(report.byKind()).containsKey("cut short");
        assertThat(Knotwork.info(input(out.toByteArray())).entities())
                .isGreaterThan(Knotwork.info(input(bytes(format))).entities() / 4);
    }

    @Test
    void recoveringSkipsOnlyTheDamagedInstances() {
        String damaged = STEP.replaceFirst("\nDATA;", "$0\n#9001=A('never closed);\n#9002=B(1,,2);\n#9003=C(3); junk");
        StepFile file = Knotwork.readStep(Texts.input(damaged).recovering());
        assertThat(file.report().diagnostics()).extracting(Diagnostic::entity).containsExactly("#9001", "#9002", "");
        assertThat(file.size()).isEqualTo(StepText.parse(STEP).size() + 1);
        assertThat(Knotwork.read(Texts.input(damaged).recovering())).hasSameShapeAs(Texts.read(STEP));
        assertThat(Knotwork.check(Texts.input(damaged)).findings())
                .extracting(Finding::severity, Finding::entity)
                .containsExactlyInAnyOrder(
                        tuple(Finding.Severity.ERROR, "#9001"),
                        tuple(Finding.Severity.ERROR, "#9002"),
                        tuple(Finding.Severity.ERROR, ""),
                        tuple(Finding.Severity.WARNING, "#9003"));
        assertThat(Knotwork.check(Texts.input(damaged)).findings())
                .filteredOn(each -> each.severity() == Finding.Severity.ERROR)
                .allMatch(each -> each.kind().equals("syntax error"));
    }

    @Test
    void shapeThatRecoveringSkipsKeepsTheModelsFromBeingTheSame() {
        Body first =
                new Body.Solid(Label.NONE, Solids.block(Sketch.WORLD, Vector3.ZERO, new Vector3(1, 2, 3)), List.of());
        Body second = new Body.Solid(
                Label.named("second"), Solids.block(Sketch.WORLD, Vector3.X.times(5), new Vector3(1, 2, 3)), List.of());
        String damaged = Texts.write(Solids.model(first, second), Format.STEP).replace("('second',", "('second',,");
        Comparison comparison = Comparison.of(Knotwork.read(Texts.input(damaged).recovering()), Solids.model(first));
        assertThat(comparison.distance()).isZero();
        assertThat(comparison.same()).isFalse();
    }

    @Test
    void aNumberThatOverflowsCostsItsEntityAlone() {
        for (String number : List.of("1.E999", "1.E200")) {
            Model model = IgesText.of("110,0.,0.,0.,1.,0.,0.;", "110,0.,0.,0.," + number + ",0.,0.;")
                    .read();
            assertThat(model.report().diagnostics())
                    .extracting(Diagnostic::entity)
                    .containsExactly("D3");
            assertThat(Texts.read("#1=CARTESIAN_POINT('',(" + number + ",0.,0.));#2=POLYLINE('',(#1,#1));")
                            .report()
                            .byKind()
                            .get("unreadable entity"))
                    .singleElement()
                    .asString()
                    .contains("#1", "out of range");
        }
    }

    @Test
    void anInterruptedJobEndsAndLeavesItsOutput(@TempDir Path folder) throws IOException {
        Path target = Files.writeString(folder.resolve("out.igs"), "old");
        Input input =
                Texts.input(STEP).watchedBy(count -> Thread.currentThread().interrupt());
        assertThatThrownBy(() -> Knotwork.convert(input, Output.of(target), Options.DEFAULT))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(target).hasContent("old");
    }
}
