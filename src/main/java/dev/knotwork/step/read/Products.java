package dev.knotwork.step.read;

import dev.knotwork.step.Instance;
import dev.knotwork.step.Value;
import dev.knotwork.step.schema.Attributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Who has which shape and who uses whom: the links among a file's products, most of which STEP writes backwards. */
final class Products {
    static final List<String> DEFINITIONS =
            List.of("PRODUCT_DEFINITION", "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS");
    static final List<String> USAGES = List.of("NEXT_ASSEMBLY_USAGE_OCCURRENCE", "QUANTIFIED_ASSEMBLY_COMPONENT_USAGE");
    private static final String WITH_TRANSFORMATION = "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION";

    private final Reading reading;

    // By the number of a product definition, a usage or a shape aspect.
    private final Map<Long, List<Instance>> shapes = new HashMap<>();
    private final Map<Long, List<Instance>> usages = new HashMap<>();
    private final Map<Long, Instance> placements = new HashMap<>();

    // By the number of a representation.
    private final Map<Long, List<Instance>> related = new HashMap<>();
    private final Map<Long, List<Instance>> placedIn = new HashMap<>();
    private final Map<Long, Instance> owners = new HashMap<>();

    /** The usage that a representation, a relationship or the like stands for. */
    private final Map<Long, Long> usageOf = new HashMap<>();

    Products(Reading reading) {
        this.reading = reading;
        reading.forEach(USAGES, (usage, a) -> {
            add(usages, a.reference(3), usage);
            usageOf.put(usage.number(), usage.number());
        });
        reading.forEach(List.of("SHAPE_DEFINITION_REPRESENTATION"), (link, a) -> {
            Instance property = a.instance(0);
            if (property.is("PRODUCT_DEFINITION_SHAPE")
                    && reading.attributes(property).get(2) instanceof Value.Reference) {
                Instance subject = reading.attributes(property).instance(2);
                add(shapes, subject.number(), a.instance(1));
                if (usageOf.containsKey(subject.number())) {
                    usageOf.put(a.reference(1), subject.number());
                } else if (DEFINITIONS.stream().anyMatch(subject::is)) {
                    owners.putIfAbsent(a.reference(1), subject);
                }
            }
        });
        reading.forEach(List.of("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION"), (link, a) -> {
            long usage = reading.attributes(a.instance(1)).reference(2);
            placements.putIfAbsent(usage, a.instance(0));
            Stream.of(link.number(), a.reference(0), a.reference(1)).forEach(number -> usageOf.put(number, usage));
        });
        reading.forEach(List.of("SHAPE_REPRESENTATION_RELATIONSHIP", WITH_TRANSFORMATION), (link, a) -> {
            if (usageOf.containsKey(link.number())) {
                return;
            }
            if (link.is(WITH_TRANSFORMATION)) {
                add(placedIn, a.reference(3), link);
            } else {
                add(related, a.reference(2), a.instance(3));
                add(related, a.reference(3), a.instance(2));
            }
        });
        reading.file
                .instancesOf(DEFINITIONS)
                .forEach(definition ->
                        representationsOf(definition).forEach(each -> owners.putIfAbsent(each.number(), definition)));
    }

    private static void add(Map<Long, List<Instance>> lists, long key, Instance member) {
        lists.computeIfAbsent(key, absent -> new ArrayList<>()).add(member);
    }

    /** A product's own representations, and those that are tied to them and belong to no other product. */
    List<Instance> representationsOf(Instance definition) {
        return withRelated(shapes.getOrDefault(definition.number(), List.of()), definition.number());
    }

    List<Instance> withRelated(List<Instance> first, long owner) {
        Map<Long, Instance> found = new LinkedHashMap<>();
        Deque<Instance> open = new ArrayDeque<>(first);
        while (!open.isEmpty()) {
            Instance next = open.remove();
            if (found.putIfAbsent(next.number(), next) == null) {
                related.getOrDefault(next.number(), List.of()).stream()
                        .filter(other -> ownerOf(other)
                                .filter(its -> its.number() != owner && isDirect(its, other))
                                .isEmpty())
                        .forEach(open::add);
            }
        }
        return List.copyOf(found.values());
    }

    private boolean isDirect(Instance definition, Instance representation) {
        return shapes.getOrDefault(definition.number(), List.of()).stream()
                .anyMatch(own -> own.number() == representation.number());
    }

    Optional<Instance> ownerOf(Instance representation) {
        return Optional.ofNullable(owners.get(representation.number()));
    }

    List<Instance> usagesIn(Instance definition) {
        return usages.getOrDefault(definition.number(), List.of());
    }

    /** The relationship of representations that places a usage. */
    Optional<Instance> placementOf(Instance usage) {
        return Optional.ofNullable(placements.get(usage.number()));
    }

    /** The representations of a usage itself, in which a mapped item may place it. */
    List<Instance> shapesOf(Instance usage) {
        return shapes.getOrDefault(usage.number(), List.of());
    }

    /** The relationships that place another representation in this one, for no usage. */
    List<Instance> placedIn(Instance representation) {
        return placedIn.getOrDefault(representation.number(), List.of());
    }

    Optional<Long> usageFor(long context) {
        return Optional.ofNullable(usageOf.get(context));
    }

    /** The product's name, or else its identifier. */
    String nameOf(Instance definition) {
        Attributes product = reading.attributes(
                reading.attributes(reading.attributes(definition).instance(2)).instance(2));
        return product.text(1).isBlank() ? product.text(0) : product.text(1);
    }
}
