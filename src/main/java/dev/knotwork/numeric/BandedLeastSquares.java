package dev.knotwork.numeric;

/**
 * Solves a banded system in the least-squares sense by Givens rotations, in time linear in its rows. Unlike the normal
 * equations, that does not square the condition number.
 */
public final class BandedLeastSquares {
    private final int unknowns;
    private final int band;
    private final int width;
    /** Row i of the triangular factor, from its diagonal on. */
    private final double[] factor;

    private final double[] rightSides;

    /** A system for that many unknowns of {@code width} coordinates, with at most {@code band} of them in a row. */
    public BandedLeastSquares(int unknowns, int band, int width) {
        this.unknowns = unknowns;
        this.band = band;
        this.width = width;
        this.factor = new double[unknowns * band];
        this.rightSides = new double[unknowns * width];
    }

    /** Adds the equation Σ row[k] · x[first + k] = value, and overwrites both arrays. {@code first} must not fall. */
    public void add(int first, double[] row, double[] value) {
        for (int k = 0; k < band && first + k < unknowns; k++) {
            int diagonal = (first + k) * band;
            double length = Math.sqrt(factor[diagonal] * factor[diagonal] + row[k] * row[k]);
            if (row[k] != 0 && length != 0) {
                double cosine = factor[diagonal] / length;
                double sine = row[k] / length;
                rotate(cosine, sine, factor, diagonal, row, k, band - k);
                rotate(cosine, sine, rightSides, (first + k) * width, value, 0, width);
            }
        }
    }

    private static void rotate(double cosine, double sine, double[] kept, int at, double[] added, int from, int count) {
        for (int i = 0; i < count; i++) {
            double old = kept[at + i];
            kept[at + i] = cosine * old + sine * added[from + i];
            added[from + i] = cosine * added[from + i] - sine * old;
        }
    }

    /** The unknowns, one after another. One that stands in no equation is zero. */
    public double[] solve() {
        double[] solution = new double[unknowns * width];
        for (int i = unknowns - 1; i >= 0; i--) {
            Checkpoints.at(i, (long) band * width);
            if (factor[i * band] == 0) {
                continue;
            }
            for (int c = 0; c < width; c++) {
                double sum = rightSides[i * width + c];
                for (int k = 1; k < band && i + k < unknowns; k++) {
                    sum -= factor[i * band + k] * solution[(i + k) * width + c];
                }
                solution[i * width + c] = sum / factor[i * band];
            }
        }
        return solution;
    }
}
