package dev.knotwork.compare.cover;

import dev.knotwork.space.Vector3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What is known so far of the distance from one face or curve to another shape, in the unit of its part. */
public final class Estimate {
    private static final int MOST_SUSPECTS = 8;

    /** Of the allowed distance, and of the item's size: a bound below both is not worth sharpening. */
    private static final double SHARE_OF_ALLOWED = 1.0 / 16;

    private static final double SHARE_OF_SIZE = 1e-5;

    /** A place that may be as far off as that. */
    private record Suspect(Vector3 place, double distance) {}

    /** The bound that is aimed for. */
    public final double allowed;

    public final double enough;

    private final List<Suspect> suspects = new ArrayList<>();
    private double bound;

    public Estimate(double allowed, double size) {
        this.allowed = allowed;
        this.enough = Math.min(SHARE_OF_ALLOWED * allowed, SHARE_OF_SIZE * size);
    }

    /** Takes in the bound of one more part of the item, and the place at which that is likely to be reached. */
    public void add(double distance, Vector3 place) {
        bound = Math.max(bound, Double.isNaN(distance) ? Double.POSITIVE_INFINITY : distance);
        suspect(place, distance);
    }

    public void suspect(Vector3 place, double distance) {
        if (suspects.size() < MOST_SUSPECTS || distance > suspects.get(MOST_SUSPECTS - 1).distance) {
            suspects.add(new Suspect(place, distance));
            suspects.sort(Comparator.comparingDouble(each -> -each.distance));
            suspects.subList(Math.min(MOST_SUSPECTS, suspects.size()), suspects.size())
                    .clear();
        }
    }

    /** Over the parts that it has taken in. */
    public double bound() {
        return bound;
    }

    /** The places that are likely to be furthest. */
    public List<Vector3> suspects() {
        return suspects.stream().map(Suspect::place).toList();
    }
}
