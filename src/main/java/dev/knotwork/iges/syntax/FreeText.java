package dev.knotwork.iges.syntax;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import dev.knotwork.text.Decimals;
import dev.knotwork.text.RawText;
import java.util.Arrays;

/** Writes one record in free format, so that it parses back to the same values, bit for bit. Only strings span lines. */
public final class FreeText {
    /** The bytes that are free at the start of each line: enough for it, and for a number that turns out not to fit. */
    private static final int ROOM = 2 * Line.WIDTH;

    private final int width;
    private final Delimiters delimiters;
    private byte[] bytes = new byte[ROOM + Line.WIDTH];
    private int size;
    private int column;

    /** The width is that of the section's data columns. */
    public FreeText(int width, Delimiters delimiters) {
        this.width = width;
        this.delimiters = delimiters;
    }

    public FreeText integers(int... values) {
        for (int value : values) {
            number(NumberOutput.outputInt(value, bytes, size) - size);
        }
        return this;
    }

    /** The shortest digits that give each double back. An exponent has the D of double precision. */
    public FreeText reals(double... values) {
        for (double value : values) {
            real(value);
        }
        return this;
    }

    public FreeText vector(Vector3 vector) {
        real(vector.x());
        real(vector.y());
        real(vector.z());
        return this;
    }

    private void real(double value) {
        if (!Double.isFinite(value)) {
            throw new GeometryException(value + " cannot be written in an IGES file");
        }
        number(Decimals.put(value, 'D', bytes, size) - size);
    }

    /** Takes the number that has been put after the text so far. If it does not fit, it moves to the next line. */
    private void number(int length) {
        if (column + length >= width) {
            System.arraycopy(bytes, size, bytes, size + width - column + 1, length);
            endLine();
        }
        size += length;
        bytes[size++] = (byte) delimiters.parameter();
        column += length + 1;
    }

    /** Any text, as UTF-8. A control character would break the line, and becomes a blank. */
    public FreeText string(String text) {
        return raw(RawText.encode(printable(text)));
    }

    /** A text as a string holds it, with a blank for each control character. */
    public static String printable(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = Character.isISOControl(chars[i]) ? ' ' : chars[i];
        }
        return new String(chars);
    }

    private FreeText raw(String raw) {
        return field(raw.isEmpty() ? "" : raw.length() + "H" + raw);
    }

    /** Some fields of another record, with their kinds. */
    public FreeText copy(Fields fields, int from, int to) {
        for (int i = from; i < to; i++) {
            double number = fields.number(i);
            switch (fields.kind(i)) {
                case INTEGER -> {
                    if (number == (int) number) {
                        integers((int) number);
                    } else {
                        reals(number);
                    }
                }
                case REAL -> reals(number);
                case STRING, EMPTY -> raw(fields.raw(i));
            }
        }
        return this;
    }

    /** A long string starts where its count and its first character fit. */
    private FreeText field(String text) {
        if (column + (text.length() < width ? text.length() : text.indexOf('H') + 1) >= width) {
            endLine();
        }
        append(text);
        append(delimiters.parameter());
        return this;
    }

    private void append(String text) {
        for (int done = 0; done < text.length(); ) {
            if (column == width) {
                endLine();
            }
            int count = Math.min(text.length() - done, width - column);
            byte[] target = bytes;
            int at = size;
            for (int i = 0; i < count; i++) {
                target[at + i] = (byte) text.charAt(done + i);
            }
            done += count;
            size += count;
            column += count;
        }
    }

    private void append(char c) {
        if (column == width) {
            endLine();
        }
        bytes[size++] = (byte) c;
        column++;
    }

    private void endLine() {
        int next = size + width - column + 1;
        if (next + ROOM > bytes.length) {
            bytes = Arrays.copyOf(bytes, 3 * next + ROOM);
        }
        Arrays.fill(bytes, size, size + width - column, (byte) ' ');
        size += width - column;
        bytes[size++] = '\n';
        column = 0;
    }

    /** Ends the record, and gives its lines, each full and followed by a line feed. */
    public byte[] end(String rawComment) {
        bytes[size - 1] = (byte) delimiters.record();
        append(rawComment);
        endLine();
        return Arrays.copyOf(bytes, size);
    }
}
