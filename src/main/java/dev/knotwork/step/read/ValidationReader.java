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
import org.jspecify.annotations.Nullable;

/** Reads the area, volume and centroid that an exporter states for its products. */
final class ValidationReader {
    private final Reading reading;
    private final UnitReader units;

    // The items of the representations, by the number of the product definition.
    private final Map<Long, List<Instance>> ofProducts = new HashMap<>();
    private final Map<Long, List<Instance>> ofAspects = new HashMap<>();

    ValidationReader(Reading reading) {
        this.reading = reading;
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
                (aspect ? ofAspects : ofProducts)
                        .computeIfAbsent(definition, key -> new ArrayList<>())
                        .addAll(reading.attributes(a.instance(1)).list(1).map(Attributes::instance));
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
        List<Vector3> centroids = items.stream()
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
                .map(point -> point.position().times(context.length().millimetres()))
                .toList();
        return new Validation(
                measure(items, "AREA_MEASURE", 2, context),
                measure(items, "VOLUME_MEASURE", 3, context),
                centroids.size() == 1 ? centroids.get(0) : null);
    }

    private @Nullable Double measure(List<Instance> items, String type, int dimension, Units context) {
        List<Double> values = items.stream()
                .filter(item -> item.is("MEASURE_REPRESENTATION_ITEM"))
                .filter(item -> reading.attributes(item).size() > 2
                        && reading.attributes(item).get(1) instanceof Value.Typed value
                        && value.type().equals(type))
                .flatMap(item -> reading
                        .attempt(item, same -> {
                            Attributes a = reading.attributes(item);
                            return a.real(1)
                                    * units.derived(a.instance(2))
                                            .orElse(StrictMath.pow(
                                                    context.length().millimetres(), dimension));
                        })
                        .stream())
                .toList();
        return values.size() == 1 ? values.get(0) : null;
    }
}
