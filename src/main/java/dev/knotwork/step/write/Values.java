package dev.knotwork.step.write;

import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import dev.knotwork.step.Instance;
import dev.knotwork.step.Value;
import dev.knotwork.step.Value.Aggregate;
import dev.knotwork.step.Value.Enumeration;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.UnaryOperator;

/** Short ways to make the values of new instances. */
final class Values {
    static final Value NO_NAME = Value.Text.of("");
    static final Value UNSPECIFIED = new Enumeration("UNSPECIFIED");
    static final Value UNKNOWN = new Enumeration("U");

    private static final Value TRUE = new Enumeration("T");
    private static final Value FALSE = new Enumeration("F");

    private Values() {}

    static Value real(double value) {
        return new Value.Real(finite(value));
    }

    /** A number that is not finite comes from geometry that no file can hold. */
    static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new GeometryException(value + " cannot be written in a STEP file");
        }
        return value;
    }

    static Value enumeration(String name) {
        return new Enumeration(name);
    }

    static Value text(String text) {
        return Value.Text.of(text);
    }

    /** Unset if it is empty. */
    static Value optionalText(String text) {
        return text.isEmpty() ? Value.UNSET : text(text);
    }

    static Value logical(boolean value) {
        return value ? TRUE : FALSE;
    }

    static Value list(Value... items) {
        return new Aggregate(List.of(items));
    }

    static Value list(List<? extends Value> items) {
        return new Aggregate(List.copyOf(items));
    }

    /** A list without repeats. */
    static Value set(List<Value> items) {
        return new Aggregate(items.size() < 2 ? items : List.copyOf(new LinkedHashSet<>(items)));
    }

    static Value reals(double... values) {
        Value[] reals = new Value[values.length];
        Arrays.setAll(reals, i -> real(values[i]));
        return list(reals);
    }

    static Value coordinates(Vector3 point, int dimension) {
        return dimension == 2 ? reals(point.x(), point.y()) : reals(point.x(), point.y(), point.z());
    }

    /** An instance with each of its values replaced, however deep in lists. */
    static Instance mapped(Instance instance, UnaryOperator<Value> change) {
        return new Instance(
                instance.number(),
                instance.records().stream()
                        .map(record -> new Value.Typed(record.type(), mapped(record.parameters(), change)))
                        .toList());
    }

    private static List<Value> mapped(List<Value> values, UnaryOperator<Value> change) {
        return values.stream()
                .map(value ->
                        value instanceof Aggregate items ? list(mapped(items.items(), change)) : change.apply(value))
                .toList();
    }
}
