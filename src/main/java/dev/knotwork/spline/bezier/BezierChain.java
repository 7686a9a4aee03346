package dev.knotwork.spline.bezier;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.kernel.ControlNet;
import java.util.List;

/** The Bézier pieces of a curve with positive weights, under one parameter: piece i runs from i to i + 1. */
public final class BezierChain {
    /** Parameters that differ by less than this are the same, to the rounding of a search. */
    private static final double SAME = 1e-13;

    private final List<BezierPatch> pieces;

    public BezierChain(ControlNet curve) {
        this.pieces = BezierPatch.of(curve);
    }

    /** The parameter at which it ends. */
    public int end() {
        return pieces.size();
    }

    public Vector3 pointAt(double t) {
        int index = indexAt(t);
        return BezierCurves.pointAt(pieces.get(index), t - index);
    }

    /** The part between two parameters that have no whole number strictly between them. It may be a point. */
    public BezierPatch part(double from, double to) {
        int index = indexAt(from);
        BezierPatch whole = pieces.get(index);
        return new BezierPatch(
                whole.coordinates.stream()
                        .map(each ->
                                BernsteinPolynomial.with(each, DeCasteljau.part(each.values, from - index, to - index)))
                        .toList(),
                new double[] {from, 0},
                new double[] {to, 0});
    }

    /** A parameter within a range whose point is near another. It is likely, but not sure, to be the nearest. */
    public double foot(Vector3 point, double from, double to) {
        double best = from;
        double least = Double.POSITIVE_INFINITY;
        for (int index = indexAt(from); index < to; index++) {
            Cancellation.check();
            BezierPatch piece = pieces.get(index);
            double s = BezierCurves.foot(piece, point, Math.max(0, from - index), Math.min(1, to - index));
            double distance = BezierCurves.pointAt(piece, s).distanceTo(point);
            if (distance < least) {
                least = distance;
                best = index + s;
            }
        }
        double whole = Math.rint(best);
        return Math.max(from, Math.min(to, Math.abs(best - whole) < SAME ? whole : best));
    }

    /** The parameter, among some in each piece, of the point that is furthest from the start. */
    public double furthest() {
        Vector3 start = pointAt(0);
        double best = 0;
        double most = 0;
        for (int i = 1; i <= 2 * end(); i++) {
            double distance = pointAt(i / 2.0).distanceTo(start);
            if (distance > most) {
                most = distance;
                best = i / 2.0;
            }
        }
        return best;
    }

    private int indexAt(double t) {
        return Math.min(pieces.size() - 1, (int) t);
    }
}
