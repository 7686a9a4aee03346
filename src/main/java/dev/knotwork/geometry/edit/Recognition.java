package dev.knotwork.geometry.edit;

import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Torus;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.Optional;

/** Finds the plane, cylinder, cone, sphere or torus that a swept line or circle is. */
public final class Recognition {
    /** Lengths agree if they differ by this share of the profile's size, which is what nine digits leave. */
    private static final double DIGITS = 1e-8;

    /** A cone whose slope is within this of a cylinder's or a plane's has its apex, or its v, out of all scale. */
    private static final double LEAST_SLOPE = 1e-4;

    private Recognition() {}

    /** The same points, with other parameters and perhaps the other normal. The profile must be bounded. */
    public static Optional<Surface> of(Surface surface) {
        if (surface instanceof ExtrudedSurface extruded) {
            return extruded(extruded);
        }
        if (!(surface instanceof RevolvedSurface revolved)
                || !revolved.profile().domain().isBounded()) {
            return Optional.empty();
        }
        Curve whole = whole(revolved.profile());
        return whole instanceof Line
                ? turnedLine(revolved)
                : whole instanceof Circle circle ? turnedCircle(revolved, circle) : Optional.empty();
    }

    private static Curve whole(Curve curve) {
        return curve instanceof TrimmedCurve trimmed ? whole(trimmed.basis()) : curve;
    }

    private static Vector3 at(Curve curve, double share) {
        return curve.pointAt(curve.domain().start() + share * curve.domain().length());
    }

    private static Optional<Surface> extruded(ExtrudedSurface surface) {
        Curve whole = whole(surface.profile());
        Vector3 along = surface.vector().unit();
        if (whole instanceof Line line && line.direction().unit().cross(along).length() > LEAST_SLOPE) {
            return Optional.of(new Plane(
                    surface.label(),
                    Transform.frame(line.origin(), line.direction().cross(along), line.direction())));
        }
        return whole instanceof Circle circle && circle.frame().z().cross(along).length() < DIGITS
                ? Optional.of(new Cylinder(surface.label(), circle.frame(), circle.radius()))
                : Optional.empty();
    }

    /** The frame on the axis whose x axis points to a point, unless that is on the axis. */
    private static Optional<Transform> towards(RevolvedSurface surface, Vector3 point, double near) {
        Vector3 foot = surface.foot(point);
        return foot.distanceTo(point) > near
                ? Optional.of(Transform.frame(foot, surface.axis(), point.minus(foot)))
                : Optional.empty();
    }

    private static Optional<Surface> turnedLine(RevolvedSurface surface) {
        Vector3 step = at(surface.profile(), 1).minus(at(surface.profile(), 0));
        Vector3 middle = at(surface.profile(), 0.5);
        double near = DIGITS * (step.length() + middle.distanceTo(surface.foot(middle)));
        return towards(surface, middle, near)
                .filter(frame -> Math.abs(step.dot(frame.y())) < near)
                .map(frame -> {
                    double radius = middle.distanceTo(frame.origin());
                    double out = step.dot(frame.x());
                    double up = step.dot(frame.z());
                    if (Math.abs(out) < near) {
                        return new Cylinder(surface.label(), frame, radius);
                    }
                    if (Math.abs(up) < near) {
                        return new Plane(surface.label(), frame);
                    }
                    return Math.min(Math.abs(out), Math.abs(up)) < LEAST_SLOPE * step.length()
                            ? null
                            : new Cone(surface.label(), frame, radius, StrictMath.atan(out / up));
                });
    }

    private static Optional<Surface> turnedCircle(RevolvedSurface surface, Circle circle) {
        Vector3 centre = circle.frame().origin();
        Vector3 foot = surface.foot(centre);
        double major = foot.distanceTo(centre);
        double near = DIGITS * (circle.radius() + major);
        return towards(surface, major < near ? at(surface.profile(), 0.5) : centre, near)
                .map(frame -> {
                    if (major < near) {
                        return new Sphere(surface.label(), frame.at(foot), circle.radius());
                    }
                    return circle.frame().z().cross(frame.y()).length() < DIGITS
                                    && major > circle.radius() * (1 + LEAST_SLOPE)
                            ? new Torus(surface.label(), frame, major, circle.radius(), Torus.Sheet.WHOLE)
                            : null;
                });
    }
}
