package dev.knotwork.validate.crossing;

import dev.knotwork.geometry.Uv;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.Arc;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a face, sampled at the ends and the middle of each of its axes: a rectangle of (u, v), which is called a
 * cell, or a stretch of an arc of its boundary, whose s stands in place of u.
 */
final class Piece {
    /** Pieces are cut off their middles, so that no line of symmetry of a face runs along a cut. */
    private static final double CUT = 0.4783;

    /** Pieces with less than this share of their mean width between them are neighbours. */
    private static final double NEIGHBOURS = 0.25;

    private final Sites sites;
    final @Nullable Arc arc;
    final Uv from;
    final Uv to;

    /** The first axis runs fastest. */
    final List<Site> samples = new ArrayList<>();

    final Box box;

    /** The sides of a box that fits it more closely than one along the axes. */
    private final Vector3[] sides;

    /** How far it may stray from the hull of its samples along each side: twice as far as a parabola would. */
    private final double[] margins = new double[3];

    /** For each axis, the ways from where the tangents at the middles of its lines lead, to the ends of those. */
    private final Vector3[][] misses;

    private final double[] extents = new double[6];

    /** Threads may share it, but only the one that owns the sites may ask for its {@link #parts}. */
    Piece(Sites sites, @Nullable Arc arc, Uv from, Uv to) {
        this.sites = sites;
        this.arc = arc;
        this.from = from;
        this.to = to;
        List<Vector3> points = new ArrayList<>();
        for (int i = 0; i < (arc == null ? 9 : 3); i++) {
            samples.add(sites.at(onSurface(place(i))));
            points.add(samples.get(i).point());
        }
        Vector3 normal = centre().normal();
        Vector3 along = Site.directionOf(
                tangent(place(samples.size() / 2), centre(), arc == null && length(1) > length(0) ? 1 : 0));
        Vector3 across = normal.cross(along);
        this.sides = across.length() > 0
                ? new Vector3[] {normal, across, along}
                : new Vector3[] {Vector3.X, Vector3.Y, Vector3.Z};
        this.misses = new Vector3[axes()][];
        for (int axis = 0; axis < axes(); axis++) {
            misses[axis] = missesAlong(axis);
            for (int side = 0; side < 3; side++) {
                double most = 0;
                for (Vector3 miss : misses[axis]) {
                    most = Math.max(most, Math.abs(miss.dot(sides[side])));
                }
                margins[side] += most / 2;
            }
        }
        for (int side = 0; side < 3; side++) {
            extents[2 * side] = -reach(sides[side].times(-1));
            extents[2 * side + 1] = reach(sides[side]);
        }
        Box hull = Box.of(points);
        Vector3 margin = new Vector3(margin(Vector3.X), margin(Vector3.Y), margin(Vector3.Z));
        this.box = new Box(hull.min().minus(margin), hull.max().plus(margin));
    }

    int axes() {
        return arc == null ? 2 : 1;
    }

    Site centre() {
        return samples.get(samples.size() / 2);
    }

    /** The coordinates of a sample along the piece's axes. */
    Uv place(int sample) {
        int row = sample / 3;
        return new Uv(from.u() + step(0) * (sample % 3), from.v() + step(1) * row);
    }

    /** The distance between samples along an axis. */
    double step(int axis) {
        return (axis == 0 ? to.u() - from.u() : to.v() - from.v()) / 2;
    }

    /** The index of a sample, by its index along an axis and along the other. */
    static int index(int axis, int along, int across) {
        return axis == 0 ? along + 3 * across : across + 3 * along;
    }

    Uv onSurface(Uv place) {
        return arc == null ? place : arc.at(place.u());
    }

    /** The derivative along an axis at a place, whose site is given. */
    Vector3 tangent(Uv place, Site site, int axis) {
        if (arc == null) {
            return axis == 0 ? site.byU() : site.byV();
        }
        return site.byU().times(arc.slope(Direction.U, place.u())).plus(site.byV(), arc.slope(Direction.V, place.u()));
    }

    /** The direction from the middle of a stretch into its face. Zero for a cell. */
    Vector3 inwards() {
        return arc == null ? Vector3.ZERO : Site.directionOf(centre().normal().cross(middleTangent(0, 0)));
    }

    /** The longest chord along an axis. */
    double length(int axis) {
        double longest = 0;
        for (int line = 0; line < samples.size() / 3; line++) {
            Vector3 middle = samples.get(index(axis, 1, line)).point();
            longest = Math.max(
                    longest,
                    samples.get(index(axis, 0, line)).point().distanceTo(middle)
                            + samples.get(index(axis, 2, line)).point().distanceTo(middle));
        }
        return longest;
    }

    private Vector3[] missesAlong(int axis) {
        Vector3[] found = new Vector3[2 * samples.size() / 3];
        for (int i = 0; i < found.length; i++) {
            int end = 2 * (i % 2);
            found[i] = samples.get(index(axis, end, i / 2))
                    .point()
                    .minus(samples.get(index(axis, 1, i / 2)).point())
                    .plus(middleTangent(axis, i / 2), (1 - end) * step(axis));
        }
        return found;
    }

    private Vector3 middleTangent(int axis, int line) {
        int middle = index(axis, 1, line);
        return tangent(place(middle), samples.get(middle), axis);
    }

    /** How far the ends of the lines along an axis are from the tangents at their middles. */
    double bend(int axis) {
        double most = 0;
        for (int i = 0; i < misses[axis].length; i++) {
            Vector3 direction = Site.directionOf(middleTangent(axis, i / 2));
            most = Math.max(most, misses[axis][i].rejectedFrom(direction).length());
        }
        return most;
    }

    /** The greatest difference between the normals of neighbouring samples along an axis. */
    double turn(int axis) {
        double most = 0;
        for (int line = 0; line < samples.size() / 3; line++) {
            Vector3 middle = samples.get(index(axis, 1, line)).normal();
            for (int end = 0; end <= 2; end += 2) {
                most = Math.max(
                        most, samples.get(index(axis, end, line)).normal().distanceTo(middle));
            }
        }
        return most;
    }

    /** Where it is cut in two along an axis. */
    static double cut(double from, double to) {
        return from + CUT * (to - from);
    }

    /** The two parts of a stretch of an arc. */
    List<Piece> parts() {
        Uv cut = new Uv(cut(from.u(), to.u()), 0);
        return List.of(new Piece(sites, arc, from, cut), new Piece(sites, arc, cut, to));
    }

    private double reach(Vector3 direction) {
        double most = Double.NEGATIVE_INFINITY;
        for (Site sample : samples) {
            most = Math.max(most, sample.point().dot(direction));
        }
        return most + margin(direction);
    }

    private double margin(Vector3 direction) {
        double sum = 0;
        for (int side = 0; side < 3; side++) {
            sum += margins[side] * Math.abs(sides[side].dot(direction));
        }
        return sum;
    }

    /** False if a plane along a side of either piece keeps them more than a distance apart. */
    boolean mayMeet(Piece other, double distance) {
        return box.distanceTo(other.box) <= distance && mayHold(other, distance) && other.mayHold(this, distance);
    }

    private boolean mayHold(Piece other, double distance) {
        for (int side = 0; side < 3; side++) {
            if (other.reach(sides[side]) + distance < extents[2 * side]
                    || -other.reach(sides[side].times(-1)) - distance > extents[2 * side + 1]) {
                return false;
            }
        }
        return true;
    }

    /** Whether two pieces of one face are neighbours in (u, v). */
    boolean adjoins(Piece other) {
        for (Direction direction : Direction.values()) {
            double first = samples.get(0).at().get(direction);
            double last = samples.get(samples.size() - 1).at().get(direction);
            double otherFirst = other.samples.get(0).at().get(direction);
            double otherLast = other.samples.get(other.samples.size() - 1).at().get(direction);
            if (Math.abs(first + last - otherFirst - otherLast) / 2
                    > (1 + NEIGHBOURS) / 2 * (Math.abs(last - first) + Math.abs(otherLast - otherFirst))) {
                return false;
            }
        }
        return true;
    }
}
