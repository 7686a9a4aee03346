package dev.knotwork.geometry;

import dev.knotwork.numeric.Axes;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;

/** What geometry that is placed by a frame has in common. */
final class Frames {
    private Frames() {}

    /** The coordinates of a point in a frame that keeps angles. In any other, they would not tell which point is nearest. */
    static Vector3 local(Transform frame, Vector3 point) {
        Vector3 offset = point.minus(frame.origin());
        Vector3 along = new Vector3(offset.dot(frame.x()), offset.dot(frame.y()), offset.dot(frame.z()));
        if (Axes.areOrthonormal(frame)) {
            return along;
        }
        if (!Axes.areConformal(frame)) {
            throw new GeometryException("a point cannot be projected in a frame that is skewed or unequally scaled");
        }
        return along.dividedBy(frame.x().dot(frame.x()));
    }

    /** The same x and y axes, with the z axis that suits them. Planes and conics do not depend on the one that they have. */
    static Transform flat(Transform frame) {
        return Axes.areOrthonormal(frame)
                ? frame
                : new Transform(
                        frame.origin(),
                        frame.x(),
                        frame.y(),
                        frame.x().cross(frame.y()).dividedBy(frame.x().length()));
    }

    /** From 0 to 2π. */
    static double angle(double x, double y) {
        return Domain.TURN.inside(StrictMath.atan2(y, x));
    }

    static double radius(Vector3 local) {
        return Math.sqrt(local.x() * local.x() + local.y() * local.y());
    }

    static void requirePositive(String what, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new GeometryException("the " + what + " must be positive, found " + value);
        }
    }
}
