package dev.knotwork.step;

import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Location;
import dev.knotwork.report.Report;
import dev.knotwork.step.Value.Typed;
import dev.knotwork.step.syntax.InstanceText;
import dev.knotwork.step.syntax.NewInstances;
import dev.knotwork.step.syntax.ParsedFile;
import dev.knotwork.step.syntax.Printed;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Changes to a {@link StepFile}. Writing copies every byte that they do not touch, comments and layout included.
 *
 * <p>A value that cannot be written, such as NaN, is refused with an {@link IllegalArgumentException} when it is given.
 * A patch is for one thread.
 */
public final class StepPatch {

    private final StepFile file;
    private final ParsedFile parsed;
    private final String lineBreak;
    private final boolean hasShortNames;

    /** The places in the file whose instance is replaced or removed. */
    private final BitSet touched = new BitSet();

    private final Map<Integer, Printed> replaced = new HashMap<>();
    /** An instance is printed as soon as it is given. */
    private final NewInstances added;

    /** Lets the writers of models print any value into an instance of their own. */
    @SuppressWarnings("UnusedVariable") // InstanceBuilder reads it.
    private final BiConsumer<Value, InstanceText> printer = Printer::value;

    private Header header;

    StepPatch(StepFile file) {
        this.file = file;
        this.parsed = file.parsed;
        this.lineBreak = Splicer.lineBreakOf(parsed);
        this.hasShortNames = parsed.hasShortNames();
        this.added = new NewInstances(parsed.highestNumber() + 1, lineBreak);
        this.header = parsed.isBare() ? Header.of("") : file.header();
    }

    /** Adds an instance at the end of the data, under a number that nothing in the file has or refers to. */
    public Value.Reference add(Typed... records) {
        return add(List.of(records));
    }

    /** As {@link #add(Value.Typed...)}. */
    public Value.Reference add(List<Typed> records) {
        Instance instance = new Instance(added.next(), records);
        Printer.print(instance.number(), instance.records(), added.text);
        return new Value.Reference(added.add());
    }

    /** Puts an instance where the one with its number stands. */
    public void replace(Instance instance) {
        Printer.print(instance.number(), (hasShortNames ? inOrder(instance) : instance).records(), added.text);
        set(instance.number(), new Printed(added.text.toBytes(), added.text.references()));
    }

    /** An instance is printed with long names, whose order may not be that of the short ones that it was read with. */
    private static Instance inOrder(Instance instance) {
        return new Instance(
                instance.number(),
                instance.records().stream()
                        .sorted(Comparator.comparing(Typed::type))
                        .toList());
    }

    /** Takes back the instance that was added last, and puts it where another stands, under that one's number. */
    public void move(long last, long number) {
        if (added.isEmpty() || last != added.next() - 1) {
            throw new IllegalArgumentException("#" + last + " is not the instance that was added last");
        }
        set(number, added.takeLast().orElseThrow().numbered(number));
    }

    /** Removes an instance. References to it are left for the caller to mend. */
    public void remove(long number) {
        set(number, null);
    }

    private void set(long number, @Nullable Printed printed) {
        int place = parsed.find(number);
        if (place >= 0) {
            touched.set(place);
            replaced.compute(place, (key, old) -> printed);
        } else if (added.has(number)) {
            added.set(number, Optional.ofNullable(printed));
        } else {
            throw new IllegalArgumentException("there is no instance #" + number);
        }
    }

    /** Sets the time stamp of the header. */
    public void setTime(Instant time) {
        header = header.withTime(time);
    }

    /**
     * Removes each instance of the file that the changes have left unused: one that a replaced or removed instance
     * referred to, and that nothing refers to now. What was unused before stays.
     */
    public void removeOrphans() {
        if (touched.isEmpty()) {
            return;
        }
        int[] users = new int[parsed.size()];
        LongConsumer use = number -> {
            int place = parsed.find(number);
            if (place >= 0) {
                users[place]++;
            }
        };
        parsed.windows().forEach(window -> window.forEachReference(0, window.cellCount(), use));
        for (Printed printed : replaced.values()) {
            for (long number : printed.references()) {
                use.accept(number);
            }
        }
        added.forEachReference(use);
        for (int[] gone = touched.stream().toArray(); gone.length > 0; ) {
            IntStream.Builder orphans = IntStream.builder();
            for (int place : gone) {
                parsed.forEachReference(place, number -> {
                    int used = parsed.find(number);
                    if (used >= 0 && --users[used] == 0 && !touched.get(used)) {
                        touched.set(used);
                        orphans.add(used);
                    }
                });
            }
            gone = orphans.build().toArray();
        }
    }

    /** What writing this patch costs beyond its changes. */
    public Report report() {
        boolean changed = !touched.isEmpty() || !added.isEmpty() || !header.equals(file.header());
        if (changed && parsed.isSigned()) {
            return new Report(List.of(Diagnostic.loss(
                    "broken signature", Location.of(file.name()), "", "its signature does not cover the changes")));
        }
        return Report.EMPTY;
    }

    /** Writes the changed file, and leaves the stream open. Bare instances get a header and an end. */
    public void writeTo(OutputStream out) throws IOException {
        Splicer splicer = new Splicer(parsed, out, lineBreak);
        splicer.header(file.header(), header);
        for (int place = touched.nextSetBit(0); place >= 0; place = touched.nextSetBit(place + 1)) {
            Printed printed = replaced.get(place);
            if (printed == null) {
                splicer.remove(place);
            } else {
                splicer.replace(place, printed.text());
            }
        }
        splicer.finish(added);
    }
}
