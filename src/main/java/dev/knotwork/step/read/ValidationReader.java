package dev.knotwork.step.read;

import dev.knotwork.model.Units;
import dev.knotwork.model.Validation;
import dev.knotwork.space.Vector3;
import dev.knotwork.step.Instance;
import dev.knotwork.step.Value;
import dev.knotwork.step.schema.Attributes;
import dev.knotwork.step.schema.Point;
import dev.knotwork.step.schema.UnitReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the area, volume and centroid that an exporter states for its products. */
final class ValidationReader {
    private final Reading reading;
    private final UnitReader units;
    private final Contexts contexts;

    // The items of the representations, by the number of the product definition.
    private final Map<Long, List<Instance>> ofProducts = new HashMap<>();
    private final Map<Long, List<Instance>> ofAspects = new HashMap<>();

    /** The property and the representation that each item stands in, by its number. */
    private final Map<Long, Attributes> links = new HashMap<>();

    ValidationReader(Reading reading, Contexts contexts) {
        this.reading = reading;
        this.contexts = contexts;
        this.units = new UnitReader(reading.file);
        reading.forEach(List.of("PROPERTY_DEFINITION_REPRESENTATION"), (link, a) -> {
            Attributes property = reading.attributes(a.instance(0));
            if (isValidation(property)) {
                Instance subject = property.instance(2);
                boolean aspect = subject.is("SHAPE_ASPECT");
                subject = aspect ? reading.attributes(subject).instance(2) : subject;
                long definition = subject.is("PRODUCT_DEFINITION_SHAPE")
                        ? reading.attributes(subject).reference(2)
                        : subject.number();
                List<Instance> items = reading.attributes(a.instance(1)).list(1).map(Attributes::instance);
                items.forEach(item -> links.put(item.number(), a));
                (aspect ? ofAspects : ofProducts)
                        .computeIfAbsent(definition, key -> new ArrayList<>())
                        .addAll(items);
            }
        });
    }

    static boolean isValidation(Attributes property) {
        return property.size() > 2
                && property.text(0).replace('_', ' ').equalsIgnoreCase("geometric validation property");
    }

    /** Those of the product; failing that, those of an aspect of its shape, if only one has any. */
    Validation of(Instance definition, Units context) {
        List<Instance> items =
                ofProducts.getOrDefault(definition.number(), ofAspects.getOrDefault(definition.number(), List.of()));
        List<Point> centroids = items.stream()
                .filter(item -> item.is("CARTESIAN_POINT")
                        && reading.attributes(item)
                                .text(0)
                                .toLowerCase(Locale.ROOT)
                                .contains("cent"))
                .flatMap(item -> reading
                        .attempt(
                                item,
                                same -> Point.read(
                                        new Attributes(reading.file, List.of(new Value.Reference(item.number()))), 0))
                        .stream())
                .toList();
        return new Validation(
                measure(items, "AREA_MEASURE", 2, context),
                measure(items, "VOLUME_MEASURE", 3, context),
                centroids.size() == 1 ? centroid(centroids.get(0), context) : null);
    }

    private Vector3 centroid(Point point, Units context) {
        reading.taken.kept.add(point.number());
        Attributes link = Objects.requireNonNull(links.get(point.number()));
        if (contexts.stated(link.instance(1))
                .filter(own -> !own.length().equals(context.length()))
                .isPresent()) {
            reading.warn(
                    Reading.MISREAD, point.number(), "is a centroid in a unit of its own; read in its part's unit");
        }
        if (reading.attributes(link.instance(0))
                .text(1)
                .toLowerCase(Locale.ROOT)
                .contains("curve")) {
            reading.warn(
                    Reading.MISREAD, point.number(), "is the centroid of a part's curves; read as that of the part");
        }
        return point.position().times(context.length().millimetres());
    }

    private @Nullable Double measure(List<Instance> items, String type, int dimension, Units context) {
        List<Map.Entry<Long, Double>> values = items.stream()
                .filter(item -> item.is("MEASURE_REPRESENTATION_ITEM"))
                .filter(item -> reading.attributes(item).size() > 2
                        && reading.attributes(item).get(1) instanceof Value.Typed value
                        && value.type().equals(type))
                .flatMap(item -> reading
                        .attempt(item, same -> {
                            Attributes a = reading.attributes(item);
                            return Map.entry(
                                    item.number(),
                                    a.real(1)
                                            * units.derived(a.instance(2))
                                                    .orElse(StrictMath.pow(
                                                            context.length().millimetres(), dimension)));
                        })
                        .stream())
                .toList();
        if (values.size() != 1) {
            return null;
        }
        reading.taken.kept.add(values.get(0).getKey());
        return values.get(0).getValue();
    }
}
