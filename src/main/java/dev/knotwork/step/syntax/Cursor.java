package dev.knotwork.step.syntax;

import dev.knotwork.text.Numbers;

/**
 * Reads the members of a list from the tape, one after another, and makes no values. It takes each only in its usual
 * form: for anything else, and past the last member, it throws {@link Mismatch}.
 */
public final class Cursor {
    /** The file does not have what was asked for, which need not be a fault of the file. */
    public static final class Mismatch extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Mismatch() {
            super(null, null, false, false);
        }
    }

    private final ParsedFile file;
    private final Window window;
    private final byte[] types;
    private final int end;
    private int cell;

    /** For the members that stand between two cells. */
    Cursor(ParsedFile file, Window window, int from, int to) {
        this.file = file;
        this.window = window;
        this.types = window.tape.types;
        this.cell = from;
        this.end = to;
    }

    public static void require(boolean expected) {
        if (!expected) {
            throw new Mismatch();
        }
    }

    public boolean hasNext() {
        return cell < end;
    }

    /** How many members are left. */
    public int size() {
        int count = 0;
        for (int at = cell; at < end; count++) {
            // The two types that hold other cells are rare, and the rest are passed over without a call.
            at = types[at] == StepParser.OPEN || types[at] == StepParser.KEYWORD ? window.after(at) : at + 1;
        }
        return count;
    }

    /** Passes over so many members, of any kind. */
    public Cursor skip(int count) {
        for (int i = 0; i < count; i++) {
            require(cell < end);
            cell = window.after(cell);
        }
        return this;
    }

    /** Passes over the next member if it is {@code $}, and tells whether it was. */
    public boolean skipUnset() {
        boolean unset = cell < end && types[cell] == StepParser.UNSET;
        cell += unset ? 1 : 0;
        return unset;
    }

    /** The type of the record that comes next. It stays to be read. */
    public String type() {
        require(cell < end && types[cell] == StepParser.KEYWORD);
        return window.keyword(cell);
    }

    /** The attributes of a record that has exactly so many. */
    public Cursor attributes(int count) {
        take(StepParser.KEYWORD);
        Cursor attributes = list();
        require(attributes.size() == count);
        return attributes;
    }

    public Cursor list() {
        int open = take(StepParser.OPEN);
        cell = window.tape.data[open];
        return new Cursor(file, window, open + 1, cell);
    }

    /** The place of the instance that a reference leads to. */
    public int place() {
        int place = file.find(window.reference(take(StepParser.ENTITY_NAME)));
        require(place >= 0);
        return place;
    }

    /** A real or an integer that is within range. An integer has no negative zero. */
    public double real() {
        double value = cell < end && types[cell] == StepParser.INTEGER
                ? window.real(cell++) + 0.0
                : window.real(take(StepParser.REAL));
        require(Numbers.isInRange(value));
        return value;
    }

    public int integer() {
        double value = real();
        require(value == (int) value);
        return (int) value;
    }

    public double[] reals() {
        Cursor list = list();
        double[] values = new double[list.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = list.real();
        }
        return values;
    }

    /** {@code .T.} or {@code .F.}. */
    public boolean logical() {
        int start = window.tape.data[take(StepParser.ENUMERATION)];
        int letter = window.byteAt(start + 1);
        require((letter == 'T' || letter == 'F') && window.byteAt(start + 2) == '.');
        return letter == 'T';
    }

    /** What stands between the apostrophes of a string. Any other value reads as empty. */
    public String text() {
        int at = cell;
        skip(1);
        return types[at] == StepParser.STRING ? window.inner(at) : "";
    }

    private int take(int type) {
        require(cell < end && types[cell] == type);
        return cell++;
    }
}
