package dev.knotwork.text;

import com.fasterxml.jackson.core.io.NumberOutput;

/** Reals as STEP and IGES have them. */
public final class Decimals {
    /** From here on, the shortest digits come with an exponent. */
    private static final int PLAIN = 10_000_000;

    private Decimals() {}

    /** The shortest digits that give a finite double back, always with a point: {@code 1.} and {@code 1.0E-7}. */
    public static String of(double value) {
        // Every second number in a file is whole, most often 0 or 1, and needs no search for its digits.
        int whole = (int) value;
        if (whole != value || whole <= -PLAIN || whole >= PLAIN) {
            return NumberOutput.toString(value, true);
        }
        if (whole == 0) {
            return Double.doubleToRawLongBits(value) == 0 ? "0." : "-0.";
        }
        return whole == 1 ? "1." : whole + ".";
    }
}
