package dev.knotwork.cli;

import dev.knotwork.json.write.Layout;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Report;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Lists every diagnostic in a file: as JSON if its name ends in {@code .json}, and else a line for each. */
final class ReportFile {
    private ReportFile() {}

    static void write(Report report, Path file) throws IOException {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            Files.write(
                    file,
                    report.diagnostics().stream()
                            .map(each -> Console.printable(severity(each) + " (" + each.kind() + ") " + each))
                            .toList());
            return;
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            Layout.write(out, json -> {
                json.writeStartObject();
                json.writeArrayFieldStart("diagnostics");
                for (Diagnostic each : report.diagnostics()) {
                    json.writeStartObject();
                    json.writeStringField("severity", severity(each));
                    json.writeStringField("kind", each.kind());
                    json.writeStringField("file", each.location().file());
                    json.writeNumberField("line", each.location().line());
                    json.writeNumberField("column", each.location().column());
                    json.writeStringField("entity", each.entity());
                    json.writeStringField("message", each.message());
                    json.writeEndObject();
                }
                json.writeEndArray();
                json.writeEndObject();
            });
        }
    }

    private static String severity(Diagnostic diagnostic) {
        return diagnostic.severity().name().toLowerCase(Locale.ROOT);
    }
}
