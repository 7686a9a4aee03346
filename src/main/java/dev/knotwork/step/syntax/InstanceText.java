package dev.knotwork.step.syntax;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.knotwork.text.Decimals;
import java.util.Arrays;

/**
 * The text of one instance, which is printed value by value and then used again for the next. It puts in the commas and
 * the line breaks. Whether names and strings are well formed is for the caller to check.
 */
public final class InstanceText {
    /** Lines are broken at the first comma after this many characters. */
    private static final int LINE_LENGTH = 100;

    /** No number takes more bytes, with the comma and the line break before it. */
    private static final int ROOM = 40;

    private final String lineBreak;
    private final long firstNew;

    byte[] bytes = new byte[256];
    int size;
    private int lineStart;

    /** The numbers below {@link #firstNew} that it refers to. */
    long[] references = new long[16];

    int referenceCount;

    /** References are noted if they lead below the first new number, and so keep the instances of a file in use. */
    public InstanceText(String lineBreak, long firstNew) {
        this.lineBreak = lineBreak;
        this.firstNew = firstNew;
    }

    /** Starts again, with the number of an instance. A header entity needs no start. */
    public void start(long number) {
        size = 0;
        lineStart = 0;
        referenceCount = 0;
        bytes[size++] = '#';
        digits(number);
        bytes[size++] = '=';
    }

    /** Opens the list of the records of a complex instance. */
    public void openComplex() {
        append('(');
    }

    /** Opens a record of the instance. */
    public void openRecord(String type) {
        append(type);
        bytes[size++] = '(';
    }

    /** Opens a list, or a typed value if the type is not empty. */
    public void open(String type) {
        separate();
        openRecord(type);
    }

    /** Closes what was opened last. */
    public void close() {
        append(')');
    }

    public void end() {
        append(';');
    }

    public void reference(long number) {
        separate();
        bytes[size++] = '#';
        digits(number);
        if (number < firstNew) {
            references =
                    referenceCount < references.length ? references : Arrays.copyOf(references, 2 * referenceCount);
            references[referenceCount++] = number;
        }
    }

    public void integer(long value) {
        separate();
        digits(value);
    }

    /** The shortest digits that give a finite double back, with the point that a real needs: {@code 1.} and {@code 1.E-7}. */
    public void real(double value) {
        separate();
        int zero = size + (value < 0 ? 3 : 2);
        size = Decimals.put(value, 'E', bytes, size);
        if (zero + 1 < size && bytes[zero] == '0' && bytes[zero + 1] == 'E') {
            System.arraycopy(bytes, zero + 1, bytes, zero, --size - zero);
        }
    }

    /** A value that stands between two marks, as a string, an enumeration and a binary do. */
    public void quoted(char mark, String value) {
        separate();
        bytes[size++] = (byte) mark;
        append(value);
        bytes[size++] = (byte) mark;
    }

    /** A value that is written as it is. */
    public void literal(String value) {
        separate();
        append(value);
    }

    public byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    public long[] references() {
        return Arrays.copyOf(references, referenceCount);
    }

    /** No value ends with an opening bracket, so only the first of a list follows one. */
    private void separate() {
        reserve(0);
        if (bytes[size - 1] != '(') {
            bytes[size++] = ',';
            if (size - lineStart > LINE_LENGTH) {
                append(lineBreak);
                lineStart = size;
                append("  ");
            }
        }
    }

    private void digits(long number) {
        size = NumberOutput.outputLong(number, bytes, size);
    }

    private void append(char c) {
        reserve(0);
        bytes[size++] = (byte) c;
    }

    @SuppressWarnings("deprecation") // Each character is one byte here, and no other method copies them in place.
    private void append(String text) {
        int length = text.length();
        reserve(length);
        text.getBytes(0, length, bytes, size);
        size += length;
    }

    /** Makes room for so many bytes and a number. */
    private void reserve(int count) {
        if (size + count + ROOM > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * size + count + ROOM);
        }
    }
}
