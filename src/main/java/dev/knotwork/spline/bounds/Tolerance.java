package dev.knotwork.spline.bounds;

import dev.knotwork.space.GeometryException;
import dev.knotwork.spline.kernel.ControlNet;
import java.util.function.Function;

/**
 * A distance that an algorithm has to keep within.
 *
 * @param failure makes the exception for a tolerance that cannot be met, from its message
 */
public record Tolerance(double value, Function<String, GeometryException> failure) {
    public Tolerance {
        requireValid(value);
    }

    /**
     * The tolerance, after refusing one that is negative or not finite. The first is the caller's mistake. The second is
     * bad geometry, since tolerances are derived from sizes, and those overflow on huge coordinates.
     */
    public static double requireValid(double tolerance) {
        if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
            String message = "a tolerance must be finite and not negative, found " + tolerance;
            throw tolerance < 0 ? new IllegalArgumentException(message) : new GeometryException(message);
        }
        return tolerance;
    }

    /** The value, after refusing one that the coordinates of a net do not resolve. */
    public double requireResolved(ControlNet net) {
        double rounding = ErrorBudget.rounding(net).distance();
        if (value <= rounding) {
            throw unmet("the tolerance " + value + " is within the rounding of this spline, " + rounding);
        }
        return value;
    }

    public GeometryException unmet(String message) {
        return failure.apply(message);
    }
}
