package dev.knotwork.step.write;

import static dev.knotwork.step.write.Values.NO_NAME;
import static dev.knotwork.step.write.Values.list;
import static dev.knotwork.step.write.Values.text;

import dev.knotwork.space.LengthUnit;
import dev.knotwork.step.StepPatch;
import dev.knotwork.step.Value;
import dev.knotwork.step.Value.Enumeration;
import dev.knotwork.step.Value.Real;
import dev.knotwork.step.Value.Typed;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Writes representation contexts, with their units and their tolerance. */
final class ContextWriter {
    private static final Map<String, Value> SI_PREFIXES = Map.of(
            "nm", new Enumeration("NANO"),
            "um", new Enumeration("MICRO"),
            "mm", new Enumeration("MILLI"),
            "cm", new Enumeration("CENTI"),
            "m", Value.UNSET,
            "km", new Enumeration("KILO"));

    private final StepPatch patch;

    ContextWriter(StepPatch patch) {
        this.patch = patch;
    }

    /** A context in three dimensions, with angles in radians. The tolerance is in the unit of length. */
    Value add(LengthUnit unit, double tolerance) {
        Value length = length(unit);
        Value uncertainty = patch.add(Typed.of(
                "UNCERTAINTY_MEASURE_WITH_UNIT",
                Typed.of("LENGTH_MEASURE", new Real(tolerance)),
                length,
                text("distance_accuracy_value"),
                NO_NAME));
        Value units = list(
                length,
                si("PLANE_ANGLE_UNIT", Value.UNSET, "RADIAN"),
                si("SOLID_ANGLE_UNIT", Value.UNSET, "STERADIAN"));
        return patch.add(
                Typed.of("GEOMETRIC_REPRESENTATION_CONTEXT", new Value.Int(3)),
                Typed.of("GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT", list(uncertainty)),
                Typed.of("GLOBAL_UNIT_ASSIGNED_CONTEXT", units),
                Typed.of("REPRESENTATION_CONTEXT", NO_NAME, text("3D")));
    }

    private Value length(LengthUnit unit) {
        Value prefix = SI_PREFIXES.get(unit.symbol().orElse(""));
        if (prefix != null) {
            return si("LENGTH_UNIT", prefix, "METRE");
        }
        Value factor = patch.add(Typed.of(
                "LENGTH_MEASURE_WITH_UNIT",
                Typed.of("LENGTH_MEASURE", new Real(unit.millimetres())),
                length(LengthUnit.MILLIMETRE)));
        Value none = new Real(0);
        Value dimensions =
                patch.add(Typed.of("DIMENSIONAL_EXPONENTS", new Real(1), none, none, none, none, none, none));
        String name = unit.name().orElse(unit.toString()).toUpperCase(Locale.ROOT);
        return patch.add(
                Typed.of("CONVERSION_BASED_UNIT", text(name), factor),
                Typed.of("LENGTH_UNIT"),
                Typed.of("NAMED_UNIT", dimensions));
    }

    private Value si(String kind, Value prefix, String name) {
        return patch.add(Stream.of(
                        Typed.of(kind),
                        Typed.of("NAMED_UNIT", Value.DERIVED),
                        Typed.of("SI_UNIT", prefix, new Enumeration(name)))
                .sorted(Comparator.comparing(Typed::type))
                .toList());
    }
}
