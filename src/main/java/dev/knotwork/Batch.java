package dev.knotwork;

import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Location;
import dev.knotwork.report.LossException;
import dev.knotwork.report.Report;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;

/** Converts every STEP, IGES and JSON file under a folder, on all cores, and goes on past those that fail. It is immutable. */
public final class Batch {
    /** About how many times its size a file takes of the heap while it is converted. */
    private static final int HEAP_PER_BYTE = 16;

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
        for (Path file : filesUnder(from, to)) {
            String name = file.getFileName().toString().replaceFirst("(?i)\\.gz$", "");
            if (Format.ofExtension(FilenameUtils.getExtension(name))
                    .filter(found -> !found.isMesh())
                    .isPresent()) {
                Path output = to.resolve(from.relativize(file))
                        .resolveSibling(FilenameUtils.removeExtension(name) + "."
                                + format.extensions().get(0));
                Path other = inputs.put(output, file);
                if (other != null || isSame(output, file)) {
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

    /** An output folder within the input folder is left out, so that a second run does not convert the results of the first. */
    private static List<Path> filesUnder(Path from, Path to) {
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

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.exists(one) && Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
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
        Writing.requireFit(format, options);
        int heap = (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() >> 20);
        Semaphore megabytes = new Semaphore(heap, true);
        ExecutorService threads =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<Future<Outcome>> jobs = inputsByOutput.entrySet().stream()
                    .map(job -> threads.submit(() -> {
                        int needed =
                                (int) Math.min(heap, (job.getValue().toFile().length() * HEAP_PER_BYTE) >> 20);
                        megabytes.acquire(needed);
                        try {
                            return convert(job.getValue(), job.getKey(), options);
                        } finally {
                            megabytes.release(needed);
                        }
                    }))
                    .toList();
            List<Outcome> outcomes = new ArrayList<>();
            for (Future<Outcome> job : jobs) {
                outcomes.add(job.get());
                listener.accept(job.get());
            }
            return outcomes;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the job was interrupted");
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        } finally {
            threads.shutdownNow();
        }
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
                    Knotwork.convert(reading.apply(Input.of(input)), Output.inNewFolders(output, format), options));
        } catch (RuntimeException | VirtualMachineError e) {
            Location location = (e instanceof KnotworkException known ? known.location() : Optional.<Location>empty())
                    .orElse(Location.of(input.toString()));
            String problem = e instanceof KnotworkException || e instanceof LossException
                    ? String.valueOf(e.getMessage())
                    : e instanceof OutOfMemoryError
                            ? "out of memory; give the JVM a larger heap (-Xmx)"
                            : "internal error, please report it: " + e;
            Diagnostic cause = Diagnostic.loss(
                    "failed file", location, "", problem.replaceFirst("^" + Pattern.quote(location + ": "), ""));
            return new Outcome(
                    input,
                    output,
                    Status.FAILED,
                    (e instanceof LossException loss ? loss.report() : Report.EMPTY).and(List.of(cause)));
        }
    }
}
