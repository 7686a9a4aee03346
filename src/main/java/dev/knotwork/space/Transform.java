package dev.knotwork.space;

import java.util.List;

/**
 * An affine map, given by where it takes the origin and the three unit vectors. With unit axes at right angles it is
 * also a placement: a frame of coordinates.
 */
public record Transform(Vector3 origin, Vector3 x, Vector3 y, Vector3 z) {
    public static final Transform IDENTITY = new Transform(Vector3.ZERO, Vector3.X, Vector3.Y, Vector3.Z);

    /** Unit vectors whose dot product is below this are at right angles, to the digits that files have. */
    private static final double ROUNDING = 1e-9;

    public static Transform translation(Vector3 shift) {
        return new Transform(shift, Vector3.X, Vector3.Y, Vector3.Z);
    }

    public static Transform scaling(double factor) {
        return new Transform(Vector3.ZERO, Vector3.X.times(factor), Vector3.Y.times(factor), Vector3.Z.times(factor));
    }

    /** A turn about an axis through the origin, by the right-hand rule, in radians. */
    public static Transform rotation(Vector3 axis, double angle) {
        return new Transform(
                Vector3.ZERO,
                Vector3.X.turned(axis, angle),
                Vector3.Y.turned(axis, angle),
                Vector3.Z.turned(axis, angle));
    }

    /** A turn about the axis through a point. */
    public static Transform rotation(Vector3 point, Vector3 axis, double angle) {
        Transform turn = rotation(axis, angle);
        return turn.at(point.minus(turn.apply(point)));
    }

    /** The right-handed frame with that z axis, whose x axis is as near to {@code reference} as a right angle allows. */
    public static Transform frame(Vector3 origin, Vector3 axis, Vector3 reference) {
        Vector3 z = axis.unit();
        Vector3 x = reference.rejectedFrom(z).unit();
        if (Math.abs(x.dot(z)) > ROUNDING) {
            // The reference is so near the axis that what is left of it is mostly rounding.
            x = x.rejectedFrom(z).unit();
        }
        if (Math.abs(x.dot(z)) > ROUNDING) {
            throw new GeometryException("the reference direction of a frame lies along its axis");
        }
        return new Transform(origin, x, z.cross(x), z);
    }

    /** A right-handed frame with that z axis, and any x axis. */
    public static Transform frame(Vector3 origin, Vector3 axis) {
        return frame(origin, axis, Math.abs(axis.unit().x()) < Math.sqrt(0.5) ? Vector3.X : Vector3.Y);
    }

    /** The same axes at another origin. */
    public Transform at(Vector3 newOrigin) {
        return new Transform(newOrigin, x, y, z);
    }

    public Vector3 apply(Vector3 point) {
        return pointAt(point.x(), point.y(), point.z());
    }

    /** The point that has these coordinates in this frame. */
    public Vector3 pointAt(double a, double b, double c) {
        return origin.plus(vectorAt(a, b, c));
    }

    /** Maps a displacement, which the translation does not affect. */
    public Vector3 applyToVector(Vector3 vector) {
        return vectorAt(vector.x(), vector.y(), vector.z());
    }

    /** The displacement that has these coordinates in this frame. */
    public Vector3 vectorAt(double a, double b, double c) {
        return new Vector3(
                a * x.x() + b * y.x() + c * z.x(),
                a * x.y() + b * y.y() + c * z.y(),
                a * x.z() + b * y.z() + c * z.z());
    }

    /** The 16 numbers of its matrix in homogeneous coordinates, column by column. */
    public List<Double> columns() {
        return List.of(
                x.x(),
                x.y(),
                x.z(),
                0.0,
                y.x(),
                y.y(),
                y.z(),
                0.0,
                z.x(),
                z.y(),
                z.z(),
                0.0,
                origin.x(),
                origin.y(),
                origin.z(),
                1.0);
    }

    /** This map, followed by another. */
    public Transform then(Transform next) {
        return new Transform(next.apply(origin), next.applyToVector(x), next.applyToVector(y), next.applyToVector(z));
    }

    /** The factor by which volumes grow; negative for a mirror. */
    public double determinant() {
        return x.dot(y.cross(z));
    }

    public Transform inverse() {
        double factor = 1 / determinant();
        if (!Double.isFinite(factor)) {
            throw new GeometryException("the map flattens space, and has no inverse");
        }
        Vector3 a = y.cross(z).times(factor);
        Vector3 b = z.cross(x).times(factor);
        Vector3 c = x.cross(y).times(factor);
        return new Transform(
                new Vector3(-a.dot(origin), -b.dot(origin), -c.dot(origin)),
                new Vector3(a.x(), b.x(), c.x()),
                new Vector3(a.y(), b.y(), c.y()),
                new Vector3(a.z(), b.z(), c.z()));
    }
}
