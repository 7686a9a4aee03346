package dev.knotwork.spline.approximation;

import dev.knotwork.spline.Approximation;
import dev.knotwork.spline.bounds.DistanceBound;
import dev.knotwork.spline.bounds.ErrorBudget;
import dev.knotwork.spline.bounds.Tolerance;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.ControlPolygon;
import dev.knotwork.spline.kernel.KnotVector;
import dev.knotwork.spline.reduction.KnotRemoval;
import dev.knotwork.spline.reduction.LeastSquaresProjection;
import dev.knotwork.spline.refinement.PositiveWeights;
import java.util.Arrays;

/** Knot removal that may move points, with a bound on how far. */
public final class BoundedKnotRemoval {
    /** After this many tries with half the budget of the one before, only exact removal is left. */
    private static final int MOST_TRIES = 12;

    private BoundedKnotRemoval() {}

    /** The budget is a guide that is cheap to follow; the bound that is returned is proved afterwards. */
    public static Approximation<ControlNet> within(ControlNet net, double tolerance) {
        ControlNet positive = PositiveWeights.apply(net);
        double allowed = Tolerance.requireValid(tolerance);
        for (int tries = 0;
                tries < MOST_TRIES && allowed > ErrorBudget.rounding(net).distance();
                tries++, allowed /= 2) {
            ControlNet fewer = KnotRemoval.apply(positive, ErrorBudget.within(positive, allowed));
            double bound = new DistanceBound(net, fewer).value();
            if (bound <= tolerance) {
                return new Approximation<>(fewer, bound);
            }
        }
        return new Approximation<>(KnotRemoval.apply(net, ErrorBudget.rounding(net)), 0);
    }

    /** Takes one knot from a break, whatever that costs. */
    public static Approximation<ControlNet> without(ControlNet net, int axis, double knot) {
        ControlNet clamped = net.alongAll(ControlPolygon::clamp);
        KnotVector knots = clamped.knots(axis);
        if (!(knot > knots.start() && knot < knots.end()) || knots.multiplicity(knot) == 0) {
            throw new IllegalArgumentException(knot + " is no knot inside the domain");
        }
        int[] counts = knots.multiplicities();
        counts[Arrays.binarySearch(knots.distinct(), knot + 0.0)]--;
        KnotVector fewer = new KnotVector(knots.degree(), KnotVector.repeat(knots.distinct(), counts));
        ControlNet removed = PositiveWeights.requireNoPole(clamped.along(
                axis, polygon -> new LeastSquaresProjection(polygon, fewer, ErrorBudget.rounding(clamped)).result()));
        return new Approximation<>(removed, new DistanceBound(net, removed).value());
    }
}
