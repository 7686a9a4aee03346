package dev.knotwork.spline.basis;

import dev.knotwork.numeric.Checkpoints;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Matrix arithmetic with so many digits that the results are right to twice a double's precision at any degree. */
final class ExtendedPrecision {
    /** One operation on these numbers costs as much as this many on doubles, at the least. */
    static final long COST = 32;

    /** The digits that results keep. */
    private static final int KEPT_DIGITS = 40;

    /** More than the digits, for each degree, that the condition of any of our bases costs. */
    private static final int DIGITS_PER_DEGREE = 4;

    private ExtendedPrecision() {}

    static MathContext precision(int degree) {
        return new MathContext(2 * KEPT_DIGITS + DIGITS_PER_DEGREE * degree);
    }

    /** The matrix a · b⁻¹, by Gauss–Jordan elimination on columns. Overwrites both. */
    static BigDecimal[][] divide(BigDecimal[][] a, BigDecimal[][] b) {
        int size = b.length;
        MathContext precision = precision(size - 1);
        List<BigDecimal[]> rows =
                Stream.concat(Arrays.stream(a), Arrays.stream(b)).toList();
        for (int step = 0; step < size; step++) {
            BigDecimal[] lead = b[step];
            int pivot = IntStream.range(step, size)
                    .boxed()
                    .max(Comparator.comparing(column -> lead[column].abs()))
                    .orElseThrow();
            for (BigDecimal[] row : rows) {
                Collections.swap(Arrays.asList(row), step, pivot);
            }
            BigDecimal[] factors = lead.clone();
            for (int i = 0; i < rows.size(); i++) {
                Checkpoints.at(i, COST * size);
                BigDecimal[] row = rows.get(i);
                BigDecimal scaled = row[step].divide(factors[step], precision);
                for (int column = 0; column < size && scaled.signum() != 0; column++) {
                    row[column] =
                            column == step ? scaled : row[column].subtract(scaled.multiply(factors[column]), precision);
                }
            }
        }
        // What should be zero has come out as noise in the last digits.
        for (BigDecimal[] row : a) {
            Arrays.setAll(row, column -> row[column].setScale(KEPT_DIGITS + 2 * size, RoundingMode.HALF_EVEN));
        }
        return a;
    }
}
