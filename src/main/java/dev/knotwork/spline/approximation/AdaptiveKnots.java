package dev.knotwork.spline.approximation;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.spline.analysis.JointContinuity;
import dev.knotwork.spline.bounds.BoundingBoxes;
import dev.knotwork.spline.bounds.ErrorBudget;
import dev.knotwork.spline.construction.InterpolationConditions;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.KnotVector;
import dev.knotwork.spline.refinement.DomainChanges;
import java.util.Arrays;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The knots of a {@link AdaptiveApproximation} along one axis, and where it interpolates.
 *
 * <p>The knots give each break of the source its continuity, as far as the degree has it. Values are taken at the
 * Greville abscissae, but beside an end or a corner derivatives take their place: the first, which keeps tangents and so
 * G1 joints, and as many more as agree across that corner or across the seam of a closed spline.
 */
final class AdaptiveKnots {
    /** Derivatives that agree to this share of the spline's size were meant to, and differ by the digits of a file. */
    private static final double AGREEMENT = 1e-11;

    /** Whether the source already lies in this axis's space, so that more knots gain nothing. */
    final boolean isExact;

    private final KnotVector sourceKnots;
    private final int degree;
    private final NavigableMap<Double, Integer> multiplicities = new TreeMap<>();

    /** The ends and corners, with the number of derivatives that each side of them takes from the source. */
    private final NavigableMap<Double, Integer> corners = new TreeMap<>();

    private double[] sites = {};

    AdaptiveKnots(ControlNet source, int axis, int degree, boolean losesWeights) {
        this.sourceKnots = source.knots(axis);
        this.degree = degree;
        this.isExact = !losesWeights && degree == sourceKnots.degree();
        ControlNet turned = axis == 0 ? source : DomainChanges.transpose(source);
        double agreement = AGREEMENT * BoundingBoxes.hull(source).diagonal()
                + ErrorBudget.rounding(source).distance();
        for (double knot : sourceKnots.breaks()) {
            Cancellation.check();
            boolean outer = knot == sourceKnots.start() || knot == sourceKnots.end();
            int stated = sourceKnots.degree() - sourceKnots.multiplicity(knot);
            // In space a rational spline can be smoother than its knots say.
            int real = isExact || stated >= degree - 1 || !(outer || source.rational)
                    ? stated
                    : Math.max(
                            stated,
                            new JointContinuity(
                                            turned,
                                            outer ? sourceKnots.end() : knot,
                                            turned,
                                            outer ? sourceKnots.start() : knot,
                                            agreement)
                                    .parametric());
            int continuity = outer ? -1 : Math.min(degree - 1, losesWeights ? real : stated);
            multiplicities.put(knot, degree - continuity);
            if (continuity <= 0) {
                corners.put(knot, isExact ? 0 : Math.min(degree - 1, Math.max(1, real)));
            }
        }
        makeRoomForDerivatives();
    }

    /** Between two corners there has to be a control point for each of their conditions. */
    private void makeRoomForDerivatives() {
        for (double start : corners.headMap(sourceKnots.end()).keySet()) {
            double end = Objects.requireNonNull(corners.higherKey(start));
            int inner = multiplicities.subMap(start, false, end, false).values().stream()
                    .mapToInt(Integer::intValue)
                    .sum();
            for (int missing = derivativesAt(start) + derivativesAt(end) + 1 - degree - inner; missing > 0; missing--) {
                Cancellation.check();
                KnotVector knots = knots();
                halve(Set.of(IntStream.range(knots.span(start), knots.countBelow(end))
                        .boxed()
                        .max(Comparator.comparingDouble(span -> knots.get(span + 1) - knots.get(span)))
                        .orElseThrow()));
            }
        }
    }

    private int derivativesAt(double corner) {
        return corners.getOrDefault(corner, 0);
    }

    private KnotVector knots() {
        return new KnotVector(
                degree,
                KnotVector.repeat(
                        multiplicities.keySet().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray(),
                        multiplicities.values().stream()
                                .mapToInt(Integer::intValue)
                                .toArray()));
    }

    /** Puts a knot into the middle of each of these spans, and tells whether any had room for it. */
    boolean halve(Set<Integer> spans) {
        KnotVector knots = knots();
        boolean any = false;
        for (int span : spans) {
            double middle = (knots.get(span) + knots.get(span + 1)) / 2;
            // The sites between two knots have to be different doubles too.
            if (middle - knots.get(span) > 4.0 * degree * Math.ulp(middle)) {
                multiplicities.put(middle, 1);
                any = true;
            }
        }
        return any;
    }

    /** One for each control point. */
    InterpolationConditions conditions() {
        KnotVector knots = knots();
        InterpolationConditions conditions = new InterpolationConditions(knots);
        for (double start : corners.headMap(sourceKnots.end()).keySet()) {
            double end = Objects.requireNonNull(corners.higherKey(start));
            int first = knots.span(start) - degree;
            int last = knots.countBelow(end) - 1;
            for (int point = conditions.list.size(); point <= last; point++) {
                if (point - first <= derivativesAt(start) && point < last) {
                    conditions.add(start, false, point - first);
                } else if (last - point <= derivativesAt(end)) {
                    conditions.add(end, true, last - point);
                } else {
                    conditions.add(knots.greville(point), false, 0);
                }
            }
        }
        sites = conditions.list.stream()
                .mapToDouble(InterpolationConditions.Condition::parameter)
                .toArray();
        return conditions;
    }

    /** The parameter of the last {@link #conditions} that is nearest to a given one. */
    double nearestSite(double parameter) {
        int found = Arrays.binarySearch(sites, parameter);
        int after = Math.min(sites.length - 1, found >= 0 ? found : -found - 1);
        return after > 0 && parameter - sites[after - 1] < sites[after] - parameter ? sites[after - 1] : sites[after];
    }
}
