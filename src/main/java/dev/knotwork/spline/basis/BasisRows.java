package dev.knotwork.spline.basis;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import dev.knotwork.numeric.Checkpoints;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** For each basis, the rows that give its coefficients from the Bézier points of a polynomial of degree n. */
final class BasisRows {
    private BasisRows() {}

    static BigDecimal[][] bezier(int n) {
        return rows(n, i -> difference(n, 0, i, ONE));
    }

    /** Coefficient i is the derivative of order i at 0, over i!. */
    static BigDecimal[][] power(int n) {
        return rows(n, i -> difference(n, i, 0, binomial(n, i)));
    }

    static BigDecimal[][] hermite(int n) {
        return rows(n, i -> difference(n, i / 2, i % 2 == 0 ? 0 : n - i / 2, falling(n, i / 2)));
    }

    static BigDecimal[][] lagrange(int n) {
        MathContext precision = ExtendedPrecision.precision(n);
        return rows(n, i -> {
            BigDecimal node = BigDecimal.valueOf(i).divide(BigDecimal.valueOf(Math.max(n, 1)), precision);
            return blossom(n, k -> node);
        });
    }

    static BigDecimal[][] lagrangeAt(double[] nodes) {
        return rows(nodes.length - 1, i -> blossom(nodes.length - 1, k -> new BigDecimal(nodes[i])));
    }

    /** Control point i of the span [0, 1] is the blossom at the n whole numbers up to i. */
    static BigDecimal[][] uniform(int n) {
        return rows(n, i -> blossom(n, k -> BigDecimal.valueOf((long) i - k)));
    }

    private static BigDecimal[][] rows(int n, IntFunction<BigDecimal[]> row) {
        return IntStream.rangeClosed(0, n).mapToObj(row).toArray(BigDecimal[][]::new);
    }

    /** A multiple of the forward difference of some order at one Bézier point. */
    private static BigDecimal[] difference(int n, int order, int at, BigDecimal factor) {
        BigDecimal[] row = zeros(n);
        for (int j = 0; j <= order; j++) {
            Checkpoints.at(j, ExtendedPrecision.COST * order);
            BigDecimal term = factor.multiply(binomial(order, j));
            row[at + j] = (order - j) % 2 == 0 ? term : term.negate();
        }
        return row;
    }

    /** The blossom at n arguments, by de Casteljau's recurrence. With equal arguments it is the value there. */
    private static BigDecimal[] blossom(int n, IntFunction<BigDecimal> arguments) {
        MathContext precision = ExtendedPrecision.precision(n);
        BigDecimal[] row = zeros(n);
        row[0] = ONE;
        for (int k = 0; k < n; k++) {
            Checkpoints.at(k, ExtendedPrecision.COST * n);
            BigDecimal s = arguments.apply(k);
            for (int j = k + 1; j >= 0; j--) {
                row[j] = row[j].multiply(ONE.subtract(s)).add(j == 0 ? ZERO : row[j - 1].multiply(s), precision);
            }
        }
        return row;
    }

    private static BigDecimal[] zeros(int n) {
        BigDecimal[] row = new BigDecimal[n + 1];
        Arrays.fill(row, ZERO);
        return row;
    }

    private static BigDecimal binomial(int n, int k) {
        return falling(n, k).divide(falling(k, k), RoundingMode.UNNECESSARY);
    }

    /** n (n − 1) … (n − k + 1). */
    private static BigDecimal falling(int n, int k) {
        return IntStream.range(0, k)
                .mapToObj(i -> BigDecimal.valueOf((long) n - i))
                .reduce(ONE, BigDecimal::multiply);
    }
}
