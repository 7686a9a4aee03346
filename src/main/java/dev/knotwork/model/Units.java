package dev.knotwork.model;

import dev.knotwork.space.GeometryException;
import dev.knotwork.space.LengthUnit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the numbers of a part mean.
 *
 * @param angle in radians, the unit of the angles in its pcurves and in its file; all other angles of a model are radians
 * @param tolerance the distance within which two points are the same, in the unit of length
 */
public record Units(LengthUnit length, double angle, double tolerance) {
    /** The tolerance, in millimetres, where a file states none. */
    public static final double DEFAULT_TOLERANCE = 1e-6;

    public Units {
        if (!(angle > 0 && tolerance > 0 && Double.isFinite(angle + tolerance))) {
            throw new GeometryException("the unit of angles and the tolerance must be positive");
        }
    }

    /** With radians and the default tolerance. */
    public static Units of(LengthUnit length) {
        return new Units(length, 1, DEFAULT_TOLERANCE / length.millimetres());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Units that
                && length.equals(that.length)
                && Double.compare(angle, that.angle) == 0
                && Double.compare(tolerance, that.tolerance) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(length, angle, tolerance);
    }
}
