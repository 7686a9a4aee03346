package dev.knotwork.step.syntax;

import dev.knotwork.report.KnotworkException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs the generated parser on the windows of a file, in parallel. */
final class WindowParser {
    private WindowParser() {}

    private record Outcome(Window window, @Nullable SyntaxError error) {}

    /** Whether the file starts with instances, or with {@code DATA;}, instead of a header. */
    static boolean isBare(Bytes first) {
        Lexeme token = new Lexeme();
        new Scanner(first, false).next(token);
        return token.getType() == StepParser.ENTITY_NAME || token.getType() == StepParser.DATA;
    }

    /** Parses every window, and throws for the first fault in the file. */
    static List<Window> parse(List<Bytes> windows, Lines lines) {
        boolean bare = isBare(windows.get(0));
        List<Outcome> outcomes = IntStream.range(0, windows.size())
                .parallel()
                .mapToObj(i -> parse(
                        windows.get(i),
                        i < windows.size() - 1,
                        bare
                                ? StepParser::bareInstances
                                : i == 0 ? StepParser::exchangeFile : StepParser::continuation))
                .toList();
        List<Window> parsed = new ArrayList<>();
        boolean ended = false;
        for (Outcome outcome : outcomes) {
            if (ended) {
                // What looked like more instances were bytes after the end of the file.
                parsed.add(new Window(outcome.window.bytes(), new Tape(0), List.of()));
                continue;
            }
            if (outcome.error != null) {
                long instance = outcome.window.tape.openInstance();
                throw new KnotworkException(
                        lines.locate(parsed.size(), outcome.error.offset),
                        (instance < 0 ? "" : "in #" + instance + ": ") + outcome.error.problem);
            }
            parsed.add(outcome.window);
            ended = outcome.window.tape.endOfFile >= 0;
        }
        return List.copyOf(parsed);
    }

    private static Outcome parse(Bytes bytes, boolean cut, Consumer<StepParser> entryRule) {
        Scanner scanner = new Scanner(bytes, cut);
        Tape tape = new Tape(bytes.length);
        StepParser parser = new StepParser(new Tokens(scanner));
        parser.tape = tape;
        parser.setBuildParseTree(false);
        parser.setErrorHandler(new StopAtFirstError(bytes));
        SyntaxError error = null;
        try {
            entryRule.accept(parser);
        } catch (SyntaxError e) {
            error = e;
        }
        return new Outcome(new Window(bytes, tape, scanner.keywords.names()), error);
    }
}
