package dev.knotwork.spline;

import dev.knotwork.space.GeometryException;

/** An operation cannot keep within its tolerance: that is zero and no exact result exists, or it is too fine. */
public final class ToleranceException extends GeometryException {
    private static final long serialVersionUID = 1;

    ToleranceException(String message) {
        super(message);
    }

    static double requireNotNegative(double tolerance) {
        if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
            throw new IllegalArgumentException("a tolerance must be finite and not negative, found " + tolerance);
        }
        return tolerance;
    }

    /** The tolerance, after refusing one that the coordinates of a net do not resolve. */
    static double requireResolved(double tolerance, Net net) {
        double rounding = Slack.rounding(net).distance();
        if (requireNotNegative(tolerance) <= rounding) {
            throw new ToleranceException(
                    "the tolerance " + tolerance + " is within the rounding of this spline, " + rounding);
        }
        return tolerance;
    }
}
