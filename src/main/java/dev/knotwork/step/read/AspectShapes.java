package dev.knotwork.step.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.step.Instance;
import dev.knotwork.step.Value;
import dev.knotwork.step.read.Omissions.Cause;
import dev.knotwork.step.schema.Attributes;
import dev.knotwork.step.syntax.Descent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the bodies that a product has only through an aspect of its shape.
 *
 * <p>Most aspects add nothing: they point at a piece of the shape, for PMI or a property to refer to. So an item counts
 * only if no product has any of its faces or curves. The aspects of PMI and of validation properties, and faces and
 * curves that are in no body, count only for a product that has no other shape. What does not count stays in the account.
 */
final class AspectShapes {
    private static final Cause SECOND_NAME =
            Cause.warning("names", "the model has no place for the name of an aspect beside that of its shape");

    private static final List<String> ITEM_USAGES = List.of(
            "ITEM_IDENTIFIED_REPRESENTATION_USAGE",
            "GEOMETRIC_ITEM_SPECIFIC_USAGE",
            "CHAIN_BASED_GEOMETRIC_ITEM_SPECIFIC_USAGE");

    /**
     * Items of a representation that are said to belong to a product.
     *
     * @param subject an aspect, or the product's definition or shape
     * @param links the instances that say so
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Claim(Instance subject, Instance representation, long[] items, List<Instance> links) {}

    private final Reading reading;
    private final Products products;
    private final Map<Long, List<Claim>> byDefinition = new HashMap<>();

    /** The claims of aspects to representations that a product has anyway. They add nothing. */
    private final Map<Long, List<Claim>> repeated = new HashMap<>();

    private final Set<Long> validated = new HashSet<>();
    private final Map<Long, String> names = new HashMap<>();

    // Few files need these.
    private Consumption.@Nullable Marks held;
    private @Nullable BitSet ofPmi;

    AspectShapes(Reading reading, Products products) {
        this.reading = reading;
        this.products = products;
        for (Instance link :
                reading.instancesOf(List.of("SHAPE_DEFINITION_REPRESENTATION", "PROPERTY_DEFINITION_REPRESENTATION"))) {
            addRepresentation(link);
        }
        for (Instance usage : reading.instancesOf(ITEM_USAGES)) {
            addIdentifiedItems(usage);
        }
    }

    private void addRepresentation(Instance link) {
        Cancellation.check();
        Instance property = reading.referent(link, 0).orElse(null);
        Instance subject = property == null || isAspect(property)
                ? property
                : reading.subjectOf(property).orElse(null);
        if (property == null || subject == null) {
            return;
        }
        if (ValidationReader.isValidation(reading.attributes(property))) {
            validated.add(subject.number());
        } else if (isAspect(subject)
                || (link.is("SHAPE_DEFINITION_REPRESENTATION")
                        && reading.referent(link, 1)
                                .filter(this::isUnownedShape)
                                .isPresent())) {
            reading.referent(link, 1).stream()
                    .filter(this::isUnownedShape)
                    .flatMap(first -> products.withRelated(List.of(first), -1).stream())
                    .filter(this::isUnownedShape)
                    .forEach(each ->
                            add(byDefinition, new Claim(subject, each, each.references(), List.of(link, property))));
            reading.referent(link, 1)
                    .filter(shape -> isAspect(subject) && products.isOwned(shape.number()))
                    .ifPresent(shape ->
                            add(repeated, new Claim(subject, shape, shape.references(), List.of(link, property))));
        }
    }

    /** The identified item is one reference, or a list or a set of them, after the aspect and the representation. */
    private void addIdentifiedItems(Instance usage) {
        Cancellation.check();
        reading.referent(usage, 2).filter(AspectShapes::isAspect).ifPresent(aspect -> {
            long[] references = usage.references();
            if (references.length > 2 && !products.isOwned(references[1])) {
                reading.referent(usage, 3)
                        .filter(this::isUnownedShape)
                        .ifPresent(representation -> add(
                                byDefinition,
                                new Claim(
                                        aspect,
                                        representation,
                                        Arrays.copyOfRange(references, 2, references.length),
                                        List.of(usage))));
            }
        });
    }

    private static boolean isAspect(Instance instance) {
        return Types.isJust(instance, "SHAPE_ASPECT") || Types.isJust(instance, "COMPOSITE_SHAPE_ASPECT");
    }

    private boolean isUnownedShape(Instance representation) {
        return !products.isOwned(representation.number())
                && Role.of(representation) == Role.SHAPE_REPRESENTATION
                && Products.isExact(representation)
                && reading.attributes(representation).size() > 2;
    }

    private void add(Map<Long, List<Claim>> claims, Claim claim) {
        Optional<Instance> shape =
                isAspect(claim.subject) ? reading.referent(claim.subject, 2) : Optional.of(claim.subject);
        shape.flatMap(each -> Products.isDefinition(each) ? shape : reading.subjectOf(each))
                .ifPresent(definition -> claims.computeIfAbsent(definition.number(), key -> new ArrayList<>())
                        .add(claim));
    }

    /**
     * The representations of a product's aspects, each with only the items that it adds.
     *
     * @param hasShape whether the product has bodies or components without them
     */
    List<Instance> of(Instance definition, boolean hasShape) {
        List<Claim> claims = byDefinition.getOrDefault(definition.number(), List.of());
        if (claims.isEmpty() && !repeated.containsKey(definition.number())) {
            return List.of();
        }
        Map<Long, List<Value>> added = new LinkedHashMap<>();
        Set<Long> taken = new HashSet<>();
        // Solids go first, so that an aspect for some faces does not take those from their solid.
        for (boolean solids : List.of(true, false)) {
            boolean alone = !hasShape && added.isEmpty();
            for (Claim claim : claims) {
                Cancellation.check();
                for (Instance item : instances(Arrays.stream(claim.items)).toList()) {
                    if ((Role.of(item) == Role.SOLID) == solids
                            && counts(claim, item, alone)
                            && isNew(item, definition, taken)) {
                        added.computeIfAbsent(claim.representation.number(), key -> new ArrayList<>())
                                .add(new Value.Reference(item.number()));
                        take(claim, item);
                    }
                }
            }
        }
        Stream.concat(claims.stream(), repeated.getOrDefault(definition.number(), List.of()).stream())
                .filter(claim -> onlyRestates(claim, definition))
                .forEach(this::settle);
        return instances(added.keySet().stream().mapToLong(Long::longValue))
                .map(whole -> {
                    Attributes a = reading.attributes(whole);
                    Value items = new Value.Aggregate(added.getOrDefault(whole.number(), List.of()));
                    return Instance.of(
                            whole.number(), Value.Typed.of("SHAPE_REPRESENTATION", a.get(0), items, a.get(2)));
                })
                .toList();
    }

    /** Whether a claim names only whole bodies that the product has, as one does for a solid's validation properties. */
    private boolean onlyRestates(Claim claim, Instance definition) {
        List<Instance> items = instances(Arrays.stream(claim.items))
                .filter(item -> Role.of(item) != Role.PLACEMENT && Role.of(item) != Role.STRUCTURE)
                .toList();
        return !items.isEmpty()
                && items.stream()
                        .allMatch(item -> Products.isBody(item)
                                && (products.holds(definition, item.number())
                                        || reading.taken.loose.has(item.number())));
    }

    /** The name of the aspect that a body was read from, or nothing. */
    String nameOf(long body) {
        return names.getOrDefault(body, "");
    }

    /** Whether an item would be shape, if no product had it yet. */
    private boolean counts(Claim claim, Instance item, boolean alone) {
        Role role = Role.of(item);
        boolean body = Products.isBody(item) || item.is("MAPPED_ITEM") || BodyReader.SHELLS.contains(Types.of(item));
        boolean piece = role == Role.FACE || role == Role.GEOMETRY || role == Role.TRIMMED_SURFACE;
        boolean plain = isAspect(claim.subject) && !validated.contains(claim.subject.number());
        if (!(alone ? body || (piece && plain) : body && plain)
                || (aspectsOfPmi().get(reading.parsed.find(claim.subject.number()))
                        && !(alone && role == Role.SOLID))) {
            return false;
        }
        reading.taken.onAspects.add(item.number());
        return true;
    }

    private boolean isNew(Instance item, Instance definition, Set<Long> taken) {
        if (products.holds(definition, item.number())) {
            return false;
        }
        Set<Long> members = facesAndCurvesOf(item);
        Consumption.Marks ofProducts = held();
        return members.stream().noneMatch(each -> taken.contains(each) || ofProducts.has(each))
                && taken.addAll(members);
    }

    private void take(Claim claim, Instance item) {
        if (!item.is("MAPPED_ITEM")) {
            reading.taken.loose.add(item.number());
        }
        if (isAspect(claim.subject) && ownName(item).isBlank() && Products.isBody(item)) {
            names.put(item.number(), ownName(claim.subject));
        }
        settle(claim);
    }

    /** The name of an aspect is reported if none of its items has it, unless the aspect is there to be measured. */
    private void settle(Claim claim) {
        claim.links.stream()
                .filter(link -> link.number() != claim.subject.number())
                .forEach(link -> reading.taken.kept.add(link.number()));
        if (!isAspect(claim.subject) || reading.taken.kept.has(claim.subject.number())) {
            return;
        }
        reading.taken.kept.add(claim.subject.number());
        String name = ownName(claim.subject);
        if (StockPhrases.says(name)
                && !validated.contains(claim.subject.number())
                && instances(Arrays.stream(claim.items))
                        .noneMatch(item -> name.equals(nameOf(item.number())) || name.equals(ownName(item)))) {
            reading.taken.dropped.add(new Consumption.DroppedText(SECOND_NAME, claim.subject.number(), name));
        }
    }

    private String ownName(Instance instance) {
        Attributes a = reading.attributes(instance);
        return a.size() == 0 ? "" : a.text(0);
    }

    /** What an item gathers. A solid that is made from another, and a mapped item, stand for themselves. */
    private Set<Long> facesAndCurvesOf(Instance item) {
        Set<Long> found = new HashSet<>();
        Set<Long> seen = new HashSet<>();
        Deque<Instance> open = new ArrayDeque<>(List.of(item));
        while (!open.isEmpty()) {
            Cancellation.check();
            Instance next = open.pop();
            Role role = Role.of(next);
            boolean gathers = role == Role.SHELL || role == Role.GROUP || next.is("ORIENTED_EDGE");
            List<Instance> members = gathers || role == Role.SOLID
                    ? instances(Arrays.stream(next.references()))
                            .filter(each -> gathers ? Role.of(each) != Role.PLACEMENT : Role.of(each) == Role.SHELL)
                            .toList()
                    : List.of();
            if (members.isEmpty()) {
                found.add(next.number());
            }
            members.stream().filter(each -> seen.add(each.number())).forEach(open::push);
        }
        return found;
    }

    /** All that the shapes of products and construction geometry lead to. */
    private Consumption.Marks held() {
        if (held == null) {
            Consumption.Marks marks = reading.taken.new Marks();
            markBelow(products.representationsInUse(), marks);
            markBelow(
                    withRole(Role.CONSTRUCTION)
                            .filter(each -> !Types.of(each).endsWith("RELATIONSHIP"))
                            .toList(),
                    marks);
            List<Instance> mapped = reading.file
                    .instancesOf("REPRESENTATION_MAP")
                    .filter(map -> marks.has(map.number()))
                    .flatMap(map -> reading.referent(map, 1).stream())
                    .toList();
            markBelow(products.withRelated(mapped, -1), marks);
            held = marks;
        }
        return held;
    }

    private void markBelow(Collection<Instance> starts, Consumption.Marks marks) {
        Descent descent = new Descent(reading.parsed, marks::addPlace);
        for (Instance start : starts) {
            Cancellation.check();
            descent.from(reading.parsed.find(start.number()));
        }
    }

    /** The places of PMI, of what it refers to, and of the aspects that are related to those. */
    private BitSet aspectsOfPmi() {
        if (ofPmi == null) {
            Map<Integer, List<int[]>> relationships = new HashMap<>();
            for (int link : placesOf(type -> type.startsWith("SHAPE_ASPECT_"))) {
                int[] sides = reading.parsed.referencesAt(link);
                for (int side : sides) {
                    relationships
                            .computeIfAbsent(side, key -> new ArrayList<>())
                            .add(sides);
                }
            }
            BitSet found = new BitSet();
            Deque<int[]> open = new ArrayDeque<>();
            open.push(placesOf(type -> Role.of(type) == Role.PMI));
            for (int pmi : open.element()) {
                open.push(reading.parsed.referencesAt(pmi));
            }
            while (!open.isEmpty()) {
                Cancellation.check();
                for (int place : open.pop()) {
                    if (!found.get(place)) {
                        found.set(place);
                        open.addAll(relationships.getOrDefault(place, List.of()));
                    }
                }
            }
            ofPmi = found;
        }
        return ofPmi;
    }

    private int[] placesOf(Predicate<String> test) {
        return reading.parsed
                .types()
                .placesOf(reading.interpretation.withSubtypes(reading.file.countsByType().keySet().stream()
                        .filter(test)
                        .toList()));
    }

    private Stream<Instance> withRole(Role role) {
        return reading.file.instancesOf(reading.file.countsByType().keySet().stream()
                .filter(type -> Role.of(type) == role)
                .toList());
    }

    private Stream<Instance> instances(LongStream numbers) {
        return numbers.mapToObj(reading.file::instance).flatMap(Optional::stream);
    }
}
