package dev.knotwork.step;

import dev.knotwork.step.Value.Typed;
import dev.knotwork.step.syntax.InstanceText;
import java.util.List;
import java.util.regex.Pattern;

/** Prints instances so that they parse back to the same values, bit for bit. What would not is refused. */
final class Printer {
    private static final Pattern BINARY = Pattern.compile("\\p{XDigit}*");
    private static final Pattern SYMBOL = Pattern.compile("@\\d+|[#@][A-Za-z_]\\w*|<[ -~&&[^<>]]*>");

    private Printer() {}

    /** From the {@code #} to the semicolon. */
    static void print(long number, List<Typed> records, InstanceText text) {
        text.start(number);
        if (records.size() > 1) {
            text.openComplex();
        }
        for (Typed record : records) {
            record(record, text);
        }
        if (records.size() > 1) {
            text.close();
        }
        text.end();
    }

    /** A header entity, up to its semicolon. */
    static byte[] print(Typed entity, String lineBreak) {
        InstanceText text = new InstanceText(lineBreak, 0);
        record(entity, text);
        text.end();
        return text.toBytes();
    }

    private static void record(Typed record, InstanceText text) {
        text.openRecord(typeOf(record));
        items(record.parameters(), text);
    }

    static void value(Value value, InstanceText text) {
        if (value instanceof Value.Reference reference) {
            require(reference.number() >= 0, value);
            text.reference(reference.number());
        } else if (value instanceof Value.Real real) {
            require(Double.isFinite(real.value()), value);
            text.real(real.value());
        } else if (value instanceof Value.Aggregate aggregate) {
            text.open("");
            items(aggregate.items(), text);
        } else if (value instanceof Typed typed) {
            text.open(typeOf(typed));
            items(typed.parameters(), text);
        } else if (value instanceof Value.Text string) {
            require(staysInItsQuotes(string.encoded()), value);
            text.quoted('\'', string.encoded());
        } else if (value instanceof Value.Int integer) {
            text.integer(integer.value());
        } else if (value instanceof Value.Enumeration enumeration) {
            require(isName(enumeration.name(), 0), value);
            text.quoted('.', enumeration.name());
        } else if (value instanceof Value.Binary binary) {
            require(BINARY.matcher(binary.digits()).matches(), value);
            text.quoted('"', binary.digits());
        } else if (value instanceof Value.Symbol symbol) {
            require(SYMBOL.matcher(symbol.text()).matches(), value);
            text.literal(symbol.text());
        } else {
            text.literal(value.equals(Value.UNSET) ? "$" : "*");
        }
    }

    /** The rest of a list that is open. */
    private static void items(List<Value> items, InstanceText text) {
        for (int i = 0; i < items.size(); i++) {
            value(items.get(i), text);
        }
        text.close();
    }

    private static String typeOf(Typed typed) {
        require(isName(typed.type(), typed.type().startsWith("!") ? 1 : 0), typed);
        return typed.type();
    }

    private static boolean isName(String name, int from) {
        for (int i = from; i < name.length(); i++) {
            char c = name.charAt(i);
            if (!((c >= 'A' && c <= 'Z') || c == '_' || (c >= '0' && c <= '9' && i > from))) {
                return false;
            }
        }
        return name.length() > from;
    }

    private static boolean staysInItsQuotes(String encoded) {
        for (int i = 0; i < encoded.length(); i++) {
            char c = encoded.charAt(i);
            if (c > 0xFF || c == '\r' || c == '\n') {
                return false;
            }
            if (c == '\'' && !encoded.startsWith("\\S\\", i - 3) && !encoded.startsWith("'", ++i)) {
                return false;
            }
        }
        return !encoded.endsWith("\\S\\");
    }

    private static void require(boolean printable, Value value) {
        if (!printable) {
            throw new IllegalArgumentException(value + " cannot be written in a STEP file");
        }
    }
}
