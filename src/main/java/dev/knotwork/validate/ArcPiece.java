package dev.knotwork.validate;

import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.Arc;
import java.util.Arrays;
import java.util.List;

/** A part of the arc with that index, in the plane of {@link LoopContacts}. */
record ArcPiece(int index, double from, double to, Arc shape, Box box) {
    ArcPiece(int index, double from, double to, Arc shape) {
        this(index, from, to, shape, shape.box());
    }

    ArcPiece half(int which) {
        double middle = (from + to) / 2;
        return new ArcPiece(
                index,
                which == 0 ? from : middle,
                which == 0 ? middle : to,
                shape.part(which / 2.0, (which + 1) / 2.0));
    }

    Vector3 start() {
        return new Vector3(shape.start().u(), shape.start().v(), 0);
    }

    Vector3 end() {
        return new Vector3(shape.end().u(), shape.end().v(), 0);
    }

    Vector3 chord() {
        return end().minus(start());
    }

    List<Vector3> points() {
        double[] us = shape.coefficients(Direction.U);
        double[] vs = shape.coefficients(Direction.V);
        Vector3[] points = new Vector3[us.length];
        Arrays.setAll(points, i -> new Vector3(us[i], vs[i], 0));
        return Arrays.asList(points);
    }

    /** Whether it and a neighbour keep on in one direction, so that they meet only at their corner. */
    boolean advancesWith(ArcPiece other) {
        Vector3 between = chord().times(other.chord().length()).plus(other.chord(), chord().length());
        return advancesAlong(between) && other.advancesAlong(between);
    }

    boolean advancesAlong(Vector3 direction) {
        List<Vector3> points = points();
        for (int i = 1; i < points.size(); i++) {
            if (points.get(i).minus(points.get(i - 1)).dot(direction) < 0) {
                return false;
            }
        }
        return chord().dot(direction) > 0;
    }

    double sag() {
        double sag = 0;
        for (Vector3 point : points()) {
            sag = Math.max(sag, point.distanceToSegment(start(), end()));
        }
        return sag;
    }

    /** The shares of the two chords at which they are nearest. */
    double[] nearest(ArcPiece other) {
        Vector3 between = other.start().minus(start());
        double turn = chord().cross(other.chord()).z();
        double[] best = {
            between.cross(other.chord()).z() / turn, between.cross(chord()).z() / turn
        };
        if (best[0] >= 0 && best[0] <= 1 && best[1] >= 0 && best[1] <= 1) {
            return best;
        }
        double least = Double.POSITIVE_INFINITY;
        for (double[] shares : new double[][] {
            {0, other.foot(start())},
            {1, other.foot(end())},
            {foot(other.start()), 0},
            {foot(other.end()), 1}
        }) {
            double distance =
                    start().towards(end(), shares[0]).distanceTo(other.start().towards(other.end(), shares[1]));
            if (distance < least) {
                least = distance;
                best = shares;
            }
        }
        return best;
    }

    double foot(Vector3 point) {
        double share = point.minus(start()).dot(chord()) / chord().dot(chord());
        return share > 0 ? Math.min(1, share) : 0;
    }
}
