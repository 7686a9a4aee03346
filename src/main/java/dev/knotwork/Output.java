package dev.knotwork;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.files.AtomicFile;
import dev.knotwork.files.Content;
import dev.knotwork.files.Failures;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Location;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.io.FilenameUtils;

/** A file or a stream to write, and its format. A file is replaced in one step, so a failure leaves it as it was. */
public final class Output {
    private interface Sink {
        void accept(Content body) throws IOException;
    }

    final Format format;
    final String name;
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
    static void replace(Path file, Content body) {
        write(file.toString(), all -> AtomicFile.write(file, all), body);
    }

    void write(Content body) {
        write(name, sink, body);
    }

    private static void write(String name, Sink sink, Content body) {
        try {
            Cancellation.check();
            sink.accept(body);
        } catch (IOException e) {
            throw Failures.of(name, "write", e);
        }
    }
}
