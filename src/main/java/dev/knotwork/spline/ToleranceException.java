package dev.knotwork.spline;

import dev.knotwork.space.GeometryException;
import dev.knotwork.spline.bounds.Tolerance;

/** An operation cannot keep within its tolerance: that is zero and no exact result exists, or it is too fine. */
public final class ToleranceException extends GeometryException {
    private static final long serialVersionUID = 1;

    ToleranceException(String message) {
        super(message);
    }

    /** A tolerance that ends in this exception where an algorithm cannot meet it. */
    static Tolerance enforcing(double tolerance) {
        return new Tolerance(tolerance, ToleranceException::new);
    }
}
