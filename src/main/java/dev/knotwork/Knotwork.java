package dev.knotwork;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.knotwork.codec.Document;
import dev.knotwork.codec.Provenance;
import dev.knotwork.codec.UnreadContent;
import dev.knotwork.compare.Criteria;
import dev.knotwork.concurrent.Workers;
import dev.knotwork.measure.Measures;
import dev.knotwork.model.Model;
import dev.knotwork.model.Origin;
import dev.knotwork.model.SplineEdit;
import dev.knotwork.model.edit.Substitution;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Location;
import dev.knotwork.report.Report;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.StepPatch;
import dev.knotwork.step.codec.StepCodec;
import dev.knotwork.text.Damage;
import dev.knotwork.validate.Verdict;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Reads, writes and converts CAD files. It keeps no state, and is safe to call from many threads.
 *
 * <p>Whatever stops a job is a {@link KnotworkException}. Whatever a job skipped, repaired or guessed on its way is in
 * the {@link Report} that it returns. The same input and options give the same bytes.
 *
 * <p>Interrupting a job's thread ends it with a {@link java.util.concurrent.CancellationException}, and leaves its output file as it was.
 * By then every other thread that worked for it has stopped.
 */
public final class Knotwork {
    private Knotwork() {}

    public static Model read(Path file) {
        return read(Input.of(file));
    }

    /** Reads any format. The model's report tells what could not be read. */
    public static Model read(Input input) {
        return Provenance.remember(input.read().document().model());
    }

    public static StepFile readStep(Path file) {
        return readStep(Input.of(file));
    }

    /** Reads a STEP file as instances, without giving them any meaning. */
    public static StepFile readStep(Input input) {
        return StepCodec.instancesOf(input.read().document());
    }

    public static Info info(Path file) {
        return info(Input.of(file));
    }

    public static Info info(Input input) {
        return input.read().info();
    }

    /** As {@link #info(Input)}, with the measures, for which all the geometry is read. */
    public static Info measure(Input input) {
        Parsed file = input.read();
        Model model = file.document().model();
        Measures measures = Measures.of(model);
        return file.info()
                .with(
                        measures,
                        UnreadContent.reportOf(model).and(measures.report().diagnostics()));
    }

    public static Report write(Model model, Path file) {
        return write(model, Output.of(file), Options.DEFAULT);
    }

    /**
     * Writes a model. If it is written in the format that it was read from, STEP or IGES, all that has not changed is kept byte for byte.
     *
     * @return the model's own report, followed by what writing adds to it
     */
    public static Report write(Model model, Output output, Options options) {
        return new Conversion(output, options).write(model);
    }

    /** Lists every diagnostic in a file: as JSON if its name ends in {@code .json}, and else a line for each. */
    public static void write(Report report, Path file) {
        ReportFile.write(report, file);
    }

    /** Writes a patched STEP file. */
    public static Report write(StepPatch patch, Path file) {
        Output output = Output.of(file);
        return new Conversion(output, Options.DEFAULT)
                .write(StepCodec.encode(patch, output.format.codec)
                        .orElseThrow(() -> new KnotworkException(
                                Location.of(file.toString()), "a patch can only be written as STEP")));
    }

    /** Converts a file to the format that the output's extension names. */
    public static Report convert(Path from, Path to) {
        return convert(from, to, Options.DEFAULT);
    }

    public static Report convert(Path from, Path to, Options options) {
        return convert(Input.of(from), Output.of(to), options);
    }

    /** Changes the format, and what the options ask for, and nothing else. The output may be the input's own file. */
    public static Report convert(Input input, Output output, Options options) {
        return new Conversion(output, options).convert(input);
    }

    /** The same model with each spline edited once, wherever it is used. Written in its own format, only those differ. */
    public static Model editSplines(Model model, SplineEdit edit) {
        return Substitution.ofSplines(model, edit);
    }

    /** Writes a file's model in a format, in memory, reads it back, and compares the two within the tolerance that they state. */
    public static RoundTrip roundTrip(Input input, Format via) {
        return roundTrip(input, via, Criteria.DEFAULT);
    }

    /** As {@link #roundTrip(Input, Format)}, within so many millimetres. */
    public static RoundTrip roundTrip(Input input, Format via, double tolerance) {
        return roundTrip(input, via, Criteria.DEFAULT.tolerance(tolerance));
    }

    /** As {@link #roundTrip(Input, Format)}. All is written, and what the criteria select is compared. */
    public static RoundTrip roundTrip(Input input, Format via, Criteria criteria) {
        return RoundTrip.of(read(input), via, input::withContent, criteria);
    }

    /** As {@link #roundTrip(Input, Format)}. The model is written afresh, even in the format that it came from. */
    public static RoundTrip roundTrip(Model model, Format via) {
        return roundTrip(model, via, Criteria.DEFAULT);
    }

    /** As {@link #roundTrip(Model, Format)}, within so many millimetres. */
    public static RoundTrip roundTrip(Model model, Format via, double tolerance) {
        return roundTrip(model, via, Criteria.DEFAULT.tolerance(tolerance));
    }

    /** As {@link #roundTrip(Model, Format)}. All is written, and what the criteria select is compared. */
    public static RoundTrip roundTrip(Model model, Format via, Criteria criteria) {
        return RoundTrip.of(model.withOrigin(Origin.NONE), via, Knotwork::copy, criteria);
    }

    private static Input copy(byte[] bytes) {
        return Input.of(new ByteArrayInputStream(bytes), "the copy");
    }

    /** Validates a file's syntax, references, geometry and topology. A syntax error is a finding, unless nothing can be read or the file is cut short. */
    public static Verdict check(Input input) {
        Document document = input.recovering().read().document();
        Model model = document.model();
        for (Diagnostic each : model.report().diagnostics()) {
            if (each.kind().equals(Damage.CUT_SHORT) && !input.options.recover()) {
                throw new KnotworkException(each.location(), each.message())
                        .after(new Report(model.report().diagnostics().stream()
                                .filter(other -> !other.equals(each))
                                .toList()));
            }
        }
        return Verdict.of(model.withReport(UnreadContent.reportOf(model).and(document.flaws())));
    }

    /**
     * Makes any calls of this library, such as {@code Mesh.of} or {@code Comparison.of}, with the {@link Options#threads threads} and the
     * {@link Options#executor executor} of these options. The other options play no part.
     *
     * @param calls runs on the caller's thread
     * @return what the calls return
     */
    public static <T> T using(Options options, Supplier<T> calls) {
        return Workers.run(options.threads, calls);
    }

    /** The version of this library, such as {@code 0.1.0}. */
    public static String version() {
        try (InputStream in = Objects.requireNonNull(Knotwork.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
