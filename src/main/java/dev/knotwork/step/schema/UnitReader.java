package dev.knotwork.step.schema;

import dev.knotwork.space.LengthUnit;
import dev.knotwork.step.Instance;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.Value;
import dev.knotwork.step.Value.Typed;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;

/** Reads the sizes of units. Where one has to be guessed, a listener is given the warning. */
public final class UnitReader {
    static final String METRE = "METRE";
    static final String RADIAN = "RADIAN";

    /** Real units are two or three conversions away from an SI unit; a longer chain is a cycle. */
    private static final int MOST_CONVERSIONS = 16;

    private static final Map<String, Integer> PREFIXES = Map.ofEntries(
            Map.entry("EXA", 18),
            Map.entry("PETA", 15),
            Map.entry("TERA", 12),
            Map.entry("GIGA", 9),
            Map.entry("MEGA", 6),
            Map.entry("KILO", 3),
            Map.entry("HECTO", 2),
            Map.entry("DECA", 1),
            Map.entry("DECI", -1),
            Map.entry("CENTI", -2),
            Map.entry("MILLI", -3),
            Map.entry("MICRO", -6),
            Map.entry("NANO", -9),
            Map.entry("PICO", -12),
            Map.entry("FEMTO", -15),
            Map.entry("ATTO", -18));

    /** A unit as a multiple of an SI unit, except that lengths are multiples of the millimetre. */
    record Size(String base, double factor) {}

    private final StepFile file;

    public UnitReader(StepFile file) {
        this.file = file;
    }

    /**
     * The size of a unit of length, area or volume, in that power of the millimetre. Some files name a unit of length
     * where they mean its power.
     */
    public OptionalDouble power(Instance unit, int dimension, Consumer<String> guessed) {
        return power(unit, dimension, 0, guessed);
    }

    private OptionalDouble power(Instance unit, int dimension, int depth, Consumer<String> guessed) {
        Optional<Typed> conversion = unit.record("CONVERSION_BASED_UNIT");
        if (conversion.isPresent() && !isNamedAsLength(unit) && depth < MOST_CONVERSIONS) {
            Attributes factor = factorOf(conversion.get());
            if (!factor.instance(1).is("LENGTH_UNIT")) {
                return power(factor.instance(1), dimension, depth + 1, guessed).stream()
                        .map(size -> size * factor.real(0))
                        .findFirst();
            }
        }
        if (unit.is("SI_UNIT")
                && (name(unit).endsWith("SQUARE_METRE") || name(unit).endsWith("CUBIC_METRE"))) {
            // Part 41 has no such bases, but IFC has. The prefix belongs to the metre, not to its power.
            return OptionalDouble.of(StrictMath.pow(1000 * size(unit).factor, dimension));
        }
        if (conversion.isPresent() || unit.is("SI_UNIT") || unit.is("CONTEXT_DEPENDENT_UNIT")) {
            return OptionalDouble.of(StrictMath.pow(length(unit, guessed), dimension));
        }
        Attributes attributes = own(unit);
        if (attributes.size() == 0 || !(attributes.get(0) instanceof Value.Aggregate)) {
            return OptionalDouble.empty();
        }
        return attributes.list(0).map(Attributes::instance).stream()
                .map(element -> own(element))
                .mapToDouble(element -> StrictMath.pow(length(element.instance(0), guessed), element.real(1)))
                .reduce((a, b) -> a * b);
    }

    private boolean isNamedAsLength(Instance unit) {
        return unit.is("LENGTH_UNIT")
                || (!unit.is("AREA_UNIT")
                        && !unit.is("VOLUME_UNIT")
                        && UnitNames.millimetres(name(unit)).isPresent());
    }

    /** The length that a measure with a unit states. */
    public double millimetres(Instance length, Consumer<String> guessed) {
        Attributes measure = measure(length);
        return measure.real(0) * length(measure.instance(1), guessed);
    }

    /**
     * A unit of length, in millimetres. The factor counts, unless it cannot be read or is the inverse of what the name
     * says. The same goes for each unit that it is defined by.
     */
    double length(Instance unit, Consumer<String> guessed) {
        return length(unit, new HashSet<>(), guessed);
    }

    private double length(Instance unit, Set<Long> above, Consumer<String> guessed) {
        String name = name(unit);
        OptionalDouble named = UnitNames.millimetres(name);
        double factor;
        try {
            factor = statedLength(unit, above, guessed);
        } catch (BadEntity e) {
            double size = named.orElseThrow(() -> e);
            guessed.accept(UnitNames.wentBy(name, "length", e));
            return size;
        }
        if (named.isEmpty() || UnitNames.agree(factor, named.getAsDouble())) {
            return factor;
        }
        double size = UnitNames.agree(1 / factor, named.getAsDouble()) ? named.getAsDouble() : factor;
        guessed.accept("has a unit of length named '" + name + "' whose factor makes it " + factor + " mm; taken as "
                + LengthUnit.nearest(size));
        return size;
    }

    private double statedLength(Instance unit, Set<Long> above, Consumer<String> guessed) {
        Optional<Typed> conversion = unit.record("CONVERSION_BASED_UNIT");
        if (conversion.isEmpty() || unit.is("SI_UNIT")) {
            return factor(unit, METRE);
        }
        Attributes factor = factorOf(conversion.get());
        above.add(unit.number());
        if (above.contains(factor.reference(1)) || above.size() > MOST_CONVERSIONS) {
            throw endless(unit);
        }
        return positive(unit, factor.real(0) * length(factor.instance(1), above, guessed));
    }

    /** The size of a unit that must lead to some SI unit, whatever its name says. */
    double factor(Instance unit, String base) {
        Size size = size(unit);
        if (!size.base.equals(base)) {
            throw new BadEntity("the unit #" + unit.number() + " leads to ." + size.base + ".");
        }
        return positive(unit, size.factor);
    }

    private static double positive(Instance unit, double size) {
        if (!(size > 0 && Double.isFinite(size))) {
            throw new BadEntity("the unit #" + unit.number() + " has the size " + size);
        }
        return size;
    }

    private static BadEntity endless(Instance unit) {
        return new BadEntity("the unit #" + unit.number() + " does not lead to an SI unit");
    }

    /** Empty if it has none. That of an SI unit is its prefix and its base, which need not be of the standard. */
    String name(Instance unit) {
        Optional<Typed> si = unit.record("SI_UNIT");
        if (si.isPresent()) {
            StringBuilder name = new StringBuilder();
            for (Value value : si.get().parameters()) {
                if (value instanceof Value.Enumeration word && !word.name().equals("UNSET")) {
                    name.append(word.name());
                }
            }
            return name.toString();
        }
        return unit.record("CONVERSION_BASED_UNIT").or(() -> unit.record("CONTEXT_DEPENDENT_UNIT")).stream()
                .flatMap(record -> record.parameters().stream())
                .filter(Value.Text.class::isInstance)
                .map(text -> ((Value.Text) text).decoded(file.options().encoding()))
                .findFirst()
                .orElse("");
    }

    private Attributes factorOf(Typed conversion) {
        Attributes own = new Attributes(file, conversion.parameters());
        return measure(own.instance(own.size() - 1));
    }

    Size size(Instance unit) {
        return size(unit, 0);
    }

    /** A unit's own attributes come last, whether or not the file writes its dimensions before them. */
    private Size size(Instance unit, int depth) {
        Optional<Typed> si = unit.record("SI_UNIT");
        if (si.isPresent()) {
            Attributes attributes = new Attributes(file, si.get().parameters());
            String base = attributes.enumeration(attributes.size() - 1);
            int exponent = exponent(attributes.get(attributes.size() - 2)) + (base.equals(METRE) ? 3 : 0);
            return new Size(base, BigDecimal.ONE.scaleByPowerOfTen(exponent).doubleValue());
        }
        Typed conversion = unit.record("CONVERSION_BASED_UNIT")
                .filter(record -> depth < MOST_CONVERSIONS)
                .orElseThrow(() -> endless(unit));
        Attributes measure = factorOf(conversion);
        Size other = size(measure.instance(1), depth + 1);
        return new Size(other.base, measure.real(0) * other.factor);
    }

    /** The value and the unit of a measure. */
    Attributes measure(Instance instance) {
        for (Typed record : instance.records()) {
            if (record.type().endsWith("MEASURE_WITH_UNIT")
                    && !record.parameters().isEmpty()) {
                return new Attributes(file, record.parameters());
            }
        }
        throw new BadEntity("#" + instance.number() + " is no measure with a unit");
    }

    private static int exponent(Value prefix) {
        // Some programming interfaces print an enumeration that has no value as .UNSET. instead of $.
        if (!(prefix instanceof Value.Enumeration name) || name.name().equals("UNSET")) {
            return 0;
        }
        Integer exponent = PREFIXES.get(name.name());
        if (exponent == null) {
            throw new BadEntity("." + name.name() + ". is no SI prefix");
        }
        return exponent;
    }

    private Attributes own(Instance instance) {
        return new Attributes(
                file,
                instance.records().stream()
                        .flatMap(record -> record.parameters().stream())
                        .toList());
    }
}
