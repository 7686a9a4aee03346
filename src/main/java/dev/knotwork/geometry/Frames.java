package dev.knotwork.geometry;

import dev.knotwork.numeric.Axes;
import dev.knotwork.numeric.Tables;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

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

    /** The derivatives of (a cos t, b sin t, 0), up to that order. */
    static Vector3[] turning(double a, double b, double t, int order) {
        double cosine = StrictMath.cos(t);
        double sine = StrictMath.sin(t);
        Vector3[] derivatives = new Vector3[order + 1];
        for (int k = 0; k <= order; k++) {
            derivatives[k] = new Vector3(a * cosine, b * sine, 0);
            double next = -sine;
            sine = cosine;
            cosine = next;
        }
        return derivatives;
    }

    /** Derivatives in a frame's coordinates, as derivatives in space. */
    static List<Vector3> placed(Transform frame, int order, IntFunction<Vector3> local) {
        Vector3[] derivatives = new Vector3[order + 1];
        Arrays.setAll(derivatives, k -> k == 0 ? frame.apply(local.apply(0)) : frame.applyToVector(local.apply(k)));
        return List.of(derivatives);
    }

    /** The derivatives of a profile, given as (radius, height) by v, that is turned by u about a frame's z axis. */
    static Vector3[][] revolved(Transform frame, double u, int order, IntFunction<Vector3> profile) {
        Vector3[] around = turning(1, 1, u, order);
        Vector3[][] derivatives = Tables.ofVectors(order + 1, order + 1);
        for (int l = 0; l <= order; l++) {
            Vector3 section = profile.apply(l);
            for (int k = 0; k <= order; k++) {
                derivatives[k][l] = frame.vectorAt(
                        section.x() * around[k].x(), section.x() * around[k].y(), k == 0 ? section.y() : 0);
            }
        }
        derivatives[0][0] = derivatives[0][0].plus(frame.origin());
        return derivatives;
    }

    /** The derivative of some order of the straight line from a point along a vector. */
    static Vector3 straight(Vector3 point, Vector3 vector, double t, int order) {
        return order == 0 ? point.plus(vector, t) : order == 1 ? vector : Vector3.ZERO;
    }

    /** All of those up to that order. */
    static List<Vector3> straightUpTo(Vector3 point, Vector3 vector, double t, int order) {
        Vector3[] derivatives = new Vector3[order + 1];
        for (int k = 0; k <= order; k++) {
            derivatives[k] = straight(point, vector, t, k);
        }
        return List.of(derivatives);
    }

    static void requirePositive(String what, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new GeometryException("the " + what + " must be positive, found " + value);
        }
    }
}
