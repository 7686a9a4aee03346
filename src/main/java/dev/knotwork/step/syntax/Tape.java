package dev.knotwork.step.syntax;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/**
 * What the parser found in one window: a cell of five bytes for each value, and the extent of each instance. The
 * parser's actions fill it, and {@link Window} reads it.
 *
 * <p>A cell is a token type and a datum. A keyword's datum is its number, a list's is the cell after its last member,
 * and a reference's is the instance number. Any other, and a reference beyond 31 bits, has its offset in the text,
 * where it is parsed when it is used; such a reference has that offset's complement.
 */
final class Tape {

    // Typical files have a value in every 9 bytes, and an instance in every 70.
    private static final int BYTES_PER_CELL = 7;
    private static final int BYTES_PER_INSTANCE = 50;

    byte[] types;
    int[] data;
    int cells;

    // The header's entities come first, then the instances.
    long[] numbers;
    int[] starts;
    int[] ends;
    int[] firstCells;

    /** Whether each entity holds a reference. */
    boolean[] refers;

    int entities;
    int headerEntities;

    /** The highest number that is defined or referred to. */
    long highestNumber;

    /** The highest that is defined. */
    long highestDefined;

    /** The numbers of the reference section. */
    final Set<Long> externals = new HashSet<>();

    boolean opensData;
    boolean signed;
    boolean hasShortNames;

    // Offsets, or −1 where the window has no such thing.
    int endOfData = -1;
    int endOfFile = -1;
    int trailingBytes = -1;

    /** Where each first comes up. */
    final Map<Departure, Integer> departures = new EnumMap<>(Departure.class);

    private final long mostDepth;
    private int[] openLists = new int[8];
    private int depth;
    private long openInstance = -1;
    private boolean hasReference;

    Tape(int bytes, long mostDepth) {
        this.mostDepth = mostDepth;
        types = new byte[bytes / BYTES_PER_CELL + 1];
        data = new int[types.length];
        numbers = new long[bytes / BYTES_PER_INSTANCE + 1];
        starts = new int[numbers.length];
        ends = new int[numbers.length];
        firstCells = new int[numbers.length];
        refers = new boolean[numbers.length];
    }

    void beginHeaderEntity(Token first) {
        headerEntities++;
        begin(first, -1);
    }

    void beginInstance(Token name) {
        begin(name, number(name));
    }

    private void begin(Token first, long number) {
        if (entities == numbers.length) {
            resizeEntities(2 * entities);
        }
        numbers[entities] = number;
        starts[entities] = first.getStartIndex();
        firstCells[entities] = cells;
        openInstance = number;
        hasReference = false;
    }

    void endInstance(Token semicolon) {
        refers[entities] = hasReference;
        ends[entities++] = semicolon.getStopIndex() + 1;
        highestDefined = Math.max(highestDefined, openInstance);
        openInstance = -1;
    }

    /** The number of the instance that is being parsed, or −1. */
    long openInstance() {
        return openInstance;
    }

    /** How many lists are open. */
    int depth() {
        return depth;
    }

    void keyword(Token word) {
        add(StepParser.KEYWORD, (int) ((Lexeme) word).number);
    }

    void open(Token parenthesis) {
        if (depth == openLists.length) {
            openLists = Arrays.copyOf(openLists, 2 * depth);
        }
        openLists[depth++] = cells;
        if (depth > mostDepth) {
            throw new SyntaxError(parenthesis.getStartIndex(), "lists are nested too deep");
        }
        add(StepParser.OPEN, 0);
    }

    void close() {
        data[openLists[--depth]] = cells;
    }

    void scalar(Token token) {
        Lexeme value = (Lexeme) token;
        int datum = value.start();
        if (value.type() == StepParser.ENTITY_NAME) {
            long number = number(token);
            hasReference = true;
            datum = number <= Integer.MAX_VALUE ? (int) number : ~datum;
        }
        add(value.type(), datum);
    }

    /** A name of the reference section, which stands for something in another file. */
    void external(Token name) {
        scalar(name);
        if (name.getType() == StepParser.ENTITY_NAME) {
            externals.add(number(name));
        }
    }

    void openData() {
        opensData = true;
    }

    void closeData(Token endOfSection) {
        endOfData = endOfSection.getStartIndex();
    }

    void closeFile(Token endMarker) {
        endOfFile = endMarker.getStartIndex();
    }

    void signed() {
        signed = true;
    }

    void trailingBytes(Token first) {
        trailingBytes = first.getStartIndex();
    }

    private long number(Token name) {
        long number = ((Lexeme) name).number;
        if (number == Scanner.TOO_LARGE) {
            throw new SyntaxError(name.getStartIndex(), "an instance number has more than 18 digits");
        }
        if (number > highestNumber) {
            highestNumber = number;
        }
        return number;
    }

    private void add(int type, int datum) {
        if (cells == types.length) {
            resizeCells((int) Math.min(Integer.MAX_VALUE - 8, cells * 3L / 2 + 1));
        }
        types[cells] = (byte) type;
        data[cells++] = datum;
    }

    /** Gives back the room that was not needed, which is a third in most files.  */
    void trim() {
        resizeCells(cells);
        resizeEntities(entities);
    }

    private void resizeCells(int size) {
        types = Arrays.copyOf(types, size);
        data = Arrays.copyOf(data, size);
    }

    private void resizeEntities(int size) {
        numbers = Arrays.copyOf(numbers, size);
        starts = Arrays.copyOf(starts, size);
        ends = Arrays.copyOf(ends, size);
        firstCells = Arrays.copyOf(firstCells, size);
        refers = Arrays.copyOf(refers, size);
    }
}
