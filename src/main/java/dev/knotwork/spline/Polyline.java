package dev.knotwork.spline;

import java.util.ArrayList;
import java.util.List;

/** Points of a curve whose chords keep within a tolerance of it. */
final class Polyline {
    private Polyline() {}

    /** A piece lies in the hull of its points, so it is as near to its chord as they are. */
    static List<CurvePoint> of(Net curve, double tolerance) {
        double allowed = ToleranceException.requireResolved(tolerance, curve);
        List<CurvePoint> points = new ArrayList<>();
        for (Patch piece : Patch.of(PositiveWeights.apply(curve))) {
            if (points.isEmpty()
                    || curve.knots(0).multiplicity(piece.low[0])
                            > curve.knots(0).degree()) {
                points.add(new CurvePoint(piece.low[0], piece.point(0)));
            }
            divide(piece, allowed, points);
        }
        return List.copyOf(points);
    }

    private static void divide(Patch piece, double tolerance, List<CurvePoint> points) {
        Chord chord = Chord.of(piece);
        if (piece.points().stream().allMatch(point -> chord.distanceTo(point) <= tolerance)) {
            points.add(new CurvePoint(piece.high[0], chord.end()));
        } else {
            piece.halves(0).forEach(half -> divide(half, tolerance, points));
        }
    }
}
