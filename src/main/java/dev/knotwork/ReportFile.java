package dev.knotwork;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.knotwork.json.write.Layout;
import dev.knotwork.json.write.ReportJson;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Report;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;

/** A report as a file. */
final class ReportFile {
    private ReportFile() {}

    static void write(Report report, Path file) {
        boolean json = file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
        Output.replace(file, out -> {
            if (json) {
                asJson(report, out);
            } else {
                asLines(report, out);
            }
        });
    }

    private static void asLines(Report report, OutputStream out) throws IOException {
        out.write(report.diagnostics().stream()
                .map(each -> severity(each) + " (" + each.kind() + ") " + each + "\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8));
    }

    private static void asJson(Report report, OutputStream out) throws IOException {
        Layout.write(out, json -> {
            json.writeStartObject();
            ReportJson.write("diagnostics", report.diagnostics(), json);
            json.writeEndObject();
        });
    }

    private static String severity(Diagnostic diagnostic) {
        return diagnostic.severity().name().toLowerCase(Locale.ROOT);
    }
}
