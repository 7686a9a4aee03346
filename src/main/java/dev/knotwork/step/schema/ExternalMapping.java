package dev.knotwork.step.schema;

import dev.knotwork.step.Instance;
import dev.knotwork.step.Value;
import dev.knotwork.step.Value.Typed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Between the two forms of an instance in Part 21: one record with all attributes, and a record for each supertype. */
public final class ExternalMapping {
    /**
     * An instance of one of these types refers to itself where that has {@code *}, if it is also of a type that the attribute can name. So a component of AP210
     * is a product definition and its own shape.
     */
    private static final Map<String, List<String>> OWN_SUBJECTS = Map.of(
            "PROPERTY_DEFINITION",
                    List.of("PRODUCT_DEFINITION", "CHARACTERIZED_OBJECT", "PRODUCT_DEFINITION_RELATIONSHIP"),
            "PRODUCT_DEFINITION_RELATIONSHIP", List.of("PRODUCT_DEFINITION"),
            "PRODUCT_DEFINITION_OCCURRENCE_RELATIONSHIP", List.of("ASSEMBLY_COMPONENT_USAGE"),
            "SHAPE_ASPECT", List.of("PRODUCT_DEFINITION_SHAPE"),
            "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION", List.of("SHAPE_REPRESENTATION_RELATIONSHIP"));

    private ExternalMapping() {}

    /** A simple instance of a type as a complex one. It stays as it is unless its values fit that type's attributes. */
    public static Instance of(Instance simple, EntityType type) {
        List<Value> values = simple.records().get(0).parameters();
        if (values.size() != type.attributeCount()
                || !IntStream.range(0, values.size())
                        .allMatch(i -> Value.UNSET.equals(values.get(i))
                                || type.allAttributes().get(i).takes(values.get(i)))) {
            return simple;
        }
        List<Typed> records = new ArrayList<>();
        int from = 0;
        for (EntityType each : type.lineage()) {
            int to = from + each.ownAttributes().size();
            records.add(new Typed(each.name(), values.subList(from, to)));
            from = to;
        }
        records.sort(Comparator.comparing(Typed::type));
        return new Instance(simple.number(), records);
    }

    /**
     * The attributes that a complex instance has as one of its types, in the order of a simple instance. Each comes from
     * the record of the type that declares it, and is unset if that is missing.
     */
    public static List<Value> attributes(Instance complex, EntityType type) {
        List<Value> values = new ArrayList<>(type.attributeCount());
        for (EntityType each : type.lineage()) {
            Optional<Typed> record = complex.record(each.name());
            List<Value> given = record.isPresent() ? record.get().parameters() : List.of();
            int own = each.ownAttributes().size();
            if (given.size() > own && given.size() == values.size() + own) {
                // The record repeats what it inherits, as a simple instance would.
                values = new ArrayList<>(given);
                continue;
            }
            List<String> subjects = OWN_SUBJECTS.getOrDefault(each.name(), List.of());
            for (int i = 0; i < own; i++) {
                Value value = i < given.size() ? given.get(i) : Value.UNSET;
                boolean itself = Value.DERIVED.equals(value)
                        && each.ownAttributes().get(i).kind() == 'r'
                        && subjects.stream().anyMatch(complex::is);
                values.add(itself ? new Value.Reference(complex.number()) : value);
            }
        }
        return values;
    }
}
