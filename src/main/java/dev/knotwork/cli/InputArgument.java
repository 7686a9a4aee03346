package dev.knotwork.cli;

import dev.knotwork.Input;
import dev.knotwork.report.Limits;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file that a command reads, and how. */
final class InputArgument {
    @Parameters(index = "0", paramLabel = "IN", description = "A STEP, IGES or JSON file, or - for standard input.")
    private String file = "";

    @Option(
            names = "--allow-folder",
            paramLabel = "DIR",
            description =
                    "Let the other files of an assembly lie anywhere under DIR. By default they must be under IN's own folder.")
    private @Nullable Path folder;

    @Option(names = "--recover", description = "Take what can be had from a damaged file, and report the rest.")
    private boolean recover;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of names that are not UTF-8, such as GBK, Big5, Shift_JIS or CP1251.")
    private @Nullable Charset encoding;

    @Mixin
    private LimitOptions limits = new LimitOptions();

    void take(PlainCall call) {
        file = call.file();
    }

    /** Empty for standard input. */
    Optional<Path> path() {
        return file.equals(Console.STANDARD_STREAM) ? Optional.empty() : Optional.of(Path.of(file));
    }

    /** What messages call it. */
    String name() {
        return file.equals(Console.STANDARD_STREAM) ? "stdin" : file;
    }

    /** Its name without folder and extension. */
    String baseName() {
        return FilenameUtils.getBaseName(name());
    }

    Input open(Console console) {
        return open(file, console);
    }

    /** Opens any file under these options. */
    Input open(String name, Console console) {
        return settings()
                .apply(
                        name.equals(Console.STANDARD_STREAM)
                                ? Input.of(console.in(), "stdin")
                                : Input.of(Path.of(name)));
    }

    UnaryOperator<Input> settings() {
        Limits given = limits.limits();
        return plain -> {
            Input input = plain.within(given);
            input = folder == null ? input : input.allowingFolder(folder);
            input = encoding == null ? input : input.encodedIn(encoding);
            return recover ? input.recovering() : input;
        };
    }
}
