package dev.knotwork.validate.crossing;

import dev.knotwork.geometry.Uv;
import dev.knotwork.space.Vector3;

/**
 * A point of a surface, with its tangent plane.
 *
 * @param normal of length 1 along Su × Sv, or zero where the parameters collapse
 */
record Site(Uv at, Vector3 point, Vector3 byU, Vector3 byV, Vector3 normal) {
    /** Keeps the system solvable where the parameters collapse. */
    private static final double DAMPING = 1e-12;

    /** How far a point lies above the tangent plane. */
    double heightOf(Vector3 other) {
        return other.minus(point).dot(normal);
    }

    /** The parameters at which the tangent plane comes nearest to this point moved by a vector. */
    Uv moved(Vector3 way) {
        double a = byU.dot(byU) * (1 + DAMPING) + Double.MIN_NORMAL;
        double b = byU.dot(byV);
        double c = byV.dot(byV) * (1 + DAMPING) + Double.MIN_NORMAL;
        double f = way.dot(byU);
        double g = way.dot(byV);
        double du = (f - g * (b / c)) / (a - b * (b / c));
        double dv = (g - f * (b / a)) / (c - b * (b / a));
        return Double.isFinite(du + dv) ? new Uv(at.u() + du, at.v() + dv) : at;
    }

    /** The vector of length 1 in a direction, or zero if there is none. */
    static Vector3 directionOf(Vector3 vector) {
        double length = vector.length();
        return length > 0 && Double.isFinite(length) ? vector.dividedBy(length) : Vector3.ZERO;
    }
}
