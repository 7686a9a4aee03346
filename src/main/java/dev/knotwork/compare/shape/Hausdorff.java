package dev.knotwork.compare.shape;

import java.util.List;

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

    private static final int MOST_ROUNDS = 8;

    private final List<DirectedDistance> sides;
    private final double size;

    /** Neither shape may be empty. */
    private Hausdorff(Shape first, Shape second) {
        this.size = first.tree().box().with(second.tree().box()).diagonal();
        this.sides = List.of(new DirectedDistance(first, second, size), new DirectedDistance(second, first, size));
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
        for (DirectedDistance side : sides) {
            side.glance(allowed);
        }
        // It ends when both sides have had a round at a distance that neither went beyond.
        for (int round = 0, settled = 0; settled < sides.size() && round < MOST_ROUNDS + sides.size(); round++) {
            boolean last = round >= MOST_ROUNDS;
            if (distance() > allowed && round <= MOST_ROUNDS) {
                allowed = 2 * distance();
            }
            sides.get(round % sides.size()).round(allowed, distance(), last);
            settled = distance() > allowed ? 0 : settled + 1;
        }
        for (DirectedDistance side : sides) {
            if (distance() <= tolerance) {
                side.lookForOpenings(allowed);
            }
        }
        double bound = Math.max(sides.get(0).bound(), sides.get(1).bound())
                + sides.get(0).stray()
                + sides.get(1).stray();
        return new Result(distance(), bound, sides.get(0).worst(), sides.get(1).worst());
    }

    private double distance() {
        return Math.max(
                Gap.widest(sides.get(0).worst()), Gap.widest(sides.get(1).worst()));
    }
}
