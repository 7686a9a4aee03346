package dev.knotwork.spline.bounds;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bezier.BezierChain;
import dev.knotwork.spline.bezier.BezierPatch;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;

/**
 * An upper bound, up to rounding, on how far any point of either of two curves is from the other. They run the same way,
 * but need not be parameterised alike.
 *
 * <p>Both are cut into pairs of Bézier pieces, at points of one and their feet on the other. Any such cutting gives a
 * bound, so a poor foot costs only sharpness. For a pair A and B, the difference D(s) = A(s) − B(s) lies in the hull of
 * its control points, and so the longest of those is a bound.
 *
 * <p>That counts a mere difference of pace as a gap. Let both control polygons advance along a direction e, with slopes
 * of at most m, and split D into D∥ along e and D⊥ across it. The point of B that is level with A(s) is then within |D⊥| +
 * m|D∥| of it. If B ends before that level, its end misses the level by no more than the ends of A and B differ along
 * e. The same holds from B to A. This second bound closes in with the cube of the length of the pieces.
 */
public final class HausdorffBound {
    /** Halving stops when the bound is within this factor of a gap that was seen. */
    private static final double TIGHTNESS = 1.05;

    /** After so many halvings for each piece, the bound is taken as it is. */
    private static final int MOST_HALVINGS = 4096;

    /** A range of each curve. */
    private record Pair(double aFrom, double aTo, double bFrom, double bTo) {}

    private final BezierChain a;
    private final BezierChain b;
    private final Deque<Pair> waiting = new ArrayDeque<>();

    /** The widest gap at a cut. */
    private double seen;

    private HausdorffBound(BezierChain a, BezierChain b) {
        this.a = a;
        this.b = b;
        this.seen = Math.max(
                a.pointAt(0).distanceTo(b.pointAt(0)), a.pointAt(a.end()).distanceTo(b.pointAt(b.end())));
    }

    /**
     * The bound, or nothing if it cannot be brought within a limit.
     *
     * @param enough a bound that is no more than this is not sharpened
     */
    public static OptionalDouble within(BezierChain a, BezierChain b, double enough, double limit) {
        return new HausdorffBound(a, b).within(enough, limit);
    }

    private OptionalDouble within(double enough, double limit) {
        Pair whole = new Pair(0, a.end(), 0, b.end());
        double furthest = a.furthest();
        if (furthest < a.end()) {
            // On a closed curve, a point near the start could find its foot near the end.
            cutA(whole, furthest);
        } else {
            waiting.push(whole);
        }
        long halvingsLeft = (long) MOST_HALVINGS * (a.end() + b.end());
        double bound = 0;
        while (!waiting.isEmpty() && seen <= limit) {
            Cancellation.check();
            Pair pair = waiting.pop();
            if (cutAtBreak(pair)) {
                continue;
            }
            double above = ofPieces(a.part(pair.aFrom, pair.aTo), b.part(pair.bFrom, pair.bTo));
            if (above <= Math.min(limit, Math.max(enough, TIGHTNESS * seen)) || --halvingsLeft < 0 || !halve(pair)) {
                if (!(above <= limit)) {
                    return OptionalDouble.empty();
                }
                bound = Math.max(bound, above);
            }
        }
        return waiting.isEmpty() ? OptionalDouble.of(bound) : OptionalDouble.empty();
    }

    /** False if each range lies within one piece. */
    private boolean cutAtBreak(Pair pair) {
        double inA = Math.rint((pair.aFrom + pair.aTo) / 2);
        double inB = Math.rint((pair.bFrom + pair.bTo) / 2);
        if (pair.aFrom < inA && inA < pair.aTo) {
            cutA(pair, inA);
        } else if (pair.bFrom < inB && inB < pair.bTo) {
            cutB(pair, inB);
        } else {
            return false;
        }
        return true;
    }

    /** Halves the side whose middle is further from its ends. False if doubles leave no room for that. */
    private boolean halve(Pair pair) {
        double inA = (pair.aFrom + pair.aTo) / 2;
        double inB = (pair.bFrom + pair.bTo) / 2;
        boolean roomInA = pair.aFrom < inA && inA < pair.aTo;
        boolean roomInB = pair.bFrom < inB && inB < pair.bTo;
        if (roomInA && (!roomInB || length(a, pair.aFrom, pair.aTo) >= length(b, pair.bFrom, pair.bTo))) {
            cutA(pair, inA);
        } else if (roomInB) {
            cutB(pair, inB);
        }
        return roomInA || roomInB;
    }

    private static double length(BezierChain curve, double from, double to) {
        Vector3 middle = curve.pointAt((from + to) / 2);
        return middle.distanceTo(curve.pointAt(from)) + middle.distanceTo(curve.pointAt(to));
    }

    private void cutA(Pair pair, double inA) {
        cut(pair, inA, b.foot(a.pointAt(inA), pair.bFrom, pair.bTo));
    }

    private void cutB(Pair pair, double inB) {
        cut(pair, a.foot(b.pointAt(inB), pair.aFrom, pair.aTo), inB);
    }

    private void cut(Pair pair, double inA, double inB) {
        seen = Math.max(seen, a.pointAt(inA).distanceTo(b.pointAt(inB)));
        waiting.push(new Pair(inA, pair.aTo, inB, pair.bTo));
        waiting.push(new Pair(pair.aFrom, inA, pair.bFrom, inB));
    }

    /** The lesser of the two bounds for a pair of pieces. */
    public static double ofPieces(BezierPatch one, BezierPatch other) {
        List<Vector3> differences = one.minus(other).points();
        double longest = 0;
        for (Vector3 difference : differences) {
            longest = Math.max(longest, difference.length());
        }
        Vector3 chord = one.point(one.size() - 1).minus(one.point(0));
        if (!(chord.length() > 0)) {
            return longest;
        }
        Vector3 along = chord.dividedBy(chord.length());
        double slope = Math.max(slope(one, along), slope(other, along));
        if (!Double.isFinite(slope)) {
            return longest;
        }
        double across = 0;
        for (Vector3 difference : differences) {
            across =
                    Math.max(across, difference.rejectedFrom(along).length() + slope * Math.abs(difference.dot(along)));
        }
        double overhang = Math.max(
                Math.abs(differences.get(0).dot(along)),
                Math.abs(differences.get(differences.size() - 1).dot(along)));
        return Math.min(longest, Math.sqrt(across * across + overhang * overhang));
    }

    /** The steepest leg of the control polygon, which no tangent is steeper than. Infinite if a leg does not advance. */
    private static double slope(BezierPatch piece, Vector3 along) {
        double steepest = 0;
        for (int i = 1; i < piece.size(); i++) {
            Vector3 leg = piece.point(i).minus(piece.point(i - 1));
            double advance = leg.dot(along);
            if (advance > 0) {
                steepest = Math.max(steepest, leg.rejectedFrom(along).length() / advance);
            } else if (leg.length() > 0) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return steepest;
    }
}
