package dev.knotwork.json.write;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Location;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Diagnostics as JSON. */
public final class ReportJson {
    private ReportJson() {}

    /** Writes a key of an open object. */
    public static void write(String key, List<Diagnostic> diagnostics, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(key);
        for (Diagnostic each : diagnostics) {
            write(each.severity(), each.kind(), each.location(), each.entity(), each.message(), json);
        }
        json.writeEndArray();
    }

    public static void write(
            Enum<?> severity, String kind, Location location, String entity, String message, JsonGenerator json)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("severity", severity.name().toLowerCase(Locale.ROOT));
        json.writeStringField("kind", kind);
        json.writeStringField("file", location.file());
        json.writeNumberField("line", location.line());
        json.writeNumberField("column", location.column());
        json.writeStringField("entity", entity);
        json.writeStringField("message", message);
        json.writeEndObject();
    }
}
