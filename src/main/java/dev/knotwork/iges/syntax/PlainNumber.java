package dev.knotwork.iges.syntax;

import org.antlr.v4.runtime.CommonToken;

/**
 * The token of a number that has no flaw. Most have few digits and a small exponent. Then the digits and the power of ten
 * are both exact, so their product or quotient is rounded correctly (Clinger's fast path).
 */
final class PlainNumber extends CommonToken {
    private static final long serialVersionUID = 1;

    /** So many digits always fit a double. */
    private static final int EXACT_DIGITS = 15;

    /** The powers of ten that are doubles. */
    private static final double[] EXACT_POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    /** An exponent of more digits may not fit an int. */
    private static final int EXPONENT_DIGITS = 3;

    /** NaN if it takes more work to round it. */
    double value;

    PlainNumber() {
        super(IgesLexer.INTEGER);
    }

    /** Becomes the number that starts somewhere, and returns its end; −1 unless a delimiter follows it at once. */
    int read(Columns columns, int from) {
        byte[] text = columns.bytes;
        int first = text[from] == '-' || text[from] == '+' ? from + 1 : from;
        long digits = 0;
        int point = -1;
        int at = first;
        int c = 0;
        for (; at < text.length; at++) {
            c = text[at];
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
            } else if (c == '.' && point < 0) {
                point = at;
            } else {
                break;
            }
        }
        int end = c == 'E' || c == 'D' ? afterExponent(text, at) : at;
        if (at == first || point == first || end == text.length || !columns.isDelimiter(end)) {
            return -1;
        }
        int power = (end == at ? 0 : Line.integer(text, at + 1, end)) - (point < 0 ? 0 : at - point - 1);
        if (at - first - (point < 0 ? 0 : 1) > EXACT_DIGITS
                || power <= -EXACT_POWERS.length
                || power >= EXACT_POWERS.length) {
            value = Double.NaN;
        } else {
            double size = power < 0 ? (double) digits / EXACT_POWERS[-power] : (double) digits * EXACT_POWERS[power];
            value = text[from] == '-' ? -size : size;
        }
        type = point < 0 && end == at ? IgesLexer.INTEGER : IgesLexer.REAL;
        start = from;
        stop = end - 1;
        return end;
    }

    /** From its letter. With no digits it is none. */
    private static int afterExponent(byte[] text, int letter) {
        int first = letter + 1 < text.length && (text[letter + 1] == '-' || text[letter + 1] == '+')
                ? letter + 2
                : letter + 1;
        int end = first;
        while (end < text.length && end - first < EXPONENT_DIGITS && text[end] >= '0' && text[end] <= '9') {
            end++;
        }
        return end > first ? end : letter;
    }
}
