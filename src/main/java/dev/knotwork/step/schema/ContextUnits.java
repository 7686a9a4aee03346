package dev.knotwork.step.schema;

import dev.knotwork.model.Units;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.step.Instance;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.Value;
import dev.knotwork.step.Value.Typed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Reads the unit of length, the unit of angles and the uncertainty that a context assigns. Each is read by itself, so
 * that one which is unknown or broken costs no other. For one thread.
 */
public final class ContextUnits {
    public static final String CONTEXT = "GLOBAL_UNIT_ASSIGNED_CONTEXT";
    public static final String UNCERTAIN = "GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT";

    public static final String GUESSED_LENGTH = "guessed unit";
    private static final String GUESSED_ANGLE = "guessed angle unit";
    private static final String LENGTH = "LENGTH_UNIT";
    private static final String ANGLE = "PLANE_ANGLE_UNIT";

    /** The types that tell how a unit is defined. Any other tells its quantity. */
    private static final List<String> DEFINING =
            List.of("NAMED_UNIT", "SI_UNIT", "CONVERSION_BASED_UNIT", "CONTEXT_DEPENDENT_UNIT");

    /** Files give the degree to as few as six digits. */
    private static final double DEGREE_ROUNDING = 1e-4;

    /**
     * What a context assigns.
     *
     * @param length null if it has none that can be read
     * @param angle in radians
     * @param tolerance in millimetres
     * @param badLength why its unit of length cannot be read, if it has one
     * @param guesses a message for each kind of warning
     */
    public record Assigned(
            @Nullable LengthUnit length,
            double angle,
            double tolerance,
            @Nullable String badLength,
            Map<String, String> guesses) {
        /** Empty without a unit of length. */
        public Optional<Units> units() {
            return Optional.ofNullable(length).map(this::with);
        }

        public Units with(LengthUnit unit) {
            return new Units(unit, angle, tolerance / unit.millimetres());
        }
    }

    private final StepFile file;
    private final UnitReader reader;
    private final AngleEvidence angles;

    public ContextUnits(StepFile file) {
        this.file = file;
        this.reader = new UnitReader(file);
        this.angles = new AngleEvidence(file, this::statesAngle);
    }

    public Assigned of(Instance context) {
        Attributes own =
                new Attributes(file, context.record(CONTEXT).orElseThrow().parameters());
        Attributes units = own.list(own.size() - 1);
        Map<String, String> guesses = new LinkedHashMap<>();
        LengthUnit length = null;
        Double angle = null;
        String badLength = null;
        String missing = null;
        String unknown = null;
        for (int i = 0; i < units.size(); i++) {
            Instance unit;
            try {
                unit = units.instance(i);
            } catch (BadEntity e) {
                missing = e.getMessage();
                continue;
            }
            if (length == null && isLength(unit)) {
                try {
                    length = LengthUnit.nearest(reader.length(unit, guess -> guesses.put(GUESSED_LENGTH, guess)));
                } catch (BadEntity e) {
                    badLength = e.getMessage();
                }
            } else if (angle == null && measures(unit, ANGLE, UnitReader.RADIAN)) {
                angle = angle(unit, guesses);
            } else if (isOfUnknownQuantity(unit)) {
                unknown = "#" + unit.number() + " names no quantity";
            }
        }
        if (angle == null) {
            angle = length == null ? 1 : unstatedAngle(missing != null ? missing : unknown, guesses);
        }
        return new Assigned(
                length,
                angle,
                tolerance(context, guesses),
                length != null ? null : badLength != null ? badLength : missing,
                guesses);
    }

    /** Whether a unit is one of length, though it may not be readable. */
    public boolean isLength(Instance unit) {
        return measures(unit, LENGTH, UnitReader.METRE);
    }

    /** A unit that names no quantity has that of the SI unit which it leads to, or else that of its name. */
    private boolean measures(Instance unit, String quantity, String base) {
        if (unit.is(quantity)) {
            return true;
        }
        try {
            return namesNoQuantity(unit) && reader.size(unit).base().equals(base);
        } catch (BadEntity e) {
            String name = reader.name(unit);
            return (quantity.equals(LENGTH) ? UnitNames.millimetres(name) : UnitNames.radians(name)).isPresent()
                    || unit.record("SI_UNIT")
                            .filter(si -> si.parameters().contains(new Value.Enumeration(base)))
                            .isPresent();
        }
    }

    private static boolean namesNoQuantity(Instance unit) {
        for (Typed record : unit.records()) {
            String type = record.type();
            if (type.endsWith("_UNIT") && !type.startsWith("EXTERNALLY_DEFINED_") && !DEFINING.contains(type)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isOfUnknownQuantity(Instance unit) {
        return (namesNoQuantity(unit) && !unit.is("SI_UNIT") && !unit.is("CONVERSION_BASED_UNIT"))
                || unit.records().stream()
                        .allMatch(record -> EntityType.named(record.type()).isEmpty());
    }

    /** Whether a context tells its unit of angles, by a name or a factor that nothing contradicts. */
    private boolean statesAngle(Instance context) {
        return Arrays.stream(context.references())
                .mapToObj(file::instance)
                .flatMap(Optional::stream)
                .filter(unit -> measures(unit, ANGLE, UnitReader.RADIAN))
                .anyMatch(unit -> {
                    OptionalDouble named = UnitNames.radians(reader.name(unit));
                    try {
                        double factor = reader.factor(unit, UnitReader.RADIAN);
                        return named.isEmpty() || UnitNames.agree(factor, named.getAsDouble());
                    } catch (BadEntity e) {
                        return named.isPresent();
                    }
                });
    }

    /**
     * For a context with no unit of angles. Those are radians, unless they are too large.
     *
     * @param problem what is wrong with a unit that may have been that of angles
     */
    private double unstatedAngle(@Nullable String problem, Map<String, String> guesses) {
        if (problem != null) {
            return guessAngle(problem, guesses);
        }
        double size = angles.unit().orElse(1);
        if (size != 1) {
            guesses.put(GUESSED_ANGLE, "has no unit of angles, and angles too large for radians; taken as degrees");
        }
        return size;
    }

    /**
     * In radians. The name counts where the factor is that of no usual unit. Between a name and a factor of which one
     * says degrees and the other radians, the angles in the file decide.
     */
    private double angle(Instance unit, Map<String, String> guesses) {
        String name = reader.name(unit);
        OptionalDouble named = UnitNames.radians(name);
        double factor;
        try {
            factor = reader.factor(unit, UnitReader.RADIAN);
        } catch (BadEntity e) {
            if (named.isEmpty()) {
                return guessAngle(String.valueOf(e.getMessage()), guesses);
            }
            guesses.put(GUESSED_ANGLE, UnitNames.wentBy(name, "angles", e));
            return named.getAsDouble();
        }
        if (Math.abs(factor / UnitNames.DEGREE - 1) < DEGREE_ROUNDING) {
            factor = UnitNames.DEGREE;
        }
        if (named.isEmpty() || UnitNames.agree(factor, named.getAsDouble())) {
            return named.orElse(factor);
        }
        double size = named.getAsDouble();
        if (Math.min(size, factor) == UnitNames.DEGREE && Math.max(size, factor) == 1) {
            size = angles.unit().orElse(size);
        }
        guesses.put(
                GUESSED_ANGLE,
                "has a unit of angles named '" + name + "' whose factor makes it " + factor + " radians; taken as "
                        + describe(size));
        return size;
    }

    private double guessAngle(String problem, Map<String, String> guesses) {
        double size = angles.unit().orElse(1);
        guesses.put(
                GUESSED_ANGLE,
                "has a unit of angles that cannot be read (" + problem + "); taken as " + describe(size));
        return size;
    }

    private static String describe(double angle) {
        return angle == 1 ? "radians" : angle == UnitNames.DEGREE ? "degrees" : angle + " radians";
    }

    /** The least uncertainty of lengths that can be read, in millimetres, or else the default. */
    private double tolerance(Instance context, Map<String, String> guesses) {
        double least = Double.POSITIVE_INFINITY;
        String problem = null;
        for (Value listed : uncertainties(context)) {
            try {
                Attributes measure = reader.measure(new Attributes(file, List.of(listed)).instance(0));
                Instance unit = measure.instance(1);
                if (isLength(unit)) {
                    double length =
                            measure.real(0) * reader.length(unit, guess -> guesses.putIfAbsent(GUESSED_LENGTH, guess));
                    least = length > 0 ? Math.min(least, length) : least;
                } else if (unit.records().stream().map(Typed::type).allMatch(DEFINING::contains)) {
                    // It names no quantity, so it may be a length unless it can be read as something else.
                    reader.size(unit);
                }
            } catch (BadEntity e) {
                problem = e.getMessage();
            }
        }
        if (Double.isFinite(least)) {
            return least;
        }
        if (problem != null) {
            guesses.put(
                    "unreadable tolerance",
                    "has an uncertainty that cannot be read (" + problem + "); took the default");
        }
        return Units.DEFAULT_TOLERANCE;
    }

    private static List<Value> uncertainties(Instance context) {
        List<Value> all = new ArrayList<>();
        for (Value value : context.record(UNCERTAIN).map(Typed::parameters).orElse(List.of())) {
            all.addAll(value instanceof Value.Aggregate list ? list.items() : List.of(value));
        }
        return all;
    }
}
