package dev.knotwork.iges;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.knotwork.iges.syntax.Line;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** One entity: its directory entry and its parameters, both as the file's text. It is immutable. */
public final class Entity {
    private static final int WIDTH = 8;

    /** The integers of a directory entry. Some are negated pointers. */
    public enum Field {
        TYPE(0),
        PARAMETERS(1),
        LINE_FONT(3),
        LEVEL(4),
        MATRIX(6),
        STATUS(8),
        TYPE_AGAIN(9),
        LINE_WEIGHT(10),
        COLOUR(11),
        LINES(12),
        FORM(13),
        SUBSCRIPT(17);

        private final int column;

        Field(int index) {
            column = index * WIDTH;
        }

        int get(byte[] entry) {
            return Line.field(entry, column);
        }

        void put(byte[] entry, int value) {
            Line.put(entry, column, column + WIDTH, value);
        }
    }

    /** The four pairs of digits of the status field. */
    public record Status(boolean blanked, boolean dependent, boolean inGroup, int use, boolean defers) {
        public static final int GEOMETRY = 0;
        public static final int ANNOTATION = 1;
        public static final int DEFINITION = 2;
        public static final int OTHER = 3;
        public static final int PARAMETRIC = 5;
        public static final int CONSTRUCTION = 6;

        private static final Status PLAIN = new Status(false, false, false, GEOMETRY, false);
        private static final Status DEPENDENT = new Status(false, true, false, GEOMETRY, false);

        static Status of(int digits) {
            return digits == 0 ? PLAIN : digits == 10_000 ? DEPENDENT : decoded(digits);
        }

        private static Status decoded(int digits) {
            int subordinate = digits / 10_000 % 100;
            return new Status(
                    digits / 1_000_000 == 1,
                    subordinate % 2 == 1,
                    subordinate >= 2,
                    digits / 100 % 100,
                    digits % 100 != 0);
        }

        /** Writes its digits with their leading zeros. */
        private void put(byte[] entry) {
            int at = Field.STATUS.column;
            Arrays.fill(entry, at, at + WIDTH, (byte) '0');
            entry[at + 1] = digit(blanked ? 1 : 0);
            entry[at + 3] = digit((dependent ? 1 : 0) + (inGroup ? 2 : 0));
            entry[at + 5] = digit(use);
            entry[at + 7] = digit(defers ? 1 : 0);
        }

        private static byte digit(int value) {
            return (byte) ('0' + value);
        }
    }

    private static final int LABEL = 16 * WIDTH;
    private static final byte[] BLANK =
            ("       0".repeat(14) + " ".repeat(3 * WIDTH) + "       0").getBytes(ISO_8859_1);

    private final int number;
    private final int type;

    // Reading asks for these again and again.
    private final int form;
    private final int status;
    private final int matrix;

    final byte[] entry;

    /** The data columns of its lines, each followed by a line feed. */
    final byte[] text;

    /** What its source starts with: nothing, unless it is in one of the other files of an assembly. */
    private final String prefix;

    Entity(int number, byte[] entry, byte[] text, String prefix) {
        this.prefix = prefix;
        this.number = number;
        this.entry = entry;
        this.text = text;
        this.type = Field.TYPE.get(entry);
        this.form = Field.FORM.get(entry);
        this.status = Field.STATUS.get(entry);
        this.matrix = Field.MATRIX.get(entry);
    }

    /** A new entity. Its parameters start with its type. */
    public static Entity of(
            int number, int type, int form, Status status, int level, int colour, int matrix, byte[] text) {
        byte[] entry = BLANK.clone();
        Field.TYPE.put(entry, type);
        Field.TYPE_AGAIN.put(entry, type);
        Field.FORM.put(entry, form);
        Field.LEVEL.put(entry, level);
        Field.COLOUR.put(entry, colour);
        Field.MATRIX.put(entry, matrix);
        status.put(entry);
        return new Entity(number, entry, text, "");
    }

    /** The same entry with other parameters. */
    public Entity with(int otherType, int form, byte[] otherText) {
        byte[] changed = entry.clone();
        if (otherType != type || form != form()) {
            Field.TYPE.put(changed, otherType);
            Field.TYPE_AGAIN.put(changed, otherType);
            Field.FORM.put(changed, form);
        }
        return new Entity(number, changed, otherText, prefix);
    }

    /** The same with the default for an attribute, such as its colour. */
    public Entity without(Field attribute) {
        return with(attribute, 0);
    }

    /** A copy for another place in the directory. */
    public Entity numbered(int otherNumber) {
        return new Entity(otherNumber, entry, text, prefix);
    }

    public Entity unblanked() {
        return withEntry(changed -> changed[Field.STATUS.column + 1] = '0');
    }

    /** The same, flagged as physically dependent. */
    public Entity dependent() {
        return withEntry(changed -> {
            int digits = get(Field.STATUS) + (status().dependent() ? 0 : 10_000);
            System.arraycopy(
                    String.format(Locale.ROOT, "%08d", digits).getBytes(ISO_8859_1),
                    0,
                    changed,
                    Field.STATUS.column,
                    WIDTH);
        });
    }

    private Entity withEntry(Consumer<byte[]> change) {
        byte[] changed = entry.clone();
        change.accept(changed);
        return new Entity(number, changed, text, prefix);
    }

    /** The same entity with another value in its directory entry. */
    public Entity with(Field field, int value) {
        return withEntry(changed -> field.put(changed, value));
    }

    /** The sequence number of its first line, by which others point to it. */
    public int number() {
        return number;
    }

    /** What messages and labels call it, such as {@code D113}, or {@code bolt.igs:D113} in another file. */
    public String source() {
        return prefix + "D" + number;
    }

    public int type() {
        return type;
    }

    public int form() {
        return form;
    }

    public Status status() {
        return Status.of(status);
    }

    public int get(Field field) {
        return field == Field.MATRIX ? matrix : field == Field.STATUS ? status : field.get(entry);
    }

    /** As a raw string. */
    public String label() {
        return Line.isBlankField(entry, LABEL) ? "" : new String(entry, LABEL, WIDTH, ISO_8859_1).trim();
    }

    /** Whether its text is in full lines, as it must be written. */
    boolean fitsItsColumns() {
        int width = Line.PARAMETERS + 1;
        return text.length > 0
                && text.length % width == 0
                && IntStream.rangeClosed(1, text.length / width).allMatch(line -> text[line * width - 1] == '\n');
    }
}
