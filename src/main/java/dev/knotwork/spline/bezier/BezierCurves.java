package dev.knotwork.spline.bezier;

import dev.knotwork.space.Vector3;

/** Points and feet on a piece of a curve, by its own s in [0, 1]. */
public final class BezierCurves {
    /** The search for a nearest point starts from the best of so many chords of each piece. */
    private static final int CHORDS = 8;

    private static final int NEWTON_STEPS = 12;

    private BezierCurves() {}

    /** The s of a point that is likely, but not sure, to be the nearest. */
    public static double foot(BezierPatch piece, Vector3 point) {
        return piece.size() == 2 && piece.isPolynomial() ? Chord.of(piece).nearest(point) : foot(piece, point, 0, 1);
    }

    /** Gauss–Newton steps from the middle of the nearest chord. A step that gets no nearer is halved. */
    static double foot(BezierPatch piece, Vector3 point, double from, double to) {
        double step = (to - from) / CHORDS;
        double s = from;
        double least = Double.POSITIVE_INFINITY;
        Vector3 previous = pointAt(piece, from);
        for (int i = 1; i <= CHORDS; i++) {
            Vector3 next = pointAt(piece, from + i * step);
            double distance = point.distanceToSegment(previous, next);
            if (distance < least) {
                least = distance;
                s = from + (i - 0.5) * step;
            }
            previous = next;
        }
        Vector3 at = pointAt(piece, s);
        double damping = 1;
        for (int i = 0; i < NEWTON_STEPS; i++) {
            Vector3 velocity = velocityAt(piece, s, at);
            double move = damping * point.minus(at).dot(velocity) / velocity.dot(velocity);
            double next = Math.max(from, Math.min(to, s + move));
            if (!(Math.abs(next - s) > Math.ulp(1.0))) {
                break;
            }
            Vector3 there = pointAt(piece, next);
            if (there.distanceTo(point) <= at.distanceTo(point)) {
                s = next;
                at = there;
            } else {
                damping /= 2;
            }
        }
        return s;
    }

    public static Vector3 pointAt(BezierPatch piece, double s) {
        return new Vector3(
                        DeCasteljau.sum(piece.coordinates.get(0).values, s),
                        DeCasteljau.sum(piece.coordinates.get(1).values, s),
                        DeCasteljau.sum(piece.coordinates.get(2).values, s))
                .dividedBy(DeCasteljau.sum(piece.weights().values, s));
    }

    private static Vector3 velocityAt(BezierPatch piece, double s, Vector3 point) {
        return new Vector3(
                        DeCasteljau.derivative(piece.coordinates.get(0).values, s),
                        DeCasteljau.derivative(piece.coordinates.get(1).values, s),
                        DeCasteljau.derivative(piece.coordinates.get(2).values, s))
                .plus(point, -DeCasteljau.derivative(piece.weights().values, s))
                .dividedBy(DeCasteljau.value(piece.weights().values, s));
    }

    public static Vector3 velocityAt(BezierPatch piece, double s) {
        return velocityAt(piece, s, pointAt(piece, s));
    }
}
