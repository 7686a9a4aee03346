package dev.knotwork.measure;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.job.Job;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Report;
import dev.knotwork.space.Box;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bounds.BoundingBoxes;
import dev.knotwork.trim.Mass;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** Adds up the measures of parts through their placements, without ever listing the placements one by one. */
final class Assembly {
    /** With more places than a list can hold, parts must share their directions, or the search for the box has no end. */
    private static final int MOST_DIRECTIONS = 100_000;

    private final Model model;
    private final Job job;
    private final IdentityHashMap<Part, Totals> parts = new IdentityHashMap<>();

    /** A part's length, area and volume with all that is placed in it, and the reaches that were asked of it so far. */
    private record Totals(
            PartMeasure own, long solids, long faces, double places, List<Mass> masses, Map<Vector3, Double> reaches) {}

    private record Placed(Part part, Transform map) {
        /** A direction of the parent, in the part's coordinates and multiplied by its scale. */
        Vector3 local(Vector3 direction) {
            return new Vector3(
                    map.x().dot(direction), map.y().dot(direction), map.z().dot(direction));
        }
    }

    Assembly(Model model, Job job) {
        this.job = job;
        this.model = model;
    }

    Measures measures() {
        for (Part part : model.parts()) {
            Cancellation.check();
            PartMeasure own = new PartMeasure(part, job);
            List<Placed> children = children(part);
            parts.put(
                    part,
                    new Totals(
                            own,
                            count(own.solids, children, Totals::solids),
                            count(own.faces, children, Totals::faces),
                            1 + places(children),
                            sum(List.of(own.length, own.area, own.volume), children),
                            new HashMap<>()));
        }
        List<Placed> roots = model.roots().stream()
                .map(root ->
                        new Placed(root, Transform.scaling(root.units().length().millimetres())))
                .toList();
        List<Mass> masses = sum(Collections.nCopies(3, Mass.NONE), roots);
        if (places(roots) > Integer.MAX_VALUE) {
            IdentityHashMap<Part, Set<Vector3>> seen = new IdentityHashMap<>();
            List.of(Vector3.X, Vector3.Y, Vector3.Z).forEach(axis -> requireFewDirections(roots, axis, seen));
        }
        Box box = BoundingBoxes.ofReach(direction -> reach(roots, direction));
        Vector3 centroid = masses.stream()
                .filter(mass -> mass.amount() > 0)
                .reduce((lower, higher) -> higher)
                .map(mass -> mass.moment().dividedBy(mass.amount()))
                .orElse(box.isEmpty() ? Vector3.ZERO : box.centre());
        return new Measures(
                count(0, roots, Totals::solids),
                count(0, roots, Totals::faces),
                masses.get(0).amount(),
                masses.get(1).amount(),
                masses.get(2).amount(),
                centroid,
                box,
                new Report(job.report.diagnostics()));
    }

    private static List<Placed> children(Part parent) {
        return parent.occurrences().stream()
                .map(each -> new Placed(
                        each.part(),
                        Transform.scaling(each.part().units().length().millimetres()
                                        / parent.units().length().millimetres())
                                .then(each.placement())))
                .toList();
    }

    private Totals totals(Part part) {
        return Objects.requireNonNull(parts.get(part));
    }

    private long count(long own, List<Placed> placed, ToLongFunction<Totals> kind) {
        long sum = own;
        for (Placed each : placed) {
            sum += kind.applyAsLong(totals(each.part));
            if (sum < 0) {
                throw new KnotworkException("the assembly places more faces than can be counted");
            }
        }
        return sum;
    }

    private double places(List<Placed> placed) {
        return placed.stream().mapToDouble(each -> totals(each.part).places).sum();
    }

    /** Goes the ways that {@link #reach} will go, without the cost of the geometry. */
    private static void requireFewDirections(List<Placed> placed, Vector3 direction, Map<Part, Set<Vector3>> seen) {
        for (Placed each : placed) {
            Cancellation.check();
            Vector3 unit = each.local(direction).unit();
            Set<Vector3> known = seen.computeIfAbsent(each.part, same -> new HashSet<>());
            if (known.size() > MOST_DIRECTIONS) {
                throw new KnotworkException("the assembly expands to more than " + Integer.MAX_VALUE
                        + " places, which are turned in too many ways to find its box");
            }
            if (known.add(unit)) {
                requireFewDirections(children(each.part), unit, seen);
            }
        }
    }

    private List<Mass> sum(List<Mass> own, List<Placed> others) {
        return IntStream.range(0, own.size())
                .mapToObj(i -> others.stream()
                        .map(placed -> totals(placed.part).masses.get(i).mapped(placed.map, i + 1))
                        .reduce(own.get(i), Mass::plus))
                .toList();
    }

    private double reach(List<Placed> placed, Vector3 direction) {
        double best = Double.NEGATIVE_INFINITY;
        for (Placed each : placed) {
            Cancellation.check();
            Vector3 local = each.local(direction);
            Vector3 unit = local.unit();
            Totals totals = totals(each.part);
            Double known = totals.reaches.get(unit);
            if (known == null) {
                known = Math.max(Reach.furthest(totals.own.reaches, unit), reach(children(each.part), unit));
                totals.reaches.put(unit, known);
            }
            best = Math.max(best, each.map.origin().dot(direction) + local.length() * known);
        }
        return best;
    }
}
