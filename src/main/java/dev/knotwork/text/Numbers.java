package dev.knotwork.text;

/** The range of the numbers that a file may hold. */
public final class Numbers {
    /** Some exporters write 2e100 for no end. Not far beyond that, the cube of a length overflows. */
    private static final double LARGEST = 1e101;

    private Numbers() {}

    /** False for NaN too. */
    public static boolean isInRange(double value) {
        return Math.abs(value) <= LARGEST;
    }
}
