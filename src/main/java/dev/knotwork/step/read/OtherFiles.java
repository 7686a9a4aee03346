package dev.knotwork.step.read;

import dev.knotwork.report.KnotworkException;
import dev.knotwork.step.StepFile;
import java.util.function.Supplier;

/** Opens the other files of an assembly. */
public interface OtherFiles {
    /**
     * Opens a file that this one names.
     *
     * @throws KnotworkException if it cannot, or may not, be read
     */
    Opened open(String name);

    /**
     * One of the other files.
     *
     * @param name what the sources of its items start with; the same for the same file
     * @param guessed whether the file was not where it was said to be, and one of that name was taken
     * @param others opens the files that it names in turn
     */
    record Opened(String name, boolean guessed, Supplier<StepFile> file, OtherFiles others) {}
}
