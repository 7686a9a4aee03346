package dev.knotwork.step;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parameter of an instance. {@code equals} is exact. */
public sealed interface Value {
    /** {@code $}. */
    Value UNSET = Omitted.UNSET;

    /** {@code *}. */
    Value DERIVED = Omitted.DERIVED;

    enum Omitted implements Value {
        UNSET,
        DERIVED
    }

    /** An integer. One beyond 64 bits is read as a {@link Real}. */
    record Int(long value) implements Value {}

    record Real(double value) implements Value {}

    /**
     * A string.
     *
     * @param encoded what stands between the apostrophes, escapes included, with one character for each byte; so it
     *     is written back as it was, whatever its encoding
     */
    record Text(String encoded) implements Value {
        public static Text of(String text) {
            return new Text(Strings.encode(text));
        }

        /** The text. Bytes beyond ASCII are taken for UTF-8 where they are valid as such, and else for Latin-1. */
        public String decoded() {
            return decoded(null);
        }

        /** With another encoding, if there is one, in the place of Latin-1. */
        public String decoded(@Nullable Charset encoding) {
            return Strings.decode(encoded, encoding);
        }
    }

    /** An enumeration or a logical, such as {@code T}: in upper case, without its dots. */
    record Enumeration(String name) implements Value {}

    /** A binary: its hexadecimal digits, of which the first counts the unused bits. */
    record Binary(String digits) implements Value {}

    /** The number of another instance, which may be missing from the file. */
    record Reference(long number) implements Value {}

    /** Edition 3's {@code @1}, {@code #NAME}, {@code @NAME} or {@code <resource>}, as it is written. */
    record Symbol(String text) implements Value {}

    /** A list, a set, a bag or an array. */
    record Aggregate(List<Value> items) implements Value {
        public Aggregate {
            items = List.copyOf(items);
        }
    }

    /** A name with parameters: a record of an instance, or a typed value such as {@code LENGTH_MEASURE(1.)}. */
    record Typed(String type, List<Value> parameters) implements Value {
        public Typed {
            parameters = List.copyOf(parameters);
        }

        public static Typed of(String type, Value... parameters) {
            return new Typed(type, List.of(parameters));
        }
    }
}
