package dev.knotwork;

import dev.knotwork.codec.Document;
import dev.knotwork.codec.Source;
import dev.knotwork.files.Failures;
import dev.knotwork.files.Folder;
import dev.knotwork.files.Metered;
import dev.knotwork.files.Unpacking;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Limit;
import dev.knotwork.report.Limits;
import dev.knotwork.report.Location;
import dev.knotwork.report.ReadOptions;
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

    private final String name;
    private final Opener opener;
    private final @Nullable Folder folder;
    final ReadOptions options;
    private final LongConsumer watcher;

    private Input(String name, Opener opener, @Nullable Folder folder, ReadOptions options, LongConsumer watcher) {
        this.name = name;
        this.opener = opener;
        this.folder = folder;
        this.options = options;
        this.watcher = watcher;
    }

    /** A file. The other files of an assembly are looked for beside it, and never outside its folder. */
    public static Input of(Path file) {
        Path beside = Objects.requireNonNullElse(file.getParent(), Path.of(""));
        return new Input(
                file.toString(),
                limits -> {
                    if (Files.isDirectory(file)) {
                        throw new KnotworkException(Location.of(file.toString()), "this is a folder, not a file");
                    }
                    limits.require(Limit.FILE_SIZE, Files.size(file), () -> Location.of(file.toString()));
                    return Files.newInputStream(file);
                },
                new Folder(beside, beside, beside),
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
                folder == null ? new Folder(root, root, root) : new Folder(folder.beside(), root, folder.top()),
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
        return new Input(name, opener, folder, options, listener);
    }

    private Input with(ReadOptions others) {
        return new Input(name, opener, folder, others, watcher);
    }

    /** Some bytes in its place, so that an assembly finds the same other files. */
    Input withContent(byte[] bytes) {
        return new Input(
                "the copy of " + name, limits -> new ByteArrayInputStream(bytes), folder, options, count -> {});
    }

    Parsed read() {
        Limits limits = options.limits();
        Supplier<Location> where = () -> Location.of(name);
        try (Metered raw = new Metered(
                opener.open(limits), watcher.andThen(count -> limits.require(Limit.FILE_SIZE, count, where)))) {
            InputStream text = Unpacking.text(raw, name, options.recover(), count -> {
                limits.require(Limit.UNPACKED_SIZE, count, where);
                limits.require(Limit.PACKING_RATIO, count > SMALL ? (count - 1) / raw.count() + 1 : 0, where);
            });
            return Parsed.of(text, new AsSource());
        } catch (IOException e) {
            throw Failures.of(name, "read", e);
        }
    }

    /** This input as the codecs see it. */
    private final class AsSource implements Source {
        @Override
        public String name() {
            return name;
        }

        @Override
        public ReadOptions options() {
            return options;
        }

        @Override
        public Document read() {
            return Input.this.read().document();
        }

        @Override
        public Neighbour neighbour(String named) {
            if (folder == null) {
                throw new KnotworkException(Location.of(named), "a stream has no folder to find it in");
            }
            Folder.Found found = folder.find(named);
            Input file = of(found.file());
            Input other = new Input(file.name, file.opener, found.folder(), options, file.watcher);
            return new Neighbour(found.name(), found.guessed(), other.new AsSource());
        }
    }
}
