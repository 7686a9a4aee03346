package dev.knotwork.step.syntax;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;

/**
 * Reads a number's token as the nearest double. Most have so few digits that those make a double exactly, as the power of
 * ten does, and then one division or multiplication rounds correctly (Clinger's fast path).
 */
final class Reals {
    private static final double[] EXACT_POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private static final long EXACT_DIGITS = 1L << 53;

    /** An exponent of this size is far beyond the table, and far from overflowing. */
    private static final int LARGE_EXPONENT = 1000;

    private Reals() {}

    /** The token starts at the offset, and something follows it. */
    static double at(Bytes bytes, int start) {
        byte[] text = bytes.array;
        int end = text[start] == '-' || text[start] == '+' ? start + 1 : start;
        long digits = 0;
        int point = -1;
        for (; digits <= EXACT_DIGITS; end++) {
            int digit = text[end] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = 10 * digits + digit;
            } else if (text[end] == '.') {
                point = end;
            } else {
                break;
            }
        }
        int power = point < 0 ? 0 : point + 1 - end;
        if (text[end] == 'E') {
            boolean negative = text[++end] == '-';
            int exponent = 0;
            for (end += negative || text[end] == '+' ? 1 : 0;
                    bytes.is(end, Bytes.DIGIT) && exponent < LARGE_EXPONENT;
                    end++) {
                exponent = 10 * exponent + (text[end] - '0');
            }
            power += negative ? -exponent : exponent;
        }
        if (digits > EXACT_DIGITS
                || Math.abs(power) >= EXACT_POWERS.length
                || bytes.is(end, Bytes.NUMERIC | Bytes.LINE_BREAK)) {
            return inGeneral(bytes, start, end);
        }
        double size = power < 0 ? (double) digits / EXACT_POWERS[-power] : (double) digits * EXACT_POWERS[power];
        return text[start] == '-' ? -size : size;
    }

    /** The token goes on at least to the second offset. */
    private static double inGeneral(Bytes bytes, int start, int reached) {
        int end = reached;
        while (bytes.is(end, Bytes.NUMERIC)) {
            end++;
        }
        return bytes.is(end, Bytes.LINE_BREAK)
                ? JavaDoubleParser.parseDouble(bytes.text(start, bytes.skip(end, Bytes.NUMERIC)))
                : JavaDoubleParser.parseDouble(bytes.array, start, end - start);
    }
}
