package dev.knotwork.spline.refinement;

import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.KnotVector;
import dev.knotwork.spline.kernel.NetTransforms;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Brings splines over one domain to common degrees and knots. */
public final class Compatibility {
    private Compatibility() {}

    /** The same splines with equal knots, and all rational or in space if any is. */
    public static List<ControlNet> of(List<ControlNet> nets) {
        List<ControlNet> common = ofOneKind(nets);
        for (int axis = 0; axis < nets.get(0).axes(); axis++) {
            common = along(common, axis);
        }
        return common;
    }

    public static List<ControlNet> ofOneKind(List<ControlNet> nets) {
        int dimension = nets.stream().mapToInt(net -> net.dimension).max().orElseThrow();
        boolean rational = nets.stream().anyMatch(net -> net.rational);
        return nets.stream()
                .map(net -> NetTransforms.widen(net, dimension, rational))
                .toList();
    }

    public static List<ControlNet> along(List<ControlNet> nets, int axis) {
        int degree =
                nets.stream().mapToInt(net -> net.knots(axis).degree()).max().orElseThrow();
        SortedMap<Double, Integer> counts = new TreeMap<>();
        for (ControlNet net : nets) {
            requireSameDomain(nets.get(0).knots(axis), net.knots(axis));
            KnotVector raised = net.knots(axis).withDegree(degree);
            Arrays.stream(raised.distinct()).forEach(knot -> counts.merge(knot, raised.multiplicity(knot), Math::max));
        }
        KnotVector common = KnotVector.of(
                degree,
                counts.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                counts.values().stream().mapToInt(Integer::intValue).toArray());
        return nets.stream()
                .map(net -> net.along(axis, polygon -> polygon.refineTo(common)))
                .toList();
    }

    /** A net at its own degrees, with the breaks of another besides its own. */
    public static ControlNet onBreaksOf(ControlNet net, ControlNet other) {
        ControlNet refined = net;
        for (int axis = 0; axis < net.axes(); axis++) {
            KnotVector own = net.knots(axis);
            requireSameDomain(own, other.knots(axis));
            double[] missing = Arrays.stream(other.knots(axis).breaks())
                    .filter(knot -> own.multiplicity(knot) == 0)
                    .toArray();
            refined = refined.along(axis, polygon -> polygon.insert(missing));
        }
        return refined;
    }

    private static void requireSameDomain(KnotVector a, KnotVector b) {
        if (a.start() != b.start() || a.end() != b.end()) {
            throw new IllegalArgumentException("the domains [" + a.start() + ", " + a.end() + "] and [" + b.start()
                    + ", " + b.end() + "] differ; give one spline the other's first");
        }
    }
}
