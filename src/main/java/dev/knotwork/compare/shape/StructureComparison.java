package dev.knotwork.compare.shape;

import dev.knotwork.compare.shape.Counterparts.Match;
import dev.knotwork.compare.shape.ProductTree.Holder;
import dev.knotwork.compare.shape.ProductTree.Node;
import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Part;
import dev.knotwork.model.Vertex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares how many things of each kind two models have. If the counts agree, it compares how the items are grouped: what
 * one solid, one part or one place of an assembly holds in either model, one must hold in the other.
 */
public final class StructureComparison {
    private StructureComparison() {}

    /**
     * A line for each difference.
     *
     * @param sameShape whether every item lies on something of the other model
     */
    public static List<String> of(Counterparts ofFirst, Counterparts ofSecond, boolean sameShape) {
        List<String> lines = new ArrayList<>();
        Map<String, Long> others = counts(ofSecond.shape, ofFirst.shape);
        counts(ofFirst.shape, ofSecond.shape).forEach((what, count) -> {
            if (!count.equals(others.get(what))) {
                lines.add(what + ": " + count + " against " + others.get(what));
            }
        });
        if (!lines.isEmpty()) {
            return lines;
        }
        Mismatches found = new Mismatches();
        compare(ofFirst, true, sameShape, found);
        compare(ofSecond, false, sameShape, found);
        return found.lines();
    }

    /** IGES has one root, so an unnamed one that only holds what the other model has as roots is no level of its own. */
    private static int extraLevels(Shape shape, Shape other) {
        List<Part> roots = shape.model.roots();
        return other.model.roots().size() > 1
                        && roots.size() == 1
                        && roots.get(0).bodies().isEmpty()
                        && roots.get(0).label().name().isBlank()
                ? 1
                : 0;
    }

    private static Map<String, Long> counts(Shape shape, Shape other) {
        int extra = extraLevels(shape, other);
        List<Node> nodes = shape.products.nodes.stream()
                .filter(node -> node.place.path().size() > extra)
                .toList();
        List<Body.Solid> solids = nodes.stream()
                .flatMap(node -> node.bodies.stream())
                .flatMap(body -> body instanceof Body.Solid solid ? Stream.of(solid) : Stream.empty())
                .toList();
        Map<String, Long> counts = new LinkedHashMap<>();
        counts.put("parts", (long)
                byIdentity(nodes.stream().map(node -> node.place.part())).size());
        counts.put("placements", (long) nodes.size());
        counts.put(
                "levels of assembly",
                nodes.stream()
                        .mapToLong(node -> node.place.path().size() - extra)
                        .max()
                        .orElse(0));
        counts.put("solids", (long) solids.size());
        counts.put(
                "voids",
                solids.stream().mapToLong(solid -> solid.voids().size()).sum());
        counts.put("faces", count(shape, Face.class));
        counts.put("free curves", count(shape, Edge.class));
        counts.put("free points", count(shape, Vertex.class));
        return counts;
    }

    private static long count(Shape shape, Class<?> sort) {
        return shape.items.stream()
                .filter(item -> sort.isInstance(item.element.item))
                .count();
    }

    private static void compare(Counterparts counterparts, boolean inFirst, boolean sameShape, Mismatches found) {
        for (Match match : counterparts.matches) {
            Item item = match.item();
            if (sameShape && match.found().isEmpty() && !(item.element.item instanceof Face)) {
                found.add("nothing of the same sort lies in the place of", item, inFirst);
            }
        }
        compareGroups(
                counterparts,
                (holder, extra) -> holder.body instanceof Body.Solid ? holder : null,
                item -> found.add("another solid, or none, has", item, inFirst));
        compareGroups(
                counterparts,
                (holder, extra) -> holder.node.place.part(),
                item -> found.add("another part has", item, inFirst));
        int levels = counterparts.shape.products.nodes.stream()
                .mapToInt(node -> node.place.path().size())
                .max()
                .orElse(0);
        for (int i = 0; i < levels; i++) {
            int level = i;
            compareGroups(
                    counterparts,
                    (holder, extra) -> level + extra < holder.node.place.path().size()
                            ? holder.node.path().get(level + extra)
                            : null,
                    item -> found.add("another place in the assembly has", item, inFirst));
        }
    }

    /**
     * Keeps for each group those of the other model that have held all its items so far, and tells the items that leave none.
     * It tells an item of each group too that is left without a partner, as where one model has a solid twice in one place.
     *
     * @param groupOf is given the extra levels of the model too, and gives null for what is in no group
     */
    private static void compareGroups(
            Counterparts counterparts, BiFunction<Holder, Integer, @Nullable Object> groupOf, Consumer<Item> strays) {
        int extra = extraLevels(counterparts.shape, counterparts.other);
        int otherExtra = extraLevels(counterparts.other, counterparts.shape);
        IdentityHashMap<Object, Set<Object>> candidates = new IdentityHashMap<>();
        List<Item> firstItems = new ArrayList<>();
        for (Match match : counterparts.matches) {
            Cancellation.check();
            Object group = groupOf.apply(counterparts.shape.products.holderOf(match.item()), extra);
            if (group != null && !match.found().isEmpty()) {
                Set<Object> here = byIdentity(match.found().stream()
                        .flatMap(each -> Stream.ofNullable(
                                groupOf.apply(counterparts.other.products.holderOf(each.item()), otherExtra))));
                here.retainAll(candidates.getOrDefault(group, here));
                if (here.isEmpty()) {
                    strays.accept(match.item());
                } else if (candidates.put(group, here) == null) {
                    firstItems.add(match.item());
                }
            }
        }
        Map<Set<Object>, Integer> claims = new HashMap<>();
        for (Item item : firstItems) {
            Cancellation.check();
            Set<Object> partners = Objects.requireNonNull(
                    candidates.get(groupOf.apply(counterparts.shape.products.holderOf(item), extra)));
            if (claims.merge(partners, 1, Integer::sum) > partners.size()) {
                strays.accept(item);
            }
        }
    }

    private static Set<Object> byIdentity(Stream<?> things) {
        Set<Object> set = Collections.newSetFromMap(new IdentityHashMap<>(2));
        things.forEach(set::add);
        return set;
    }
}
