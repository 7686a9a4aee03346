package dev.knotwork;

import dev.knotwork.iges.IgesFile;
import dev.knotwork.json.read.JsonReader;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Limit;
import dev.knotwork.report.Limits;
import dev.knotwork.report.Location;
import dev.knotwork.report.ReadOptions;
import dev.knotwork.step.StepFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;

/** A file or a stream to read. Its format is told from its content, never from its name. It is immutable. */
public final class Input {
    /** So much may come of unpacking, whatever the ratio. */
    private static final long SMALL = 16 << 20;

    private interface Opener {
        InputStream open(Limits limits) throws IOException;
    }

    /** Where the other files of an assembly are looked for, and the folder that they must not leave. */
    private record Surroundings(Path folder, Path allowed) {}

    private final String name;
    private final Opener opener;
    private final @Nullable Surroundings surroundings;
    final ReadOptions options;
    private final LongConsumer watcher;

    private Input(
            String name,
            Opener opener,
            @Nullable Surroundings surroundings,
            ReadOptions options,
            LongConsumer watcher) {
        this.name = name;
        this.opener = opener;
        this.surroundings = surroundings;
        this.options = options;
        this.watcher = watcher;
    }

    /** A file. The other files of an assembly are looked for beside it, and never outside its folder. */
    public static Input of(Path file) {
        Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
        return new Input(
                file.toString(),
                limits -> {
                    if (Files.isDirectory(file)) {
                        throw new KnotworkException(Location.of(file.toString()), "this is a folder, not a file");
                    }
                    limits.require(Limit.FILE_SIZE, Files.size(file), () -> Location.of(file.toString()));
                    return Files.newInputStream(file);
                },
                new Surroundings(folder, folder),
                ReadOptions.DEFAULT,
                bytes -> {});
    }

    /**
     * A stream, which is read to its end and left open.
     *
     * @param name what messages call it
     */
    public static Input of(InputStream stream, String name) {
        return new Input(name, limits -> CloseShieldInputStream.wrap(stream), null, ReadOptions.DEFAULT, bytes -> {});
    }

    /** Lets the other files of an assembly lie anywhere under this folder. A stream's are looked for in it. */
    public Input allowingFolder(Path root) {
        return new Input(
                name,
                opener,
                new Surroundings(surroundings == null ? root : surroundings.folder, root),
                options,
                watcher);
    }

    /** Refuses a file that goes past these limits, in place of the default ones. */
    public Input within(Limits limits) {
        return with(new ReadOptions(limits, options.encoding(), options.recover()));
    }

    /** Takes names that are not valid UTF-8 to be in this encoding. A file that keeps its format keeps their bytes. */
    public Input encodedIn(Charset encoding) {
        return with(new ReadOptions(options.limits(), encoding, options.recover()));
    }

    /** Takes what can be had from a damaged file, and reports the rest as lost. */
    public Input recovering() {
        return with(new ReadOptions(options.limits(), options.encoding(), true));
    }

    /** Tells a listener, now and then, how many of its bytes have been read. */
    public Input watchedBy(LongConsumer listener) {
        return new Input(name, opener, surroundings, options, listener);
    }

    Input with(ReadOptions others) {
        return new Input(name, opener, surroundings, others, watcher);
    }

    /** Some bytes in its place, so that an assembly finds the same other files. */
    Input withContent(byte[] bytes) {
        return new Input(
                "the copy of " + name, limits -> new ByteArrayInputStream(bytes), surroundings, options, count -> {});
    }

    Document read() {
        Limits limits = options.limits();
        Supplier<Location> where = () -> Location.of(name);
        try (Metered raw = new Metered(
                opener.open(limits), watcher.andThen(count -> limits.require(Limit.FILE_SIZE, count, where)))) {
            Content content = Content.of(raw, name, options.recover(), count -> {
                limits.require(Limit.UNPACKED_SIZE, count, where);
                limits.require(Limit.PACKING_RATIO, count > SMALL ? (count - 1) / raw.count() + 1 : 0, where);
            });
            if (content.format() == Format.IGES) {
                return new Document.Iges(IgesFile.parse(content.text(), name, options));
            }
            return content.format() == Format.JSON
                    ? new Document.Json(Expansion.checked(JsonReader.read(content.text(), name, options), limits))
                    : new Document.Step(
                            StepFile.parse(content.text(), name, options),
                            surroundings == null
                                    ? Folder.NONE
                                    : new Folder(
                                            surroundings.folder, surroundings.allowed, surroundings.folder, options));
        } catch (IOException e) {
            throw Failures.of(name, "read", e);
        }
    }
}
