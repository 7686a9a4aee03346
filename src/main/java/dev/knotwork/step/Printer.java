package dev.knotwork.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.knotwork.step.Value.Typed;
import dev.knotwork.text.Decimals;
import java.util.List;
import java.util.regex.Pattern;

/** Prints instances so that they parse back to the same values, bit for bit. What would not is refused. */
final class Printer {
    /** Lines are broken at the first comma after this many characters. */
    private static final int LINE_LENGTH = 100;

    private static final Pattern BINARY = Pattern.compile("\\p{XDigit}*");
    private static final Pattern SYMBOL = Pattern.compile("@\\d+|[#@][A-Za-z_]\\w*|<[ -~&&[^<>]]*>");

    private final StringBuilder text = new StringBuilder();
    private final String lineBreak;
    private int lineStart;

    private Printer(String lineBreak) {
        this.lineBreak = lineBreak;
    }

    /** From the {@code #} to the semicolon. */
    static byte[] print(Instance instance, String lineBreak) {
        Printer printer = new Printer(lineBreak);
        printer.text.append('#').append(instance.number()).append('=');
        if (instance.isComplex()) {
            printer.text.append('(');
            instance.records().forEach(printer::value);
            printer.text.append(')');
        } else {
            printer.value(instance.records().get(0));
        }
        return printer.finish();
    }

    /** A header entity, up to its semicolon. */
    static byte[] print(Typed entity, String lineBreak) {
        Printer printer = new Printer(lineBreak);
        printer.value(entity);
        return printer.finish();
    }

    private byte[] finish() {
        return text.append(';').toString().getBytes(ISO_8859_1);
    }

    private void value(Value value) {
        if (value instanceof Value.Reference reference) {
            require(reference.number() >= 0, value);
            text.append('#').append(reference.number());
        } else if (value instanceof Value.Real real) {
            require(Double.isFinite(real.value()), value);
            real(real.value());
        } else if (value instanceof Value.Aggregate aggregate) {
            list(aggregate.items());
        } else if (value instanceof Typed typed) {
            require(isName(typed.type(), typed.type().startsWith("!") ? 1 : 0), value);
            text.append(typed.type());
            list(typed.parameters());
        } else if (value instanceof Value.Text string) {
            require(staysInItsQuotes(string.encoded()), value);
            text.append('\'').append(string.encoded()).append('\'');
        } else if (value instanceof Value.Int integer) {
            text.append(integer.value());
        } else if (value instanceof Value.Enumeration enumeration) {
            require(isName(enumeration.name(), 0), value);
            text.append('.').append(enumeration.name()).append('.');
        } else if (value instanceof Value.Binary binary) {
            require(BINARY.matcher(binary.digits()).matches(), value);
            text.append('"').append(binary.digits()).append('"');
        } else if (value instanceof Value.Symbol symbol) {
            require(SYMBOL.matcher(symbol.text()).matches(), value);
            text.append(symbol.text());
        } else {
            text.append(value.equals(Value.UNSET) ? '$' : '*');
        }
    }

    private void list(List<Value> items) {
        text.append('(');
        for (int i = 0; i < items.size(); i++) {
            if (i > 0) {
                text.append(',');
                if (text.length() - lineStart > LINE_LENGTH) {
                    lineStart = text.append(lineBreak).length();
                    text.append("  ");
                }
            }
            value(items.get(i));
        }
        text.append(')');
    }

    /** The shortest digits that give the double back, with the point that a real needs: {@code 1.} and {@code 1.E-7}. */
    private void real(double value) {
        String digits = Decimals.of(value);
        text.append(digits.indexOf('E') < 0 ? digits : digits.replace(".0E", ".E"));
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
