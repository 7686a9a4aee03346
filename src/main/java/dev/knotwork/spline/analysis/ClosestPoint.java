package dev.knotwork.spline.analysis;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.numeric.Checkpoints;
import dev.knotwork.numeric.NewtonProjection;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bezier.BernsteinPolynomial;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.spline.bezier.Maximum;
import dev.knotwork.spline.bounds.BoundingBoxes;
import dev.knotwork.spline.bounds.ErrorBudget;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.Derivatives;
import dev.knotwork.spline.kernel.KnotVector;
import dev.knotwork.spline.kernel.NetEvaluator;
import dev.knotwork.spline.kernel.NetTransforms;
import dev.knotwork.spline.refinement.PositiveWeights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The point of a spline that is nearest to a given one, over the whole domain.
 *
 * <p>The squared distance on a patch is itself a rational Bézier function, so its least coefficient bounds it from
 * below, and exactly so where it is constant, as from the centre of a sphere. Branch and bound finds the right basin,
 * and Newton's method its bottom. On a surface that is the full method, with second derivatives: the target may be far
 * away, where the Gauss–Newton steps that follow a point on the surface converge slowly or not at all.
 */
public final class ClosestPoint {
    /** No point is nearer than the one found by more than this share of the spline's size. */
    private static final double ACCURACY = 1e-10;

    private static final int NEWTON_STEPS = 8;

    /** A share of the domain that rounding does not swallow. */
    private static final double BESIDE = 1e-14;

    private ClosestPoint() {}

    /** One parameter for each axis. */
    public static double[] of(ControlNet spline, Vector3 target) {
        ControlNet net = NetTransforms.translate(
                NetTransforms.widen(PositiveWeights.apply(spline), 3, spline.rational), target.times(-1));
        double rounding = ErrorBudget.rounding(net).distance();
        double allowed = ACCURACY * BoundingBoxes.hull(net).diagonal() + rounding;
        double[] place = Arrays.copyOf(
                Maximum.over(
                                near(BezierPatch.of(net), allowed),
                                ClosestPoint::nearness,
                                (bound, reached) -> bound - reached <= allowed)
                        .place(),
                net.axes());
        // Where a spline jumps, the knot itself stands for the far side.
        for (int axis = 0; axis < net.axes(); axis++) {
            KnotVector knots = net.knots(axis);
            double[] before = place.clone();
            before[axis] = knots.nearestInDomain(Math.nextDown(place[axis] - BESIDE * (knots.end() - knots.start())));
            place = net.pointAt(before).length() < net.pointAt(place).length() - allowed ? before : place;
        }
        return net.axes() == 1
                ? new double[] {
                    NewtonProjection.foot(new SplinePath(net, rounding), Vector3.ZERO, place[0], NEWTON_STEPS)
                }
                : footOnSurface(net, place, rounding);
    }

    private record SplinePath(KnotVector knots, NetEvaluator points, NetEvaluator derivatives, double rounding)
            implements NewtonProjection.Path {
        SplinePath(ControlNet curve, double rounding) {
            this(curve.knots(0), new NetEvaluator(curve, 0, 0), new NetEvaluator(curve, 2, 0), rounding);
        }

        @Override
        public void pointAt(double t, double[] out) {
            points.evaluate(t, t, out);
        }

        @Override
        public void derivativesAt(double t, double[] out) {
            derivatives.evaluate(t, t, out);
        }

        @Override
        public double inside(double t) {
            return knots.nearestInDomain(t);
        }

        @Override
        public double roundingAt(double size) {
            return rounding;
        }
    }

    private static double[] footOnSurface(ControlNet net, double[] guess, double rounding) {
        double[] place = guess;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double[] next = newtonStep(net, place);
            if (!Arrays.stream(next).allMatch(Double::isFinite)
                    || net.pointAt(next).length() > net.pointAt(place).length() + rounding) {
                break;
            }
            place = next;
        }
        return place;
    }

    /** Leaves out the patches whose boxes are further from the origin than some corner. */
    private static List<BezierPatch> near(List<BezierPatch> patches, double allowed) {
        double least = Double.POSITIVE_INFINITY;
        for (BezierPatch patch : patches) {
            least = Math.min(least, Math.min(patch.start().length(), patch.end().length()));
        }
        List<BezierPatch> near = new ArrayList<>();
        for (BezierPatch patch : patches) {
            Cancellation.check();
            if (!(patch.box().distanceTo(Vector3.ZERO) > least + allowed)) {
                near.add(patch);
            }
        }
        return near;
    }

    /** The distance from the origin, negated: the root of (x² + y² + z²) / w², in which the binomials of the squares cancel. */
    private static BernsteinPolynomial nearness(BezierPatch patch) {
        int rows = patch.weights().rows;
        int columns = patch.weights().columns;
        double[] xs = patch.coordinates.get(0).scaledByBinomials(1);
        double[] ys = patch.coordinates.get(1).scaledByBinomials(1);
        double[] zs = patch.coordinates.get(2).scaledByBinomials(1);
        double[] ws = patch.weights().scaledByBinomials(1);
        int[] places = new int[ws.length];
        for (int a = 0; a < places.length; a++) {
            places[a] = a / columns * (2 * columns - 1) + a % columns;
        }
        double[] above = new double[(2 * rows - 1) * (2 * columns - 1)];
        double[] below = new double[above.length];
        for (int a = 0; a < places.length; a++) {
            Checkpoints.at(a, places.length);
            for (int b = a; b < places.length; b++) {
                double times = a == b ? 1 : 2;
                above[places[a] + places[b]] += times * (xs[a] * xs[b] + ys[a] * ys[b] + zs[a] * zs[b]);
                below[places[a] + places[b]] += times * ws[a] * ws[b];
            }
        }
        for (int i = 0; i < above.length; i++) {
            above[i] = -Math.sqrt(Math.max(0, above[i] / below[i]));
        }
        return new BernsteinPolynomial(2 * rows - 1, 2 * columns - 1, above);
    }

    private static double[] newtonStep(ControlNet net, double[] place) {
        Vector3[][] d = Derivatives.ofSurface(net, place[0], place[1], 2, 2);
        double f = d[0][0].dot(d[1][0]);
        double g = d[0][0].dot(d[0][1]);
        double a = d[1][0].dot(d[1][0]) + d[0][0].dot(d[2][0]);
        double b = d[1][0].dot(d[0][1]) + d[0][0].dot(d[1][1]);
        double c = d[0][1].dot(d[0][1]) + d[0][0].dot(d[0][2]);
        double freeU = place[0] - (f * c - g * b) / (a * c - b * b);
        double freeV = place[1] - (g * a - f * b) / (a * c - b * b);
        double u = net.knots(0).nearestInDomain(freeU);
        double v = net.knots(1).nearestInDomain(freeV);
        // Against an edge of the domain, only the other parameter is free.
        return new double[] {
            v != freeV && u == freeU ? net.knots(0).nearestInDomain(place[0] - f / a) : u,
            u != freeU && v == freeV ? net.knots(1).nearestInDomain(place[1] - g / c) : v
        };
    }
}
