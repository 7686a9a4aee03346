package dev.knotwork.spline.analysis;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.spline.CurvePoint;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.spline.bezier.Chord;
import dev.knotwork.spline.bounds.Tolerance;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.refinement.PositiveWeights;
import java.util.ArrayList;
import java.util.List;

/** Points of a curve whose chords keep within a tolerance of it. */
public final class CurveFlattening {
    private CurveFlattening() {}

    /** A piece lies in the hull of its points, so it is as near to its chord as they are. */
    public static List<CurvePoint> of(ControlNet curve, Tolerance tolerance) {
        double allowed = tolerance.requireResolved(curve);
        List<CurvePoint> points = new ArrayList<>();
        for (BezierPatch piece : BezierPatch.of(PositiveWeights.apply(curve))) {
            if (points.isEmpty()
                    || curve.knots(0).multiplicity(piece.low[0])
                            > curve.knots(0).degree()) {
                points.add(new CurvePoint(piece.low[0], piece.point(0)));
            }
            divide(piece, allowed, points);
        }
        return List.copyOf(points);
    }

    private static void divide(BezierPatch piece, double tolerance, List<CurvePoint> points) {
        Cancellation.check();
        Chord chord = Chord.of(piece);
        if (piece.points().stream().allMatch(point -> chord.distanceTo(point) <= tolerance)) {
            points.add(new CurvePoint(piece.high[0], chord.end()));
        } else {
            piece.halves(0).forEach(half -> divide(half, tolerance, points));
        }
    }
}
