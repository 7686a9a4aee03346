package dev.knotwork.json.write;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import java.io.IOException;

/** Gives each member and element a line of its own, except within an object that is to stay on one. */
final class Lines implements PrettyPrinter {
    private static final int NOWHERE = Integer.MAX_VALUE;

    private int depth;

    /** The depth of the object that is being written on one line. */
    private int joinedFrom = NOWHERE;

    /** Keeps the object or array that has just been opened, and all within it, on one line. */
    void join() {
        joinedFrom = Math.min(joinedFrom, depth);
    }

    private void lineBreakOr(JsonGenerator json, String gap) throws IOException {
        json.writeRaw(depth >= joinedFrom ? gap : "\n" + "  ".repeat(depth));
    }

    private void open(JsonGenerator json, char bracket) throws IOException {
        json.writeRaw(bracket);
        depth++;
    }

    private void close(JsonGenerator json, char bracket, int count) throws IOException {
        boolean joined = depth >= joinedFrom;
        depth--;
        if (count > 0 && !joined) {
            lineBreakOr(json, "");
        }
        if (depth < joinedFrom) {
            joinedFrom = NOWHERE;
        }
        json.writeRaw(bracket);
    }

    @Override
    public void writeRootValueSeparator(JsonGenerator json) {}

    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
        open(json, '{');
    }

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
        lineBreakOr(json, "");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
        writeArrayValueSeparator(json);
    }

    @Override
    public void writeEndObject(JsonGenerator json, int count) throws IOException {
        close(json, '}', count);
    }

    @Override
    public void writeStartArray(JsonGenerator json) throws IOException {
        open(json, '[');
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
        lineBreakOr(json, "");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(',');
        lineBreakOr(json, " ");
    }

    @Override
    public void writeEndArray(JsonGenerator json, int count) throws IOException {
        close(json, ']', count);
    }
}
