package dev.knotwork.compare.shape;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the nearest of the items that a search offers. */
final class Nearest<T> {
    private @Nullable T item;
    private double distance = Double.POSITIVE_INFINITY;

    /** Returns the distance that it was given. */
    double offer(T other, double otherDistance) {
        if (otherDistance < distance) {
            item = other;
            distance = otherDistance;
        }
        return otherDistance;
    }

    Optional<T> item() {
        return Optional.ofNullable(item);
    }

    double distance() {
        return distance;
    }
}
