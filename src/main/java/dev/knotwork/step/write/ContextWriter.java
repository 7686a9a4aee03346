package dev.knotwork.step.write;

import static dev.knotwork.step.write.Values.NO_NAME;
import static dev.knotwork.step.write.Values.enumeration;
import static dev.knotwork.step.write.Values.list;
import static dev.knotwork.step.write.Values.real;
import static dev.knotwork.step.write.Values.text;

import dev.knotwork.model.Units;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.step.Instance;
import dev.knotwork.step.Value;
import dev.knotwork.step.Value.Typed;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes representation contexts, with their units and their tolerance. Each unit is written once. */
final class ContextWriter {
    private static final Map<String, Value> SI_PREFIXES = Map.of(
            "nm", enumeration("NANO"),
            "um", enumeration("MICRO"),
            "mm", enumeration("MILLI"),
            "cm", enumeration("CENTI"),
            "m", Value.UNSET,
            "km", enumeration("KILO"));

    /** Files give the degree to as few as five digits. */
    private static final double DEGREE_DIGITS = 1e-4;

    private final Output out;
    private final Map<LengthUnit, Value> lengths = new HashMap<>();
    private final Map<Double, Value> angles = new HashMap<>();
    private @Nullable Value steradian;
    private @Nullable Value parameterPlane;

    ContextWriter(Output out) {
        this.out = out;
    }

    /** A context, with the instances of its uncertainty and of its unit of length. */
    record Context(Value instance, Value uncertainty, Value length) {}

    /** A new context in three dimensions. Each part needs its own, since a context is a system of coordinates. */
    Context add(Units units) {
        Value length = length(units.length());
        Value uncertainty = uncertainty(units.tolerance(), length);
        Value angle = angle(units.angle());
        if (steradian == null) {
            steradian = si("SOLID_ANGLE_UNIT", Value.UNSET, "STERADIAN");
        }
        Value instance = out.complex(
                Typed.of("GEOMETRIC_REPRESENTATION_CONTEXT", new Value.Int(3)),
                Typed.of("GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT", list(uncertainty)),
                Typed.of("GLOBAL_UNIT_ASSIGNED_CONTEXT", list(length, angle, steradian)),
                Typed.of("REPRESENTATION_CONTEXT", NO_NAME, text("3D")));
        return new Context(instance, uncertainty, length);
    }

    /** Gives a new context another uncertainty. */
    void restate(Context context, double tolerance) {
        long number = ((Value.Reference) context.uncertainty).number();
        out.patch().replace(Instance.of(number, uncertaintyOf(tolerance, context.length)));
    }

    Value uncertainty(double length, Value unit) {
        return out.patch().add(uncertaintyOf(length, unit));
    }

    private static Typed uncertaintyOf(double length, Value unit) {
        return Typed.of(
                "UNCERTAINTY_MEASURE_WITH_UNIT",
                Typed.of("LENGTH_MEASURE", real(length)),
                unit,
                text("distance_accuracy_value"),
                NO_NAME);
    }

    /** The context of pcurves. */
    Value parameterPlane() {
        if (parameterPlane == null) {
            parameterPlane = out.complex(
                    Typed.of("GEOMETRIC_REPRESENTATION_CONTEXT", new Value.Int(2)),
                    Typed.of("PARAMETRIC_REPRESENTATION_CONTEXT"),
                    Typed.of("REPRESENTATION_CONTEXT", NO_NAME, text("2D")));
        }
        return parameterPlane;
    }

    Value length(LengthUnit unit) {
        Value known = lengths.get(unit);
        if (known == null) {
            Value prefix = SI_PREFIXES.get(unit.symbol().orElse(""));
            String name = unit.name().orElse(unit.toString()).toUpperCase(Locale.ROOT);
            known = prefix != null
                    ? si("LENGTH_UNIT", prefix, "METRE")
                    : converted("LENGTH", name, unit.millimetres(), length(LengthUnit.MILLIMETRE), 1);
            lengths.put(unit, known);
        }
        return known;
    }

    private Value angle(double radians) {
        Value known = angles.get(radians);
        if (known == null) {
            String name = Math.abs(Math.toDegrees(radians) - 1) < DEGREE_DIGITS ? "DEGREE" : radians + " RADIAN";
            known = radians == 1
                    ? si("PLANE_ANGLE_UNIT", Value.UNSET, "RADIAN")
                    : converted("PLANE_ANGLE", name, radians, angle(1), 0);
            angles.put(radians, known);
        }
        return known;
    }

    private Value converted(String quantity, String name, double factor, Value base, int lengthExponent) {
        Value measure = out.add(quantity + "_MEASURE_WITH_UNIT", Typed.of(quantity + "_MEASURE", real(factor)), base);
        Value none = real(0);
        Value dimensions = out.add("DIMENSIONAL_EXPONENTS", real(lengthExponent), none, none, none, none, none, none);
        return out.complex(
                Typed.of("CONVERSION_BASED_UNIT", text(name), measure),
                Typed.of(quantity + "_UNIT"),
                Typed.of("NAMED_UNIT", dimensions));
    }

    private Value si(String kind, Value prefix, String name) {
        return out.complex(
                Typed.of(kind), Typed.of("NAMED_UNIT", Value.DERIVED), Typed.of("SI_UNIT", prefix, enumeration(name)));
    }
}
