package dev.knotwork;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Location;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.output.CloseShieldOutputStream;

/** A file or a stream to write, and its format. A file is replaced in one step, so a failure leaves it as it was. */
public final class Output {
    /** Any time would do; this is the first that a zip archive holds without a time zone. */
    private static final LocalDateTime ARCHIVE_TIME = LocalDateTime.of(1980, 1, 1, 0, 0, 2);

    /** Bytes that can be written to a stream, which stays open. */
    interface Body {
        void writeTo(OutputStream out) throws IOException;
    }

    private interface Sink {
        void accept(Body body) throws IOException;
    }

    final Format format;
    private final String name;
    private final Sink sink;

    private Output(Format format, String name, Sink sink) {
        this.format = format;
        this.name = name;
        this.sink = sink;
    }

    /** A file in the format that its extension names. */
    public static Output of(Path file) {
        return of(
                file,
                Format.ofExtension(FilenameUtils.getExtension(file.toString()))
                        .orElseThrow(() -> new KnotworkException(
                                Location.of(file.toString()),
                                "the extension names no format that can be written; use one of "
                                        + Arrays.stream(Format.values())
                                                .flatMap(format -> format.extensions().stream())
                                                .collect(Collectors.joining(" .", ".", "")))));
    }

    public static Output of(Path file, Format format) {
        return new Output(format, file.toString(), body -> AtomicFile.write(file, body));
    }

    /** Its folders are made when it is written. */
    static Output inNewFolders(Path file, Format format) {
        return new Output(format, file.toString(), body -> {
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            AtomicFile.write(file, body);
        });
    }

    /** A stream, which is flushed and left open. */
    public static Output of(OutputStream stream, Format format) {
        return new Output(format, "output", body -> {
            body.writeTo(stream);
            stream.flush();
        });
    }

    /** For a file that is no model. */
    static void replace(Path file, Body body) {
        of(file, Format.JSON).write(body);
    }

    void write(Body body) {
        try {
            Cancellation.check();
            sink.accept(format == Format.STPZ ? out -> zip(body, out) : body);
        } catch (IOException e) {
            throw Failures.of(name, "write", e);
        }
    }

    /** The entry has the name that Part 21 gives to the root of an archive. */
    private static void zip(Body body, OutputStream out) throws IOException {
        try (ZipOutputStream archive =
                new ZipOutputStream(new BufferedOutputStream(CloseShieldOutputStream.wrap(out)))) {
            ZipEntry entry = new ZipEntry("ISO-10303.p21");
            entry.setTimeLocal(ARCHIVE_TIME);
            archive.putNextEntry(entry);
            body.writeTo(archive);
        }
    }
}
