package dev.knotwork.json.write;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.NumberOutput;
import dev.knotwork.json.JsonFormat;
import dev.knotwork.space.LengthUnit;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.StringJoiner;

/** Lays JSON out for people: a line for each member and element, but an array of numbers on one line. */
public final class Layout {
    private Layout() {}

    /** Writes one document in UTF-8. */
    public interface Content {
        void writeTo(JsonGenerator json) throws IOException;
    }

    /** Writes a document and a final line break, and leaves the stream open. */
    public static void write(OutputStream out, Content content) throws IOException {
        try (JsonGenerator json = JsonFormat.FACTORY.createGenerator(out)) {
            json.setPrettyPrinter(new Lines());
            content.writeTo(json);
            json.writeRaw('\n');
        }
    }

    /** Starts an object that stays on one line. */
    static void startLine(JsonGenerator json) throws IOException {
        json.writeStartObject();
        ((Lines) json.getPrettyPrinter()).join();
    }

    /** Starts an array that stays on one line. */
    static void startArrayLine(JsonGenerator json) throws IOException {
        json.writeStartArray();
        ((Lines) json.getPrettyPrinter()).join();
    }

    /** Each with the shortest digits that read back to the same double. */
    public static void numbers(JsonGenerator json, double... values) throws IOException {
        StringJoiner line = new StringJoiner(", ", "[", "]");
        for (double value : values) {
            line.add(NumberOutput.toString(value, true));
        }
        json.writeRawValue(line.toString());
    }

    static void integers(JsonGenerator json, List<Integer> values) throws IOException {
        json.writeRawValue(values.toString());
    }

    /** Its symbol, or else its size in millimetres. */
    public static void unit(JsonGenerator json, LengthUnit unit) throws IOException {
        if (unit.symbol().isPresent()) {
            json.writeString(unit.symbol().get());
        } else {
            json.writeNumber(unit.millimetres());
        }
    }
}
