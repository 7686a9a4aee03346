package dev.knotwork.geometry;

import dev.knotwork.space.GeometryException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;

/** A range of another domain, forwards or backwards, with a parameter of its own that starts at 0. */
record Stretch(double from, double to) {
    /** A range within this share of a whole period is one. */
    private static final double WHOLE = 1e-9;

    /** No range goes round a closed curve more often than this. */
    private static final int MOST_PERIODS = 2;

    static void require(Domain basis, double from, double to) {
        double length = Math.abs(to - from);
        if (!(length > 0 && Double.isFinite(length)) || (basis.periodic() && length > MOST_PERIODS * basis.length())) {
            throw new GeometryException("from " + from + " to " + to + " is no range of its basis");
        }
    }

    /** An ascending range cut at those of some ascending parameters that lie well within it. */
    static List<Stretch> between(double from, double to, double[] cuts) {
        double margin = CurveForms.SLIVER * (Math.abs(from) + Math.abs(to));
        List<Stretch> pieces = new ArrayList<>();
        double reached = from;
        for (double cut : cuts) {
            if (cut > reached + margin && cut < to - margin) {
                pieces.add(new Stretch(reached, cut));
                reached = cut;
            }
        }
        pieces.add(new Stretch(reached, to));
        return pieces;
    }

    /** The map of a range that starts somewhere and runs through some pieces, from the map of each. */
    static DoubleUnaryOperator piecewise(List<Stretch> pieces, List<DoubleUnaryOperator> maps, double start) {
        return t -> {
            double reached = start;
            int index = 0;
            while (index < pieces.size() - 1 && t > reached + pieces.get(index).length()) {
                reached += pieces.get(index++).length();
            }
            return pieces.get(index).conjugate(maps.get(index), reached).applyAsDouble(t);
        };
    }

    /** A map of the outer parameter, as one of a parameter that runs through this stretch from some start. */
    DoubleUnaryOperator conjugate(DoubleUnaryOperator map, double start) {
        return t -> start + sign() * (map.applyAsDouble(outer(t - start)) - from);
    }

    double length() {
        return Math.abs(to - from);
    }

    double low() {
        return Math.min(from, to);
    }

    double high() {
        return Math.max(from, to);
    }

    double middle() {
        return (from + to) / 2;
    }

    /** The outer parameter a share of the way along. */
    double at(double share) {
        return share == 1 ? to : from + share * (to - from);
    }

    Stretch ascending() {
        return new Stretch(low(), high());
    }

    double outer(double t) {
        return from + sign() * t;
    }

    Stretch outer(Stretch own) {
        return new Stretch(outer(own.from), outer(own.to));
    }

    double sign() {
        return Math.signum(to - from);
    }

    Domain domain(Domain basis) {
        return new Domain(0, length(), basis.periodic() && Math.abs(length() / basis.length() - 1) < WHOLE);
    }

    /** Its own parameter for one of the basis, which may lie beyond its ends. */
    double inner(Domain basis, double outer) {
        return sign() * (basis.nearest(outer, (from + to) / 2) - from);
    }

    /** Its breaks within a range, from those that the basis has between its ends. */
    double[] breaksWithin(Domain basis, BiFunction<Double, Double, double[]> basisBreaks, double low, double high) {
        Domain own = domain(basis);
        double[] outer = basisBreaks.apply(low(), high());
        double[] breaks = new double[outer.length + 2];
        for (int i = 0; i < outer.length; i++) {
            breaks[i + 1] = sign() * (outer[i] - from);
        }
        breaks[outer.length + 1] = own.end();
        Arrays.sort(breaks);
        return own.breaksWithin(breaks, low, high);
    }
}
