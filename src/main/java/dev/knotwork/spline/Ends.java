package dev.knotwork.spline;

import dev.knotwork.space.Vector3;
import java.util.List;

/** What settles an interpolating spline at its ends. */
public sealed interface Ends {
    /** The highest derivatives vanish: for a cubic, the second. */
    Ends NATURAL = Rule.NATURAL;

    /** The outermost points make no knots, so the polynomials of the degree are reproduced. */
    Ends NOT_A_KNOT = Rule.NOT_A_KNOT;

    /** The spline returns to its first point, as smooth there as anywhere. That point need not be given again. */
    Ends PERIODIC = Rule.PERIODIC;

    /** The first derivatives of a curve, by its parameter over [0, 1]. */
    static Ends tangents(Vector3 start, Vector3 end) {
        return new Tangents(List.of(start), List.of(end));
    }

    /** The ends that need no data. */
    enum Rule implements Ends {
        NATURAL,
        NOT_A_KNOT,
        PERIODIC
    }

    /** The first derivatives at the ends of each line of a grid. With tangents both ways, the corners have no twist. */
    record Tangents(List<Vector3> start, List<Vector3> end) implements Ends {
        public Tangents {
            start = List.copyOf(start);
            end = List.copyOf(end);
        }
    }
}
