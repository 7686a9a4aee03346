package dev.knotwork.spline;

import dev.knotwork.space.GeometryException;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A square matrix that takes the coefficients of a polynomial in one {@link Basis} to those in another: new coefficient
 * i is the sum over j of {@code get(i, j)} times old coefficient j.
 */
public final class Matrix {
    /** The relative accuracy of a sum in twice the working precision, with room for its terms. */
    private static final double DOUBLED_EPSILON = 0x1p-100;

    private final double[][] entries;
    /** What each entry lost when it was rounded. */
    private final double[][] remainders;

    Matrix(BigDecimal[][] exact) {
        int size = exact.length;
        entries = new double[size][size];
        remainders = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                entries[i][j] = exact[i][j].doubleValue();
                if (!Double.isFinite(entries[i][j])) {
                    throw new GeometryException("degree " + (size - 1) + " overflows in this basis");
                }
                remainders[i][j] =
                        exact[i][j].subtract(new BigDecimal(entries[i][j])).doubleValue();
            }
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

    /**
     * Multiplies every piece. The entries alternate in sign and grow fast with the degree, so each sum is carried in
     * twice the working precision (Ogita, Rump and Oishi's Dot2) and rounded once.
     */
    Strip times(Strip pieces) {
        return map(pieces, (row, first) -> {
            double sum = 0;
            double lost = 0;
            double magnitude = 0;
            for (int j = 0; j < size(); j++) {
                double value = pieces.values[first + j * pieces.width];
                double term = entries[row][j] * value;
                double next = sum + term;
                double taken = next - sum;
                lost += (sum - (next - taken)) + (term - taken);
                lost += Math.fma(entries[row][j], value, -term) + remainders[row][j] * value;
                sum = next;
                magnitude += Math.abs(term);
            }
            return Math.abs(sum + lost) < DOUBLED_EPSILON * magnitude ? 0 : sum + lost;
        });
    }

    /** Multiplies absolute values: how much the rounding of each piece's coefficients weighs in the product. */
    Strip magnitudes(Strip pieces) {
        return map(pieces, (row, first) -> {
            double sum = 0;
            for (int j = 0; j < size(); j++) {
                sum += Math.abs(entries[row][j] * pieces.values[first + j * pieces.width]);
            }
            return sum;
        });
    }

    private interface RowProduct {
        /** One row times the column of coefficients that starts at that offset. */
        double of(int row, int first);
    }

    private Strip map(Strip pieces, RowProduct product) {
        double[] result = new double[pieces.values.length];
        for (int piece = 0; piece < result.length; piece += size() * pieces.width) {
            for (int row = 0; row < size(); row++) {
                for (int c = 0; c < pieces.width; c++) {
                    result[piece + row * pieces.width + c] = product.of(row, piece + c);
                }
            }
        }
        return new Strip(pieces.knots, result, pieces.width);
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
