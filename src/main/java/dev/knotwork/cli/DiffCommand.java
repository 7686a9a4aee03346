package dev.knotwork.cli;

import dev.knotwork.compare.Comparison;
import dev.knotwork.compare.Criteria;
import dev.knotwork.model.Model;
import dev.knotwork.report.Report;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "diff",
        description = "Compares the shapes of two files, in any formats. Ends with status 1 if they differ.")
final class DiffCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private InputArgument in = new InputArgument();

    @Parameters(index = "1", paramLabel = "OTHER", description = "The file to compare it with.")
    private String other = "";

    @Mixin
    private CriteriaOptions options = new CriteriaOptions();

    @Mixin
    private ComparisonOutput output = new ComparisonOutput();

    DiffCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Criteria criteria = options.criteria();
        Model first = console.read(in.open(console));
        Model second = console.read(in.open(other, console));
        Comparison comparison = ComparisonProgress.during(console, () -> Comparison.of(first, second, criteria));
        console.tell(comparison.report());
        return output.print(console, comparison, criteria, Report.EMPTY, Map.of());
    }
}
