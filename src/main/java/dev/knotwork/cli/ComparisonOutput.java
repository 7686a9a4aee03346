package dev.knotwork.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.knotwork.compare.Comparison;
import dev.knotwork.compare.Criteria;
import dev.knotwork.compare.shape.Completeness;
import dev.knotwork.json.write.Layout;
import dev.knotwork.json.write.ReportJson;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Report;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Option;

/** The result of a comparison, as text or JSON. */
final class ComparisonOutput {
    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    /** Returns the exit status. The keys of a round trip come with its losses. */
    int print(Console console, Comparison comparison, Criteria criteria, Report report, Map<String, String> trip)
            throws IOException {
        List<String> failures = criteria.failures(comparison);
        List<Diagnostic> losses = report.diagnostics().stream()
                .filter(each -> each.severity() == Diagnostic.Severity.LOSS)
                .toList();
        if (json) {
            console.print(out -> {
                out.writeStartObject();
                write(comparison, out);
                out.writeArrayFieldStart("failures");
                for (String failure : failures) {
                    out.writeString(failure);
                }
                out.writeEndArray();
                for (Map.Entry<String, String> key : trip.entrySet()) {
                    out.writeStringField(key.getKey(), key.getValue());
                    ReportJson.write("losses", losses, out);
                }
                out.writeEndObject();
            });
        } else {
            console.print(comparison.lines());
            Map<String, List<Diagnostic>> kinds = new LinkedHashMap<>(new Report(losses).byKind());
            kinds.remove(Completeness.INCOMPLETE); // Those are among the lines of the comparison.
            console.print(Console.abridged(kinds).stream()
                    .map(line -> "lost: " + line)
                    .toList());
            if (comparison.same()) { // Else the first line has said it.
                console.print(failures.stream().map(line -> "failed: " + line).toList());
            }
        }
        return failures.isEmpty() ? 0 : Main.FINDING;
    }

    private static void write(Comparison comparison, JsonGenerator out) throws IOException {
        out.writeBooleanField("same", comparison.same());
        out.writeBooleanField(
                "complete", Completeness.reasonsIn(comparison.report()).isEmpty());
        out.writePOJOField("distance", Double.isFinite(comparison.distance()) ? comparison.distance() : null);
        out.writePOJOField("bound", Double.isFinite(comparison.bound()) ? comparison.bound() : null);
        out.writeBooleanField("proved", comparison.proved());
        out.writeNumberField("tolerance", comparison.tolerance());
        out.writeArrayFieldStart("worst");
        for (Comparison.Deviation each : comparison.worst()) {
            out.writeStartObject();
            out.writeNumberField("distance", each.distance());
            out.writeStringField("from", each.fromFirst() ? "first" : "second");
            write("first", each.first(), out);
            write("second", each.second(), out);
            out.writeEndObject();
        }
        out.writeEndArray();
        out.writeArrayFieldStart("differences");
        for (Comparison.Difference each : comparison.differences()) {
            out.writeStartObject();
            out.writeStringField("kind", each.kind().name().toLowerCase(Locale.ROOT));
            out.writeStringField("message", each.message());
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    private static void write(String key, Comparison.Place place, JsonGenerator out) throws IOException {
        out.writeObjectFieldStart(key);
        out.writeStringField("part", place.part());
        out.writeStringField("entity", place.entity());
        out.writeFieldName("point");
        Layout.numbers(out, place.point().x(), place.point().y(), place.point().z());
        out.writeEndObject();
    }
}
