package dev.knotwork.json.write;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/** Writes the members of objects: the kinds of value that every family of items has. */
final class Keys {
    final JsonGenerator json;
    private final Indices indices;

    Keys(JsonGenerator json, Indices indices) {
        this.json = json;
        this.indices = indices;
    }

    /** Writes the members of the object that stands for an item. */
    interface Members<T> {
        void write(T item) throws IOException;
    }

    /** Writes the members of one item. A visitor returns it, since its own methods cannot throw. */
    interface Writing {
        void to(Keys keys) throws IOException;
    }

    /** An array of objects, with a line for each member. */
    <T> void blocks(String key, List<T> items, Members<T> members) throws IOException {
        objects(key, items, item -> false, members);
    }

    /** An array of objects, with a line for each object. */
    <T> void lines(String key, List<T> items, Members<T> members) throws IOException {
        objects(key, items, item -> true, members);
    }

    <T> void objects(String key, List<T> items, Predicate<T> onOneLine, Members<T> members) throws IOException {
        json.writeArrayFieldStart(key);
        for (T item : items) {
            Cancellation.check();
            if (onOneLine.test(item)) {
                Layout.startLine(json);
            } else {
                json.writeStartObject();
            }
            members.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** One object on one line. */
    <T> void line(String key, T item, Members<T> members) throws IOException {
        json.writeFieldName(key);
        Layout.startLine(json);
        members.write(item);
        json.writeEndObject();
    }

    void index(String key, Labelled item) throws IOException {
        json.writeNumberField(key, indices.of(item));
    }

    void indices(String key, List<? extends Labelled> items) throws IOException {
        json.writeFieldName(key);
        Layout.integers(json, items.stream().map(indices::of).toList());
    }

    /** An index under a key that says which array it points into. */
    void curveOrSurface(Geometry item) throws IOException {
        index(item instanceof Curve ? "curve" : "surface", item);
    }

    void kind(String kind) throws IOException {
        json.writeStringField("kind", kind);
    }

    /** Left out if empty. */
    void text(String key, String text) throws IOException {
        if (!text.isEmpty()) {
            json.writeStringField(key, text);
        }
    }

    /** Left out if empty. */
    void texts(String key, List<String> texts) throws IOException {
        if (!texts.isEmpty()) {
            json.writeFieldName(key);
            Layout.startArrayLine(json);
            for (String text : texts) {
                json.writeString(text);
            }
            json.writeEndArray();
        }
    }

    /** Left out if false. */
    void flag(String key, boolean flag) throws IOException {
        if (flag) {
            json.writeBooleanField(key, true);
        }
    }

    void number(String key, double number) throws IOException {
        json.writeNumberField(key, finite(number));
    }

    /** Left out if it is, bit for bit, what an absent key means. */
    void number(String key, double number, double absent) throws IOException {
        if (Double.compare(number, absent) != 0) {
            number(key, number);
        }
    }

    void numbers(String key, double... numbers) throws IOException {
        json.writeFieldName(key);
        numbers(numbers);
    }

    /** An array with no key of its own. */
    void numbers(double... numbers) throws IOException {
        for (double number : numbers) {
            finite(number);
        }
        Layout.numbers(json, numbers);
    }

    private static double finite(double number) {
        if (!Double.isFinite(number)) {
            throw new GeometryException(number + " cannot be written in a JSON file");
        }
        return number;
    }

    void vector(String key, Vector3 vector) throws IOException {
        numbers(key, vector.x(), vector.y(), vector.z());
    }

    /** With all three axes: to derive one from the others would change its last digits. */
    void transform(String key, Transform transform) throws IOException {
        line(key, transform, frame -> {
            vector("origin", frame.origin());
            vector("x", frame.x());
            vector("y", frame.y());
            vector("z", frame.z());
        });
    }

    /** Left out if it is the inherited one. */
    void unit(LengthUnit unit, LengthUnit inherited) throws IOException {
        if (!unit.equals(inherited)) {
            json.writeFieldName("unit");
            Layout.unit(json, unit);
        }
    }
}
