package dev.knotwork.spline;

import dev.knotwork.space.Vector3;

/**
 * How a curve runs and bends at one point: its Frenet frame.
 *
 * @param tangent a unit vector
 * @param normal the unit vector towards the centre of curvature; zero where the curve is straight
 * @param curvature one over the radius of curvature
 * @param torsion the rate at which the plane of the curve turns; 0 where the curve is straight
 */
public record CurveFrame(Vector3 tangent, Vector3 normal, double curvature, double torsion) {

    /** The tangent across the normal. */
    public Vector3 binormal() {
        return tangent.cross(normal);
    }
}
