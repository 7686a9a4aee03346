package dev.knotwork.assertj;

import dev.knotwork.Knotwork;
import dev.knotwork.model.Model;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The file that holds what a test expects. */
final class GoldenFile {
    /** The system property that has golden files written, if it is {@code true}. */
    static final String UPDATE = "knotwork.updateGolden";

    private GoldenFile() {}

    static boolean isToBeWritten() {
        return Boolean.getBoolean(UPDATE);
    }

    /** Makes its folder too. */
    static void write(Model model, Path file) {
        Path folder = file.toAbsolutePath().getParent();
        try {
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Knotwork.write(model, file);
    }
}
