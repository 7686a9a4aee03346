package dev.knotwork.compare.cover;

import dev.knotwork.compare.hull.Hulls;
import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Lazy;
import dev.knotwork.numeric.Groups;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bezier.BezierCurves;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.trim.ArcTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What is left of a face when some covers are taken away: the places that a closed chain winds round. Every other place of
 * the face lies under a cover, or within a strip or a small cycle whose bound the estimate has taken in.
 */
public final class Remainder {
    /** So many links of each cycle are probed. */
    private static final int PROBES_PER_CYCLE = 6;

    private static final int BISECTIONS = 4;

    private final Sheet sheet;
    private final List<List<Link>> cycles;
    private final Lazy<ArcTree> tree;

    private Remainder(Sheet sheet, List<List<Link>> cycles) {
        this.sheet = sheet;
        this.cycles = cycles;
        this.tree = new Lazy<>(() ->
                new ArcTree(cycles.stream().flatMap(List::stream).map(Link::arc).toList()));
    }

    /** The whole of a face. */
    public static Remainder of(Sheet sheet) {
        List<List<Link>> cycles = new ArrayList<>();
        for (List<BezierPatch> loop : sheet.loops()) {
            List<Link> links = new ArrayList<>();
            Link.addLoop(loop, null, sheet.patches.rounding, links);
            cycles.add(links);
        }
        return new Remainder(sheet, cycles);
    }

    public boolean isEmpty() {
        return cycles.isEmpty();
    }

    /** The number of its links. */
    public int size() {
        return cycles.stream().mapToInt(List::size).sum();
    }

    public Box box() {
        return tree.get().box();
    }

    public Remainder minus(Cover cover, Estimate estimate) {
        List<Link> links = new ArrayList<>();
        cycles.forEach(links::addAll);
        Cover.turned(cover.loops(), true).forEach(loop -> Link.addLoop(loop, cover, sheet.patches.rounding, links));
        List<List<Link>> left = connected(Cancelling.of(links, cover, sheet.patches, estimate));
        left.removeIf(cycle -> isSettled(cycle, estimate));
        return new Remainder(sheet, left);
    }

    /** Each connected part of a closed chain is closed too. */
    private static List<List<Link>> connected(List<Link> links) {
        Map<Link.Node, Integer> firstAt = new HashMap<>();
        Groups groups = new Groups(links.size());
        for (int i = 0; i < links.size(); i++) {
            for (Link.Node node : List.of(links.get(i).from(), links.get(i).to())) {
                Integer first = firstAt.putIfAbsent(node, i);
                groups.join(i, first == null ? i : first);
            }
        }
        Map<Integer, List<Link>> parts = new LinkedHashMap<>();
        for (int i = 0; i < links.size(); i++) {
            parts.computeIfAbsent(groups.first(i), first -> new ArrayList<>()).add(links.get(i));
        }
        return new ArrayList<>(parts.values());
    }

    /** A cycle winds round nothing beyond its hull. So it is done with if that misses the face, or is small and on a cover. */
    private boolean isSettled(List<Link> cycle, Estimate estimate) {
        Cancellation.check();
        List<Vector3> hull = new ArrayList<>();
        cycle.forEach(link -> hull.addAll(link.curve().points()));
        Box box = Box.of(hull);
        if (box.distanceTo(sheet.patches.range()) > 0) {
            return true;
        }
        Link.Node nearest = null;
        for (Link link : cycle) {
            Link.Node node = link.from();
            if (node.cover != null
                    && (nearest == null
                            || node.place.distanceTo(box.centre()) < nearest.place.distanceTo(box.centre()))) {
                nearest = node;
            }
        }
        if (nearest == null) {
            return false;
        }
        double radius = sheet.patches.speeds().stretch() * Hulls.furthest(hull, nearest.place);
        if (radius > estimate.enough / 16) {
            Vector3 point = sheet.patches.pointAt(nearest.place);
            radius = Math.min(
                    radius,
                    sheet.patches.partsIn(box).stream()
                            .mapToDouble(part -> Hulls.furthest(part.points(), point))
                            .max()
                            .orElseThrow());
        }
        double bound =
                radius + new CoverMetric(sheet.patches, Objects.requireNonNull(nearest.cover), 0).at(nearest.place);
        if (bound <= estimate.allowed) {
            estimate.add(bound, box.centre());
        }
        return bound <= estimate.allowed;
    }

    public boolean contains(Vector3 place) {
        return tree.get().windingAround(place) > 0;
    }

    /** Whether it is sure to have no place in a cell. */
    public boolean misses(Box cell) {
        return WindingBound.isNeverPositive(tree.get(), cell);
    }

    /** For the longest links of each cycle, a way to find a place to their left that is well within it, however thin it is. */
    public List<Supplier<Optional<Vector3>>> probes() {
        List<Supplier<Optional<Vector3>>> probes = new ArrayList<>();
        for (List<Link> cycle : cycles) {
            List<Link> longest = new ArrayList<>(cycle);
            longest.sort(Comparator.comparingDouble(
                    link -> -link.curve().start().distanceTo(link.curve().end())));
            int count = Math.min(PROBES_PER_CYCLE, longest.size());
            for (int i = 0; i < count; i++) {
                Link link = longest.get(i * i * (longest.size() - count) / (PROBES_PER_CYCLE * PROBES_PER_CYCLE) + i);
                probes.add(() -> leftOf(link.curve()));
            }
        }
        return probes;
    }

    /** Goes ever further to the left until it leaves, and gives the place half way. */
    private Optional<Vector3> leftOf(BezierPatch curve) {
        Vector3 start = BezierCurves.pointAt(curve, 0.5);
        Vector3 left = Vector3.Z.cross(BezierCurves.velocityAt(curve, 0.5));
        double within = 0;
        double beyond = 64 * sheet.patches.rounding / left.length();
        while (Double.isFinite(beyond) && contains(start.plus(left, beyond))) {
            within = beyond;
            beyond *= 4;
        }
        for (int i = 0; i < BISECTIONS && within > 0; i++) {
            double middle = (within + beyond) / 2;
            if (contains(start.plus(left, middle))) {
                within = middle;
            } else {
                beyond = middle;
            }
        }
        return within > 0
                ? Stream.of(start.plus(left, within / 2), start.plus(left, within))
                        .filter(this::contains)
                        .findFirst()
                : Optional.empty();
    }

    /** Whether all of a cell is left. */
    public boolean fills(Box cell) {
        return contains(cell.centre()) && tree.get().across(cell, 1).isEmpty();
    }
}
