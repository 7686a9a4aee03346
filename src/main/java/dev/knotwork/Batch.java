package dev.knotwork;

import dev.knotwork.concurrent.TaskGroup;
import dev.knotwork.concurrent.Workers;
import dev.knotwork.files.FileTree;
import dev.knotwork.files.HeapShare;
import dev.knotwork.files.Refusals;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Location;
import dev.knotwork.report.Report;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.commons.io.FilenameUtils;

/** Converts every STEP, IGES and JSON file under a folder, several at once, and goes on past those that fail. It is immutable. */
public final class Batch {
    /** Whether a file's output was written. */
    public enum Status {
        CONVERTED,

        /** Its output was there already. */
        SKIPPED,

        FAILED
    }

    /** What became of one file. If it failed, the report's last diagnostic tells why. */
    public record Outcome(Path input, Path output, Status status, Report report) {}

    private final Map<Path, Path> inputsByOutput;
    private final Format format;
    private final UnaryOperator<Input> reading;
    private final boolean skipsExisting;

    private Batch(Map<Path, Path> inputsByOutput, Format format, UnaryOperator<Input> reading, boolean skipsExisting) {
        this.inputsByOutput = inputsByOutput;
        this.format = format;
        this.reading = reading;
        this.skipsExisting = skipsExisting;
    }

    /**
     * Finds the files by their extensions. Each output has its input's place in the tree. Links to folders are not followed.
     *
     * @throws KnotworkException if two inputs would get one output, or an output would replace an input
     */
    public static Batch of(Path from, Path to, Format format) {
        Map<Path, Path> inputs = new TreeMap<>();
        for (Path file : FileTree.filesUnder(from, to)) {
            String name = file.getFileName().toString().replaceFirst("(?i)\\.gz$", "");
            if (Format.ofExtension(FilenameUtils.getExtension(name))
                    .filter(Format::isReadable)
                    .isPresent()) {
                Path output = to.resolve(from.relativize(file))
                        .resolveSibling(FilenameUtils.removeExtension(name) + "."
                                + format.extensions().get(0));
                Path other = inputs.put(output, file);
                if (other != null || FileTree.isSame(output, file)) {
                    throw new KnotworkException(
                            Location.of(file.toString()),
                            other == null
                                    ? "its output would replace it; give another folder"
                                    : "this and " + other + " would both become " + output);
                }
            }
        }
        return new Batch(inputs, format, UnaryOperator.identity(), false);
    }

    /** Leaves each output that exists, to resume an earlier run. An output is never there in part. */
    public Batch skippingExisting() {
        return new Batch(inputsByOutput, format, reading, true);
    }

    /** Sets how each file is read, as in {@code reading(Input::recovering)}. */
    public Batch reading(UnaryOperator<Input> settings) {
        return new Batch(inputsByOutput, format, settings, skipsExisting);
    }

    /** The number of its files. */
    public int size() {
        return inputsByOutput.size();
    }

    /**
     * Converts the files. Large ones wait until the heap has room for them.
     *
     * @param listener is told of each outcome on the caller's thread, in the order of the outputs' names
     */
    public List<Outcome> run(Options options, Consumer<Outcome> listener) {
        Conversion.requireFit(format, options);
        List<Map.Entry<Path, Path>> files = List.copyOf(inputsByOutput.entrySet());
        AtomicReferenceArray<Outcome> finished = new AtomicReferenceArray<>(files.size());
        List<Outcome> outcomes = new ArrayList<>();
        Runnable tell = () -> {
            while (outcomes.size() < files.size() && finished.get(outcomes.size()) != null) {
                outcomes.add(finished.get(outcomes.size()));
                listener.accept(outcomes.get(outcomes.size() - 1));
            }
        };
        Thread caller = Thread.currentThread();
        HeapShare heap = new HeapShare();
        return Workers.run(options.threads, () -> {
            try (TaskGroup group = new TaskGroup(index -> {
                Path input = files.get(index).getValue();
                finished.set(
                        index,
                        heap.during(input, () -> convert(input, files.get(index).getKey(), options)));
                if (Thread.currentThread().equals(caller)) {
                    tell.run();
                }
            })) {
                group.finish(files.size());
            }
            tell.run();
            return outcomes;
        });
    }

    private Outcome convert(Path input, Path output, Options options) {
        if (skipsExisting && Files.exists(output)) {
            return new Outcome(input, output, Status.SKIPPED, Report.EMPTY);
        }
        try {
            return new Outcome(
                    input,
                    output,
                    Status.CONVERTED,
                    Knotwork.convert(
                            reading.apply(Input.of(input)),
                            Output.inNewFolders(output, format),
                            options.onEnclosingThreads()));
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | VirtualMachineError e) {
            // The file fails, and a bug is called one. The other files are still worth converting.
            return new Outcome(input, output, Status.FAILED, Refusals.report(e, Location.of(input.toString())));
        }
    }
}
