package dev.knotwork;

import dev.knotwork.json.read.JsonReader;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Location;
import dev.knotwork.step.StepFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.input.CloseShieldInputStream;

/** A file or a stream to read. Its format is told from its content, never from its name. */
public final class Input {
    private interface Opener {
        InputStream open() throws IOException;
    }

    private final String name;
    private final Opener opener;

    private Input(String name, Opener opener) {
        this.name = name;
        this.opener = opener;
    }

    public static Input of(Path file) {
        return new Input(file.toString(), () -> {
            if (Files.isDirectory(file)) {
                throw new KnotworkException(Location.of(file.toString()), "this is a folder, not a file");
            }
            return Files.newInputStream(file);
        });
    }

    /**
     * A stream, which is read to its end and left open.
     *
     * @param name what messages call it
     */
    public static Input of(InputStream stream, String name) {
        return new Input(name, () -> CloseShieldInputStream.wrap(stream));
    }

    Document read() {
        try (InputStream raw = opener.open()) {
            Content content = Content.of(raw, name);
            return content.format() == Format.JSON
                    ? new Document.Json(JsonReader.read(content.text(), name))
                    : new Document.Step(StepFile.parse(content.text(), name));
        } catch (IOException e) {
            throw Failures.of(name, "read", e);
        }
    }
}
