package dev.knotwork.compare.shape;

import dev.knotwork.concurrent.Parallel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the places of one shape that are furthest from another. Each face is sampled, and the furthest samples climb
 * to their local maxima on the exact geometry. Every gap that it finds is real, but a peak between samples can be missed.
 */
public final class Hausdorff {
    /** A sample nearer than this share of the widest gap so far is not followed. */
    private static final double PROMISING = 0.25;

    /** Of the shapes' size. Below it lies the rounding of trimming. */
    private static final double NOISE = 1e-11;

    private static final int CLIMBS_PER_ITEM = 3;
    private static final int MOST_CLIMBS = 48;
    private static final int MOST_STEPS = 80;

    /** A distance changes no faster than its point moves, so a step of this share of it has little left to gain. */
    private static final double SETTLED = 1e-3;

    /** Turns each round of directions into the widest gap that the earlier ones left. */
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** A site, and the nearest site of the other shape. */
    public record Gap(Site from, Site to, double distance) {}

    private static final Comparator<Gap> WIDEST_FIRST =
            Comparator.comparingDouble(Gap::distance).reversed();

    private final Shape from;
    private final Shape to;
    private final double noise;

    private Hausdorff(Shape from, Shape to) {
        this.from = from;
        this.to = to;
        this.noise = NOISE * from.tree().box().with(to.tree().box()).diagonal();
    }

    /** Whether an item of one has no exact twin in the other. */
    public static boolean hasOwnItems(Shape shape, Shape other) {
        return shape.items.stream().anyMatch(item -> other.twinsOf(item).isEmpty());
    }

    /** The widest gap of each of the furthest items, widest first. */
    public static List<Gap> gaps(Shape from, Shape to) {
        return hasOwnItems(from, to) ? new Hausdorff(from, to).search() : List.of();
    }

    private static List<Item> own(Shape shape, Shape other) {
        return shape.items.stream()
                .filter(item ->
                        other.twinsOf(item).isEmpty() && item.element.locus().isPresent())
                .toList();
    }

    /** Each stage takes its threshold from the one before, so that threads do not change the result. */
    private List<Gap> search() {
        List<Item> items = own(from, to);
        double first = widest(Parallel.flatMap(
                items, item -> furthest(item.locus().samples().stream().limit(1).map(item::site), 0)));
        List<Gap> all = new ArrayList<>(Parallel.flatMap(
                items, item -> furthest(item.locus().samples().stream().map(item::site), first)));
        double second = widest(all);
        all.addAll(Parallel.flatMap(own(to, from), item -> furthest(facingOpenings(item), second)));
        double third = widest(all);
        List<Gap> starts = all.stream()
                .filter(gap -> gap.distance >= PROMISING * third)
                .sorted(WIDEST_FIRST)
                .limit(MOST_CLIMBS)
                .toList();
        List<Gap> climbed = Parallel.map(starts, this::climb);
        Set<Item> seen = new HashSet<>();
        return climbed.stream()
                .sorted(WIDEST_FIRST)
                .filter(gap -> seen.add(gap.from.item))
                .toList();
    }

    private static double widest(List<Gap> gaps) {
        return gaps.stream().mapToDouble(Gap::distance).max().orElse(0);
    }

    /** The sites of this shape that are nearest to the points just beyond an item of the other. */
    private Stream<Site> facingOpenings(Item item) {
        return item.locus().beyond().stream()
                .flatMap(point -> from.nearest(item.place.map().apply(point), noise, null).stream())
                .filter(site -> to.twinsOf(site.item).isEmpty());
    }

    private Stream<Gap> furthest(Stream<Site> sites, double widestKnown) {
        List<Gap> gaps = new ArrayList<>();
        double widest = widestKnown;
        Item likely = null;
        for (Site site : sites.toList()) {
            Optional<Gap> gap = gap(site, Math.max(noise, PROMISING * widest), likely);
            if (gap.isPresent()) {
                gaps.add(gap.get());
                likely = gap.get().to.item;
                widest = Math.max(widest, gap.get().distance);
            }
        }
        return gaps.stream().sorted(WIDEST_FIRST).limit(CLIMBS_PER_ITEM);
    }

    private Optional<Gap> gap(Site site, double enough, @Nullable Item likely) {
        return to.nearest(site.point, enough, likely)
                .map(nearest -> new Gap(site, nearest, nearest.point.distanceTo(site.point)));
    }

    /** A pattern search, since a distance has ridges where its nearest point jumps. */
    private Gap climb(Gap start) {
        Gap best = start;
        Item item = start.from.item;
        double step = item.locus().spacing() / 2;
        double least = SETTLED * Math.max(start.distance / item.scale, SETTLED * step);
        for (int i = 0; i < MOST_STEPS && step > least && best.distance > noise; i++) {
            Gap before = best;
            for (Spot spot : before.from.spot.around(step, i * GOLDEN_ANGLE)) {
                double bar = best.distance;
                best = gap(item.site(spot), bar, best.to.item)
                        .filter(gap -> gap.distance > bar)
                        .orElse(best);
            }
            step = best.distance > before.distance * (1 + SETTLED * SETTLED) ? step : step / 2;
        }
        return best;
    }
}
