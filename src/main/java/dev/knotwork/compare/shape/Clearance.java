package dev.knotwork.compare.shape;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Makes sure that a gap ends at the nearest point of the whole of the other shape, by branch and bound. A portion is done
 * with when its hull is not nearer than the best point so far by more than a thousandth.
 */
final class Clearance {
    private static final double SHARPNESS = 1e-3;

    /** After so many halvings, the gap is given as the least that it is sure to be. */
    private static final int MOST_HALVINGS = 50_000;

    private record Candidate(Item item, Portion portion, double least) {}

    private final PriorityQueue<Candidate> open = new PriorityQueue<>(Comparator.comparingDouble(Candidate::least));
    private final double noise;
    private Gap best;

    private Clearance(Gap gap, double noise) {
        this.best = gap;
        this.noise = noise;
    }

    /** The same gap, or a narrower one from the same site. Distances that differ by less than the noise are not told apart. */
    static Gap of(Gap gap, Shape other, double noise) {
        return new Clearance(gap, noise).search(other);
    }

    private double bar() {
        return (1 - SHARPNESS) * best.distance() - noise;
    }

    private Gap search(Shape other) {
        Vector3 point = best.from().point;
        for (Item item : other.tree().near(new Box(point, point), bar())) {
            item.locus().portions().forEach(portion -> add(item, portion));
        }
        for (int halvings = 0; !open.isEmpty() && open.element().least < bar(); halvings++) {
            Candidate next = open.remove();
            if (halvings == MOST_HALVINGS) {
                return new Gap(best.from(), best.to(), next.least);
            }
            next.portion.middle().ifPresent(spot -> offer(next.item, spot));
            next.portion.halves().forEach(half -> add(next.item, half));
        }
        return best;
    }

    private void add(Item item, Portion portion) {
        Cancellation.check();
        double least = item.scale * portion.leastDistance(item.back.apply(best.from().point));
        if (least < bar()) {
            open.add(new Candidate(item, portion, least));
        }
    }

    /** A spot that is nearer shows where the search has missed a foot, so it goes down from there. */
    private void offer(Item item, Spot spot) {
        Vector3 point = item.back.apply(best.from().point);
        Nearest<Spot> nearest = new Nearest<>();
        if (item.scale * nearest.offer(spot, spot.point().distanceTo(point)) < best.distance()) {
            if (item.locus() instanceof FaceLocus face && spot instanceof FaceSpot from) {
                face.descend(from.at(), point, nearest);
            }
            best = Gap.between(best.from(), item.site(nearest.item().orElseThrow()));
        }
    }
}
