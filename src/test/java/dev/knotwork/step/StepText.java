package dev.knotwork.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** STEP files from text, for tests. */
public final class StepText {
    public static final String OPENING = "ISO-10303-21;\nHEADER;\nFILE_NAME('a','then');\nENDSEC;\nDATA;\n";
    public static final String CLOSING = "ENDSEC;\nEND-ISO-10303-21;\n";

    private StepText() {}

    public static StepFile parse(String text) {
        return parse(text, 1 << 16);
    }

    static StepFile parse(String text, int windowSize) {
        try {
            return StepFile.parse(new ByteArrayInputStream(text.getBytes(ISO_8859_1)), "t.step", windowSize);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String print(StepPatch patch) {
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            patch.writeTo(out);
            return out.toString(ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String fixture(String name) {
        try {
            return Files.readString(Path.of("fixtures", name), ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
