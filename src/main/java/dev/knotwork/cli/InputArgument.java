package dev.knotwork.cli;

import dev.knotwork.Input;
import java.nio.file.Path;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file that a command reads. */
final class InputArgument {
    @Parameters(index = "0", paramLabel = "IN", description = "A STEP, IGES or JSON file, or - for standard input.")
    private String file = "";

    @Option(
            names = "--allow-folder",
            paramLabel = "DIR",
            description =
                    "Let the other files of an assembly lie anywhere under DIR. By default they must be under IN's own folder.")
    private @Nullable Path folder;

    /** Its name without folder and extension. */
    String baseName() {
        return file.equals(Console.STANDARD_STREAM) ? "stdin" : FilenameUtils.getBaseName(file);
    }

    Input open(Console console) {
        return open(file, console);
    }

    /** Opens any file under these options. */
    Input open(String name, Console console) {
        Input input = name.equals(Console.STANDARD_STREAM) ? Input.of(console.in(), "stdin") : Input.of(Path.of(name));
        return folder == null ? input : input.allowingFolder(folder);
    }
}
