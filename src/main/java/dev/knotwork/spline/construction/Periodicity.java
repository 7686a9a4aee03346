package dev.knotwork.spline.construction;

import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bounds.DistanceBound;
import dev.knotwork.spline.bounds.ErrorBudget;
import dev.knotwork.spline.kernel.BasisFunctions;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.ControlPolygon;
import dev.knotwork.spline.kernel.KnotVector;
import dev.knotwork.spline.reduction.LeastSquaresProjection;
import dev.knotwork.spline.refinement.DomainChanges;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Open and periodic knots. A periodic spline is held as an open one whose knot spacing and control points repeat, so no
 * algorithm needs a case for it.
 */
public final class Periodicity {
    /** Knots that were shifted by a period agree to a few roundings. */
    private static final double KNOT_ROUNDING = 8 * Math.ulp(1.0);

    private Periodicity() {}

    /** The knots of one period, repeats written out and the end included once, continued in both directions. */
    public static KnotVector extend(int degree, double[] period) {
        int count = period.length - 1;
        double[] knots = new double[count + 2 * degree + 1];
        Arrays.setAll(knots, i -> {
            double knot = period[Math.floorMod(i - degree, count)];
            int turns = Math.floorDiv(i - degree, count);
            return turns > 0
                    ? period[count] + (knot - period[0]) + (turns - 1) * (period[count] - period[0])
                    : knot + turns * (period[count] - period[0]);
        });
        return KnotVector.of(degree, knots);
    }

    /** The points of one period, followed by the first ones again until the knots have enough. */
    static ControlPolygon wrap(KnotVector knots, double[] period, int width) {
        double[] values = new double[knots.pointCount() * width];
        Arrays.setAll(values, i -> period[i % period.length]);
        return new ControlPolygon(knots, values, width);
    }

    public static boolean isPeriodic(ControlPolygon polygon) {
        KnotVector knots = polygon.knots;
        int count = polygon.size() - polygon.degree();
        double length = knots.end() - knots.start();
        double allowance = KNOT_ROUNDING * (Math.abs(knots.get(0)) + Math.abs(knots.get(knots.size() - 1)));
        return polygon.degree() > 0
                && IntStream.range(0, knots.size() - count)
                        .allMatch(i -> Math.abs(knots.get(i + count) - knots.get(i) - length) <= allowance)
                && IntStream.range(count * polygon.width, polygon.values.length)
                        .allMatch(i -> polygon.values[i] == polygon.values[i - count * polygon.width]);
    }

    /** Whether the two ends along an axis are the same point, or the same curve, to rounding. */
    public static boolean isClosed(ControlNet net, int axis) {
        KnotVector knots = net.knots(axis);
        if (net.axes() == 1) {
            return net.pointAt(knots.start()).distanceTo(net.pointAt(knots.end()))
                    <= ErrorBudget.rounding(net).distance();
        }
        // The corners tell most open surfaces, at a fraction of the cost of a bound.
        double other = net.knots(1 - axis).start();
        Vector3 corner = net.pointAt(net.starts());
        Vector3 opposite = axis == 0 ? net.pointAt(knots.end(), other) : net.pointAt(other, knots.end());
        if (corner.distanceTo(opposite) > 4 * ErrorBudget.rounding(net).distance()) {
            return false;
        }
        DistanceBound gap = new DistanceBound(
                DomainChanges.isoCurve(net, axis, knots.start()), DomainChanges.isoCurve(net, axis, knots.end()));
        return gap.value() <= 2 * ErrorBudget.rounding(net).distance();
    }

    /**
     * The periodic form with the continuity that the seam really has. It lays several periods end to end, removes the
     * spare knots from their seams, and keeps the middle one.
     */
    public static ControlNet toPeriodic(ControlNet net, int axis) {
        if (isPeriodic(net.polygon(axis))) {
            return net;
        }
        ControlNet period = net.along(axis, ControlPolygon::clamp);
        ControlPolygon one = period.polygon(axis);
        ErrorBudget budget = ErrorBudget.rounding(period);
        int last = one.values.length - one.width;
        double[] gap = new double[one.width];
        Arrays.setAll(gap, c -> one.values[last + c] - one.values[c]);
        if (one.degree() == 0 || !budget.covers(gap, one.values, 0)) {
            throw new GeometryException("only a spline whose ends meet, weights included, has a periodic form");
        }
        int degree = one.degree();
        int inner = one.size() - degree - 1;
        int turns = degree / (inner + 1) + 1;
        ControlPolygon chain = chain(one, turns, degree);
        int seam = degree;
        ControlPolygon smoothest = chain;
        for (; seam > 1; seam--) {
            LeastSquaresProjection projection =
                    new LeastSquaresProjection(chain, chain(one, turns, seam - 1).knots, budget);
            if (IntStream.range(0, chain.size()).anyMatch(projection::misses)) {
                break;
            }
            smoothest = projection.result();
        }
        // The period's knots are the seam's last, the inner ones, and then all of the next seam's.
        double[] knots = Arrays.copyOfRange(one.knots.toArray(), degree, degree + inner + seam + 1);
        int first = smoothest.knots.span(one.knots.start()) - degree;
        double[] points = Arrays.copyOfRange(smoothest.values, first * one.width, (first + inner + seam) * one.width);
        return period.with(axis, wrap(extend(degree, knots), points, one.width));
    }

    /** That many more periods on each side of a clamped one. The points are right only for a seam of full multiplicity. */
    private static ControlPolygon chain(ControlPolygon one, int turns, int seam) {
        int degree = one.degree();
        double length = one.knots.end() - one.knots.start();
        DoubleStream.Builder knots = DoubleStream.builder();
        for (int turn = -turns; turn <= turns + 1; turn++) {
            int count = turn == -turns || turn > turns ? degree + 1 : seam;
            for (int i = 0; i < count; i++) {
                knots.add(turn > 0 ? one.knots.end() + (turn - 1) * length : one.knots.start() + turn * length);
            }
            for (int i = degree + 1; i < one.size() && turn <= turns; i++) {
                knots.add(one.knots.get(i) + turn * length);
            }
        }
        return wrap(
                KnotVector.of(degree, knots.build().toArray()),
                Arrays.copyOf(one.values, one.values.length - one.width),
                one.width);
    }

    /** The same spline with simple knots at the ends of its domain, and the outer spans' lengths repeated beyond them. */
    public static ControlPolygon unclamp(ControlPolygon polygon) {
        ControlPolygon clamped = polygon.clamp();
        int degree = clamped.degree();
        int size = clamped.size();
        double[] knots = clamped.knots.toArray();
        for (int i = 1; i <= degree; i++) {
            knots[degree - i] = knots[degree] - i * (knots[degree + 1] - knots[degree]);
            knots[size + i] = knots[size] + i * (knots[size] - knots[size - 1]);
        }
        double[] values = clamped.values.clone();
        for (int point = 0; point < size; point++) {
            if (point < degree - 1 || point > size - degree) {
                // A control point is the blossom, at its own knots, of any piece that it bears on.
                int span = point <= degree ? degree : size - 1;
                double[] weights = new double[degree + 1];
                weights[0] = 1;
                for (int level = 1; level <= degree; level++) {
                    BasisFunctions.raise(clamped.knots, weights, span, level, knots[point + level]);
                }
                clamped.blend(span - degree, weights, values, point * clamped.width);
            }
        }
        return new ControlPolygon(KnotVector.of(degree, knots), values, clamped.width);
    }
}
