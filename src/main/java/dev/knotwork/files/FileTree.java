package dev.knotwork.files;

import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Location;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The files under a folder. */
public final class FileTree {
    private FileTree() {}

    /** An output folder within the input folder is left out, so that a second run does not convert the results of the first. */
    public static List<Path> filesUnder(Path from, Path to) {
        Path outputs = to.toAbsolutePath().normalize();
        boolean within = outputs.startsWith(from.toAbsolutePath().normalize()) && !isSame(from, to);
        if (Files.exists(to) && !Files.isDirectory(to)) {
            throw new KnotworkException(
                    Location.of(to.toString()), "this is a file, and a folder's output is a folder");
        }
        try (Stream<Path> files = Files.walk(from.resolve("."))) {
            return files.map(file -> from.resolve(from.resolve(".").relativize(file)))
                    .filter(file -> Files.isRegularFile(file)
                            && !(within && file.toAbsolutePath().normalize().startsWith(outputs)))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw Failures.of(from.toString(), "read", e);
        } catch (UncheckedIOException e) {
            throw Failures.of(
                    e.getCause() instanceof FileSystemException cause
                            ? String.valueOf(cause.getFile())
                            : from.toString(),
                    "read",
                    Objects.requireNonNull(e.getCause()));
        }
    }

    /** Whether both exist, and are one file. */
    public static boolean isSame(Path one, Path other) {
        try {
            return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
        } catch (IOException e) {
            throw Failures.of(one.toString(), "read", e);
        }
    }

    /** Whether writing to one would replace the other, which need not exist yet. A device may be written to twice. */
    public static boolean isSamePlace(Path one, Path other) {
        return Files.exists(one)
                ? Files.isRegularFile(one) && isSame(one, other)
                : one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
}
