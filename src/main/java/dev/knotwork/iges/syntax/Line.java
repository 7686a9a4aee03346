package dev.knotwork.iges.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.knotwork.text.RawText;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * One line of a file, split from its end, since text in UTF-8 makes a line longer and some programs trim it.
 *
 * @param section its letter
 * @param end where its data ends, and for parameters the pointer after them
 */
@SuppressWarnings("ArrayRecordComponent")
public record Line(byte[] bytes, char section, int end) {
    public static final int WIDTH = 80;

    /** The columns before the section's letter. */
    public static final int DATA = 72;

    /** The columns of an entity's parameters. */
    public static final int PARAMETERS = 64;

    /** The width of a sequence number, and of the pointer from parameters to their entry. */
    public static final int NUMBER = 7;

    /** The section of a line that has none. */
    public static final char NONE = '?';

    /** Takes eight columns at a time, the last in the lowest byte. */
    private static final VarHandle EIGHT = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private static final long ONES = 0x0101_0101_0101_0101L;
    private static final long BLANKS = ' ' * ONES;

    /** Whether a line of full width has no byte below a blank and none beyond ASCII. */
    static boolean isPlain(byte[] bytes, int from) {
        long signs = 0;
        for (int at = from; at < from + WIDTH; at += Long.BYTES) {
            long eight = (long) EIGHT.get(bytes, at);
            signs |= eight | (eight - BLANKS);
        }
        return (signs & (ONES << 7)) == 0;
    }

    /** Whether the eight columns of a directory entry's field are blank. */
    public static boolean isBlankField(byte[] bytes, int from) {
        return (long) EIGHT.get(bytes, from) == BLANKS;
    }

    /** The {@link #integer} in such a field. Most have one digit. */
    public static int field(byte[] bytes, int from) {
        long digit = (long) EIGHT.get(bytes, from) - (BLANKS - ' ' + '0');
        return digit >= 0 && digit <= 9 ? (int) digit : integer(bytes, from, from + Long.BYTES);
    }

    public static Line of(byte[] bytes) {
        int at = bytes.length;
        while (at > 0 && bytes[at - 1] >= 0 && bytes[at - 1] <= ' ') {
            at--;
        }
        int last = at;
        while (at > 0 && last - at < NUMBER && (isDigit(bytes[at - 1]) || bytes[at - 1] == ' ')) {
            at--;
        }
        boolean known = at > 0 && (at < last || at == DATA + 1) && isSection(bytes[at - 1]);
        return known ? new Line(bytes, (char) bytes[at - 1], at - 1) : new Line(bytes, NONE, last);
    }

    boolean isAscii() {
        int all = 0;
        for (byte each : bytes) {
            all |= each;
        }
        return all >= 0;
    }

    /** A character may be cut in two at either end of its data, where a string goes on. */
    boolean isUtf8() {
        String data = new String(bytes, 0, section == 'P' ? pointerStart() : end, ISO_8859_1);
        return RawText.isUtf8(data.replaceAll("^[\\x80-\\xBF]{1,3}|[\\xC2-\\xF4][\\x80-\\xBF]{0,2} ?$", ""));
    }

    private static boolean isSection(byte c) {
        return c == 'P' || c == 'D' || "SGTBC".indexOf(c) >= 0;
    }

    private static boolean isDigit(byte c) {
        return c >= '0' && c <= '9';
    }

    /** Where the pointer to the directory entry starts. */
    int pointerStart() {
        int at = end;
        while (at > 0 && end - at < NUMBER && isDigit(bytes[at - 1])) {
            at--;
        }
        while (at > 0 && end - at < NUMBER && bytes[at - 1] == ' ') {
            at--;
        }
        return at;
    }

    /** The integer in some columns, blanks aside; 0 if there is none. */
    public static int integer(byte[] bytes, int from, int to) {
        int value = 0;
        int sign = 1;
        for (int at = from; at < to; at++) {
            int c = bytes[at];
            if (c >= '0' && c <= '9') {
                value = 10 * value + c - '0';
            } else if (c == '-') {
                sign = -1;
            }
        }
        return sign * value;
    }

    /** Puts an integer at the right of some columns. */
    public static void put(byte[] bytes, int from, int to, int value) {
        int at = to;
        int rest = Math.abs(value);
        do {
            int tens = rest / 10;
            bytes[--at] = (byte) ('0' + rest - 10 * tens);
            rest = tens;
        } while (rest > 0);
        if (value < 0) {
            bytes[--at] = '-';
        }
        Arrays.fill(bytes, from, at, (byte) ' ');
    }
}
