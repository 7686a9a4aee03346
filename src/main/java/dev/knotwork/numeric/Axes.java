package dev.knotwork.numeric;

import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;

/** Tells how the axes of a frame stand to each other. Either handedness passes each test, and no singular frame does. */
public final class Axes {
    /** Axes typed with seven digits are within this share of what was meant; those that would visibly distort a circle are not. */
    public static final double SQUARENESS = 1e-6;

    private Axes() {}

    /** Whether all three have length 1 and are at right angles. */
    public static boolean areOrthonormal(Transform frame) {
        return isUnit(frame.x())
                && isUnit(frame.y())
                && isUnit(frame.z())
                && Math.abs(frame.x().dot(frame.y())) < SQUARENESS
                && Math.abs(frame.y().dot(frame.z())) < SQUARENESS
                && Math.abs(frame.z().dot(frame.x())) < SQUARENESS;
    }

    /** Whether all three have one length and are at right angles, so that the frame keeps every angle. */
    public static boolean areConformal(Transform frame) {
        return isAxisymmetric(frame) && areEquallyLong(frame.x(), frame.z());
    }

    /** Whether a circle about the z axis stays one: all three are at right angles, and x is as long as y. */
    public static boolean isAxisymmetric(Transform frame) {
        return keepsCircles(frame) && arePerpendicular(frame.y(), frame.z()) && arePerpendicular(frame.z(), frame.x());
    }

    /** Whether x and y have one length and are at right angles. */
    public static boolean keepsCircles(Transform frame) {
        return areEquallyLong(frame.x(), frame.y()) && arePerpendicular(frame.x(), frame.y());
    }

    public static boolean arePerpendicular(Vector3 a, Vector3 b) {
        return Math.abs(a.dot(b)) < SQUARENESS * a.length() * b.length();
    }

    /** Whether they span a plane. */
    public static boolean areIndependent(Vector3 a, Vector3 b) {
        return a.cross(b).length() > SQUARENESS * a.length() * b.length();
    }

    private static boolean areEquallyLong(Vector3 a, Vector3 b) {
        return Math.abs(b.dot(b) - a.dot(a)) < SQUARENESS * a.dot(a);
    }

    private static boolean isUnit(Vector3 axis) {
        return Math.abs(axis.dot(axis) - 1) < SQUARENESS;
    }
}
