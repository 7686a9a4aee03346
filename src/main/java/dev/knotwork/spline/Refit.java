package dev.knotwork.spline;

import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Conditions.Condition;
import dev.knotwork.spline.Derivatives.Site;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Degree reduction and rational-to-polynomial conversion within a tolerance.
 *
 * <p>It interpolates the source, parameter for parameter, in the space that is asked for; bounds the error of each
 * piece; and halves the spans whose bound is too large, until none is.
 */
final class Refit {
    /** What replaces weights. Lower degrees need far more knots for the same tolerance. */
    private static final int LEAST_POLYNOMIAL_DEGREE = 3;

    private static final int MOST_POINTS = 1_000_000;

    private final Net source;
    private final boolean rational;
    private final List<RefitAxis> axes;

    private Refit(Net source, int maxDegree, boolean rational) {
        this.source = source;
        this.rational = rational;
        this.axes = IntStream.range(0, source.axes())
                .mapToObj(axis -> {
                    boolean losesWeights = !rational && weightsVary(source, axis);
                    int degree = source.knots(axis).degree();
                    int wanted = Math.min(maxDegree, losesWeights ? Math.max(degree, LEAST_POLYNOMIAL_DEGREE) : degree);
                    return new RefitAxis(source, axis, wanted, losesWeights);
                })
                .toList();
    }

    /** The net at no more than that degree, and without weights unless it may stay rational. */
    static Approximation<Net> of(Net net, int maxDegree, boolean mayBeRational, double tolerance) {
        ToleranceException.requireNotNegative(tolerance);
        if (maxDegree < 1) {
            throw new GeometryException("the degree must be at least 1, not " + maxDegree);
        }
        Predicate<Net> fits = each ->
                (mayBeRational || !each.rational) && each.knots.stream().allMatch(knots -> knots.degree() <= maxDegree);
        Net lowered = fits.test(net) ? net : DegreeReduction.exact(net, maxDegree);
        if (fits.test(lowered)) {
            return new Approximation<>(lowered, 0);
        }
        Net source = PositiveWeights.apply(KnotRemoval.apply(lowered, Slack.rounding(lowered)));
        // Weights that differ may still cancel.
        if (source.rational) {
            Net polynomial = new Refit(source, maxDegree, false).interpolate();
            if (new ErrorBound(net, polynomial).isRounding()) {
                return new Approximation<>(
                        DegreeReduction.exact(KnotRemoval.apply(polynomial, Slack.rounding(polynomial)), 1), 0);
            }
        }
        if (tolerance == 0) {
            throw new ToleranceException("there is no exact form "
                    + (mayBeRational || !net.rational ? "of degree " + maxDegree : "without weights"));
        }
        return new Refit(source, maxDegree, mayBeRational && source.rational)
                .within(net, ToleranceException.requireResolved(tolerance, net));
    }

    private static boolean weightsVary(Net net, int axis) {
        Strip strip = net.strip(axis);
        double slack = Slack.rounding(net).level();
        return net.rational
                && IntStream.iterate(net.dimension, i -> i < strip.values.length, i -> i + net.width())
                        .anyMatch(i -> Math.abs(strip.values[i] / strip.values[i % strip.width] - 1) > slack);
    }

    private Approximation<Net> within(Net original, double tolerance) {
        while (true) {
            Net fit = interpolate();
            ErrorBound error = new ErrorBound(original, fit);
            List<Set<Integer>> spans =
                    axes.stream().<Set<Integer>>map(axis -> new TreeSet<>()).toList();
            for (Patch difference : error.differences) {
                error.excess(difference, tolerance).ifPresent(worst -> blame(fit, difference, worst, spans));
            }
            if (spans.stream().allMatch(Set::isEmpty)) {
                return new Approximation<>(fit, error.value());
            }
            boolean finer = false;
            for (int axis = 0; axis < axes.size(); axis++) {
                finer |= axes.get(axis).halve(spans.get(axis));
            }
            if (!finer || fit.size() > MOST_POINTS) {
                throw new ToleranceException("the tolerance " + tolerance + " cannot be met: it needs "
                        + (finer ? "more than " + MOST_POINTS + " control points" : "knots closer than doubles allow"));
            }
        }
    }

    /** Along a line through sites of one axis, all the error is the other axis's. */
    private void blame(Net fit, Patch difference, Maximum worst, List<Set<Integer>> spans) {
        double[] errors = new double[axes.size()];
        for (int axis = 0; axis < errors.length && errors.length == 2; axis++) {
            double[] place = worst.place().clone();
            place[1 - axis] = axes.get(1 - axis).nearestSite(place[1 - axis]);
            errors[axis] = axes.get(axis).isExact ? 0 : source.pointAt(place).distanceTo(fit.pointAt(place));
        }
        double largest = Arrays.stream(errors).max().orElseThrow();
        boolean unclear = !(largest >= worst.reached() / 4) || axes.stream().anyMatch(axis -> axis.isExact);
        for (int axis = 0; axis < errors.length; axis++) {
            if (!axes.get(axis).isExact && (unclear || errors[axis] >= largest / 2)) {
                spans.get(axis).add(fit.knots(axis).span(difference.low[axis]));
            }
        }
    }

    /** Works about the first corner, so that its distance from the origin costs no digits. */
    private Net interpolate() {
        Vector3 corner = source.point(0);
        Net centred = Maps.translate(source, corner.times(-1));
        List<Conditions> conditions = axes.stream().map(RefitAxis::conditions).toList();
        List<Condition> across =
                axes.size() == 1 ? List.of(new Condition(source.knots(0).start(), false, 0)) : conditions.get(1).list;
        DoubleStream.Builder data = DoubleStream.builder();
        for (Condition u : conditions.get(0).list) {
            Site uSite = u.site(source.knots(0));
            for (Condition v : across) {
                Site vSite = v.site(source.knots(axes.size() - 1));
                if (rational) {
                    Arrays.stream(
                                    Derivatives.homogeneous(centred, uSite, vSite, u.order(), v.order())[u.order()][
                                            v.order()])
                            .forEach(data);
                } else {
                    Vector3 value =
                            Derivatives.inSpace(centred, uSite, vSite, u.order(), v.order())[u.order()][v.order()];
                    IntStream.range(0, source.dimension).forEach(c -> data.add(value.get(c)));
                }
            }
        }
        Net fit = new Net(
                conditions.stream().map(each -> each.knots).toList(),
                data.build().toArray(),
                source.dimension,
                rational);
        for (int axis = 0; axis < axes.size(); axis++) {
            fit = fit.with(axis, conditions.get(axis).solve(fit.strip(axis).values));
        }
        return withCornersOfSource(Maps.translate(fit, corner));
    }

    private Net withCornersOfSource(Net fit) {
        int ours = fit.knots(fit.axes() - 1).pointCount();
        int theirs = source.knots(fit.axes() - 1).pointCount();
        int[] to = {0, ours - 1, fit.size() - ours, fit.size() - 1};
        int[] from = {0, theirs - 1, source.size() - theirs, source.size() - 1};
        double[] values = fit.values.clone();
        for (int corner = 0; corner < to.length; corner++) {
            for (int c = 0; c < fit.width(); c++) {
                values[to[corner] * fit.width() + c] = rational
                        ? source.values[from[corner] * fit.width() + c]
                        : source.point(from[corner]).get(c);
            }
        }
        return fit.with(values);
    }
}
