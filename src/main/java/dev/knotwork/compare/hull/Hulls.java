package dev.knotwork.compare.hull;

import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import java.util.List;

/** Bounds on the distance between a point and anything that lies in the convex hull of some others. */
public final class Hulls {
    private Hulls() {}

    /** A distance is convex, so it is greatest at one of the points. */
    public static double furthest(List<Vector3> points, Vector3 from) {
        double most = 0;
        for (Vector3 point : points) {
            most = Math.max(most, point.distanceTo(from));
        }
        return most;
    }

    /** How far off they lie at least, by their box, and by a plane square to the way to their middle. */
    public static double nearest(List<Vector3> points, Vector3 from) {
        Box box = Box.of(points);
        Vector3 way = box.centre().minus(from);
        double least = Double.POSITIVE_INFINITY;
        for (Vector3 point : points) {
            least = Math.min(least, point.minus(from).dot(way));
        }
        return Math.max(box.distanceTo(from), least > 0 ? least / way.length() : 0);
    }
}
