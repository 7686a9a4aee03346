package dev.knotwork.cli;

import dev.knotwork.Batch;
import dev.knotwork.Format;
import dev.knotwork.Knotwork;
import dev.knotwork.Normalizer;
import dev.knotwork.Options;
import dev.knotwork.Output;
import dev.knotwork.files.FileTree;
import dev.knotwork.files.Refusals;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Location;
import dev.knotwork.report.LossException;
import dev.knotwork.report.Report;
import dev.knotwork.step.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Converts a file, and changes only what the options ask for.",
        sortOptions = false)
sealed class ConvertCommand implements PlainCall.Target permits NormalizeCommand {

    private final Normalizer base;
    private final Console console;

    @Mixin
    private InputArgument in = new InputArgument();

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description =
                    "A file with the extension of its format (see --to), or - for standard output. If IN is a folder, so is this.")
    private String out = "";

    @Mixin
    private ShapeOptions shape = new ShapeOptions();

    @Option(
            names = "--angle",
            paramLabel = "DEGREES",
            description = "How far an edge of a mesh may turn along one segment.")
    private @Nullable Double angle;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            completionCandidates = FormatNames.class,
            description = "Write this format, whatever OUT is called: ${COMPLETION-CANDIDATES}.")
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

    @Option(names = "--skip-existing", description = "Leave each output that exists, to resume a folder.")
    private boolean skipExisting;

    @Option(names = "--skip-hidden", description = "Leave out what the file marks as hidden.")
    private boolean skipHidden;

    @Option(names = "--flatten", description = "Apply the placements, and write one part.")
    private boolean flatten;

    ConvertCommand(Console console, Normalizer base) {
        this.base = base;
        this.console = console;
    }

    @Override
    public void take(PlainCall call) {
        in.take(call);
        out = call.file();
        shape.take(call);
        igesFaces = call.flag("--iges-faces");
        strict = call.flag("--strict");
    }

    @Override
    public Integer call() throws IOException {
        requireOwnReportFile();
        try {
            Optional<Path> folder = in.path().filter(Files::isDirectory);
            if (folder.isPresent()) {
                return convertFolder(folder.get());
            }
            tell(convertFile());
            return 0;
        } catch (LossException e) {
            tell(e.report());
            console.tell("knotwork: " + e.getMessage());
            return Main.FINDING;
        } catch (KnotworkException e) {
            keepRefusal(e);
            throw e;
        }
    }

    /** The report is saved last, so it would take the place of a file with the same name. */
    private void requireOwnReportFile() {
        if (reportFile == null) {
            return;
        }
        if (reportFile.toString().equals(Console.STANDARD_STREAM)) {
            throw new KnotworkException("--report takes a file, and not a standard stream");
        }
        boolean isInput = in.path().isPresent()
                && FileTree.isSamePlace(reportFile, in.path().get());
        if (isInput || (!out.equals(Console.STANDARD_STREAM) && FileTree.isSamePlace(reportFile, Path.of(out)))) {
            throw new KnotworkException(
                    Location.of(reportFile.toString()),
                    "the report would replace the " + (isInput ? "input" : "output") + "; give --report another file");
        }
    }

    /** The report ends with the refusal itself. If it cannot be saved, that is told, and the refusal is still what ends the job. */
    private void keepRefusal(KnotworkException refusal) {
        if (reportFile == null || refusal.location().equals(Optional.of(Location.of(reportFile.toString())))) {
            return;
        }
        try {
            keep(Refusals.report(refusal, Location.of(in.name())));
        } catch (KnotworkException unsaved) {
            console.tell(String.valueOf(unsaved.getMessage()));
        }
    }

    private Report convertFile() {
        Output output = output();
        if (skipExisting && out.equals(Console.STANDARD_STREAM)) {
            console.tell("knotwork: --skip-existing has no effect, since standard output is no file");
        } else if (skipExisting && Files.exists(Path.of(out))) {
            return Report.EMPTY;
        }
        try (Progress progress = Progress.ofBytes(
                console, in.path().map(file -> file.toFile().length()).orElse(0L))) {
            return Knotwork.convert(in.open(console).watchedBy(progress::reach), output, options());
        }
    }

    private int convertFolder(Path folder) throws IOException {
        if (to == null || out.equals(Console.STANDARD_STREAM)) {
            throw new KnotworkException(
                    Location.of(folder.toString()),
                    "this is a folder, not a file; to convert all its files, give a folder for the output and --to FORMAT");
        }
        Batch batch = Batch.of(folder, Path.of(out), format(to)).reading(in.settings());
        List<Diagnostic> all = new ArrayList<>();
        Map<Batch.Status, Integer> counts = new EnumMap<>(Batch.Status.class);
        try (Progress progress = Progress.ofFiles(console, batch.size())) {
            (skipExisting ? batch.skippingExisting() : batch).run(options(), outcome -> {
                counts.merge(outcome.status(), 1, Integer::sum);
                all.addAll(outcome.report().diagnostics());
                progress.clear();
                console.tell(outcome.report());
                progress.reach(counts.values().stream().mapToInt(count -> count).sum());
            });
        }
        Report report = new Report(all);
        console.print(report.byKind().entrySet().stream()
                .map(kind -> kind.getKey() + ": " + kind.getValue().size())
                .sorted()
                .toList());
        console.print(List.of(Arrays.stream(Batch.Status.values())
                .map(status ->
                        counts.getOrDefault(status, 0) + " " + status.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "))));
        keep(report);
        return counts.containsKey(Batch.Status.FAILED) ? Main.FINDING : 0;
    }

    private void tell(Report report) {
        console.tell(report);
        keep(report);
    }

    private void keep(Report report) {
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
        return standard ? Output.of(console.out(), format(to)) : Output.of(Path.of(out), format(to));
    }

    private static Format format(String name) {
        return Format.ofExtension(name)
                .orElseThrow(() -> new KnotworkException("--to takes " + new FormatNames() + ", not '" + name + "'"));
    }

    private Options options() {
        Options options = schema == null ? Options.DEFAULT : Options.DEFAULT.schema(schema);
        options = igesFaces ? options.igesFaces() : options;
        options = skipHidden ? options.skipHidden() : options;
        options = flatten ? options.flatten() : options;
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
