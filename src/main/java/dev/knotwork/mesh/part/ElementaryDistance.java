package dev.knotwork.mesh.part;

import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.Torus;
import dev.knotwork.numeric.Axes;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;

/** The distance from a point to an elementary surface. For a round one it is that to its profile, and takes no angle. */
final class ElementaryDistance {
    private final Elementary surface;
    private final boolean orthonormal;
    private final double slope;

    ElementaryDistance(Elementary surface) {
        this.surface = surface;
        this.orthonormal = Axes.areOrthonormal(surface.frame());
        this.slope = surface instanceof Cone cone ? StrictMath.tan(cone.semiAngle()) : 0;
    }

    double to(double x, double y, double z) {
        if (orthonormal) {
            Transform frame = surface.frame();
            Vector3 origin = frame.origin();
            Vector3 offset = new Vector3(x - origin.x(), y - origin.y(), z - origin.z());
            double radius = length(offset.dot(frame.x()), offset.dot(frame.y()));
            double height = offset.dot(frame.z());
            if (surface instanceof Cylinder cylinder) {
                return Math.abs(radius - cylinder.radius());
            }
            if (surface instanceof Cone cone) {
                return Math.abs(radius - Math.abs(cone.radius() + slope * height)) / length(1, slope);
            }
            if (surface instanceof Sphere sphere) {
                return Math.abs(length(radius, height) - sphere.radius());
            }
            if (surface instanceof Torus torus && torus.sheet() == Torus.Sheet.WHOLE) {
                return Math.min(
                        Math.abs(length(radius - torus.majorRadius(), height) - torus.minorRadius()),
                        Math.abs(length(radius + torus.majorRadius(), height) - torus.minorRadius()));
            }
        }
        Vector3 point = new Vector3(x, y, z);
        return surface.pointAt(surface.project(point)).distanceTo(point);
    }

    private static double length(double a, double b) {
        return Math.sqrt(a * a + b * b);
    }
}
