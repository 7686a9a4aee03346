package dev.knotwork.spline.basis;

import dev.knotwork.numeric.Checkpoints;
import dev.knotwork.space.GeometryException;
import dev.knotwork.spline.kernel.ControlPolygon;
import java.math.BigDecimal;

/** Takes the coefficients of polynomial pieces from one basis to another. It holds each entry to twice the precision. */
public final class ConversionMatrix {
    /** The relative accuracy of a sum in twice the working precision, with room for its terms. */
    private static final double DOUBLED_EPSILON = 0x1p-100;

    private final double[][] entries;
    /** What each entry lost when it was rounded. */
    private final double[][] remainders;

    ConversionMatrix(BigDecimal[][] exact) {
        int size = exact.length;
        entries = new double[size][size];
        remainders = new double[size][size];
        for (int i = 0; i < size; i++) {
            Checkpoints.at(i, ExtendedPrecision.COST * size);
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

    /**
     * Multiplies every piece. The entries alternate in sign and grow fast with the degree, so each sum is carried in
     * twice the working precision (Ogita, Rump and Oishi's Dot2) and rounded once.
     */
    ControlPolygon times(ControlPolygon pieces) {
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
    ControlPolygon magnitudes(ControlPolygon pieces) {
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

    private ControlPolygon map(ControlPolygon pieces, RowProduct product) {
        double[] result = new double[pieces.values.length];
        for (int piece = 0; piece < result.length; piece += size() * pieces.width) {
            for (int row = 0; row < size(); row++) {
                Checkpoints.at(piece / pieces.width + row, (long) size() * pieces.width);
                for (int c = 0; c < pieces.width; c++) {
                    result[piece + row * pieces.width + c] = product.of(row, piece + c);
                }
            }
        }
        return new ControlPolygon(pieces.knots, result, pieces.width);
    }
}
