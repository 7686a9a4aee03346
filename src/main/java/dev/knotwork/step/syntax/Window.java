package dev.knotwork.step.syntax;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.LongConsumer;

/**
 * A stretch of a file that ends between two instances, with what was parsed from it. Offsets within a window fit an
 * {@code int}, whatever the size of the file.
 *
 * <p>Its entities are counted from 0: those of the header first, then the instances. Their values are cells.
 */
public final class Window {
    private final Bytes bytes;
    final Tape tape;
    private final List<String> keywords;

    // The same as in the tape and the list, one step nearer.
    private final byte[] types;
    private final int[] data;
    private final String[] names;

    Window(Bytes bytes, Tape tape, List<String> keywords) {
        this.bytes = bytes;
        this.tape = tape;
        this.keywords = keywords;
        this.types = tape.types;
        this.data = tape.data;
        this.names = keywords.toArray(new String[0]);
    }

    public int length() {
        return bytes.length;
    }

    /** Copies the text between two offsets. */
    public void copy(int from, int to, OutputStream out) throws IOException {
        out.write(bytes.array, from, to - from);
    }

    /** The byte at an offset, or −1 past the end. */
    public int byteAt(int offset) {
        return bytes.at(offset);
    }

    /** Whether its reference section has that number. */
    public boolean isExternal(long number) {
        return tape.externals.contains(number);
    }

    /** The cell of an entity's first keyword. Each other record starts after the one before. */
    int firstRecord(int entity) {
        int first = firstCell(entity);
        return types[first] == StepParser.OPEN ? first + 1 : first;
    }

    public int entityCount() {
        return tape.entities;
    }

    public int headerEntityCount() {
        return tape.headerEntities;
    }

    public long number(int entity) {
        return tape.numbers[entity];
    }

    /** The offset of an entity's first byte. */
    public int start(int entity) {
        return tape.starts[entity];
    }

    /** The offset after an entity's semicolon. */
    public int end(int entity) {
        return tape.ends[entity];
    }

    /** A keyword for a simple instance, and a list for a complex one. */
    public int firstCell(int entity) {
        return tape.firstCells[entity];
    }

    /** The number of cells, including those of anchors and of the reference section, which belong to no entity. */
    public int cellCount() {
        return tape.cells;
    }

    public Cell cell(int cell) {
        return switch (types[cell]) {
            case StepParser.KEYWORD -> Cell.KEYWORD;
            case StepParser.OPEN -> Cell.LIST;
            case StepParser.INTEGER -> Cell.INTEGER;
            case StepParser.REAL -> Cell.REAL;
            case StepParser.STRING -> Cell.STRING;
            case StepParser.BINARY -> Cell.BINARY;
            case StepParser.ENUMERATION -> Cell.ENUMERATION;
            case StepParser.ENTITY_NAME -> Cell.REFERENCE;
            case StepParser.UNSET -> Cell.UNSET;
            case StepParser.DERIVED -> Cell.DERIVED;
            default -> Cell.SYMBOL;
        };
    }

    /** The cell after this value and all that it holds. */
    public int after(int cell) {
        int type = types[cell];
        return type == StepParser.OPEN ? data[cell] : type == StepParser.KEYWORD ? data[cell + 1] : cell + 1;
    }

    /** A keyword, in upper case. */
    public String keyword(int cell) {
        return names[data[cell]];
    }

    /** Its keywords in upper case, each once. */
    public List<String> keywords() {
        return keywords;
    }

    /** A keyword's place among those. */
    public int keywordNumber(int cell) {
        return data[cell];
    }

    public long reference(int cell) {
        int datum = data[cell];
        return datum >= 0 ? datum : numberAfter(~datum);
    }

    private long numberAfter(int mark) {
        return Long.parseLong(bytes.text(mark + 1, bytes.skip(mark + 1, Bytes.DIGIT)));
    }

    /** Passes on the references among a range of cells. */
    public void forEachReference(int from, int to, LongConsumer action) {
        for (int cell = from; cell < to; cell++) {
            if (types[cell] == StepParser.ENTITY_NAME) {
                action.accept(reference(cell));
            }
        }
    }

    /** An integer or a real, as the nearest double. */
    public double real(int cell) {
        return Reals.at(bytes, data[cell]);
    }

    /** A value as it is written, less line breaks, with one character for each byte. */
    public String text(int cell) {
        return bytes.text(data[cell], endOfValue(cell));
    }

    /** As {@link #text}, without the quotes or dots around it. */
    public String inner(int cell) {
        int from = data[cell] + 1;
        int to = endOfValue(cell) - 1;
        return from == to ? "" : bytes.text(from, to);
    }

    private int endOfValue(int cell) {
        int start = data[cell];
        return switch (types[cell]) {
            case StepParser.STRING -> bytes.endOfString(start);
            case StepParser.RESOURCE -> bytes.endOfResource(start);
            case StepParser.INTEGER, StepParser.REAL -> bytes.skip(start, Bytes.NUMERIC);
            case StepParser.BINARY, StepParser.ENUMERATION -> bytes.skip(start + 1, Bytes.LETTER | Bytes.DIGIT) + 1;
            default -> bytes.skip(start + 1, Bytes.LETTER | Bytes.DIGIT);
        };
    }

    Bytes bytes() {
        return bytes;
    }
}
