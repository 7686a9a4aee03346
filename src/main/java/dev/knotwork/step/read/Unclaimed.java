package dev.knotwork.step.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.model.Units;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The occurrences that an assembly's mapped items and relationships give, until a usage takes one over. A usage finds its
 * own in logarithmic time, in whatever order the file has them.
 */
final class Unclaimed {
    /** A unit vector along which the places of a row or a grid do not coincide. */
    private static final Vector3 ASKEW = new Vector3(1, Math.sqrt(2), Math.sqrt(5)).unit();

    /** The rounding of a distance along it, as a share of the distance from the origin. */
    private static final double ROUNDING = 1e-15;

    /** The indices of one part's occurrences, in order and by how far along that direction they stand. */
    private record OfPart(TreeSet<Integer> inOrder, TreeMap<Double, TreeSet<Integer>> byDistance) {}

    private final List<Occurrence> all;
    private final BitSet claimed = new BitSet();
    private final Units units;
    private final IdentityHashMap<Part, OfPart> parts = new IdentityHashMap<>();

    Unclaimed(List<Occurrence> all, Units units) {
        this.all = all;
        this.units = units;
        for (int i = 0; i < all.size(); i++) {
            OfPart own = parts.computeIfAbsent(all.get(i).part(), part -> new OfPart(new TreeSet<>(), new TreeMap<>()));
            own.inOrder.add(i);
            own.byDistance
                    .computeIfAbsent(distance(all.get(i).placement()), key -> new TreeSet<>())
                    .add(i);
        }
    }

    private static double distance(Transform place) {
        return place.origin().dot(ASKEW);
    }

    /** The place of the first that places a part. */
    Optional<Transform> firstPlaceOf(Part part) {
        OfPart own = parts.get(part);
        return own == null || own.inOrder.isEmpty()
                ? Optional.empty()
                : Optional.of(all.get(own.inOrder.first()).placement());
    }

    /** Takes the first that puts a part in a place. */
    Optional<Occurrence> claim(Part part, Transform place) {
        OfPart own = parts.get(part);
        double reach = 2 * units.tolerance() + ROUNDING * place.origin().length();
        if (own == null || !Double.isFinite(reach)) {
            return Optional.empty();
        }
        int first = all.size();
        for (TreeSet<Integer> near : own.byDistance
                .subMap(distance(place) - reach, true, distance(place) + reach, true)
                .values()) {
            for (int index : near.headSet(first)) {
                Cancellation.check();
                if (Transformations.agree(all.get(index).placement(), place, units)) {
                    first = index;
                    break;
                }
            }
        }
        if (first == all.size()) {
            return Optional.empty();
        }
        claimed.set(first);
        own.inOrder.remove(first);
        Objects.requireNonNull(own.byDistance.get(distance(all.get(first).placement())))
                .remove(first);
        return Optional.of(all.get(first));
    }

    /** In their order. */
    List<Occurrence> rest() {
        List<Occurrence> rest = new ArrayList<>();
        for (int i = claimed.nextClearBit(0); i < all.size(); i = claimed.nextClearBit(i + 1)) {
            rest.add(all.get(i));
        }
        return rest;
    }
}
