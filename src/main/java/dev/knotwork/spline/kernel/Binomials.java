package dev.knotwork.spline.kernel;

/** Binomial coefficients as doubles. */
public final class Binomials {
    /** The first rows, which products of Bézier functions ask for again and again. */
    private static final double[][] ROWS = firstRows(64);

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

    private static double[][] firstRows(int count) {
        double[][] rows = new double[count][];
        for (int n = 0; n < count; n++) {
            rows[n] = newRow(n);
        }
        return rows;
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
