package dev.knotwork.step.schema;

import dev.knotwork.step.Instance;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.Value;
import dev.knotwork.step.Value.Aggregate;
import dev.knotwork.step.Value.Typed;
import dev.knotwork.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * The attributes of an instance, or the members of a list, by position and by the type that the schema gives them.
 * Whatever has another type, or is missing, is a {@link BadEntity}.
 */
public final class Attributes {
    private final StepFile file;
    private final List<Value> values;

    public Attributes(StepFile file, List<Value> values) {
        this.file = file;
        this.values = values;
    }

    /**
     * The attributes of a representation item, in the order that a simple instance has them: the name first.
     *
     * @param types the supertypes below {@code REPRESENTATION_ITEM} that have attributes, and then the type itself
     */
    public static Attributes ofItem(StepFile file, Instance instance, String... types) {
        if (!instance.isComplex()) {
            return new Attributes(file, instance.records().get(0).parameters());
        }
        List<Value> values = new ArrayList<>();
        values.add(instance.record("REPRESENTATION_ITEM")
                .flatMap(record -> record.parameters().stream().findFirst())
                .orElse(Value.UNSET));
        for (String type : types) {
            values.addAll(instance.record(type)
                    .orElseThrow(() -> new BadEntity("it has no " + type + " record"))
                    .parameters());
        }
        return new Attributes(file, values);
    }

    /** The attributes of a simple instance; of a complex one, those that it has as one of some type of the schemas. */
    public static Attributes of(StepFile file, Instance instance, String type) {
        return new Attributes(
                file,
                instance.isComplex()
                        ? ExternalMapping.attributes(
                                instance, EntityType.named(type).orElseThrow())
                        : instance.records().get(0).parameters());
    }

    /** Other values of the same file. */
    public Attributes with(List<Value> others) {
        return new Attributes(file, others);
    }

    public int size() {
        return values.size();
    }

    public Value get(int index) {
        if (index < 0 || index >= values.size()) {
            throw new BadEntity("it has too few attributes: " + values.size());
        }
        return values.get(index);
    }

    /** A text. Anything else, such as {@code $} for a name, reads as empty. */
    public String text(int index) {
        return get(index) instanceof Value.Text text
                ? text.decoded(file.options().encoding())
                : "";
    }

    /** A number, which may be an integer or stand in a type such as {@code LENGTH_MEASURE}. */
    public double real(int index) {
        Value value = get(index);
        if (value instanceof Typed typed && typed.parameters().size() == 1) {
            value = typed.parameters().get(0);
        }
        if (value instanceof Value.Real real && Numbers.isInRange(real.value())) {
            return real.value();
        }
        if (value instanceof Value.Int integer) {
            return (double) integer.value();
        }
        throw unexpected("a number", value);
    }

    public int integer(int index) {
        double value = real(index);
        if (value != (int) value) {
            throw new BadEntity("expected a whole number within 32 bits, found " + value);
        }
        return (int) value;
    }

    public String enumeration(int index) {
        if (get(index) instanceof Value.Enumeration enumeration) {
            return enumeration.name();
        }
        throw unexpected("an enumeration", get(index));
    }

    /** A boolean. */
    public boolean logical(int index) {
        String name = enumeration(index);
        return switch (name) {
            case "T", "TRUE" -> true;
            case "F", "FALSE" -> false;
            default -> throw new BadEntity("expected .T. or .F., found ." + name + ".");
        };
    }

    public long reference(int index) {
        if (get(index) instanceof Value.Reference reference) {
            return reference.number();
        }
        throw unexpected("a reference", get(index));
    }

    /** The instance that an attribute refers to. */
    public Instance instance(int index) {
        long number = reference(index);
        Optional<Instance> found = file.instance(number);
        if (found.isEmpty()) {
            throw new BadEntity("it refers to #" + number + ", which is not in the file");
        }
        return found.get();
    }

    public Attributes list(int index) {
        if (get(index) instanceof Aggregate aggregate) {
            return new Attributes(file, aggregate.items());
        }
        throw unexpected("a list", get(index));
    }

    /** Reads each position in turn, as in {@code list.map(Attributes::instance)}. */
    public <T> List<T> map(BiFunction<Attributes, Integer, T> read) {
        List<T> results = new ArrayList<>(size());
        for (int i = 0; i < size(); i++) {
            results.add(read.apply(this, i));
        }
        return results;
    }

    public double[] reals() {
        double[] reals = new double[size()];
        for (int i = 0; i < reals.length; i++) {
            reals[i] = real(i);
        }
        return reals;
    }

    public int[] integers() {
        int[] integers = new int[size()];
        Arrays.setAll(integers, this::integer);
        return integers;
    }

    private static BadEntity unexpected(String expected, Value found) {
        return new BadEntity("expected " + expected + ", found " + describe(found));
    }

    private static String describe(Value value) {
        if (value instanceof Value.Real real) {
            return Numbers.isInRange(real.value()) ? "a number" : "one that is out of range";
        }
        if (value instanceof Value.Reference reference) {
            return Sources.of(reference.number());
        }
        if (value instanceof Value.Omitted) {
            return Value.UNSET.equals(value) ? "$" : "*";
        }
        if (value instanceof Value.Int) {
            return "a number";
        }
        return value instanceof Aggregate
                ? "a list"
                : value instanceof Value.Text ? "a string" : "another kind of value";
    }
}
