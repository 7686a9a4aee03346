package dev.knotwork.trim;

import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;

/** An amount of length, area or volume, with its first moment about the origin. */
public record Mass(double amount, Vector3 moment) {
    public static final Mass NONE = new Mass(0, Vector3.ZERO);

    public Mass plus(Mass other) {
        return new Mass(amount + other.amount, moment.plus(other.moment));
    }

    public Mass times(double factor) {
        return new Mass(amount * factor, moment.times(factor));
    }

    /** After a map that scales all lengths alike, for an amount of that dimension. */
    public Mass mapped(Transform map, int dimension) {
        double scale = StrictMath.pow(StrictMath.cbrt(Math.abs(map.determinant())), dimension);
        return new Mass(amount, map.applyToVector(moment).plus(map.origin(), amount)).times(scale);
    }
}
