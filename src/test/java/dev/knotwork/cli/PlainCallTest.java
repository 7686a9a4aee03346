package dev.knotwork.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntBiFunction;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainCallTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final StringWriter err = new StringWriter();
    private final Console console = new Console(
            InputStream.nullInputStream(), out, new PrintWriter(err), Map.of("SOURCE_DATE_EPOCH", "0"), () -> false);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "info fixtures/saddle.step --json --measure",
                "info fixtures/saddle.step --json",
                "info -",
                "info missing.step",
                "check fixtures/bad-splines.step --json",
                "convert fixtures/saddle.step OUT.igs --iges-faces",
                "convert fixtures/saddle.step OUT.stl --tolerance .5",
                "convert fixtures/saddle.step OUT.stl --strict",
                "convert fixtures/saddle.step OUT.stl --tolerance 0",
                "convert fixtures/bracket.igs OUT.step --nurbs --tolerance 1e-2",
                "normalize fixtures/bracket.igs OUT.step --sew"
            })
    void aPlainCallDoesWhatPicocliWould(String line) throws IOException {
        String[] words = Arrays.stream(line.split(" ", -1))
                .map(word -> word.startsWith("OUT") ? folder.resolve(word).toString() : word)
                .toArray(String[]::new);
        assertThat(PlainCall.of(console, words)).isPresent();
        assertThat(outcome(Main::run, words)).isEqualTo(outcome(Main::runParsed, words));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "info",
                "info --help",
                "info a b",
                "info a --json --json",
                "info a --nurbs",
                "convert a",
                "convert a --sew b",
                "convert a b --tolerance",
                "convert a b --tolerance --sew 1",
                "convert a b --tolerance one",
                "convert a b --tolerance 1 --tolerance 2",
                "convert a b --threads 1",
                "diff a b"
            })
    void anyOtherCallIsLeftToPicocli(String line) {
        assertThat(PlainCall.of(console, line.split(" ", -1))).isEmpty();
    }

    /** The status, both streams and the file that was written. */
    private List<Object> outcome(ToIntBiFunction<Console, String[]> run, String[] words) throws IOException {
        out.reset();
        err.getBuffer().setLength(0);
        int status = run.applyAsInt(console, words);
        byte[] written = {};
        if (words.length > 2 && Files.exists(Path.of(words[2]))) {
            written = Files.readAllBytes(Path.of(words[2]));
            Files.delete(Path.of(words[2]));
        }
        return List.of(status, out.toString(UTF_8), err.toString(), Arrays.toString(written));
    }
}
