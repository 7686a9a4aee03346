package dev.knotwork.compare.shape;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.model.Face;
import dev.knotwork.model.Vertex;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What lies in another shape where each item of a shape does: its exact twins, or else the items of its sort that are near to
 * its samples. Several may, since solids touch and faces meet, and it is enough that one of them agrees with it.
 */
public final class Counterparts {
    /** Normals whose cosine is nearer to 0 belong to faces that meet, and not to faces that lie on each other. */
    private static final double LEAST_COSINE = 0.5;

    /** Of the shape's size. A tolerance beyond this may span a wall, whose far side says nothing of the near one's normal. */
    private static final double THIN_WALL = 1e-4;

    /** Where the normal of a counterpart points. */
    enum Side {
        SAME,
        OPPOSITE,
        UNKNOWN
    }

    record Counterpart(Item item, Side side) {}

    /** All that lies at some point of an item. It may be nothing. */
    record Match(Item item, List<Counterpart> found) {
        /** Whether something lies there, and nothing that passes the test. */
        boolean lacks(Predicate<Counterpart> test) {
            return !found.isEmpty() && found.stream().noneMatch(test);
        }
    }

    final Shape shape;
    final Shape other;
    final List<Match> matches;

    private final double near;
    private final double distance;
    private final boolean thorough;
    private final boolean otherHasOwnItems;

    /**
     * In millimetres.
     *
     * @param near how far a counterpart may be
     * @param distance that between the shapes
     * @param thorough whether to look all over an item and along its loops, and not at one point within it
     */
    public Counterparts(Shape shape, Shape other, double near, double distance, boolean thorough) {
        this.shape = shape;
        this.other = other;
        this.distance = distance;
        this.thorough = thorough;
        this.otherHasOwnItems =
                other.items.stream().anyMatch(item -> shape.twinsOf(item).isEmpty());
        boolean allTwins = !otherHasOwnItems
                && shape.items.stream().noneMatch(item -> other.twinsOf(item).isEmpty());
        // Gaps within the noise are not in the distance, so even a tolerance of 0 may have passed over them.
        this.near = allTwins
                ? near
                : Math.max(near, 2 * Hausdorff.NOISE * other.tree().box().diagonal());
        this.matches = Parallel.flatMap(shape.items, item -> matchesOf(item).stream());
    }

    private Set<Match> matchesOf(Item item) {
        List<Counterpart> twins = other.twinsOf(item).stream()
                .map(twin -> new Counterpart(twin, sideOfTwin(item, twin)))
                .toList();
        if ((!twins.isEmpty() && !otherHasOwnItems) || item.element.locus().isEmpty()) {
            return twins.isEmpty() ? Set.of() : Set.of(new Match(item, twins));
        }
        List<Spot> spots = new ArrayList<>(List.of(item.locus().inside()));
        if (thorough && twins.isEmpty()) {
            spots.addAll(item.locus().samples());
        }
        Set<Match> all = new LinkedHashSet<>();
        for (Spot spot : spots) {
            Cancellation.check();
            Site site = item.site(spot);
            // A twin may be the face of a solid that touches, while the item's own copy was rounded.
            Stream<Counterpart> others = other.tree().near(new Box(site.point, site.point), near).stream()
                    .filter(each -> sortOf(each).equals(sortOf(item))
                            && (twins.isEmpty() || shape.twinsOf(each).isEmpty()))
                    .flatMap(each -> at(site, each).stream());
            all.add(new Match(item, Stream.concat(twins.stream(), others).toList()));
        }
        return all;
    }

    private Optional<Counterpart> at(Site site, Item candidate) {
        return candidate
                .nearest(site.point, 2 * near, 0)
                .filter(found -> found.point.distanceTo(site.point) <= near)
                .map(found -> new Counterpart(candidate, side(site, found)));
    }

    private static Side sideOfTwin(Item item, Item twin) {
        if (item.element.item instanceof Face face && twin.element.item instanceof Face copy) {
            return face.sameSense() == copy.sameSense() ? Side.SAME : Side.OPPOSITE;
        }
        return Side.UNKNOWN;
    }

    /** Poles and apexes lie on the loops, and have no normal that can be trusted. */
    private Side side(Site site, Site found) {
        if (!(site.spot instanceof FaceSpot spot)
                || spot.arc() != null
                || found.point.distanceTo(site.point)
                        > Math.max(2 * distance, THIN_WALL * other.tree().box().diagonal())) {
            return Side.UNKNOWN;
        }
        Vector3 normal = site.normal();
        Vector3 otherNormal = found.normal();
        double dot = normal.dot(otherNormal);
        if (Math.abs(dot) > LEAST_COSINE * normal.length() * otherNormal.length()) {
            return dot > 0 ? Side.SAME : Side.OPPOSITE;
        }
        return Side.UNKNOWN;
    }

    /** What messages call an item. */
    static String sortOf(Item item) {
        return item.element.item instanceof Face ? "face" : item.element.item instanceof Vertex ? "point" : "curve";
    }

    /** As in "3 faces, such as wall/brick #12". There must be some. */
    static String describe(List<Item> items) {
        Item first = items.get(0);
        long count = items.stream().distinct().count();
        String sort = items.stream().map(Counterparts::sortOf).distinct().count() == 1 ? sortOf(first) : "item";
        return (count == 1 ? "1 " + sort + ": " : count + " " + sort + "s, such as ")
                + (first.part() + " " + first.entity()).strip();
    }
}
