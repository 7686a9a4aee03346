package dev.knotwork.spline;

import dev.knotwork.space.GeometryException;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Brings splines over one domain to common degrees and knots. */
final class Compatibility {
    private Compatibility() {}

    /** The same splines with equal knots, and all rational or in space if any is. */
    static List<Net> of(List<Net> nets) {
        List<Net> common = ofOneKind(nets);
        for (int axis = 0; axis < nets.get(0).axes(); axis++) {
            common = along(common, axis);
        }
        return common;
    }

    static List<Net> ofOneKind(List<Net> nets) {
        int dimension = nets.stream().mapToInt(net -> net.dimension).max().orElseThrow();
        boolean rational = nets.stream().anyMatch(net -> net.rational);
        return nets.stream().map(net -> Maps.widen(net, dimension, rational)).toList();
    }

    static List<Net> along(List<Net> nets, int axis) {
        int degree =
                nets.stream().mapToInt(net -> net.knots(axis).degree()).max().orElseThrow();
        SortedMap<Double, Integer> counts = new TreeMap<>();
        for (Net net : nets) {
            requireSameDomain(nets.get(0).knots(axis), net.knots(axis));
            Knots raised = net.knots(axis).withDegree(degree);
            Arrays.stream(raised.distinct()).forEach(knot -> counts.merge(knot, raised.multiplicity(knot), Math::max));
        }
        Knots common = Knots.of(
                degree,
                counts.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                counts.values().stream().mapToInt(Integer::intValue).toArray());
        return nets.stream()
                .map(net -> net.along(axis, strip -> strip.refineTo(common)))
                .toList();
    }

    /** A net at its own degrees, with the breaks of another besides its own. */
    static Net onBreaksOf(Net net, Net other) {
        Net refined = net;
        for (int axis = 0; axis < net.axes(); axis++) {
            Knots own = net.knots(axis);
            requireSameDomain(own, other.knots(axis));
            double[] missing = Arrays.stream(other.knots(axis).breaks())
                    .filter(knot -> own.multiplicity(knot) == 0)
                    .toArray();
            refined = refined.along(axis, strip -> strip.insert(missing));
        }
        return refined;
    }

    private static void requireSameDomain(Knots a, Knots b) {
        if (a.start() != b.start() || a.end() != b.end()) {
            throw new GeometryException("the domains [" + a.start() + ", " + a.end() + "] and [" + b.start() + ", "
                    + b.end() + "] differ; give one spline the other's first");
        }
    }
}
