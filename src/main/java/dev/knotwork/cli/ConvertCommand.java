package dev.knotwork.cli;

import dev.knotwork.Format;
import dev.knotwork.Knotwork;
import dev.knotwork.Options;
import dev.knotwork.Output;
import dev.knotwork.model.Form;
import dev.knotwork.report.KnotworkException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Converts a file, and changes only what the options ask for.",
        sortOptions = false)
final class ConvertCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(index = "0", paramLabel = "IN", description = "A STEP or JSON file, or - for standard input.")
    private String in = "";

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "A .step, .stp, .stpz or .json file, or - for standard output.")
    private String out = "";

    @Option(
            names = "--form",
            paramLabel = "FORM",
            description =
                    "Put every spline into this form: nurbs, bspline or bezier; in JSON also power, hermite or lagrange.")
    private @Nullable Form form;

    @Option(names = "--degree", paramLabel = "N", description = "Raise every lower degree to N.")
    private @Nullable Integer degree;

    @Option(names = "--max-degree", paramLabel = "N", description = "Lower every higher degree to N.")
    private @Nullable Integer maxDegree;

    @Option(
            names = "--tolerance",
            paramLabel = "MM",
            description = "How far a change that cannot be exact may move a point.")
    private @Nullable Double tolerance;

    @Option(names = "--to", paramLabel = "FORMAT", description = "Write step, stpz or json, whatever OUT is called.")
    private @Nullable String to;

    ConvertCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        console.tell(Knotwork.convert(console.input(in), output(), options()));
        return 0;
    }

    private Output output() {
        boolean standard = out.equals(Console.STANDARD_STREAM);
        if (to == null) {
            if (standard) {
                throw new KnotworkException("standard output has no extension to tell the format by; give --to");
            }
            return Output.of(Path.of(out));
        }
        Format format = Format.ofExtension(to)
                .orElseThrow(() -> new KnotworkException("--to takes step, stpz or json, not '" + to + "'"));
        return standard ? Output.of(console.out(), format) : Output.of(Path.of(out), format);
    }

    private Options options() {
        Options options = form == null ? Options.DEFAULT : Options.DEFAULT.form(form);
        try {
            options = degree == null ? options : options.degree(degree);
            options = maxDegree == null ? options : options.maxDegree(maxDegree);
            options = tolerance == null ? options : options.tolerance(tolerance);
        } catch (IllegalArgumentException e) {
            throw new KnotworkException(String.valueOf(e.getMessage()));
        }
        String epoch = console.environment().getOrDefault("SOURCE_DATE_EPOCH", "");
        try {
            return epoch.isEmpty() ? options : options.time(Instant.ofEpochSecond(Long.parseLong(epoch)));
        } catch (NumberFormatException | DateTimeException e) {
            throw new KnotworkException("SOURCE_DATE_EPOCH must be a number of seconds, not '" + epoch + "'");
        }
    }
}
