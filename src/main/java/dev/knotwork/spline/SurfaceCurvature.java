package dev.knotwork.spline;

import dev.knotwork.space.Vector3;

/**
 * The principal curvatures of a surface at one point, with their unit directions. A curvature is positive where the
 * surface bends towards its normal.
 */
public record SurfaceCurvature(double min, double max, Vector3 minDirection, Vector3 maxDirection) {
    public double mean() {
        return (min + max) / 2;
    }

    public double gaussian() {
        return min * max;
    }

    /** The curvature of the normal section along a unit tangent, by Euler's formula. */
    public double along(Vector3 tangent) {
        double a = tangent.dot(minDirection);
        double b = tangent.dot(maxDirection);
        return min * a * a + max * b * b;
    }
}
