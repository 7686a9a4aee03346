package dev.knotwork.cli;

import dev.knotwork.Normalizer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * The words of a common call: a command, its files, and then a few of its options. They are taken apart without picocli,
 * whose reflection would be a large part of a small job. A call with any other word is left to picocli, with its messages.
 */
final class PlainCall {
    /** A command that can take a plain call. */
    interface Target extends Callable<Integer> {
        /** Takes its files, and those of its options that are common. */
        void take(PlainCall call);

        @Override
        Integer call() throws IOException;
    }

    private final List<String> words;
    private boolean lacksFile;

    private PlainCall(List<String> words) {
        this.words = new ArrayList<>(words);
    }

    /** The command with its arguments set, if it knows them all. */
    static Optional<Target> of(Console console, String... arguments) {
        Target target = switch (arguments.length == 0 ? "" : arguments[0]) {
            case "convert" -> new ConvertCommand(console, Normalizer.none());
            case "normalize" -> new NormalizeCommand(console);
            case "info" -> new InfoCommand(console);
            case "check" -> new CheckCommand(console);
            default -> null;
        };
        if (target == null) {
            return Optional.empty();
        }
        PlainCall call = new PlainCall(Arrays.asList(arguments).subList(1, arguments.length));
        target.take(call);
        return call.words.isEmpty() && !call.lacksFile ? Optional.of(target) : Optional.empty();
    }

    /** Takes the next file. Files must be asked for before the options. */
    String file() {
        lacksFile |= words.isEmpty()
                || (words.get(0).startsWith("-") && !words.get(0).equals(Console.STANDARD_STREAM));
        return lacksFile ? "" : words.remove(0);
    }

    /** Takes a flag, and tells whether it was there. Flags must be asked for last, since one may stand where a value should. */
    boolean flag(String name) {
        return words.remove(name);
    }

    /** Takes an option with a decimal number after it. */
    @Nullable
    Double number(String name) {
        int at = words.indexOf(name);
        if (at < 0 || at + 1 == words.size() || !words.get(at + 1).matches("\\d*\\.?\\d+(e-?\\d+)?")) {
            return null;
        }
        words.remove(at);
        return Double.valueOf(words.remove(at));
    }
}
