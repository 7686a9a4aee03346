package dev.knotwork.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.knotwork.compare.Comparison;
import dev.knotwork.compare.shape.Completeness;
import dev.knotwork.json.write.Layout;
import dev.knotwork.json.write.ReportJson;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Report;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a comparison, and its text. */
final class ComparisonOutput {
    @Option(
            names = "--tolerance",
            paramLabel = "MM",
            description = "The distance within which shapes are the same. By default, the widest that the files state.")
    private @Nullable Double tolerance;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    Optional<Double> tolerance() {
        if (tolerance != null && !(tolerance >= 0 && Double.isFinite(tolerance))) {
            throw new KnotworkException("the tolerance must be a number that is not negative, not " + tolerance);
        }
        return Optional.ofNullable(tolerance);
    }

    /** Returns the exit status. The keys of a round trip come with its losses. */
    int print(Console console, Comparison comparison, Report report, Map<String, String> trip) throws IOException {
        List<Diagnostic> losses = report.diagnostics().stream()
                .filter(each -> each.severity() == Diagnostic.Severity.LOSS)
                .toList();
        if (json) {
            console.print(out -> {
                out.writeStartObject();
                write(comparison, out);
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
        }
        return comparison.same() ? 0 : Main.FINDING;
    }

    private static void write(Comparison comparison, JsonGenerator out) throws IOException {
        out.writeBooleanField("same", comparison.same());
        out.writeBooleanField(
                "complete", Completeness.reasonsIn(comparison.report()).isEmpty());
        out.writePOJOField("distance", Double.isFinite(comparison.distance()) ? comparison.distance() : null);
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
