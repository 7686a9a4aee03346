package dev.knotwork.geometry.edit;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.numeric.AdaptiveSubdivision;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.basis.BezierInterpolator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/**
 * Follows any function of one parameter with a quintic spline, parameter for parameter.
 *
 * <p>Each piece interpolates at Chebyshev's nodes, and is halved until it agrees with the function between them. The
 * error is sampled, not proved, so this is for what is derived by projection or integration and has no formula.
 */
public final class Sampling {
    private static final BezierInterpolator INTERPOLATOR = BezierInterpolator.CHEBYSHEV_QUINTIC;
    private static final int DEGREE = INTERPOLATOR.degree();
    private static final double[] NODES = INTERPOLATOR.nodes();

    /** Within one stretch between breaks. A function that is not smooth there would be halved for ever. */
    private static final int MOST_HALVINGS = 8;

    // The limits of a sensible tolerance, as shares of a size.
    private static final double FINEST = 1e-9;
    private static final double COARSEST = 1e-6;

    /** How far two values of the function are apart. */
    public interface Metric {
        double between(Vector3 a, Vector3 b);
    }

    /** A spline, and the largest error that was seen. */
    public record Result(NurbsCurve curve, double error) {}

    private final DoubleFunction<Vector3> function;
    private final double[] breaks;
    private final Metric metric;
    private final double tolerance;
    private final List<Vector3> points = new ArrayList<>();
    private final DoubleStream.Builder knots = DoubleStream.builder();
    private double lastLength;
    private double error;

    private Sampling(DoubleFunction<Vector3> function, double[] breaks, Metric metric, double tolerance) {
        this.function = function;
        this.breaks = breaks;
        this.metric = metric;
        this.tolerance = tolerance;
    }

    /**
     * The result is a straight line where that will do, and has a continuous derivative wherever the function has.
     *
     * @param breaks the ends of the range, and between them, ascending, where the function may not be smooth
     */
    public static Result of(DoubleFunction<Vector3> function, double[] breaks, Metric metric, double tolerance) {
        Sampling sampling = new Sampling(function, breaks, metric, tolerance / 2);
        double from = breaks[0];
        double to = breaks[breaks.length - 1];
        Vector3 start = function.apply(from);
        Vector3 end = function.apply(to);
        double straight = sampling.deviation(List.of(start, end), from, to);
        if (straight <= tolerance) {
            return new Result(NurbsCurve.of(Knots.of(1, from, from, to, to), List.of(start, end)), straight);
        }
        AdaptiveSubdivision.cover(from, to, breaks, MOST_HALVINGS, sampling::tryPiece);
        sampling.repeat(to, DEGREE + 1);
        return new Result(
                NurbsCurve.of(Knots.of(DEGREE, sampling.knots.build().toArray()), sampling.points), sampling.error);
    }

    /** A file's tolerance, kept between what is worth the work and what no one would call the same shape. */
    public static double reachable(double tolerance, double size) {
        return Math.max(FINEST * size + Double.MIN_NORMAL, Math.min(COARSEST * size, tolerance));
    }

    private boolean tryPiece(double from, double to, boolean mustKeep) {
        Vector3[] values = new Vector3[NODES.length];
        Arrays.setAll(values, i -> function.apply(i == DEGREE ? to : from + NODES[i] * (to - from)));
        List<Vector3> piece = new ArrayList<>(List.of(values));
        for (int i = 1; i < DEGREE; i++) {
            piece.set(i, values[0].plus(INTERPOLATOR.addOffset(Vector3.ZERO, i, j -> values[j])));
        }
        double deviation = deviation(piece, from, to);
        boolean keep = mustKeep || deviation <= tolerance;
        if (keep) {
            append(piece, from, to, deviation);
        }
        return keep;
    }

    /** The largest error of a Bézier piece, or the first that is too large. */
    private double deviation(List<Vector3> piece, double from, double to) {
        NurbsCurve curve = NurbsCurve.bezier(piece.toArray(Vector3[]::new));
        double[] inner = AdaptiveSubdivision.breaksWithin(breaks, from, to);
        double worst = 0;
        for (int i = 0; i < DEGREE + inner.length; i++) {
            Cancellation.check();
            double s = i < DEGREE ? (NODES[i] + NODES[i + 1]) / 2 : (inner[i - DEGREE] - from) / (to - from);
            worst = Math.max(worst, metric.between(curve.pointAt(s), function.apply(from + s * (to - from))));
            if (worst > tolerance && (piece.size() == 2 || inner.length > 0)) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return worst;
    }

    /** A joint that lies between its neighbours is left out, which makes the derivative continuous there. */
    private void append(List<Vector3> piece, double from, double to, double deviation) {
        double moved = 0;
        if (points.isEmpty()) {
            points.add(piece.get(0));
            repeat(from, DEGREE + 1);
        } else {
            Vector3 between =
                    points.get(points.size() - 2).towards(piece.get(1), lastLength / (lastLength + to - from));
            double shift = metric.between(between, piece.get(0));
            if (shift <= tolerance) {
                points.remove(points.size() - 1);
                moved = shift;
            }
            repeat(from, shift <= tolerance ? DEGREE - 1 : DEGREE);
        }
        points.addAll(piece.subList(1, piece.size()));
        lastLength = to - from;
        error = Math.max(error, deviation + moved);
    }

    private void repeat(double knot, int times) {
        for (int i = 0; i < times; i++) {
            knots.add(knot);
        }
    }
}
