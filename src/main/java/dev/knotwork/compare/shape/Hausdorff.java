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

/**
 * The Hausdorff distance between two shapes, from below and from above.
 *
 * <p>Each item that has no exact twin gets a {@link Proof} that aims at the tolerance. Where a proof leaves room, a {@link
 * GapSearch} looks for the furthest point, and {@link Clearance} confirms it. If that is beyond the tolerance, the proofs that
 * failed are tried again at twice its distance, which gives a bound, and finds any place that is much further still.
 */
public final class Hausdorff {
    /** Of the shapes' size. A bound below it leaves no gap that is worth looking for. */
    static final double NOISE = 2e-9;

    /** Of the shapes' size. Below it lies the rounding of trimming. */
    private static final double ROUNDING = 1e-11;

    private static final int MOST_ROUNDS = 8;

    /** So many items of each shape are looked at before any is proved. */
    private static final int GLANCES = 48;

    /** A bound within this factor of a gap that was found leaves nothing to look for. */
    private static final double TIGHTNESS = 1.01;

    /** Of the items that are proved to be near enough, so many are searched for their gaps: those with the highest bounds. */
    private static final int MOST_SEARCHED = 24;

    private static final int WORST_PER_SIDE = 3;

    private final List<Side> sides;
    private final double size;

    /** From one shape to the other. */
    private final class Side {
        final Shape to;
        final List<Item> items;
        final GapSearch search;
        final Map<Item, Double> bounds = new HashMap<>();
        final Set<Item> sampled = new HashSet<>();
        List<Gap> worst = List.of();

        Side(Shape from, Shape to) {
            this.to = to;
            this.search = new GapSearch(from, to, ROUNDING * size);
            this.items = from.items.stream()
                    .filter(item ->
                            to.twinsOf(item).isEmpty() && item.element.locus().isPresent())
                    .toList();
        }

        double bound(Item item) {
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

        void round(double allowed, boolean thorough) {
            List<Proof> proofs = Placements.prove(
                    items.stream().filter(item -> bound(item) > allowed).toList(), to, allowed, thorough);
            proofs.forEach(proof -> bounds.merge(proof.item(), proof.bound(), Math::min));
            double known = distance();
            List<Proof> open = proofs.stream()
                    .filter(proof -> proof.bound() > Math.max(NOISE * size, TIGHTNESS * known))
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
                            gap -> bound(gap.from().item) > (1 + 1e-4) * gap.distance() + NOISE * size));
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
            confirm(Stream.concat(worst.stream(), search.climbed(gaps, 0).stream())
                    .toList());
        }

        /** Keeps the widest gaps that are confirmed, one for each of a few items. */
        void confirm(List<Gap> gaps) {
            PriorityQueue<Gap> open = new PriorityQueue<>(Gap.WIDEST_FIRST);
            open.addAll(gaps);
            Set<Gap> confirmed = new HashSet<>(worst);
            Map<Item, Gap> widest = new LinkedHashMap<>();
            while (!open.isEmpty() && widest.size() < WORST_PER_SIDE) {
                Gap gap = open.remove();
                if (confirmed.contains(gap)) {
                    widest.putIfAbsent(gap.from().item, gap);
                } else if (!widest.containsKey(gap.from().item)) {
                    Gap sure = Clearance.of(gap, to, NOISE * size);
                    confirmed.add(sure);
                    open.add(sure);
                }
            }
            worst = widest.values().stream().filter(gap -> gap.distance() > 0).toList();
        }
    }

    /** Neither shape may be empty. */
    private Hausdorff(Shape first, Shape second) {
        this.size = first.tree().box().with(second.tree().box()).diagonal();
        this.sides = List.of(new Side(first, second), new Side(second, first));
    }

    /**
     * In millimetres.
     *
     * @param distance one that occurs; infinite if only one shape has any points
     * @param bound no point of either shape is further from the other
     * @param fromFirst the widest gaps from the first shape, widest first
     */
    public record Result(double distance, double bound, List<Gap> fromFirst, List<Gap> fromSecond) {}

    public static Result between(Shape first, Shape second, double tolerance) {
        if (!hasOwnItems(first, second) && !hasOwnItems(second, first)) {
            return new Result(0, 0, List.of(), List.of());
        }
        boolean firstIsEmpty = first.tree().box().isEmpty();
        boolean secondIsEmpty = second.tree().box().isEmpty();
        if (firstIsEmpty || secondIsEmpty) {
            double distance = firstIsEmpty && secondIsEmpty ? 0 : Double.POSITIVE_INFINITY;
            return new Result(distance, distance, List.of(), List.of());
        }
        return new Hausdorff(first, second).search(tolerance);
    }

    private static boolean hasOwnItems(Shape shape, Shape other) {
        return shape.items.stream().anyMatch(item -> other.twinsOf(item).isEmpty());
    }

    private Result search(double tolerance) {
        double allowed = Math.max(tolerance, NOISE * size);
        for (Side side : sides) {
            side.glance(allowed);
        }
        // It ends when both sides have had a round at a distance that neither went beyond.
        for (int round = 0, settled = 0; settled < sides.size() && round < MOST_ROUNDS + sides.size(); round++) {
            boolean last = round >= MOST_ROUNDS;
            if (distance() > allowed && round <= MOST_ROUNDS) {
                allowed = 2 * distance();
            }
            sides.get(round % sides.size()).round(allowed, last);
            settled = distance() > allowed ? 0 : settled + 1;
        }
        for (Side side : sides) {
            if (distance() <= tolerance) {
                side.lookForOpenings(allowed);
            }
        }
        double bound = Math.max(sides.get(0).bound(), sides.get(1).bound())
                + sides.get(0).stray()
                + sides.get(1).stray();
        return new Result(distance(), bound, sides.get(0).worst, sides.get(1).worst);
    }

    private double distance() {
        return Math.max(Gap.widest(sides.get(0).worst), Gap.widest(sides.get(1).worst));
    }
}
