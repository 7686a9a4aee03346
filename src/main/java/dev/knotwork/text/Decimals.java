package dev.knotwork.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.io.NumberOutput;

/**
 * Reals as STEP and IGES have them.
 *
 * <p>The digits are found by Giulietti's Schubfach method. For the sizes that shapes have, its power of five fits in a
 * {@code long}, so the products are exact and need no table of approximations. Jackson prints the other numbers.
 */
public final class Decimals {
    /** No number takes more bytes. */
    public static final int LONGEST = 24;

    /** From here on, the shortest digits come with an exponent. */
    private static final int PLAIN = 10_000_000;

    /** They do so too if more zeros than these would follow the point. */
    private static final int MOST_ZEROS = 2;

    /** The last of 17 digits of a number of this size stands 27 places after the point, and 5²⁷ is the last that fits. */
    private static final double LEAST = 1e-10;

    private static final int FRACTION_BITS = 52;
    private static final long LEADING_BIT = 1L << FRACTION_BITS;

    // log₁₀ 2 and log₁₀ ¾, with so many binary places.
    private static final int LOG_BITS = 41;
    private static final long LOG_TWO = 661_971_961_083L;
    private static final long LOG_THREE_QUARTERS = -274_743_187_321L;

    private static final long SEVENTEEN_DIGITS = 10_000_000_000_000_000L;
    private static final long[] FIVES = powers(5, 27);

    private Decimals() {}

    private static long[] powers(int base, int last) {
        long[] powers = new long[last + 1];
        powers[0] = 1;
        for (int i = 1; i <= last; i++) {
            powers[i] = base * powers[i - 1];
        }
        return powers;
    }

    /** The shortest digits that give a finite double back, always with a point: {@code 1.} and {@code 1.0E-7}. */
    public static String of(double value) {
        byte[] bytes = new byte[LONGEST];
        return new String(bytes, 0, put(value, 'E', bytes, 0), ISO_8859_1);
    }

    /** Puts the same text into some bytes, with a letter for its exponent, and tells where it ends. */
    public static int put(double value, char letter, byte[] bytes, int from) {
        double size = Math.abs(value);
        if (!(size < PLAIN && (size >= LEAST || size == 0))) {
            String text = NumberOutput.toString(value, true);
            for (int i = 0; i < text.length(); i++) {
                bytes[from + i] = (byte) (text.charAt(i) == 'E' ? letter : text.charAt(i));
            }
            return from + text.length();
        }
        int at = from;
        if (Double.doubleToRawLongBits(value) < 0) {
            bytes[at++] = '-';
        }
        // Every second number in a file is whole, most often 0 or 1, and needs no search for its digits.
        if ((int) size == size) {
            at = NumberOutput.outputInt((int) size, bytes, at);
            bytes[at] = '.';
            return at + 1;
        }
        return putShortest(size, letter, bytes, at);
    }

    /** Of the decimals that round to the value, one with the fewest digits, and of those the nearest. */
    private static int putShortest(double value, char letter, byte[] bytes, int at) {
        long significand = (Double.doubleToRawLongBits(value) & (LEADING_BIT - 1)) | LEADING_BIT;
        int twos = Math.getExponent(value) - FRACTION_BITS;
        // Below a power of two, doubles are half as far apart.
        boolean lopsided = significand == LEADING_BIT;
        int places = (int) -((twos * LOG_TWO + (lopsided ? LOG_THREE_QUARTERS : 0)) >> LOG_BITS);
        // The value and the ends of the range that rounds to it, in quarters of the last place. An odd value lacks its
        // ends.
        long middle = scaled(4 * significand, twos, places);
        long low = scaled(4 * significand - (lopsided ? 1 : 2), twos, places) + (significand & 1);
        long high = scaled(4 * significand + 2, twos, places) - (significand & 1);
        long below = middle >> 2;
        long shorter = below / 10 * 10;
        long digits;
        if (low <= 4 * shorter) {
            digits = shorter;
        } else if (4 * (shorter + 10) <= high) {
            digits = shorter + 10;
        } else {
            boolean nearer = middle + (below & 1) <= 4 * below + 2;
            digits = low <= 4 * below && (nearer || 4 * (below + 1) > high) ? below : below + 1;
        }
        return putDigits(digits, places, letter, bytes, at);
    }

    /** The whole part of a number times a power of two and one of ten. It is made odd if that loses anything. */
    private static long scaled(long number, int twos, int tens) {
        int shift = -twos - tens;
        long low = number * FIVES[tens];
        long whole = (Math.multiplyHigh(number, FIVES[tens]) << (Long.SIZE - shift)) | (low >>> shift);
        return low << (Long.SIZE - shift) == 0 ? whole : whole | 1;
    }

    /** A number of 16 or 17 digits, of which so many places follow the point. Not all of those are zeros. */
    private static int putDigits(long digits, int places, char letter, byte[] bytes, int from) {
        int before = (digits < SEVENTEEN_DIGITS ? 16 : 17) - places;
        boolean scientific = before < -MOST_ZEROS;
        int at = from;
        if (before <= 0 && !scientific) {
            bytes[at++] = '0';
            bytes[at++] = '.';
            for (int i = before; i < 0; i++) {
                bytes[at++] = '0';
            }
            at = NumberOutput.outputLong(digits, bytes, at);
        } else {
            int point = from + (scientific ? 1 : before);
            at = NumberOutput.outputLong(digits, bytes, from + 1);
            for (int i = from; i < point; i++) {
                bytes[i] = bytes[i + 1];
            }
            bytes[point] = '.';
        }
        while (bytes[at - 1] == '0' && bytes[at - 2] != '.') {
            at--;
        }
        if (!scientific) {
            return at;
        }
        bytes[at] = (byte) letter;
        return NumberOutput.outputInt(before - 1, bytes, at + 1);
    }
}
