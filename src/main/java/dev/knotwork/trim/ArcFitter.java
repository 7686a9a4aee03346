package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.evaluation.SurfaceSearch.Foot;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.numeric.AdaptiveSubdivision;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.basis.BezierInterpolator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Follows the projection of any curve onto any surface with polynomial arcs, from a known foot onwards.
 *
 * <p>Each arc interpolates projections at Gauss nodes, and is halved until it agrees with the projection between them.
 * Each projection starts where the feet before it point to, so that most take one or two evaluations of the surface.
 */
final class ArcFitter implements AdaptiveSubdivision.Fitter {
    static final BezierInterpolator INTERPOLATOR = BezierInterpolator.GAUSS_SEPTIC;
    static final double[] NODES = INTERPOLATOR.nodes();
    private static final double[] CHECKS = {ArcCheck.NEAR_END, 0.5, 1 - ArcCheck.NEAR_END};

    private static final int FREEFORM_HALVINGS = 7;

    /** An edge that passes close by a pole turns within a small share of its length. */
    private static final int ELEMENTARY_HALVINGS = 14;

    /** So many feet lead to the next. More would magnify their noise, and the kinks at knots. */
    private static final int REMEMBERED = 4;

    /** A guess that is off by more than this share of the way from the last point may have led to another sheet. */
    private static final double GOOD_GUESS = 0.1;

    /** Parameters that differ by less than this share differ by rounding. */
    private static final double STUCK = 1e-12;

    private final Chart chart;
    private final ChartProjection projection;
    private final ArcCheck check;
    private final EdgeUse use;
    private final DoubleFunction<Vector3> curve;
    private final double expectedGap;
    private final List<Arc> arcs = new ArrayList<>();

    // The parameters of the last feet of the arcs that were kept, and then those of the arc that is being tried.
    private final double[] ts = new double[REMEMBERED + NODES.length];
    private final double[] us = new double[ts.length];
    private final double[] vs = new double[ts.length];
    private int oldest = REMEMBERED - 1;
    private Vector3 lastPoint = Vector3.ZERO;

    /** A foot that is further from its point than the expected gap is searched for on the whole surface. */
    ArcFitter(
            ChartProjection projection,
            ArcCheck check,
            EdgeUse use,
            DoubleFunction<Vector3> curve,
            double expectedGap) {
        this.chart = projection.chart;
        this.projection = projection;
        this.check = check;
        this.use = use;
        this.curve = curve;
        this.expectedGap = expectedGap;
    }

    /** The arcs through some parameters of the curve, at the first of which it has this foot. */
    List<Arc> through(double[] stops, Uv foot) {
        remember(oldest, stops[0], foot);
        lastPoint = curve.apply(stops[0]);
        int halvings = chart.surface instanceof Elementary ? ELEMENTARY_HALVINGS : FREEFORM_HALVINGS;
        for (int i = 1; i < stops.length; i++) {
            AdaptiveSubdivision.cover(stops[i - 1], stops[i], halvings, this);
        }
        return arcs;
    }

    /** The foot of the last node. */
    Uv lastFoot() {
        return foot(REMEMBERED - 1);
    }

    @Override
    public boolean tryPiece(double from, double to, boolean mustKeep) {
        Cancellation.check();
        Vector3 before = lastPoint;
        for (int i = 0; i < NODES.length; i++) {
            double t = from + NODES[i] * (to - from);
            Vector3 point = curve.apply(t);
            remember(REMEMBERED + i, t, next(REMEMBERED + i, t, point, before));
            before = point;
        }
        Arc arc = new Arc(Arc.Kind.EDGE, new Arc.Stretch(use, from, to), bezier(us), bezier(vs));
        check.begin();
        for (double s : CHECKS) {
            Uv node = foot(REMEMBERED + (int) (s * NODES.length));
            if (!check.passes(curve.apply(from + s * (to - from)), arc.at(s), node, expectedGap) && !mustKeep) {
                return false;
            }
        }
        check.keep();
        arcs.add(arc);
        System.arraycopy(ts, NODES.length, ts, 0, REMEMBERED);
        System.arraycopy(us, NODES.length, us, 0, REMEMBERED);
        System.arraycopy(vs, NODES.length, vs, 0, REMEMBERED);
        oldest = 0;
        lastPoint = before;
        return true;
    }

    /** The foot of a point, on the sheet of the foot before it. */
    private Uv next(int index, double t, Vector3 point, Vector3 before) {
        Uv last = foot(index - 1);
        if (!(chart.surface instanceof Elementary)) {
            int first = Math.max(oldest, index - REMEMBERED);
            Foot foot = first < index - 1 ? extrapolated(first, index, t, point) : null;
            if (foot == null || !(foot.moved() <= GOOD_GUESS * point.distanceTo(before))) {
                foot = projection.settle(point, last.u(), last.v(), check.settled);
            }
            if (foot != null && foot.gap() <= expectedGap && !isStuck(foot, last)) {
                return chart.near(foot.at(), last);
            }
        }
        return projection.project(point, last, expectedGap);
    }

    /** At a fold or in a corner, a foot stays behind while its point goes on. */
    private boolean isStuck(Foot foot, Uv last) {
        return foot.gap() > chart.tolerances.coincident()
                && Math.abs(foot.at().u() - last.u()) <= STUCK * Math.abs(last.u())
                && Math.abs(foot.at().v() - last.v()) <= STUCK * Math.abs(last.v());
    }

    /** Starts from Lagrange's polynomial through some of the feet before an index. */
    private @Nullable Foot extrapolated(int first, int index, double t, Vector3 point) {
        double u = us[index - 1];
        double v = vs[index - 1];
        for (int i = first; i < index - 1; i++) {
            double above = 1;
            double below = 1;
            for (int j = first; j < index; j++) {
                if (j != i) {
                    above *= t - ts[j];
                    below *= ts[i] - ts[j];
                }
            }
            u += above / below * (us[i] - us[index - 1]);
            v += above / below * (vs[i] - vs[index - 1]);
        }
        return Double.isFinite(u + v) ? projection.settle(point, u, v, check.settled) : null;
    }

    private void remember(int index, double t, Uv foot) {
        ts[index] = t;
        us[index] = foot.u();
        vs[index] = foot.v();
    }

    private Uv foot(int index) {
        return new Uv(us[index], vs[index]);
    }

    private static double[] bezier(double[] values) {
        return INTERPOLATOR.coefficients(Arrays.copyOfRange(values, REMEMBERED, values.length));
    }
}
