package dev.knotwork.spline.kernel;

import java.util.stream.IntStream;

/** Binomial coefficients as doubles. */
public final class Binomials {
    /** The first rows, which products of Bézier functions ask for again and again. */
    private static final double[][] ROWS =
            IntStream.range(0, 64).mapToObj(Binomials::newRow).toArray(double[][]::new);

    private Binomials() {}

    public static double of(int n, int k) {
        double value = 1;
        for (int i = 1; i <= k; i++) {
            value = value * (n - k + i) / i;
        }
        return value;
    }

    /** It must not be changed. */
    public static double[] row(int n) {
        return n < ROWS.length ? ROWS[n] : newRow(n);
    }

    private static double[] newRow(int n) {
        double[] row = new double[n + 1];
        row[0] = 1;
        for (int k = 1; k <= n; k++) {
            row[k] = row[k - 1] * (n - k + 1) / k;
        }
        return row;
    }
}
