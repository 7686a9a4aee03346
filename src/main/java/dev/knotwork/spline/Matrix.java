package dev.knotwork.spline;

import dev.knotwork.spline.basis.ConversionMatrix;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A square matrix that takes the coefficients of a polynomial in one {@link Basis} to those in another: new coefficient
 * i is the sum over j of {@code get(i, j)} times old coefficient j.
 */
public final class Matrix {
    private final double[][] entries;

    Matrix(ConversionMatrix conversion) {
        entries = new double[conversion.size()][conversion.size()];
        for (int i = 0; i < entries.length; i++) {
            int row = i;
            Arrays.setAll(entries[row], column -> conversion.get(row, column));
        }
    }

    /** The number of rows, and of columns: the degree plus one. */
    public int size() {
        return entries.length;
    }

    /** An entry, as the double nearest to its exact value. */
    public double get(int row, int column) {
        return entries[row][column];
    }

    /** The entries, row by row. */
    public double[][] toArray() {
        return Arrays.stream(entries).map(double[]::clone).toArray(double[][]::new);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matrix matrix && Arrays.deepEquals(entries, matrix.entries);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(entries);
    }

    @Override
    public String toString() {
        return Arrays.deepToString(entries);
    }
}
