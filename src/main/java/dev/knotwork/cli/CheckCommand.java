package dev.knotwork.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.knotwork.Knotwork;
import dev.knotwork.json.write.ReportJson;
import dev.knotwork.validate.Finding;
import dev.knotwork.validate.Verdict;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Validates a file's syntax, geometry and topology. Ends with status 1 if it finds an error.")
final class CheckCommand implements PlainCall.Target {
    private final Console console;

    @Mixin
    private InputArgument in = new InputArgument();

    @Option(names = "--json", description = "Print JSON, with every finding.")
    private boolean json;

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public void take(PlainCall call) {
        in.take(call);
        json = call.flag("--json");
    }

    @Override
    public Integer call() throws IOException {
        Verdict verdict = Knotwork.check(in.open(console));
        if (json) {
            console.print(out -> write(verdict, out));
        } else {
            console.print(Console.abridged(verdict.findings().stream()
                    .collect(Collectors.groupingBy(Finding::kind, LinkedHashMap::new, Collectors.toList()))));
            console.print(List.of((verdict.valid() ? "valid" : "not valid") + "; errors: "
                    + verdict.count(Finding.Severity.ERROR) + ", warnings: " + verdict.count(Finding.Severity.WARNING)
                    + (verdict.declared() == 0
                            ? ""
                            : "; " + verdict.confirmed() + " of " + verdict.declared()
                                    + " validation properties agree")));
        }
        return verdict.valid() ? 0 : Main.FINDING;
    }

    private static void write(Verdict verdict, JsonGenerator out) throws IOException {
        out.writeStartObject();
        out.writeBooleanField("valid", verdict.valid());
        out.writeNumberField("errors", verdict.count(Finding.Severity.ERROR));
        out.writeNumberField("warnings", verdict.count(Finding.Severity.WARNING));
        out.writeNumberField("declared_properties", verdict.declared());
        out.writeNumberField("confirmed_properties", verdict.confirmed());
        out.writeArrayFieldStart("findings");
        for (Finding each : verdict.findings()) {
            ReportJson.write(each.severity(), each.kind(), each.location(), each.entity(), each.message(), out);
        }
        out.writeEndArray();
        out.writeEndObject();
    }
}
