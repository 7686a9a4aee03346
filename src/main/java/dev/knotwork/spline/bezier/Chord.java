package dev.knotwork.spline.bezier;

import dev.knotwork.space.Vector3;

/** The straight line between the ends of a piece. */
public record Chord(Vector3 start, Vector3 end) {
    public static Chord of(BezierPatch piece) {
        return new Chord(piece.point(0), piece.point(piece.size() - 1));
    }

    public Vector3 at(double share) {
        return start.towards(end, share);
    }

    /** The share of the way along it at which it is nearest to a point. */
    public double nearest(Vector3 point) {
        Vector3 way = end.minus(start);
        return within(point.minus(start).dot(way) / way.dot(way));
    }

    /** The share of the way along it at which it is nearest to another chord. */
    public double nearest(Chord other) {
        Vector3 way = end.minus(start);
        Vector3 otherWay = other.end.minus(other.start);
        Vector3 normal = way.cross(otherWay);
        double share = within(other.start.minus(start).cross(otherWay).dot(normal) / normal.dot(normal));
        return nearest(other.at(other.nearest(at(share))));
    }

    public double distanceTo(Vector3 point) {
        return at(nearest(point)).distanceTo(point);
    }

    /** NaN, from a chord of no length or from parallel ones, becomes 0. */
    private static double within(double share) {
        return share > 0 ? Math.min(1, share) : 0;
    }
}
