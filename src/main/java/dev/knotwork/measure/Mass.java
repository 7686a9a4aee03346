package dev.knotwork.measure;

import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;

/** An amount of length, area or volume, with its first moment about the origin. */
record Mass(double amount, Vector3 moment) {
    static final Mass NONE = new Mass(0, Vector3.ZERO);

    Mass plus(Mass other) {
        return new Mass(amount + other.amount, moment.plus(other.moment));
    }

    Mass times(double factor) {
        return new Mass(amount * factor, moment.times(factor));
    }

    /** After a map that scales all lengths alike, for an amount of that dimension. */
    Mass mapped(Transform map, int dimension) {
        double scale = StrictMath.pow(StrictMath.cbrt(Math.abs(map.determinant())), dimension);
        return new Mass(amount, map.applyToVector(moment).plus(map.origin(), amount)).times(scale);
    }
}
