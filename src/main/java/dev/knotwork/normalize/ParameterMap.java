package dev.knotwork.normalize;

import dev.knotwork.geometry.Domain;
import java.util.function.DoubleUnaryOperator;

/** From an item's old parameter to its new one. */
record ParameterMap(DoubleUnaryOperator map, boolean affine) {
    static final ParameterMap IDENTITY = new ParameterMap(t -> t, true);

    /** Onto [0, 1]. */
    static ParameterMap ofUnit(Domain domain) {
        return new ParameterMap(t -> (t - domain.start()) / domain.length(), true);
    }

    /** A map that is given within a domain, and goes on in the same way in each period beyond it. */
    static ParameterMap repeating(Domain domain, DoubleUnaryOperator within) {
        double period = within.applyAsDouble(domain.end()) - within.applyAsDouble(domain.start());
        return new ParameterMap(
                t -> {
                    double periods = Math.floor((t - domain.start()) / domain.length());
                    return period * periods + within.applyAsDouble(t - domain.length() * periods);
                },
                false);
    }

    double at(double t) {
        return map.applyAsDouble(t);
    }

    /** For a range of it, whose own parameter starts at 0. */
    ParameterMap within(double from, double to) {
        return new ParameterMap(t -> Math.abs(at(from + Math.signum(to - from) * t) - at(from)), affine);
    }

    double slope(Domain domain) {
        return domain.isBounded() ? (at(domain.end()) - at(domain.start())) / domain.length() : 1;
    }
}
