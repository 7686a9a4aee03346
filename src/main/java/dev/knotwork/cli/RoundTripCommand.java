package dev.knotwork.cli;

import dev.knotwork.Format;
import dev.knotwork.Input;
import dev.knotwork.Knotwork;
import dev.knotwork.RoundTrip;
import dev.knotwork.compare.Criteria;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Report;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "roundtrip",
        description =
                "Writes a file in memory, reads it back, and says what was lost. Ends with status 1 if the shape differs.")
final class RoundTripCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private InputArgument in = new InputArgument();

    @Option(names = "--via", paramLabel = "FORMAT", description = "step (the default), iges or json.")
    private String via = "step";

    @Mixin
    private CriteriaOptions options = new CriteriaOptions();

    @Mixin
    private ComparisonOutput output = new ComparisonOutput();

    RoundTripCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Format format = Format.ofExtension(via)
                .orElseThrow(() -> new KnotworkException("--via takes step, iges or json, not '" + via + "'"));
        Criteria criteria = options.criteria();
        Input input = in.open(console);
        RoundTrip trip = ComparisonProgress.during(console, () -> Knotwork.roundTrip(input, format, criteria));
        console.tell(new Report(trip.report().diagnostics().stream()
                .filter(each -> each.severity() != Diagnostic.Severity.LOSS)
                .toList()));
        return output.print(
                console,
                trip.comparison(),
                criteria,
                trip.report(),
                Map.of("via", format.name().toLowerCase(Locale.ROOT)));
    }
}
