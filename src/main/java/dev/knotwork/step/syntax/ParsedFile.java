package dev.knotwork.step.syntax;

import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Location;
import dev.knotwork.report.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A whole file as parsed windows. Its instances have places, counted from 0 in the order of the file. */
public final class ParsedFile {
    /** Small enough to share a modest file among threads, and large enough that a window's own cost is nothing. */
    public static final int WINDOW_SIZE = 1 << 20;

    /** A block has 2 to this power places, which is far fewer than a usual window has. */
    private static final int BLOCK_BITS = 8;

    private final List<Window> windows;
    private final Lines lines;

    /** The windows once more, for the loops that visit every instance. */
    private final Window[] byIndex;
    /** The place of each window's first instance, and then the number of instances. */
    private final int[] firstPlaces;

    /** For each block of places, the window that holds the first. */
    private final int[] windowsOfBlocks;

    /** By place, whether the instance holds a reference. */
    private final boolean[] refers;

    private final NumberIndex index;

    /** Made on first use. Threads that race make equal ones. */
    private volatile @Nullable TypeIndex types;

    /** An offset in one of the windows. */
    public record Position(int window, int offset) {}

    private final List<Diagnostic> damage;

    private ParsedFile(List<Window> windows, Lines lines, List<Diagnostic> damage) {
        this.damage = damage;
        this.windows = List.copyOf(windows);
        this.lines = lines;
        this.byIndex = windows.toArray(new Window[0]);
        firstPlaces = new int[windows.size() + 1];
        for (int i = 0; i < windows.size(); i++) {
            Tape tape = windows.get(i).tape;
            firstPlaces[i + 1] = Math.addExact(firstPlaces[i], tape.entities - tape.headerEntities);
        }
        windowsOfBlocks = new int[(firstPlaces[windows.size()] >> BLOCK_BITS) + 1];
        for (int i = windows.size() - 1; i >= 0; i--) {
            Arrays.fill(windowsOfBlocks, firstPlaces[i] >> BLOCK_BITS, (firstPlaces[i + 1] >> BLOCK_BITS) + 1, i);
        }
        refers = new boolean[firstPlaces[windows.size()]];
        for (int i = 0; i < windows.size(); i++) {
            Tape tape = windows.get(i).tape;
            System.arraycopy(
                    tape.refers, tape.headerEntities, refers, firstPlaces[i], firstPlaces[i + 1] - firstPlaces[i]);
        }
        index = new NumberIndex(windows, firstPlaces[windows.size()]);
    }

    public static ParsedFile parse(InputStream in, String name, int windowSize, ReadOptions options)
            throws IOException {
        WindowParser parser = new WindowParser(name, options);
        return new ParsedFile(parser.parse(in, windowSize), parser.lines, parser.damage);
    }

    public List<Window> windows() {
        return windows;
    }

    /** The number of instances. */
    public int size() {
        return firstPlaces[windows.size()];
    }

    /** The place of the instance with that number, or −1. */
    public int find(long number) {
        return index.find(number);
    }

    /** Whether a later instance has the same number, and so hides the one at this place. */
    public boolean isHidden(int place) {
        return index.hidden.get(place);
    }

    boolean hasHidden() {
        return !index.hidden.isEmpty();
    }

    public int[] hiddenPlaces() {
        return hasHidden() ? index.hidden.stream().toArray() : new int[0];
    }

    /** The index of the window that holds the instance at a place. */
    public int windowOf(int place) {
        int window = windowsOfBlocks[place >> BLOCK_BITS];
        while (firstPlaces[window + 1] <= place) {
            window++;
        }
        return window;
    }

    Window window(int at) {
        return byIndex[at];
    }

    boolean refers(int place) {
        return refers[place];
    }

    int firstPlace(int window) {
        return firstPlaces[window];
    }

    /** Which entity of its window the instance at a place is. */
    public int entityOf(int window, int place) {
        return place - firstPlaces[window] + byIndex[window].headerEntityCount();
    }

    public long numberAt(int place) {
        int window = windowOf(place);
        return byIndex[window].number(entityOf(window, place));
    }

    public TypeIndex types() {
        TypeIndex known = types;
        if (known == null) {
            known = new TypeIndex(this);
            types = known;
        }
        return known;
    }

    /** The records of the instance at a place. */
    public Cursor recordsAt(int place) {
        int at = windowOf(place);
        Window window = byIndex[at];
        int entity = entityOf(at, place);
        return new Cursor(this, window, window.firstRecord(entity), window.after(window.firstCell(entity)));
    }

    /** The types of the records of the instance at a place. */
    public List<String> typesAt(int place) {
        int at = windowOf(place);
        Window window = byIndex[at];
        int entity = entityOf(at, place);
        int end = window.after(window.firstCell(entity));
        List<String> types = new ArrayList<>(1);
        for (int cell = window.firstRecord(entity); cell < end; cell = window.after(cell)) {
            types.add(window.keyword(cell));
        }
        return types;
    }

    /** Passes on each number that the instance at a place refers to. */
    public void forEachReference(int place, LongConsumer action) {
        int at = windowOf(place);
        Window window = byIndex[at];
        int first = window.firstCell(entityOf(at, place));
        window.forEachReference(first, window.after(first), action);
    }

    /** The places of the instances that the one at a place refers to, in order. Those that are missing are left out. */
    public int[] referencesAt(int place) {
        long[] numbers = numbersReferredToAt(place);
        int[] found = new int[numbers.length];
        int count = 0;
        for (long number : numbers) {
            found[count] = find(number);
            count += found[count] < 0 ? 0 : 1;
        }
        return count == found.length ? found : Arrays.copyOf(found, count);
    }

    /** The numbers that the instance at a place refers to, in order. */
    public long[] numbersReferredToAt(int place) {
        int at = windowOf(place);
        Window window = byIndex[at];
        int first = window.firstCell(entityOf(at, place));
        int end = refers[place] ? window.after(first) : first;
        long[] found = new long[end - first];
        int count = 0;
        for (int cell = first; cell < end; cell++) {
            if (window.tape.types[cell] == StepParser.ENTITY_NAME) {
                found[count++] = window.reference(cell);
            }
        }
        return Arrays.copyOf(found, count);
    }

    public Location locate(int place) {
        int window = windowOf(place);
        return lines.locate(window, byIndex[window].start(entityOf(window, place)));
    }

    /** The highest instance number that the file defines or refers to. */
    public long highestNumber() {
        return windows.stream()
                .mapToLong(window -> window.tape.highestNumber)
                .max()
                .orElseThrow();
    }

    /** Whether the file has no header. */
    public boolean isBare() {
        return WindowParser.isBare(windows.get(0).bytes());
    }

    /** Whether a data section is opened anywhere. */
    public boolean opensData() {
        return windows.stream().anyMatch(window -> window.tape.opensData);
    }

    public boolean hasShortNames() {
        return windows.stream().anyMatch(window -> window.tape.hasShortNames);
    }

    public boolean isSigned() {
        return windows.stream().anyMatch(window -> window.tape.signed);
    }

    /** Where the last data section's {@code ENDSEC} stands. */
    public Optional<Position> endOfData() {
        return last(tape -> tape.endOfData);
    }

    /** Where {@code END-ISO-10303-21} stands. */
    public Optional<Position> endOfFile() {
        return last(tape -> tape.endOfFile);
    }

    private Optional<Position> last(ToIntFunction<Tape> offsets) {
        for (int i = windows.size() - 1; i >= 0; i--) {
            int offset = offsets.applyAsInt(windows.get(i).tape);
            if (offset >= 0) {
                return Optional.of(new Position(i, offset));
            }
        }
        return Optional.empty();
    }

    /** What recovering lost, and one warning for each way in which the file departs from the standard. */
    public List<Diagnostic> departures(boolean encodingIsKnown) {
        List<Diagnostic> found = new ArrayList<>(damage);
        for (Departure departure : Departure.values()) {
            for (int i = 0; i < windows.size() && !(departure == Departure.RAW_TEXT && encodingIsKnown); i++) {
                Integer offset = windows.get(i).tape.departures.get(departure);
                if (offset != null) {
                    found.add(Diagnostic.warning(departure.kind, lines.locate(i, offset), "", departure.message));
                    break;
                }
            }
        }
        if (isBare()) {
            found.add(Diagnostic.warning(
                    "no header", lines.locate(0, 0), "", "there is no header; read as bare instances"));
        }
        int hidden = index.hidden.nextSetBit(0);
        if (hidden >= 0) {
            found.add(Diagnostic.warning(
                    "repeated number",
                    locate(hidden),
                    "#" + numberAt(hidden),
                    "is defined again later, and the last definition counts; repeated definitions in all: "
                            + index.hidden.cardinality()));
        }
        last(tape -> tape.trailingBytes)
                .ifPresent(at -> found.add(Diagnostic.warning(
                        "bytes after the end",
                        lines.locate(at.window, at.offset),
                        "",
                        "the bytes after END-ISO-10303-21 are not read")));
        return found;
    }
}
