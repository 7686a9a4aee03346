package dev.knotwork.compare.shape;

import dev.knotwork.concurrent.Parallel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The Hausdorff distance from one shape to another: a bound for each item, and the widest gaps that are confirmed. */
final class DirectedDistance {
    /** Of the shapes' size. Below it lies the rounding of trimming. */
    private static final double ROUNDING = 1e-11;

    /** So many items of each shape are looked at before any is proved. */
    private static final int GLANCES = 48;

    /** A bound within this factor of a gap that was found leaves nothing to look for. */
    private static final double TIGHTNESS = 1.01;

    /** Of the items that are proved to be near enough, so many are searched for their gaps: those with the highest bounds. */
    private static final int MOST_SEARCHED = 24;

    private static final int WORST_PER_SIDE = 3;

    private final double size;
    private final Shape to;
    private final List<Item> items;
    private final GapSearch search;
    private final Map<Item, Double> bounds = new HashMap<>();
    private final Set<Item> sampled = new HashSet<>();
    private List<Gap> worst = List.of();

    /** The size is that of both shapes together. */
    DirectedDistance(Shape from, Shape to, double size) {
        this.size = size;
        this.to = to;
        this.search = new GapSearch(from, to, ROUNDING * size);
        this.items = from.items.stream()
                .filter(item ->
                        to.twinsOf(item).isEmpty() && item.element.locus().isPresent())
                .toList();
    }

    List<Gap> worst() {
        return worst;
    }

    private double bound(Item item) {
        return bounds.getOrDefault(item, Double.POSITIVE_INFINITY);
    }

    double bound() {
        return items.stream().mapToDouble(this::bound).max().orElse(0);
    }

    double stray() {
        return items.stream()
                .mapToDouble(item -> item.scale * item.locus().stray())
                .max()
                .orElse(0);
    }

    /** Looks at a few spots, since proofs that aim at a distance that is plainly exceeded are work lost. */
    void glance(double allowed) {
        int step = 1 + items.size() / GLANCES;
        List<Gap> far = Parallel.mapRange((items.size() + step - 1) / step, i -> {
                    Item item = items.get(i * step);
                    return Gap.of(item.site(item.locus().inside()), to, allowed, null)
                            .orElseThrow();
                })
                .stream()
                .filter(gap -> gap.distance() > allowed)
                .sorted(Gap.WIDEST_FIRST)
                .limit(WORST_PER_SIDE)
                .toList();
        confirm(search.climbed(far, 0));
    }

    /** Proves the items that are still beyond what is allowed, and looks for gaps wider than the one that is known. */
    void round(double allowed, double known, boolean thorough) {
        List<Proof> proofs = Placements.prove(
                items.stream().filter(item -> bound(item) > allowed).toList(), to, allowed, thorough);
        proofs.forEach(proof -> bounds.merge(proof.item(), proof.bound(), Math::min));
        List<Proof> open = proofs.stream()
                .filter(proof -> proof.bound() > Math.max(Hausdorff.NOISE * size, TIGHTNESS * known))
                .sorted(Comparator.comparingDouble(proof -> -proof.bound()))
                .toList();
        List<Gap> gaps = new ArrayList<>(search.atSuspects(open, known));
        double found = Math.max(known, Gap.widest(gaps));
        List<Item> toSample = IntStream.range(0, open.size())
                .filter(i -> open.get(i).bound() > TIGHTNESS * found
                        && (i < MOST_SEARCHED || open.get(i).bound() > allowed))
                .mapToObj(i -> open.get(i).item())
                .filter(item -> !sampled.contains(item))
                .toList();
        sampled.addAll(toSample);
        gaps.addAll(search.atSamples(toSample, found, allowed));
        Map<Boolean, List<Gap>> byRoom = gaps.stream()
                .collect(Collectors.partitioningBy(
                        gap -> bound(gap.from().item) > (1 + 1e-4) * gap.distance() + Hausdorff.NOISE * size));
        confirm(Stream.of(
                        worst,
                        byRoom.getOrDefault(false, List.of()),
                        search.climbed(byRoom.getOrDefault(true, List.of()), found))
                .flatMap(List::stream)
                .toList());
    }

    /** A last look at the items that are not proved, before their samples alone are left to call them the same. */
    void lookForOpenings(double allowed) {
        List<Gap> gaps = search.atOpenings(
                items.stream().filter(item -> bound(item) > allowed).toList(), allowed);
        confirm(Stream.concat(worst.stream(), search.climbed(gaps, 0).stream()).toList());
    }

    /** Keeps the widest gaps that are confirmed, one for each of a few items. */
    private void confirm(List<Gap> gaps) {
        PriorityQueue<Gap> open = new PriorityQueue<>(Gap.WIDEST_FIRST);
        open.addAll(gaps);
        Set<Gap> confirmed = new HashSet<>(worst);
        Map<Item, Gap> widest = new LinkedHashMap<>();
        while (!open.isEmpty() && widest.size() < WORST_PER_SIDE) {
            Gap gap = open.remove();
            if (confirmed.contains(gap)) {
                widest.putIfAbsent(gap.from().item, gap);
            } else if (!widest.containsKey(gap.from().item)) {
                Gap sure = Clearance.of(gap, to, Hausdorff.NOISE * size);
                confirmed.add(sure);
                open.add(sure);
            }
        }
        worst = widest.values().stream().filter(gap -> gap.distance() > 0).toList();
    }
}
