package dev.knotwork.spline;

import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.spline.bounds.ErrorBudget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * Exact conics as rational quadratics. Each lies in the x–y plane of a frame, and runs over the range of angles or
 * parameters that it was given, though only its breaks stand at their own values.
 */
public final class Conics {
    /** A shape factor within this of 1 is a parabola's, and a triangle thinner than this is a line. */
    private static final double ROUNDING = 1e-12;

    /** What a rational quadratic piece is a part of. */
    public enum Kind {
        LINE,
        CIRCLE,
        ELLIPSE,
        PARABOLA,
        HYPERBOLA
    }

    private Conics() {}

    public static NurbsCurve circle(Transform frame, double radius) {
        return arc(frame, radius, 0, 2 * Math.PI);
    }

    /** Angles are in radians, from the frame's x axis. */
    public static NurbsCurve arc(Transform frame, double radius, double from, double to) {
        return ellipse(frame, radius, radius, from, to);
    }

    /** The points (a cos t, b sin t), in equal pieces of no more than a quarter turn. */
    public static NurbsCurve ellipse(Transform frame, double a, double b, double from, double to) {
        double turns = (to - from) / (2 * Math.PI);
        if (!(turns > 0 && turns <= 1 + ROUNDING)) {
            throw new GeometryException("an arc needs more than no turn and no more than one, found " + turns);
        }
        int pieces = (int) Math.ceil(4 * turns * (1 - ROUNDING));
        double half = (to - from) / (2 * pieces);
        double weight = StrictMath.cos(half);
        List<Vector3> points = new ArrayList<>();
        double[] weights = new double[2 * pieces + 1];
        for (int i = 0; i < weights.length; i++) {
            double angle = i < 2 * pieces ? from + i * half : turns >= 1 - ROUNDING ? from : to;
            weights[i] = i % 2 == 0 ? 1 : weight;
            points.add(
                    frame.pointAt(a * StrictMath.cos(angle) / weights[i], b * StrictMath.sin(angle) / weights[i], 0));
        }
        double[] breaks = new double[pieces + 1];
        Arrays.setAll(breaks, i -> i == pieces ? to : from + 2 * i * half);
        return NurbsCurve.of(Knots.clamped(2, 2, breaks), points).withWeights(weights);
    }

    /** The points (f t², 2 f t) for the focal distance f. This one keeps its parameter throughout. */
    public static NurbsCurve parabola(Transform frame, double focalDistance, double from, double to) {
        double f = focalDistance;
        return NurbsCurve.bezier(
                        frame.pointAt(f * from * from, 2 * f * from, 0),
                        frame.pointAt(f * from * to, f * (from + to), 0),
                        frame.pointAt(f * to * to, 2 * f * to, 0))
                .withDomain(from, to);
    }

    /** The points (a cosh t, b sinh t). */
    public static NurbsCurve hyperbola(Transform frame, double a, double b, double from, double to) {
        double weight = StrictMath.cosh((to - from) / 2);
        DoubleFunction<Vector3> at = t -> frame.vectorAt(a * StrictMath.cosh(t), b * StrictMath.sinh(t), 0);
        Vector3 centre = frame.origin();
        return of(
                        centre.plus(at.apply(from)),
                        centre.plus(at.apply((from + to) / 2), 1 / weight),
                        centre.plus(at.apply(to)),
                        weight)
                .withDomain(from, to);
    }

    /**
     * The piece over [0, 1] whose end tangents meet at the apex, with weights 1, w, 1. With w = 0 it is the chord, and
     * with −w it is the rest of the ellipse.
     */
    public static NurbsCurve of(Vector3 start, Vector3 apex, Vector3 end, double weight) {
        return NurbsCurve.bezier(start, apex, end).withWeights(1, weight, 1);
    }

    /** Which conic each piece of a curve of degree 2 lies on, told from w₁² / (w₀w₂). */
    public static List<Kind> kindsOf(NurbsCurve curve) {
        if (curve.degree() != 2) {
            throw new IllegalArgumentException("a conic has degree 2, not " + curve.degree());
        }
        double rounding = ErrorBudget.rounding(curve.net).distance();
        return BezierPatch.of(curve.net).stream()
                .map(piece -> kindOf(piece, rounding))
                .toList();
    }

    private static Kind kindOf(BezierPatch piece, double rounding) {
        double[] w = piece.weights().values;
        Vector3 middle = piece.point(0).towards(piece.point(2), 0.5);
        Vector3 half = piece.point(2).minus(middle);
        // The apex from the middle of the chord, times the weight of the standard form. It is finite for a half ellipse
        // too.
        double norm = Math.sqrt(w[0] * w[2]);
        double weight = w[1] / norm;
        Vector3 bulge = new Vector3(
                        piece.coordinates.get(0).values[1],
                        piece.coordinates.get(1).values[1],
                        piece.coordinates.get(2).values[1])
                .plus(middle, -w[1])
                .dividedBy(norm);
        double allowance = ROUNDING * half.length() + rounding;
        if (bulge.cross(half).length() <= allowance * half.length()) {
            return Kind.LINE;
        }
        if (Math.abs(weight * weight - 1) <= ROUNDING) {
            return Kind.PARABOLA;
        }
        if (Math.abs(weight) > 1) {
            return Kind.HYPERBOLA;
        }
        boolean round = Math.abs(bulge.dot(half)) <= allowance * half.length()
                && Math.abs(bulge.length() - half.length() * Math.sqrt(1 - weight * weight))
                        <= allowance / Math.sqrt(1 - weight * weight);
        return round ? Kind.CIRCLE : Kind.ELLIPSE;
    }
}
