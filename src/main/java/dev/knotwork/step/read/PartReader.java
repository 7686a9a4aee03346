package dev.knotwork.step.read;

import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Style;
import dev.knotwork.model.Body;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.model.Units;
import dev.knotwork.model.Validation;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.step.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads products, and representations that belong to none, as parts. */
final class PartReader {
    private final Reading reading;
    private final Contexts contexts;
    private final Products products;
    private final OccurrenceReader occurrences;
    private final AspectShapes aspects;
    private final ExternalParts external;
    final IdentityReader identities;
    private final @Nullable ValidationReader validation;

    /** The parts that have a shape, which is known even when it is not read. */
    private final Set<Part> shaped = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The parts that have been read from product definitions, by their numbers. */
    private final Map<Long, Part> byDefinition = new HashMap<>();

    /** Without shapes, the parts have no bodies, styles or validation properties. */
    PartReader(Reading reading, Contexts contexts, ExternalParts external, boolean withShapes) {
        this.reading = reading;
        this.contexts = contexts;
        this.external = external;
        this.products = new Products(reading);
        this.aspects = new AspectShapes(reading, products);
        this.identities = new IdentityReader(reading, products);
        if (withShapes) {
            reading.useStyles(new StyleReader(reading, contexts, products));
        }
        this.validation = withShapes ? new ValidationReader(reading, contexts) : null;
        this.occurrences = new OccurrenceReader(reading, products, contexts, this);
    }

    /** The products that have a shape and are placed in no other. Beside those, one whose shape is empty counts too. */
    List<Part> roots() {
        Set<Long> reshaped = products.usages.all().stream()
                .filter(usage -> products.ownShapeOf(usage).isPresent())
                .map(usage -> products.componentOf(usage).number())
                .collect(Collectors.toSet());
        Set<Long> stock = new Stock(reading, products, this::hasOwnShape).definitions();
        List<Instance> definitions = reading.file
                .instancesOf(Products.DEFINITIONS)
                .filter(each -> isProduct(each) && !reshaped.contains(each.number()) && !stock.contains(each.number()))
                .filter(each -> reading.attempt(each, this::ofProduct).isPresent())
                .toList();
        Set<Part> placed = Collections.newSetFromMap(new IdentityHashMap<>());
        shaped.forEach(part -> part.occurrences().forEach(occurrence -> placed.add(occurrence.part())));
        boolean anyShape = byDefinition.values().stream().anyMatch(shaped::contains);
        List<Part> roots = new ArrayList<>();
        for (Instance definition : definitions) {
            Part part = ofProduct(definition);
            if (!placed.contains(part) && (shaped.contains(part) || (anyShape && hasEmptyShape(definition)))) {
                roots.add(part);
                reading.taken.kept.add(definition.number());
            }
        }
        byDefinition.forEach((definition, part) -> {
            if (placed.contains(part)) {
                reading.taken.kept.add(definition);
            }
        });
        return roots;
    }

    /** Other definitions stand for an occurrence or a document, or are in another file and of no concern to this one. */
    private boolean isProduct(Instance definition) {
        return reading.linked.isUsed(definition.number())
                && products.usages.standsFor(definition.number()) == definition.number()
                && !(external.isDocument(definition)
                        && products.representationsOf(definition).isEmpty());
    }

    /** Whether a product that stands by itself is said to have a shape, and that holds frames and nothing else. */
    private boolean hasEmptyShape(Instance definition) {
        List<Instance> representations = products.representationsOf(definition);
        return !representations.isEmpty()
                && !products.usages.isRelated(definition.number())
                && representations.stream().allMatch(this::onlyPlaces);
    }

    private boolean onlyPlaces(Instance representation) {
        return products.itemsOf(representation)
                .allMatch(item -> Role.of(item) == Role.PLACEMENT || item.is("MAPPED_ITEM") || isContext(item));
    }

    Part ofProduct(Instance definition) {
        Part part = reading.once(definition, Part.class, a -> {
            List<Instance> representations = products.representationsOf(definition);
            List<Instance> usages = products.usagesIn(definition);

            Part own = part(
                    reading.label(definition.number(), nameOf(definition)),
                    representations,
                    aspects.of(definition, hasOwnShape(definition)),
                    usages);
            if (!shaped.contains(own)) {
                Optional<Part> elsewhere = external.of(definition, products, own)
                        .map(read -> identities.identified(read, definition))
                        .map(read ->
                                read.bodies().isEmpty() && read.occurrences().isEmpty()
                                        ? read
                                        : validated(read, definition));
                elsewhere.ifPresent(shaped::add);
                return elsewhere.orElseGet(() -> identities.identified(own, definition));
            }
            Part whole = identities
                    .identified(occurrences.higher.apply(definition, own), definition)
                    .withValidation(validation == null ? Validation.NONE : validation.of(definition, own));
            shaped.add(whole);
            return whole;
        });
        byDefinition.put(definition.number(), part);
        return part;
    }

    /** Whether a product has bodies or components in this file, besides those of its aspects. */
    private boolean hasOwnShape(Instance definition) {
        return !products.usagesIn(definition).isEmpty()
                || products.representationsOf(definition).stream()
                        .anyMatch(each -> hasShape(each)
                                || products.mappedItemsOf(each).findAny().isPresent());
    }

    /** A part from another file is measured by what this one states, if that file states nothing. */
    private Part validated(Part part, Instance definition) {
        return validation == null || !part.validation().equals(Validation.NONE)
                ? part
                : part.withValidation(validation.of(definition, part));
    }

    private String nameOf(Instance definition) {
        return reading.attempt(definition, products::nameOf).orElse("");
    }

    /** The part of a representation, as the shape that a product has in one of its usages. */
    Part asShapeOf(Instance definition, Part shape) {
        reading.taken.kept.add(definition.number());
        Label label = new Label(
                shape.label().source(), nameOf(definition), shape.label().style());
        return identities.identified(shape.withLabel(label), definition);
    }

    boolean isShaped(Part part) {
        return shaped.contains(part);
    }

    Part ofRepresentation(Instance representation) {
        return products.ownerOf(representation)
                .map(this::ofProduct)
                .orElseGet(() -> reading.once(
                        representation,
                        Part.class,
                        a -> part(
                                reading.label(representation),
                                products.withRelated(List.of(representation), -1),
                                List.of(),
                                List.of())));
    }

    /** A part has one set of units, so a representation in others becomes a part within it. */
    private Part part(Label label, List<Instance> ofItsOwn, List<Instance> ofAspects, List<Instance> usages) {
        List<Instance> representations =
                Stream.concat(ofItsOwn.stream(), ofAspects.stream()).toList();
        List<Instance> withShape =
                representations.stream().filter(this::hasShape).toList();
        Units units = Stream.concat(withShape.stream(), representations.stream())
                .findFirst()
                .map(contexts::ofRepresentation)
                .orElse(Units.of(contexts.lengths().stream().findFirst().orElse(LengthUnit.MILLIMETRE)));
        List<Occurrence> placed = new ArrayList<>(occurrences.in(usages, representations, units));
        List<Body> bodies = new ArrayList<>();
        Set<Body> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        // The style of one representation among several is that of its own items, and not of the part.
        boolean several = withShape.size() > 1;
        for (Instance representation : validation == null ? List.<Instance>of() : withShape) {
            Units own = contexts.ofRepresentation(representation);
            List<Body> read = new BodyReader(reading, own)
                    .read(representation, reading.attributes(representation).list(1)).stream()
                            .filter(seen::add)
                            .map(this::named)
                            .toList();
            Style ofItems = several ? reading.style(representation.number()) : Style.NONE;
            if (!ofItems.equals(Style.NONE)) {
                Set<Long> within = contentsOf(representation);
                placed.replaceAll(each -> within.contains(reading.number(each.label())) ? styled(each, ofItems) : each);
            }
            if (own.length().equals(units.length()) && own.angle() == units.angle()) {
                read.forEach(body -> bodies.add(styled(body, ofItems)));
            } else {
                placed.add(Occurrence.of(
                        new Part(reading.label(representation), own, read, List.of(), Validation.NONE),
                        Transform.IDENTITY));
            }
        }
        Style style = representations.stream()
                .filter(each -> !several || !hasShape(each))
                .map(each -> reading.style(each.number()))
                .reduce(label.style(), Style::under);
        Part part = new Part(new Label(label.source(), label.name(), style), units, bodies, placed, Validation.NONE);
        if (!withShape.isEmpty() || !placed.isEmpty()) {
            shaped.add(part);
        }
        reading.taken.productsHaveItems |=
                !withShape.isEmpty() || representations.stream().anyMatch(each -> !onlyPlaces(each));
        ofItsOwn.forEach(each -> reading.taken.shapes.add(each.number()));
        reading.taken.parts.add(new Consumption.PartShape(
                label.name(),
                representations,
                withShape.stream().filter(each -> !ofAspects.contains(each)).toList()));
        return part;
    }

    /** A body with no name takes that of the aspect that it is on. */
    private Body named(Body body) {
        Label label = body.label();
        String name = label.source().isEmpty() ? "" : aspects.nameOf(reading.number(label));
        return name.isBlank() ? body : body.with(new Label(label.source(), name, label.style()));
    }

    /** The numbers of a representation's items, mapped ones among them, and of the relationships that place a part in it. */
    private Set<Long> contentsOf(Instance representation) {
        return LongStream.concat(
                        Arrays.stream(representation.references()),
                        products.placedIn(representation).stream().mapToLong(Instance::number))
                .boxed()
                .collect(Collectors.toSet());
    }

    private static Occurrence styled(Occurrence occurrence, Style under) {
        Label label = occurrence.label();
        return occurrence.withLabel(label.withStyle(under.under(label.style())));
    }

    private Body styled(Body body, Style under) {
        if (under.equals(Style.NONE)) {
            return body;
        }
        reading.taken.styledByRepresentation.add(reading.number(body.label()));
        return body.with(body.label().withStyle(under.under(body.label().style())));
    }

    private boolean hasShape(Instance representation) {
        for (long number : Products.isExact(representation) ? representation.references() : new long[0]) {
            Instance item = reading.file.instance(number).orElse(null);
            if (item == null || !(BodyReader.isAuxiliary(item) || isContext(item))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isContext(Instance instance) {
        return Types.of(instance).endsWith("CONTEXT");
    }
}
