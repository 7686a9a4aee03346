package dev.knotwork.geometry.evaluation;

import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.Torus;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.numeric.Axes;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.NurbsCurve;
import org.jspecify.annotations.Nullable;

/**
 * Distances to an elementary surface, in closed form. Each is a surface of revolution about the z axis of its frame, so the
 * distance follows from a point's radius and height, and needs no angle.
 */
public final class ElementaryDistance {
    private final Elementary surface;
    private final Transform frame;

    /** The tangent of a cone's semi-angle. */
    private final double slope;

    private ElementaryDistance(Elementary surface) {
        this.surface = surface;
        this.frame = surface.frame();
        this.slope = surface instanceof Cone cone ? StrictMath.tan(cone.semiAngle()) : 0;
    }

    /** Null for any other surface, for one on a skewed or scaled frame, and for one sheet of a torus. */
    public static @Nullable ElementaryDistance of(Surface surface) {
        return surface instanceof Elementary elementary
                        && Axes.areOrthonormal(elementary.frame())
                        && !(surface instanceof Torus torus && torus.sheet() != Torus.Sheet.WHOLE)
                ? new ElementaryDistance(elementary)
                : null;
    }

    public double to(Vector3 point) {
        Vector3 offset = point.minus(frame.origin());
        return at(length(offset.dot(frame.x()), offset.dot(frame.y())), offset.dot(frame.z()));
    }

    private double at(double radius, double height) {
        if (surface instanceof Cylinder cylinder) {
            return Math.abs(radius - cylinder.radius());
        } else if (surface instanceof Cone cone) {
            return Math.abs(radius - Math.abs(cone.radius() + slope * height)) / length(1, slope);
        } else if (surface instanceof Sphere sphere) {
            return Math.abs(length(radius, height) - sphere.radius());
        } else if (surface instanceof Torus torus) {
            // The meridian beyond the axis is the nearer one within the spindle of a torus that crosses itself.
            return Math.min(
                    Math.abs(length(radius - torus.majorRadius(), height) - torus.minorRadius()),
                    Math.abs(length(radius + torus.majorRadius(), height) - torus.minorRadius()));
        }
        return Math.abs(height);
    }

    /** No point of the whole curve is further away. Infinite, but for a circle, and for a spline over a plane. */
    public double bound(Curve curve) {
        if (curve instanceof SurfaceCurve onSurface) {
            return bound(onSurface.curve());
        } else if (curve instanceof TrimmedCurve trimmed) {
            return bound(trimmed.basis());
        } else if (curve instanceof Circle circle) {
            return ofCircle(circle);
        }
        return curve instanceof SplineCurve spline && surface instanceof Plane
                ? ofHull(spline.nurbs())
                : Double.POSITIVE_INFINITY;
    }

    /**
     * A distance changes no faster than radius and height do, so this is sharp for a circle about the axis. Seen along the
     * axis, a circle is the sum of two that turn opposite ways, and its radius is that of the larger, give or take the other.
     */
    private double ofCircle(Circle circle) {
        Vector3 centre = circle.frame().origin().minus(frame.origin());
        Vector3 x = circle.frame().x().times(circle.radius());
        Vector3 y = circle.frame().y().times(circle.radius());
        double height = centre.dot(frame.z());
        double rise = length(x.dot(frame.z()), y.dot(frame.z()));
        if (surface instanceof Plane) {
            return Math.abs(height) + rise;
        }
        double forward = length(x.dot(frame.x()) + y.dot(frame.y()), x.dot(frame.y()) - y.dot(frame.x())) / 2;
        double backward = length(x.dot(frame.x()) - y.dot(frame.y()), x.dot(frame.y()) + y.dot(frame.x())) / 2;
        double offAxis = length(centre.dot(frame.x()), centre.dot(frame.y()));
        return at(Math.max(forward, backward), height) + Math.min(forward, backward) + offAxis + rise;
    }

    /** A spline with positive weights lies in the convex hull of its control points. */
    private double ofHull(NurbsCurve curve) {
        for (double weight : curve.weights()) {
            if (!(weight > 0)) {
                return Double.POSITIVE_INFINITY;
            }
        }
        double widest = 0;
        for (Vector3 point : curve.points()) {
            widest = Math.max(widest, to(point));
        }
        return widest;
    }

    private static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}
