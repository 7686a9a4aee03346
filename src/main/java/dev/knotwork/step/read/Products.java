package dev.knotwork.step.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.step.Instance;
import dev.knotwork.step.Value;
import dev.knotwork.step.schema.Attributes;
import dev.knotwork.step.schema.StockProductName;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Who has which shape and who uses whom: the links among a file's products, most of which STEP writes backwards. */
final class Products {
    private static final String WITH_LOCAL_SHAPE = "PRODUCT_DEFINITION_REFERENCE_WITH_LOCAL_REPRESENTATION";

    /** A product definition, and those of its subtypes that may have a shape. */
    static final List<String> DEFINITIONS = List.of(
            "PRODUCT_DEFINITION",
            "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS",
            "PHYSICALLY_MODELLED_PRODUCT_DEFINITION",
            WITH_LOCAL_SHAPE,
            "EVALUATION_PRODUCT_DEFINITION",
            "SPECIFICATION_DEFINITION",
            "COMPOSITE_ASSEMBLY_SEQUENCE_DEFINITION",
            "PLY_LAMINATE_SEQUENCE_DEFINITION",
            "LAMINATE_TABLE",
            "PART_LAMINATE_TABLE",
            "COMPOSITE_ASSEMBLY_TABLE",
            "PLY_LAMINATE_TABLE",
            "ZONE_STRUCTURAL_MAKEUP",
            "PERCENTAGE_LAMINATE_TABLE",
            "SMEARED_MATERIAL_DEFINITION",
            "THICKNESS_LAMINATE_TABLE");

    static final List<String> SHAPES = List.of("PRODUCT_DEFINITION_SHAPE", "FEATURED_SHAPE");
    static final List<String> USAGES = Usages.TYPES;
    private static final String WITH_TRANSFORMATION = "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION";

    final Usages usages;
    private final Reading reading;

    /** Their places, in order. */
    private final int[] mappedItems;

    // By the number of a product definition, a usage or a shape aspect.
    private final Map<Long, List<Instance>> shapes = new HashMap<>();
    private final Map<Long, List<Instance>> properties = new HashMap<>();
    private final Map<Long, List<Instance>> placements = new HashMap<>();
    private final Map<Long, List<Instance>> representations = new HashMap<>();
    private final Map<Long, Set<Long>> items = new HashMap<>();

    // By the number of a representation.
    private final Map<Long, List<Instance>> related = new HashMap<>();
    private final Map<Long, List<Instance>> placedIn = new HashMap<>();
    private final Map<Long, List<Instance>> directOwners = new HashMap<>();
    private final Map<Long, Instance> owners = new HashMap<>();

    /** The usage that a representation, a relationship or the like stands for. */
    private final Map<Long, Long> usageOf = new HashMap<>();

    Products(Reading reading) {
        this.reading = reading;
        this.mappedItems = reading.parsed.types().placesOf(reading.interpretation.withSubtypes(List.of("MAPPED_ITEM")));
        this.usages = new Usages(reading);
        List<Instance> allUsages = usages.all();
        for (Instance usage : allUsages) {
            usageOf.put(usage.number(), usage.number());
        }
        reading.forEach(List.of("SHAPE_DEFINITION_REPRESENTATION"), (link, a) -> addShape(a.instance(0), a));
        for (Instance link : reading.instancesOf(List.of("PROPERTY_DEFINITION_REPRESENTATION"))) {
            addShapeOfPlainLink(link);
        }
        reading.forEach(List.of("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION"), (link, a) -> {
            long usage = usages.standsFor(
                    reading.attributes(a.instance(1), "PROPERTY_DEFINITION").reference(2));
            add(placements, usage, a.instance(0));
            Stream.of(link.number(), a.reference(0), a.reference(1)).forEach(number -> usageOf.put(number, usage));
        });
        List<Instance> moving = new ArrayList<>();
        reading.forEach(List.of("SHAPE_REPRESENTATION_RELATIONSHIP", WITH_TRANSFORMATION), (link, a) -> {
            if (usageOf.containsKey(link.number())) {
                return;
            }
            if (link.is(WITH_TRANSFORMATION)) {
                add(placedIn, a.reference(3), link);
                moving.add(link);
            } else {
                add(related, a.reference(2), a.instance(3));
                add(related, a.reference(3), a.instance(2));
            }
        });
        for (Instance definition : reading.instancesOf(DEFINITIONS)) {
            claimRelated(definition);
        }
        for (Instance usage : allUsages) {
            addShapeFromPlacement(usage);
        }
        for (Instance link : moving) {
            turnIfReversed(link);
        }
    }

    static boolean isDefinition(Instance instance) {
        return Types.isAny(instance, DEFINITIONS);
    }

    /** Whether a representation is neither PMI, construction geometry nor tessellated. */
    static boolean isExact(Instance representation) {
        for (Value.Typed record : representation.records()) {
            if (BodyReader.isNoExactShape(record.type())) {
                return false;
            }
        }
        return true;
    }

    private void addShape(Instance property, Attributes link) {
        Attributes shape = reading.attributes(property, "PROPERTY_DEFINITION");
        if (Types.isAny(property, SHAPES) && shape.get(2) instanceof Value.Reference) {
            Instance subject = shape.instance(2);
            long number = usages.standsFor(subject.number());
            add(shapes, number, link.instance(1));
            add(properties, number, property);
            if (usages.isUsage(number)) {
                usageOf.put(link.reference(1), number);
            } else if (isDefinition(subject)) {
                owners.putIfAbsent(link.reference(1), subject);
                add(directOwners, link.reference(1), subject);
            }
        }
    }

    /** The supertype of the usual link gives a product its shape too, if nothing else does. */
    private void addShapeOfPlainLink(Instance link) {
        Cancellation.check();
        reading.referent(link, 0)
                .filter(property -> reading.subjectOf(property)
                        .filter(subject -> isDefinition(subject) && !shapes.containsKey(subject.number()))
                        .isPresent())
                .filter(property -> reading.referent(link, 1)
                        .filter(representation -> Role.of(representation) == Role.SHAPE_REPRESENTATION)
                        .isPresent())
                .ifPresent(property -> addShape(property, reading.attributes(link)));
    }

    private void claimRelated(Instance definition) {
        if (usages.standsFor(definition.number()) == definition.number()) {
            representationsOf(definition).forEach(each -> owners.putIfAbsent(each.number(), definition));
        }
    }

    /** A component that is given no shape has the one that its usage places in the assembly's. */
    private void addShapeFromPlacement(Instance usage) {
        usages.component(usage)
                .filter(component -> isDefinition(component) && !shapes.containsKey(component.number()))
                .ifPresent(component -> {
                    List<Instance> free = placementsOf(usage).stream()
                            .limit(1)
                            .flatMap(link -> Stream.of(2, 3).flatMap(side -> reading.referent(link, side).stream()))
                            .filter(side -> !isOwned(side.number()))
                            .toList();
                    if (free.size() == 1 && !usageOf.containsKey(free.get(0).number())) {
                        add(shapes, component.number(), free.get(0));
                        representations.remove(component.number());
                        claimRelated(component);
                    }
                });
    }

    /** A relationship that no usage names has the assembly first, if that uses the product which it has second. */
    private void turnIfReversed(Instance link) {
        Cancellation.check();
        Optional<Instance> second = reading.referent(link, 3);
        long component = second.flatMap(this::ownerOf).map(Instance::number).orElse(-1L);
        reading.referent(link, 2)
                .filter(first -> ownerOf(first)
                        .filter(assembly -> usages.uses(assembly.number(), component))
                        .isPresent())
                .ifPresent(first -> {
                    placedIn(second.orElseThrow()).remove(link);
                    add(placedIn, first.number(), link);
                });
    }

    private static void add(Map<Long, List<Instance>> lists, long key, Instance member) {
        lists.computeIfAbsent(key, absent -> new ArrayList<>()).add(member);
    }

    /** A product's own representations, and those that are tied to them and belong to no other product. */
    List<Instance> representationsOf(Instance definition) {
        return representations.computeIfAbsent(
                definition.number(), number -> withRelated(shapes.getOrDefault(number, List.of()), number));
    }

    /** The shapes of a definition as properties, to which documents may be attached. */
    List<Instance> propertiesOf(Instance definition) {
        return properties.getOrDefault(definition.number(), List.of());
    }

    /** Those of all products, and those that relationships place in another. */
    List<Instance> representationsInUse() {
        Stream<Instance> placed =
                placedIn.values().stream().flatMap(List::stream).flatMap(link -> reading.referent(link, 2).stream());
        return Stream.concat(
                        owners.keySet().stream().flatMap(number -> reading.file.instance(number).stream()),
                        withRelated(placed.toList(), -1).stream())
                .toList();
    }

    List<Instance> withRelated(List<Instance> first, long owner) {
        Map<Long, Instance> found = new LinkedHashMap<>();
        Deque<Instance> open = new ArrayDeque<>(first);
        while (!open.isEmpty()) {
            Instance next = open.remove();
            if (found.putIfAbsent(next.number(), next) == null) {
                for (Instance other : related.getOrDefault(next.number(), List.of())) {
                    Instance its = owners.get(other.number());
                    if (its == null || its.number() == owner || !isDirect(its, other) || takesOver(owner, its)) {
                        open.add(other);
                    }
                }
            }
        }
        return List.copyOf(found.values());
    }

    private boolean isDirect(Instance definition, Instance representation) {
        return isAmong(representation, shapes.getOrDefault(definition.number(), List.of()));
    }

    private static boolean isAmong(Instance instance, List<Instance> others) {
        for (Instance other : others) {
            if (other.number() == instance.number()) {
                return true;
            }
        }
        return false;
    }

    /** A product that names a representation in another file has that shape, whatever product has it there. */
    private boolean takesOver(long definition, Instance other) {
        return definition >= 0 && reading.linked.isInLaterFile(other.number(), definition);
    }

    Optional<Instance> ownerOf(Instance representation) {
        return Optional.ofNullable(owners.get(representation.number()));
    }

    boolean isOwned(long representation) {
        return owners.containsKey(representation);
    }

    boolean isOf(Instance definition, Instance representation) {
        return isAmong(representation, representationsOf(definition));
    }

    /** Whether one of a product's representations lists an item. */
    boolean holds(Instance definition, long item) {
        return items.computeIfAbsent(
                        definition.number(),
                        number -> representationsOf(definition).stream()
                                .flatMapToLong(each -> Arrays.stream(each.references()))
                                .boxed()
                                .collect(Collectors.toSet()))
                .contains(item);
    }

    /** Its own, and those of the products in other files whose representations it has. */
    List<Instance> usagesIn(Instance definition) {
        List<Instance> found = new ArrayList<>(usages.in(definition.number()));
        Set<Long> seen = new HashSet<>(Set.of(definition.number()));
        for (Instance representation : representationsOf(definition)) {
            for (Instance other : directOwners.getOrDefault(representation.number(), List.of())) {
                if (takesOver(definition.number(), other) && seen.add(other.number())) {
                    found.addAll(usages.in(other.number()));
                }
            }
        }
        return found;
    }

    /** The definition of the product that a usage places. */
    Instance componentOf(Instance usage) {
        return usages.component(usage).orElseGet(() -> reading.attributes(usage).instance(4));
    }

    /** The relationships of representations that place a usage. */
    List<Instance> placementsOf(Instance usage) {
        return placements.getOrDefault(usage.number(), List.of());
    }

    /**
     * The shape that a component has in one usage instead of its usual one, as a hose has. It holds bodies that are not
     * the component's, and no relationship places another representation for it.
     */
    Optional<Instance> ownShapeOf(Instance usage) {
        if (shapesOf(usage).isEmpty()) {
            return Optional.empty();
        }
        return shapesOf(usage).stream()
                .filter(shape -> !isOwned(shape.number()) && isExact(shape))
                .filter(shape -> placementsOf(usage).stream()
                        .allMatch(link -> Arrays.stream(link.references()).anyMatch(side -> side == shape.number())))
                .filter(shape -> itemsOf(shape)
                        .anyMatch(item -> isBody(item)
                                && usages.component(usage)
                                        .filter(component -> !holds(component, item.number()))
                                        .isPresent()))
                .findFirst();
    }

    /** Whether an item is a solid, or a model or set of faces, edges or geometry. */
    static boolean isBody(Instance item) {
        return Role.of(item) == Role.SOLID || BodyReader.MODELS.contains(Types.of(item));
    }

    Stream<Instance> itemsOf(Instance representation) {
        return Arrays.stream(representation.references())
                .mapToObj(reading.file::instance)
                .flatMap(Optional::stream);
    }

    Stream<Instance> mappedItemsOf(Instance representation) {
        List<Instance> found = new ArrayList<>();
        for (long item : representation.references()) {
            if (Arrays.binarySearch(mappedItems, reading.parsed.find(item)) >= 0) {
                reading.file
                        .instance(item)
                        .filter(mapped -> mapped.is("MAPPED_ITEM"))
                        .ifPresent(found::add);
            }
        }
        return found.stream();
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

    /** Which attribute of a definition is its formation. The source of a reference stands before the usual ones. */
    static int formationIndex(Instance definition) {
        return definition.is(WITH_LOCAL_SHAPE) && !definition.isComplex() ? 3 : 2;
    }

    /** The product's name, or else its identifier. */
    String nameOf(Instance definition) {
        Attributes a = definition.isComplex() && !definition.is(ExternalParts.REFERENCE)
                ? reading.attributes(definition, "PRODUCT_DEFINITION")
                : reading.attributes(definition);
        if (definition.is(ExternalParts.REFERENCE)) {
            return a.text(1);
        }
        Instance formation = a.instance(formationIndex(definition));
        Attributes product = reading.attributes(reading.attributes(formation).instance(2));
        return StockProductName.meant(product.text(1).isBlank() ? product.text(0) : product.text(1));
    }
}
