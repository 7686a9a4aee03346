package dev.knotwork.compare.hull;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.evaluation.SurfaceBounds;
import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.numeric.Samples;
import dev.knotwork.numeric.Triples;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.basis.BezierInterpolator;
import dev.knotwork.spline.bezier.BernsteinPolynomial;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.trim.TrimmedFace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The patches of a face on a surface that is no spline, which interpolate it at Chebyshev–Lobatto nodes.
 *
 * <p>Over a length h, a function whose eighth derivative is at most M lies within M (h/2)⁸ / (2⁶ 8!) of its interpolant
 * of degree 7. On a surface, the error along one parameter is also multiplied by the Lebesgue constant of the other. A
 * parameter along which the surface is straight gets degree 1.
 */
final class InterpolatedPatches {
    private static final SurfaceBounds BOUNDS = SurfaceBounds.of();
    private static final BezierInterpolator STRAIGHT = BezierInterpolator.chebyshev(1);
    private static final BezierInterpolator CURVED = BezierInterpolator.chebyshev(7);
    private static final int ORDER = 8;
    private static final double DIVISOR = 64 * 40_320;
    private static final double LEBESGUE = 2.25;

    /** Of the face's size: far below the least default tolerance of a comparison. */
    private static final double ACCURACY = 1e-10;

    /** A smooth span is cut into no more pieces than this, whatever error that leaves. */
    private static final int MOST_PIECES = 24;

    /** Spans are cut into fewer pieces if there would be more patches than this, each of which has 64 points. */
    private static final int MOST_PATCHES = 4096;

    /** The bounds for an offset hold on small cells only. Spans are halved for them until there are this many. */
    private static final int MOST_SPANS = 256;

    private final TrimmedFace face;
    private final Extent[] extents;
    private final double[][] spans;

    /** For each axis and span, the error with no cut. */
    private final double[][] errors = new double[2][];

    /** For each axis, how far the inset of a node moves its point at most. */
    private final double[] drifts = new double[2];

    private final boolean[] curved = new boolean[2];
    private int mostPieces = MOST_PIECES;

    private InterpolatedPatches(TrimmedFace face, Extent[] extents, double[][] spans) {
        this.face = face;
        this.extents = extents;
        this.spans = spans;
        Arrays.setAll(errors, axis -> new double[spans[axis].length - 1]);
        for (int i = 0; i < errors[0].length; i++) {
            for (int j = 0; j < errors[1].length; j++) {
                Cancellation.check();
                double[][] bounds = BOUNDS.over(
                        face.surface(),
                        new Uv(corner(0, i, 0), corner(1, j, 0)),
                        new Uv(corner(0, i, 1), corner(1, j, 1)),
                        ORDER);
                note(0, i, bounds[1][0], bounds[2][0], bounds[ORDER][0]);
                note(1, j, bounds[0][1], bounds[0][2], bounds[0][ORDER]);
            }
        }
        while (mostPieces > 2 && (long) (breaks(0).length - 1) * (breaks(1).length - 1) > MOST_PATCHES) {
            mostPieces--;
        }
    }

    static Patchwork of(TrimmedFace face) {
        Extent[] extents = {Extent.of(face, Direction.U), Extent.of(face, Direction.V)};
        double[][] spans = new double[2][];
        Arrays.setAll(
                spans,
                axis -> extents[axis].cutAt(
                        face.surface() instanceof Elementary
                                ? new double[0]
                                : face.breaksWithin(
                                        axis == 0 ? Direction.U : Direction.V,
                                        extents[axis].from(),
                                        extents[axis].to())));
        InterpolatedPatches fit = new InterpolatedPatches(face, extents, spans);
        while (!(face.surface() instanceof Elementary)
                && !fit.isAccurate()
                && 4L * fit.errors[0].length * fit.errors[1].length <= MOST_SPANS) {
            fit = new InterpolatedPatches(face, extents, new double[][] {halved(fit.spans[0]), halved(fit.spans[1])});
        }
        return fit.patchwork();
    }

    private static double[] halved(double[] breaks) {
        return Samples.between(
                breaks[0], breaks[breaks.length - 1], Arrays.copyOfRange(breaks, 1, breaks.length - 1), 2);
    }

    /** The surface's own parameter at one end of a span. An elementary surface is smooth across its seams. */
    private double corner(int axis, int span, int end) {
        double t = spans[axis][span + end];
        return face.surface() instanceof Elementary
                ? t
                : extents[axis].inDomain(t, extents[axis].shift(spans[axis][span], spans[axis][span + 1]));
    }

    private void note(int axis, int span, double first, double second, double eighth) {
        double inset = inset(spans[axis][span], spans[axis][span + 1]);
        if (inset > 0) {
            drifts[axis] = Math.max(drifts[axis], Double.isNaN(first) ? Double.POSITIVE_INFINITY : first * inset);
        }
        double error = eighth * Math.pow((spans[axis][span + 1] - spans[axis][span]) / 2, ORDER) / DIVISOR;
        errors[axis][span] = Math.max(errors[axis][span], Double.isNaN(error) ? Double.POSITIVE_INFINITY : error);
        curved[axis] |= second != 0;
    }

    private int pieces(int axis, int span) {
        double needed = StrictMath.pow(errors[axis][span] / (ACCURACY * face.size()), 1.0 / ORDER);
        return Double.isFinite(needed) ? (int) Math.max(1, Math.min(mostPieces, Math.ceil(needed))) : 1;
    }

    private double error(int axis) {
        double most = 0;
        for (int span = 0; span < errors[axis].length; span++) {
            most = Math.max(most, errors[axis][span] / Math.pow(pieces(axis, span), ORDER));
        }
        return most;
    }

    private boolean isAccurate() {
        return Math.max(error(0), error(1)) <= ACCURACY * face.size();
    }

    private double[] breaks(int axis) {
        DoubleStream.Builder breaks = DoubleStream.builder().add(spans[axis][0]);
        for (int span = 0; span < errors[axis].length; span++) {
            int count = pieces(axis, span);
            for (int i = 1; i < count; i++) {
                breaks.add(spans[axis][span] + (spans[axis][span + 1] - spans[axis][span]) * i / count);
            }
            breaks.add(spans[axis][span + 1]);
        }
        return breaks.build().toArray();
    }

    private Patchwork patchwork() {
        double[][] breaks = {breaks(0), breaks(1)};
        SurfaceEvaluator evaluator = face.evaluator(0);
        List<BezierPatch> patches = new ArrayList<>();
        for (int i = 1; i < breaks[0].length; i++) {
            for (int j = 1; j < breaks[1].length; j++) {
                Cancellation.check();
                patches.add(patch(
                        evaluator, nodes(0, breaks[0][i - 1], breaks[0][i]), nodes(1, breaks[1][j - 1], breaks[1][j])));
            }
        }
        double drift = LEBESGUE * LEBESGUE * (drifts[0] + drifts[1]);
        return new Patchwork(breaks, patches, LEBESGUE * (error(0) + error(1)) + drift + Slivers.reach(face, extents));
    }

    private BezierInterpolator interpolator(int axis) {
        return curved[axis] ? CURVED : STRAIGHT;
    }

    /** The outer nodes stay just within the piece, so that a jump of the surface at a break becomes one between patches. */
    private double[] nodes(int axis, double from, double to) {
        double inset = inset(from, to);
        double[] nodes = interpolator(axis).nodes();
        Arrays.setAll(nodes, i -> Math.max(from + inset, Math.min(to - inset, from + nodes[i] * (to - from))));
        return nodes;
    }

    private double inset(double from, double to) {
        return face.surface() instanceof Elementary ? 0 : 8 * Math.ulp(Math.abs(from) + Math.abs(to));
    }

    private BezierPatch patch(SurfaceEvaluator evaluator, double[] us, double[] vs) {
        double[][][] values = new double[3][vs.length][us.length];
        double[] out = Triples.of(1);
        for (int i = 0; i < us.length; i++) {
            for (int j = 0; j < vs.length; j++) {
                evaluator.evaluate(us[i], vs[j], out);
                for (int c = 0; c < 3; c++) {
                    values[c][j][i] = out[c];
                }
            }
        }
        return BezierPatch.polynomial(coefficients(values[0]), coefficients(values[1]), coefficients(values[2]));
    }

    /** From the values as [by v][by u]. */
    private BernsteinPolynomial coefficients(double[][] values) {
        Arrays.setAll(values, j -> interpolator(0).coefficients(values[j]));
        double[] all = new double[values.length * values[0].length];
        double[] row = new double[values.length];
        for (int i = 0; i < values[0].length; i++) {
            for (int j = 0; j < row.length; j++) {
                row[j] = values[j][i];
            }
            System.arraycopy(interpolator(1).coefficients(row), 0, all, i * row.length, row.length);
        }
        return new BernsteinPolynomial(values[0].length, row.length, all);
    }
}
