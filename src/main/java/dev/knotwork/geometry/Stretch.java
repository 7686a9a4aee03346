package dev.knotwork.geometry;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;

/** A range of another domain, forwards or backwards, with a parameter of its own that starts at 0. */
record Stretch(double from, double to) {
    /** A range within this share of a whole period is one. */
    private static final double WHOLE = 1e-9;

    /** No range goes round a closed curve more often than this. */
    private static final int MOST_PERIODS = 2;

    static void require(Domain basis, double from, double to) {
        double length = Math.abs(to - from);
        if (!(length > 0 && Double.isFinite(length)) || (basis.periodic() && length > MOST_PERIODS * basis.length())) {
            throw new IllegalArgumentException("from " + from + " to " + to + " is no range of its basis");
        }
    }

    double sign() {
        return Math.signum(to - from);
    }

    Domain domain(Domain basis) {
        double length = Math.abs(to - from);
        return new Domain(0, length, basis.periodic() && Math.abs(length / basis.length() - 1) < WHOLE);
    }

    double outer(Domain basis, double t) {
        return from + sign() * domain(basis).inside(t);
    }

    /** Its own parameter for one of the basis, which may lie beyond its ends. */
    double inner(Domain basis, double outer) {
        return sign() * (basis.nearest(outer, (from + to) / 2) - from);
    }

    /** Its breaks within a range, from those that the basis has between its ends. */
    double[] breaksWithin(Domain basis, BiFunction<Double, Double, double[]> basisBreaks, double low, double high) {
        Domain own = domain(basis);
        DoubleStream inner = Arrays.stream(basisBreaks.apply(Math.min(from, to), Math.max(from, to)))
                .map(at -> sign() * (at - from));
        return own.breaksWithin(
                DoubleStream.concat(DoubleStream.of(0, own.end()), inner)
                        .sorted()
                        .toArray(),
                low,
                high);
    }
}
