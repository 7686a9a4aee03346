package dev.knotwork.step.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.step.Instance;
import dev.knotwork.step.schema.BadEntity;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells which occurrences the context of a style stands for. They are given as steps: the numbers of the usages, mapped
 * items and relationships that the way to the styled item passes, in any order and perhaps with gaps.
 */
final class StyleContexts {
    private static final String MAPPED_ITEM = "MAPPED_ITEM";

    private final Reading reading;
    private final Products products;

    /** The steps of what belongs to a usage: its shape, its own representations and their mapped and styled items. */
    private final Map<Long, List<Long>> ofUsages = new HashMap<>();

    /** The higher usages that only name a place, by their paths. */
    private final Map<List<Long>, Long> naming = new HashMap<>();

    /** The usages by the frames that place them. Made on first use. */
    private @Nullable Map<Long, List<Long>> byFrame;

    /** Made on first use. */
    private @Nullable Set<Long> itemsOfShapes;

    /** All that each representation of a part is made from, where a style has asked for it. */
    private final Map<Long, Set<Long>> contents = new HashMap<>();

    StyleContexts(Reading reading, Products products) {
        this.reading = reading;
        this.products = products;
        products.usages.all().forEach(usage -> add(usage, List.of(usage.number())));
        products.usages.higher().forEach(higher -> {
            List<Long> path = pathOf(higher);
            add(higher, path);
            if (products.placementsOf(higher).isEmpty()) {
                naming.put(path, higher.number());
            }
        });
    }

    private void add(Instance usage, List<Long> steps) {
        ofUsages.put(usage.number(), steps);
        for (Instance shape : products.shapesOf(usage)) {
            // The styles in a shape that has bodies of its own are simply theirs.
            if (!products.isOwned(shape.number()) && products.ownShapeOf(usage).isEmpty()) {
                ofUsages.put(shape.number(), steps);
                products.itemsOf(shape)
                        .filter(item -> item.is(MAPPED_ITEM) || Role.of(item) == Role.STYLE)
                        .forEach(item -> ofUsages.put(item.number(), steps));
            }
        }
    }

    /** A higher usage that is malformed stands for itself, which is no occurrence, so its styles are reported. */
    private List<Long> pathOf(Instance higher) {
        try {
            return products.usages.pathOf(higher).stream().map(Instance::number).toList();
        } catch (BadEntity e) {
            return List.of(higher.number());
        }
    }

    /** The steps of a usage, or of an instance that belongs to one alone. Empty for all others. */
    List<Long> ofUsage(long number) {
        List<Long> steps = ofUsages.get(number);
        if (steps != null && steps.size() > 1) {
            keepHigherUsages(steps);
        }
        return steps != null
                ? steps
                : products.usageFor(number)
                        .filter(usage -> !products.isOwned(number))
                        .map(usage -> ofUsages.getOrDefault(usage, List.of(usage)))
                        .orElse(List.of());
    }

    /** One that tells where a style holds has been read, and so have those that it is made from. */
    private void keepHigherUsages(List<Long> path) {
        for (int length = 2; length <= path.size(); length++) {
            Long higher = naming.get(path.subList(0, length));
            if (higher != null) {
                reading.taken.kept.add(higher);
            }
        }
    }

    /** The steps of what places a part. Empty for all other instances. */
    List<Long> ofOccurrence(Instance instance) {
        List<Long> steps = ofUsage(instance.number());
        if (!steps.isEmpty()) {
            return steps;
        }
        if (Types.isAny(instance, Products.SHAPES)) {
            return ofUsage(
                    products.usages.standsFor(reading.attributes(instance).reference(2)));
        }
        return Role.of(instance) == Role.COMPONENT ? List.of(instance.number()) : List.of();
    }

    /** As {@link #ofOccurrence}, but a context may also be the frame at which one usage alone is placed. */
    List<Long> ofContext(Instance context) {
        if (Role.of(context) != Role.PLACEMENT) {
            return ofOccurrence(context);
        }
        if (byFrame == null) {
            byFrame = usagesByFrame();
        }
        List<Long> usages = byFrame.getOrDefault(context.number(), List.of());
        return usages.size() == 1 ? usages : List.of();
    }

    private Map<Long, List<Long>> usagesByFrame() {
        Map<Long, List<Long>> found = new HashMap<>();
        products.usages
                .all()
                .forEach(usage -> products.placementsOf(usage).stream()
                        .flatMap(products::itemsOf)
                        .filter(item -> item.is("ITEM_DEFINED_TRANSFORMATION"))
                        .flatMapToLong(item -> Arrays.stream(item.references()))
                        .distinct()
                        .forEach(frame -> found.computeIfAbsent(frame, key -> new ArrayList<>())
                                .add(usage.number())));
        return found;
    }

    /** Whether an item is in the part that a representation is of, and not in a part that is placed there. */
    boolean isOwnItem(Instance representation, long item) {
        return contents.computeIfAbsent(representation.number(), key -> contentsOf(representation))
                .contains(item);
    }

    private Set<Long> contentsOf(Instance representation) {
        Set<Long> found = new HashSet<>();
        Deque<Instance> open = new ArrayDeque<>(representationsBeside(representation));
        open.forEach(each -> found.add(each.number()));
        while (!open.isEmpty()) {
            Cancellation.check();
            products.itemsOf(open.pop())
                    .filter(item -> Role.of(item).isRead() && found.add(item.number()))
                    .forEach(open::push);
        }
        return found;
    }

    private List<Instance> representationsBeside(Instance representation) {
        return products.ownerOf(representation).map(products::representationsOf).orElse(List.of(representation));
    }

    /** Whether a mapped item stands in a shape representation, and so places a part. */
    boolean isInAShape(Instance item) {
        if (itemsOfShapes == null) {
            itemsOfShapes = reading.file
                    .instancesOf(reading.file.countsByType().keySet().stream()
                            .filter(type -> Role.of(type) == Role.SHAPE_REPRESENTATION)
                            .toList())
                    .filter(shape -> Role.of(shape) == Role.SHAPE_REPRESENTATION)
                    .flatMapToLong(shape -> Arrays.stream(shape.references()))
                    .boxed()
                    .collect(Collectors.toSet());
        }
        return itemsOfShapes.contains(item.number());
    }

    /** One step for each part that is placed in the part that a representation is of. */
    List<Long> placedIn(Instance representation) {
        return Stream.concat(
                        products.ownerOf(representation).stream().flatMap(owner -> products.usagesIn(owner).stream()),
                        representationsBeside(representation).stream()
                                .flatMap(each -> Stream.concat(
                                        products.itemsOf(each).filter(item -> item.is(MAPPED_ITEM)),
                                        products.placedIn(each).stream())))
                .map(Instance::number)
                .toList();
    }
}
