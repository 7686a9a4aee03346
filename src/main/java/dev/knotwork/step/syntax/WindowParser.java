package dev.knotwork.step.syntax;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.concurrent.TaskGroup;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Limit;
import dev.knotwork.report.Location;
import dev.knotwork.report.ReadOptions;
import dev.knotwork.report.Report;
import dev.knotwork.text.Damage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs the generated parser on the windows of a file, in parallel. */
final class WindowParser {
    private static final String NO_END = "the file has no end: it may have been cut short";

    /** What has been mended, and what recovering has blanked out or found missing. */
    final List<Diagnostic> damage = new ArrayList<>();

    private final List<Bytes> windows = new ArrayList<>();
    final Lines lines;
    private final String name;
    private final ReadOptions options;

    /** Whether the first attempt, which is all that a sound file needs, has failed. */
    private boolean careful;

    record Outcome(Window window, @Nullable SyntaxError error) {
        String problem() {
            long instance = window.tape.openInstance();
            return (instance < 0 ? "" : "in #" + instance + ": ") + Objects.requireNonNull(error).problem;
        }
    }

    WindowParser(String name, ReadOptions options) {
        this.lines = new Lines(name, windows);
        this.name = name;
        this.options = options;
    }

    /** Whether the file starts with instances, or with {@code DATA;}, instead of a header. */
    static boolean isBare(Bytes first) {
        int token = firstToken(first);
        return token == StepParser.ENTITY_NAME || token == StepParser.DATA;
    }

    /**
     * Throws for the first fault in the file unless it recovers. The first attempt guesses where to cut and explains no
     * fault. If each window parses up to its cut, then each starts between two instances, and the guesses were right.
     */
    List<Window> parse(InputStream in, int windowSize) throws IOException {
        Optional<List<Window>> sound = ifSound(parse(new WindowCutter(in, windowSize, name, /* guesses= */ true)));
        if (sound.isPresent()) {
            return sound.get();
        }
        careful = true;
        return checked(withApostrophesDoubled(
                upToTheEnd(parse(new WindowCutter(takeBack(), windowSize, name, /* guesses= */ false)))));
    }

    /** A cut after the end of the file proves nothing, since any bytes may stand there. */
    private static Optional<List<Window>> ifSound(Collection<Outcome> outcomes) {
        List<Window> sound = new ArrayList<>();
        boolean ended = false;
        for (Outcome outcome : outcomes) {
            if (ended || outcome.error != null) {
                return Optional.empty();
            }
            ended = outcome.window.tape.endOfFile >= 0;
            sound.add(outcome.window);
        }
        return Optional.of(sound);
    }

    /** The bytes of the windows once more. Each is let go when it has been read. */
    @SuppressWarnings("JdkObsolete") // A sequence of streams takes nothing else.
    private InputStream takeBack() {
        Deque<Bytes> left = new ArrayDeque<>(windows);
        windows.clear();
        return new SequenceInputStream(new Enumeration<InputStream>() {
            @Override
            public boolean hasMoreElements() {
                return !left.isEmpty();
            }

            @Override
            public InputStream nextElement() {
                Bytes next = left.remove();
                return new ByteArrayInputStream(next.array, 0, next.length);
            }
        });
    }

    /** Parses each window while the next are read. */
    private Collection<Outcome> parse(WindowCutter cutter) throws IOException {
        Map<Integer, Supplier<Outcome>> tasks = new ConcurrentHashMap<>();
        Map<Integer, Outcome> parsed = new ConcurrentHashMap<>();
        try (TaskGroup group = new TaskGroup(index ->
                parsed.put(index, Objects.requireNonNull(tasks.get(index)).get()))) {
            while (!cutter.isDone()) {
                windows.add(cutter.next());
                tasks.put(windows.size() - 1, task(windows.size() - 1, !cutter.isDone()));
                if (!cutter.isDone()) {
                    group.offer(windows.size());
                }
            }
            group.finish(windows.size());
        }
        return new TreeMap<>(parsed).values();
    }

    /** Only a window that does not parse is looked at again, so a valid file is read as the standard says. */
    private List<Outcome> withApostrophesDoubled(List<Outcome> outcomes) {
        if (firstFailure(outcomes) < 0) {
            return outcomes;
        }
        List<Optional<BareApostrophes>> found = Parallel.mapRange(
                windows.size(),
                i -> Optional.ofNullable(outcomes.get(i).error)
                        .map(error -> BareApostrophes.in(windows.get(i)))
                        .filter(bare -> !bare.offsets().isEmpty()));
        IntStream.range(0, windows.size()).forEach(i -> found.get(i).ifPresent(bare -> windows.set(i, bare.doubled())));
        List<Outcome> again = Parallel.mapRange(
                windows.size(),
                i -> found.get(i).isEmpty()
                        ? outcomes.get(i)
                        : task(i, i < windows.size() - 1).get());
        int count = found.stream()
                .flatMap(Optional::stream)
                .mapToInt(bare -> bare.offsets().size())
                .sum();
        IntStream.range(0, windows.size())
                .filter(i -> found.get(i).isPresent())
                .findFirst()
                .ifPresent(i -> damage.add(Diagnostic.warning(
                        "bare apostrophe",
                        lines.locate(i, found.get(i).orElseThrow().offsets().get(0)),
                        "",
                        "an apostrophe within a string is not doubled; read as part of the string"
                                + (count == 1 ? "" : " (" + count + " in all)"))));
        return upToTheEnd(again);
    }

    private List<Window> checked(List<Outcome> outcomes) {
        int failed = firstFailure(outcomes);
        boolean cutShort = failed >= 0 && lacksItsEnd();
        if (failed >= 0 && options.recover()) {
            List<Outcome> mended = recovered(outcomes, cutShort);
            if (firstFailure(mended) < 0
                    && mended.stream().anyMatch(each -> each.window.tape.entities > each.window.tape.headerEntities)) {
                return mended.stream().map(Outcome::window).toList();
            }
        }
        if (failed >= 0) {
            boolean foreign = firstToken() != StepParser.START && !isBare(windows.get(0));
            String problem =
                    outcomes.get(failed).problem() + (foreign ? "; this is no STEP, IGES or Knotwork JSON" : "");
            throw new KnotworkException(
                            locate(failed, outcomes.get(failed), 0),
                            problem + (cutShort && !problem.contains(Damage.CUT_SHORT) ? "; " + NO_END : ""))
                    .after(new Report(damage));
        }
        return outcomes.stream().map(Outcome::window).toList();
    }

    private int firstToken() {
        return firstToken(windows.get(0));
    }

    private static int firstToken(Bytes bytes) {
        Lexeme token = new Lexeme();
        new Scanner(bytes, false).next(token);
        return token.getType();
    }

    private boolean lacksItsEnd() {
        Bytes last = windows.get(windows.size() - 1);
        return firstToken() == StepParser.START
                && IntStream.range(0, last.length).allMatch(at -> last.skipWord(at, "END-ISO-10303-21") < 0);
    }

    private static int firstFailure(List<Outcome> outcomes) {
        return IntStream.range(0, outcomes.size())
                .filter(i -> outcomes.get(i).error != null)
                .findFirst()
                .orElse(-1);
    }

    private Location locate(int window, Outcome outcome, int from) {
        Location location = lines.locate(window, from + Objects.requireNonNull(outcome.error).offset);
        options.limits().require(Limit.NESTING, outcome.window.tape.depth(), () -> location);
        return location;
    }

    private Supplier<Outcome> task(int index, boolean cut) {
        Bytes bytes = windows.get(index);
        Consumer<StepParser> rule = isBare(windows.get(0))
                ? StepParser::bareInstances
                : index == 0 ? StepParser::exchangeFile : StepParser::continuation;
        return () -> parse(bytes, cut, rule);
    }

    private List<Outcome> upToTheEnd(Collection<Outcome> all) {
        List<Outcome> outcomes = new ArrayList<>(all);
        boolean ended = false;
        for (int i = 0; i < outcomes.size(); i++) {
            if (ended) {
                // What looked like more instances were bytes after the end of the file.
                outcomes.set(i, new Outcome(new Window(windows.get(i), new Tape(0, 0), List.of()), null));
            }
            ended |= outcomes.get(i).window.tape.endOfFile >= 0;
        }
        return outcomes;
    }

    private List<Outcome> recovered(List<Outcome> outcomes, boolean cutShort) {
        int last = windows.size() - 1;
        boolean headed = !isBare(windows.get(0));

        IntStream.rangeClosed(0, last)
                .filter(i -> outcomes.get(i).error != null)
                .forEach(i -> Salvage.mend(
                        windows.get(i),
                        i == 0 && headed,
                        (piece, startsFile) -> parse(
                                piece,
                                true,
                                startsFile
                                        ? StepParser::exchangeFile
                                        : headed ? StepParser::continuation : StepParser::bareInstances),
                        (outcome, from) -> {
                            long instance = outcome.window.tape.openInstance();
                            damage.add(Diagnostic.loss(
                                    Damage.SYNTAX,
                                    locate(i, outcome, from),
                                    instance < 0 ? "" : "#" + instance,
                                    Objects.requireNonNull(outcome.error).problem + "; skipped"));
                        }));
        if (cutShort) {
            damage.add(Diagnostic.loss(Damage.CUT_SHORT, lines.locate(last, windows.get(last).length), "", NO_END));
        }
        return upToTheEnd(Parallel.mapRange(last + 1, i -> task(i, true).get()));
    }

    private Outcome parse(Bytes bytes, boolean cut, Consumer<StepParser> entryRule) {
        Cancellation.check();
        Scanner scanner = new Scanner(bytes, cut);
        Tape tape = new Tape(bytes.length, options.limits().get(Limit.NESTING));
        StepParser parser = new StepParser(new Tokens(scanner));
        parser.tape = tape;

        parser.setErrorHandler(new StopAtFirstError(bytes, careful));
        SyntaxError error = null;
        try {
            entryRule.accept(parser);
        } catch (SyntaxError e) {
            error = e;
        }
        tape.trim();
        tape.departures.putAll(scanner.departures);
        tape.hasShortNames = scanner.keywords.hasShortNames;
        return new Outcome(new Window(bytes, tape, scanner.keywords.names()), error);
    }
}
