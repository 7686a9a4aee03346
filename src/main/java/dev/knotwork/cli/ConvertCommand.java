package dev.knotwork.cli;

import dev.knotwork.Format;
import dev.knotwork.Knotwork;
import dev.knotwork.Normalizer;
import dev.knotwork.Options;
import dev.knotwork.Output;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.LossException;
import dev.knotwork.report.Report;
import dev.knotwork.step.Schema;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Converts a file, and changes only what the options ask for.",
        sortOptions = false)
sealed class ConvertCommand implements Callable<Integer> permits NormalizeCommand {
    private static final String FORMATS = "step, stpz, igs, json, stl, obj or glb";

    private final Normalizer base;
    private final Console console;

    @Mixin
    private InputArgument in = new InputArgument();

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description =
                    "A .step, .stp, .stpz, .igs, .iges, .json, .stl, .obj or .glb file, or - for standard output.")
    private String out = "";

    @Mixin
    private ShapeOptions shape = new ShapeOptions();

    @Option(
            names = "--angle",
            paramLabel = "DEGREES",
            description = "How far an edge of a mesh may turn along one segment.")
    private @Nullable Double angle;

    @Option(names = "--to", paramLabel = "FORMAT", description = "Write " + FORMATS + ", whatever OUT is called.")
    private @Nullable String to;

    @Option(names = "--schema", paramLabel = "SCHEMA", description = "Write STEP as ap203, ap214 or ap242.")
    private @Nullable Schema schema;

    @Option(
            names = "--iges-faces",
            description = "Write IGES faces as trimmed surfaces (144), and not as solids (186).")
    private boolean igesFaces;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "List all that was skipped, repaired or lost; as JSON if FILE ends in .json.")
    private @Nullable Path reportFile;

    @Option(names = "--strict", description = "If anything would be lost, write nothing and end with status 1.")
    private boolean strict;

    ConvertCommand(Console console, Normalizer base) {
        this.base = base;
        this.console = console;
    }

    @Override
    public Integer call() {
        try {
            tell(Knotwork.convert(in.open(console), output(), options()));
            return 0;
        } catch (LossException e) {
            tell(e.report());
            console.tell("knotwork: " + e.getMessage());
            return Main.FINDING;
        }
    }

    private void tell(Report report) {
        console.tell(report);
        if (reportFile != null) {
            Knotwork.write(report, reportFile);
        }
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
                .orElseThrow(() -> new KnotworkException("--to takes " + FORMATS + ", not '" + to + "'"));
        return standard ? Output.of(console.out(), format) : Output.of(Path.of(out), format);
    }

    private Options options() {
        Options options = schema == null ? Options.DEFAULT : Options.DEFAULT.schema(schema);
        options = igesFaces ? options.igesFaces() : options;
        options = strict ? options.strict() : options;
        try {
            options = options.normalize(shape.addTo(base));
            options = angle == null ? options : options.angle(Math.toRadians(angle));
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
