package dev.knotwork.compare.cover;

import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bezier.BezierCurves;
import dev.knotwork.spline.bezier.BezierPatch;
import java.util.Optional;

/**
 * The parts of two pieces of curves that run side by side, by the s of each. It is a good guess, and proves nothing.
 *
 * @param start the place on each at which they start to
 */
public record Overlap(Feet start, Feet end) {
    /** A value of s on each of two pieces. */
    public record Feet(double a, double b) {}

    /**
     * For pieces that run the same way. Empty if either part would have no length.
     *
     * @param snap ends that are this near are taken as they are
     */
    public static Optional<Overlap> of(BezierPatch a, BezierPatch b, double snap) {
        Overlap found = new Overlap(atEnd(a, b, 0, snap), atEnd(a, b, 1, snap));
        boolean whole = found.end.a - found.start.a == 1 || found.end.b - found.start.b == 1;
        return found.start.a < found.end.a
                        && found.start.b < found.end.b
                        && (whole
                                || BezierCurves.pointAt(a, found.start.a)
                                                .distanceTo(BezierCurves.pointAt(a, found.end.a))
                                        > snap)
                ? Optional.of(found)
                : Optional.empty();
    }

    /** The start (0) or the end (1) of whichever piece does not reach beyond the other there, and its foot on the other. */
    static Feet atEnd(BezierPatch a, BezierPatch b, int end, double snap) {
        Vector3 ofA = end == 0 ? a.start() : a.end();
        Vector3 ofB = end == 0 ? b.start() : b.end();
        if (ofA.distanceTo(ofB) <= snap) {
            return new Feet(end, end);
        }
        double onB = BezierCurves.foot(b, ofA);
        double onA = BezierCurves.foot(a, ofB);
        Vector3 footOnB = BezierCurves.pointAt(b, onB);
        Vector3 footOnA = BezierCurves.pointAt(a, onA);
        if (footOnB.distanceTo(ofA) <= footOnA.distanceTo(ofB)) {
            return new Feet(end, footOnB.distanceTo(ofB) <= snap ? end : onB);
        }
        return new Feet(footOnA.distanceTo(ofA) <= snap ? end : onA, end);
    }

    public BezierPatch ofA(BezierPatch a) {
        return a.part(0, start.a, end.a);
    }

    public BezierPatch ofB(BezierPatch b) {
        return b.part(0, start.b, end.b);
    }
}
