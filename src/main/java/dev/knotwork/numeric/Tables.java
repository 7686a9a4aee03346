package dev.knotwork.numeric;

import dev.knotwork.space.Vector3;

/**
 * Makes tables for inner loops. The JVM makes {@code new double[rows][columns]} by a call into its runtime, which takes
 * several times as long as making each row.
 */
public final class Tables {
    private Tables() {}

    public static double[][] ofNumbers(int rows, int columns) {
        double[][] table = new double[rows][];
        for (int i = 0; i < rows; i++) {
            table[i] = new double[columns];
        }
        return table;
    }

    /** The caller fills it. */
    public static Vector3[][] ofVectors(int rows, int columns) {
        Vector3[][] table = new Vector3[rows][];
        for (int i = 0; i < rows; i++) {
            table[i] = new Vector3[columns];
        }
        return table;
    }
}
