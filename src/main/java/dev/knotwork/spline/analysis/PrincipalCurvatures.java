package dev.knotwork.spline.analysis;

import dev.knotwork.space.Vector3;
import dev.knotwork.spline.SurfaceCurvature;
import dev.knotwork.spline.kernel.KnotVector;
import java.util.Optional;

/** The principal curvatures of a surface, from its first and second derivatives. */
public final class PrincipalCurvatures {
    private PrincipalCurvatures() {}

    /** Diagonalises the second fundamental form in an orthonormal frame. Empty where the parameters collapse. */
    public static Optional<SurfaceCurvature> of(Vector3[][] d, KnotVector u, KnotVector v) {
        if (SurfaceNormal.collapses(d, u, v)) {
            return Optional.empty();
        }
        Vector3 normal = d[1][0].cross(d[0][1]).unit();
        Vector3 first = d[1][0].unit();
        Vector3 second = normal.cross(first);
        // first = a Su, and second = b Su + c Sv.
        double a = 1 / d[1][0].length();
        double c = 1 / d[0][1].dot(second);
        double b = -c * a * d[0][1].dot(first);
        double l = d[2][0].dot(normal);
        double m = d[1][1].dot(normal);
        double n = d[0][2].dot(normal);
        double p = a * a * l;
        double q = a * (b * l + c * m);
        double r = b * b * l + 2 * b * c * m + c * c * n;
        double spread = Math.hypot((p - r) / 2, q);
        double angle = Math.atan2(2 * q, p - r) / 2;
        Vector3 most = first.times(Math.cos(angle)).plus(second, Math.sin(angle));
        return Optional.of(new SurfaceCurvature((p + r) / 2 - spread, (p + r) / 2 + spread, most.cross(normal), most));
    }
}
