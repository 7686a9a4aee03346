package dev.knotwork.iges.syntax;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** The values of one record. Any text parses: what is no number is a string. */
public final class Fields {
    /** What a field holds. One beyond the end of the record is empty. */
    public enum Kind {
        EMPTY,
        INTEGER,
        REAL,
        STRING
    }

    private static final byte[] NO_DIGITS = {};

    private final Columns columns;

    // Most records have neither.
    private Set<Flaw> flaws = Set.of();
    private Map<Integer, String> strings = Map.of();

    private Kind[] kinds;
    private double[] numbers;
    private int size;
    private int end;
    private byte[] digits = NO_DIGITS;

    /** The grammar has no wrong input, so there is nothing to look out for in its loops. */
    private static final class NoErrors extends BailErrorStrategy {
        @Override
        public void sync(Parser parser) {}

        @Override
        public void reportMatch(Parser parser) {}
    }

    private Fields(Columns columns) {
        this.columns = columns;
        kinds = new Kind[columns.size() / 8 + 1];
        numbers = new double[kinds.length];
    }

    /** Parses the data columns of some lines, each followed by a line feed. */
    public static Fields parse(byte[] text, Delimiters delimiters) {
        Columns columns = new Columns(text, delimiters);
        IgesParser parser = new IgesParser(new Tokens(columns));
        parser.fields = new Fields(columns);

        parser.setErrorHandler(new NoErrors());
        parser.record();
        return parser.fields;
    }

    void addDefault() {
        add(Kind.EMPTY, 0);
    }

    /** A field from its first token, and its last if it has several. */
    void add(Token first, @Nullable Token last) {
        if (last == null && first instanceof PlainNumber number && !Double.isNaN(number.value)) {
            add(number.getType() == IgesLexer.INTEGER ? Kind.INTEGER : Kind.REAL, number.value);
        } else {
            addAny(first, last);
        }
    }

    private void addAny(Token first, @Nullable Token last) {
        int from = first.getStartIndex();
        int to = (last == null ? first : last).getStopIndex() + 1;
        if (last != null || first.getType() == IgesLexer.OTHER) {
            flaw(Flaw.NO_COUNT);
            String text = columns.text(from, to);
            addString(
                    text.length() > 1 && text.charAt(0) == 'H' && !Character.isLowerCase(text.charAt(1))
                            ? text.substring(1)
                            : text);
        } else if (first.getType() == IgesLexer.STRING) {
            String text = columns.text(from, to);
            String value = text.substring(text.indexOf('H') + 1);
            boolean right = value.length() == columns.count(from);
            if (!right) {
                flaw(Flaw.WRONG_COUNT);
            }
            addString(right ? value : value.stripTrailing());
        } else {
            add(first.getType() == IgesLexer.INTEGER ? Kind.INTEGER : Kind.REAL, number(from, to));
        }
    }

    private double number(int from, int to) {
        digits = digits.length < to - from ? new byte[to - from + Line.NUMBER] : digits;
        int count = 0;
        for (int at = from; at < to; at++) {
            byte c = columns.bytes[at];
            if (c <= ' ' || c > 'Z') {
                flaw(c > 'Z' ? Flaw.LOWER_CASE : Flaw.SPLIT_NUMBER);
            }
            if (c > ' ') {
                digits[count++] = c > '9' ? (byte) 'E' : c;
            }
        }
        return JavaDoubleParser.parseDouble(digits, 0, count);
    }

    private void flaw(Flaw flaw) {
        flaws = flaws.isEmpty() ? EnumSet.noneOf(Flaw.class) : flaws;
        flaws.add(flaw);
    }

    private void addString(String raw) {
        strings = strings.isEmpty() ? new HashMap<>() : strings;
        strings.put(size, raw);
        add(Kind.STRING, 0);
    }

    private void add(Kind kind, double number) {
        if (size == kinds.length) {
            kinds = Arrays.copyOf(kinds, 2 * size);
            numbers = Arrays.copyOf(numbers, 2 * size);
        }
        kinds[size] = kind;
        numbers[size++] = number;
    }

    void end(Token token) {
        end = token.getType() == Token.EOF ? columns.size() : token.getStopIndex() + 1;
        if (token.getType() == Token.EOF) {
            flaw(Flaw.NO_TERMINATOR);
        }
    }

    public int size() {
        return size;
    }

    public Kind kind(int index) {
        return index < size ? kinds[index] : Kind.EMPTY;
    }

    /** 0 unless the field is a number. */
    public double number(int index) {
        return index < size ? numbers[index] : 0;
    }

    /** The string as a raw one; empty unless the field is a string. */
    public String raw(int index) {
        return strings.getOrDefault(index, "");
    }

    public Set<Flaw> flaws() {
        return flaws;
    }

    /** What follows the record delimiter, as a raw string. */
    public String comment() {
        return columns.text(end, columns.size()).strip();
    }
}
