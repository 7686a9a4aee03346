package dev.knotwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.knotwork.geometry.Form;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
    private static final Path SADDLE = Path.of("fixtures/saddle.step");

    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheTargetWholeAndNothingBesideIt() throws IOException {
        Path target = Files.writeString(folder.resolve("out.step"), "old");
        assertThatThrownBy(() -> Output.of(target).write(out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessage(target + ": cannot write it: No space left on device");
        assertThat(target).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.step");
    }

    @Test
    void aFileCanBeConvertedOntoItself() throws IOException {
        Path file = Files.copy(SADDLE, folder.resolve("a.step"));
        Options bezier = Options.DEFAULT.form(Form.BEZIER);
        Knotwork.convert(file, file, bezier);
        assertThat(file).hasContent(Texts.convert(Files.readString(SADDLE), Format.STEP, bezier));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aTargetKeepsItsLinkAndItsPermissions() throws IOException {
        Path real = Files.createFile(folder.resolve("real.step"));
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.step"), real.getFileName());
        Knotwork.convert(SADDLE, link, Options.DEFAULT);
        assertThat(link).isSymbolicLink();
        assertThat(real).hasSameBinaryContentAs(SADDLE);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-------");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void contentIsReadWhateverItsEncodingPackingAndName(String charset) throws IOException {
        Path file = folder.resolve("misnamed.json");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(("\uFEFF" + Files.readString(SADDLE)).getBytes(Charset.forName(charset)));
        }
        Knotwork.convert(file, folder.resolve("packed.STPZ"), Options.DEFAULT);
        Knotwork.convert(folder.resolve("packed.STPZ"), folder.resolve("plain.stp"), Options.DEFAULT);
        assertThat(Files.size(folder.resolve("packed.STPZ"))).isLessThan(Files.size(SADDLE) / 2);
        assertThat(folder.resolve("plain.stp")).hasSameBinaryContentAs(SADDLE);
    }
}
