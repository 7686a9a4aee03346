package dev.knotwork.compare.shape;

import dev.knotwork.concurrent.Parallel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the places of some items that are furthest from another shape. The furthest of their samples, and of the spots that
 * a proof suspects, climb to their local maxima on the exact geometry. It gives lower bounds: a peak can be missed.
 */
final class GapSearch {
    /** A sample nearer than this share of the widest gap so far is not followed. */
    private static final double PROMISING = 0.25;

    private static final int CLIMBS_PER_ITEM = 3;
    private static final int MOST_CLIMBS = 48;
    private static final int MOST_STEPS = 120;

    /** A distance changes no faster than its point moves, so a step of this share of it has little left to gain. */
    private static final double SETTLED = 1e-3;

    /** Turns each round of directions into the widest gap that the earlier ones left. */
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private final Shape from;
    private final Shape to;
    private final double noise;

    GapSearch(Shape from, Shape to, double noise) {
        this.from = from;
        this.to = to;
        this.noise = noise;
    }

    /** The widest gaps at the spots that some proofs suspect. Those far below a known gap are not measured closely. */
    List<Gap> atSuspects(List<Proof> proofs, double known) {
        return Parallel.flatMap(
                proofs, proof -> furthest(proof.suspects().stream().map(proof.item()::site), known, Integer.MAX_VALUE));
    }

    /**
     * The widest gaps at the samples of some items. Each stage takes its threshold from the one before, so that threads do
     * not change the result.
     *
     * @param least the size of the least opening in the other shape that matters
     */
    List<Gap> atSamples(List<Item> items, double known, double least) {
        List<Gap> all = new ArrayList<>(Parallel.flatMap(
                items, item -> furthest(samplesOf(item, least).map(item::site), known)));
        double widest = Math.max(known, Gap.widest(all));
        Set<Item> chosen = new HashSet<>(items);
        List<Item> facing = items.stream()
                .flatMap(item -> to.tree().near(item.box(), widest + least).stream())
                .distinct()
                .filter(item -> from.twinsOf(item).isEmpty())
                .toList();
        all.addAll(Parallel.flatMap(
                facing,
                item -> furthest(facingOpenings(item, least).filter(site -> chosen.contains(site.item)), widest)));
        return all;
    }

    /** The gaps, wider than a distance, over the {@link Openings} that the other shape has near some items. */
    List<Gap> atOpenings(List<Item> items, double least) {
        List<Item> facing = items.stream()
                .flatMap(item -> to.tree().near(item.box(), least).stream())
                .distinct()
                .toList();
        List<Gap> all = new ArrayList<>(Parallel.flatMap(items, item -> Openings.under(item, to, least)));
        all.addAll(Parallel.flatMap(facing, item -> Openings.beside(item, from, to, least)));
        return all;
    }

    private Stream<Spot> samplesOf(Item item, double least) {
        return Stream.of(
                        item.locus().samples(),
                        item.locus().onBreaks(),
                        item.locus() instanceof CurveLocus curve
                                ? Overhangs.of(item, curve, to, least)
                                : List.<Spot>of())
                .flatMap(List::stream);
    }

    /** The local maxima that the most promising of some gaps lead to. */
    List<Gap> climbed(List<Gap> gaps, double known) {
        double bar = PROMISING * Math.max(known, Gap.widest(gaps));
        return Parallel.map(
                gaps.stream()
                        .filter(gap -> gap.distance() >= bar)
                        .sorted(Gap.WIDEST_FIRST)
                        .limit(MOST_CLIMBS)
                        .toList(),
                this::climb);
    }

    /** The sites of this shape that are nearest to the points just beyond an item of the other. */
    private Stream<Site> facingOpenings(Item item, double least) {
        return item.locus().beyond(least / item.scale).stream()
                .flatMap(point -> from.nearest(item.place.map().apply(point), noise, null).stream());
    }

    private Stream<Gap> furthest(Stream<Site> sites, double widestKnown) {
        return furthest(sites, widestKnown, CLIMBS_PER_ITEM);
    }

    private Stream<Gap> furthest(Stream<Site> sites, double widestKnown, int most) {
        List<Gap> gaps = new ArrayList<>();
        double widest = widestKnown;
        Item likely = null;
        for (Site site : sites.toList()) {
            double kept = gaps.size() < most ? 0 : gaps.get(most - 1).distance();
            double enough = Math.max(Math.max(noise, (1 + SETTLED) * kept), PROMISING * widest);
            Gap gap = Gap.of(site, to, enough, likely).orElseThrow();
            likely = gap.to().item;
            if (gap.distance() > enough) {
                gaps.add(gap);
                gaps.sort(Gap.WIDEST_FIRST);
                widest = Math.max(widest, gap.distance());
            }
        }
        return gaps.stream().limit(most);
    }

    /** A pattern search, since a distance has ridges where its nearest point jumps. */
    private Gap climb(Gap start) {
        Gap best = start;
        Item item = start.from().item;
        double step = item.locus().spacing() / 2;
        double least = SETTLED * Math.max(start.distance() / item.scale, SETTLED * step);
        for (int i = 0; i < MOST_STEPS && step > least && best.distance() > noise; i++) {
            Gap before = best;
            for (Spot spot : before.from().spot.around(step, i * GOLDEN_ANGLE)) {
                double bar = best.distance();
                best = Gap.of(item.site(spot), to, bar, best.to().item)
                        .filter(gap -> gap.distance() > bar)
                        .orElse(best);
            }
            step = best.distance() > before.distance() * (1 + SETTLED * SETTLED) ? step : step / 2;
        }
        return best;
    }
}
