package dev.knotwork;

import dev.knotwork.iges.IgesFile;
import dev.knotwork.json.read.JsonReader;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Location;
import dev.knotwork.step.StepFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;

/** A file or a stream to read. Its format is told from its content, never from its name. */
public final class Input {
    private interface Opener {
        InputStream open() throws IOException;
    }

    private final String name;
    private final Opener opener;

    private final @Nullable Path folder;
    private final @Nullable Path allowed;

    private Input(String name, @Nullable Path folder, @Nullable Path allowed, Opener opener) {
        this.folder = folder;
        this.allowed = allowed;
        this.name = name;
        this.opener = opener;
    }

    /** A file. The other files of an assembly are looked for beside it, and never outside its folder. */
    public static Input of(Path file) {
        Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
        return new Input(file.toString(), folder, folder, () -> {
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
        return new Input(name, null, null, () -> CloseShieldInputStream.wrap(stream));
    }

    /** Lets the other files of an assembly lie anywhere under this folder. A stream's are looked for in it. */
    public Input allowingFolder(Path root) {
        return new Input(name, folder == null ? root : folder, root, opener);
    }

    /** Some bytes in its place, so that an assembly finds the same other files. */
    Input withContent(byte[] bytes) {
        return new Input("the copy of " + name, folder, allowed, () -> new ByteArrayInputStream(bytes));
    }

    Document read() {
        try (InputStream raw = opener.open()) {
            Content content = Content.of(raw, name);
            if (content.format() == Format.IGES) {
                return new Document.Iges(IgesFile.parse(content.text(), name));
            }
            return content.format() == Format.JSON
                    ? new Document.Json(JsonReader.read(content.text(), name))
                    : new Document.Step(
                            StepFile.parse(content.text(), name),
                            folder == null || allowed == null ? Folder.NONE : new Folder(folder, allowed, folder));
        } catch (IOException e) {
            throw Failures.of(name, "read", e);
        }
    }
}
