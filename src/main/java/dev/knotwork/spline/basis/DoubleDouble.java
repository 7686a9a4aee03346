package dev.knotwork.spline.basis;

/**
 * A number in twice the working precision, as a rounded value and what that lacks, after Dekker. It serves small tables that
 * every run needs, for which {@link ExtendedPrecision} would take longer to start than a small job takes.
 */
record DoubleDouble(double high, double low) {
    static DoubleDouble of(double value) {
        return new DoubleDouble(value, 0);
    }

    /** Knuth's sum, which is exact. */
    static DoubleDouble sum(double a, double b) {
        double rounded = a + b;
        double taken = rounded - a;
        return new DoubleDouble(rounded, (a - (rounded - taken)) + (b - taken));
    }

    DoubleDouble plus(DoubleDouble other) {
        DoubleDouble head = sum(high, other.high);
        return sum(head.high, head.low + low + other.low);
    }

    DoubleDouble times(DoubleDouble other) {
        double head = high * other.high;
        return sum(head, Math.fma(high, other.high, -head) + high * other.low + low * other.high);
    }

    /** The quotient, rounded once. */
    double over(DoubleDouble divisor) {
        double rough = high / divisor.high;
        return rough + plus(divisor.times(of(-rough))).high / divisor.high;
    }
}
