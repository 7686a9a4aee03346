package dev.knotwork.spline;

import java.util.function.Function;

/**
 * An inexact result, with its error so that it cannot be overlooked.
 *
 * @param errorBound no point of the result is further than this from the source's point of the same parameter; 0 where
 *     the result is exact to rounding
 */
public record Approximation<T>(T value, double errorBound) {
    public <R> Approximation<R> map(Function<T, R> change) {
        return new Approximation<>(change.apply(value), errorBound);
    }
}
