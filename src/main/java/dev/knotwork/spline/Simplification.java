package dev.knotwork.spline;

import dev.knotwork.space.GeometryException;
import java.util.Arrays;

/** Knot removal that may move points, with a bound on how far. */
final class Simplification {
    /** After this many tries with half the slack of the one before, only exact removal is left. */
    private static final int MOST_TRIES = 12;

    private Simplification() {}

    /** The slack is a guide that is cheap to follow; the bound that is returned is proved afterwards. */
    static Approximation<Net> within(Net net, double tolerance) {
        Net positive = PositiveWeights.apply(net);
        double allowed = ToleranceException.requireNotNegative(tolerance);
        for (int tries = 0; tries < MOST_TRIES && allowed > Slack.rounding(net).distance(); tries++, allowed /= 2) {
            Net fewer = KnotRemoval.apply(positive, Slack.within(positive, allowed));
            double bound = new ErrorBound(net, fewer).value();
            if (bound <= tolerance) {
                return new Approximation<>(fewer, bound);
            }
        }
        return new Approximation<>(KnotRemoval.apply(net, Slack.rounding(net)), 0);
    }

    /** Takes one knot from a break, whatever that costs. */
    static Approximation<Net> without(Net net, int axis, double knot) {
        Net clamped = net.alongAll(Strip::clamp);
        Knots knots = clamped.knots(axis);
        if (!(knot > knots.start() && knot < knots.end()) || knots.multiplicity(knot) == 0) {
            throw new GeometryException(knot + " is no knot inside the domain");
        }
        int[] counts = knots.multiplicities();
        counts[Arrays.binarySearch(knots.distinct(), knot + 0.0)]--;
        Knots fewer = new Knots(knots.degree(), Knots.repeat(knots.distinct(), counts));
        Net removed = PositiveWeights.requireNoPole(
                clamped.along(axis, strip -> new Projection(strip, fewer, Slack.rounding(clamped)).result()));
        return new Approximation<>(removed, new ErrorBound(net, removed).value());
    }
}
