package dev.knotwork.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Lengths as messages give them. */
public final class Lengths {
    private static final MathContext DIGITS = new MathContext(3, RoundingMode.UP);

    private Lengths() {}

    /** To three digits, and rounded up so that a bound stays one: {@code 0.00124 mm}. */
    public static String roundedUp(double millimetres) {
        if (!Double.isFinite(millimetres)) {
            return "any distance";
        }
        BigDecimal digits = BigDecimal.valueOf(millimetres).round(DIGITS).stripTrailingZeros();
        return (digits.scale() < 0 && millimetres < Integer.MAX_VALUE ? digits.toPlainString() : digits.toString())
                + " mm";
    }

    /** To six digits. */
    public static String rounded(double millimetres) {
        return (Double.isFinite(millimetres)
                        ? BigDecimal.valueOf(millimetres)
                                .round(new MathContext(6))
                                .stripTrailingZeros()
                                .add(BigDecimal.ZERO)
                                .toString()
                        : Double.toString(millimetres))
                + " mm";
    }
}
