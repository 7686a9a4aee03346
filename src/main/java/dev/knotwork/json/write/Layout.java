package dev.knotwork.json.write;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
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
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("")
                .withObjectEmptySeparator("");
        try (JsonGenerator json = JsonFormat.FACTORY.createGenerator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter));
            content.writeTo(json);
            json.writeRaw('\n');
        }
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
