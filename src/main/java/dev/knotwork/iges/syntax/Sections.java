package dev.knotwork.iges.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Location;
import dev.knotwork.report.Report;
import dev.knotwork.text.Damage;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The lines of a file, sorted into its sections, with the parameters of each entity together. */
public final class Sections {
    /** The two lines of a directory entry, end to end. */
    public static final int ENTRY = 2 * Line.DATA;

    private static final String BINARY = "this is IGES in its binary form, which is not supported; export it as ASCII";
    private static final int LINES_PER_STEP = 256;
    private static final int FIELD = 8;
    private static final int STATUS = 64;
    private static final byte[] BLANK = " ".repeat(ENTRY).getBytes(ISO_8859_1);
    private static final byte[] NONE = {};

    public final List<byte[]> start = new ArrayList<>();
    public final List<byte[]> entries = new ArrayList<>();
    public final List<byte[]> parameters = new ArrayList<>();

    /** The line at which each flaw first comes up. */
    private final Map<Flaw, Long> flaws = new EnumMap<>(Flaw.class);

    private long firstEntryLine;
    private boolean isCompressed;
    private @Nullable CompressedData compressed;

    private final String name;
    private final LineReader lines;
    private final DataColumns global = new DataColumns(Line.DATA);
    private final DataColumns open = new DataColumns(Line.PARAMETERS);
    private final FirstLines firstLines = new FirstLines();
    private int entryLines;
    private int parameterLines;
    private int owner = -1;
    private int lastPointer;

    /** What recovering has passed over, or found missing. */
    public final List<Diagnostic> losses = new ArrayList<>();

    /** The first line that is not UTF-8; 0 if there is none. */
    public long firstRawLine;

    private final boolean recover;

    private Sections(InputStream in, String name, boolean recover) {
        this.recover = recover;
        this.name = name;
        this.lines = new LineReader(in);
    }

    public static Sections read(InputStream in, String name, boolean recover) throws IOException {
        PushbackInputStream text = new PushbackInputStream(in, Line.WIDTH);
        byte[] head = text.readNBytes(Line.WIDTH);
        text.unread(head);
        if (head.length == Line.WIDTH && head[0] == 'B' && head[Line.DATA] == 'B') {
            throw new KnotworkException(Location.of(name), BINARY);
        }
        Sections sections = new Sections(text, name, recover);
        try {
            sections.readAll();
        } catch (KnotworkException refusal) {
            throw refusal.after(new Report(sections.losses).and(sections.warnings()));
        }
        return sections;
    }

    public byte[] global() {
        return global.toBytes();
    }

    /** Gives the line at which an entity stands, from its number. */
    public IntToLongFunction entryLines() {
        long first = firstEntryLine;
        List<Long> starts = compressed == null ? List.of() : compressed.starts;
        return number -> number / 2 < starts.size() ? starts.get(number / 2) : first + number - 1;
    }

    /** One for each flaw, at the first line that has it. */
    public List<Diagnostic> warnings() {
        return flaws.entrySet().stream()
                .map(flaw -> flaw.getKey().warning(new Location(name, flaw.getValue(), 1), ""))
                .toList();
    }

    private void readAll() throws IOException {
        Line line = lines.next();
        for (; line != null && (line.section() != 'T' || isData(line)); line = lines.next()) {
            if (lines.number() % LINES_PER_STEP == 0) {
                Cancellation.check();
            }
            add(line);
        }
        if (line == null) {
            damage(
                    parameterLines > 0 || compressed != null,
                    Damage.CUT_SHORT,
                    "the file ends before its Terminate section: it may have been cut short");
        }
        if (global.size() == 0 || entryLines % 2 == 1) {
            throw fault(
                    global.size() == 0
                            ? "the file has no Global section"
                            : "the last directory entry has only one line");
        }
        if (line != null && compressed == null && countedEntryLines(line) > entryLines) {
            flaw(Flaw.MISSING_ENTRIES);
        }
        switchTo(-1);
        if (compressed != null) {
            compressed.finish();
        }
        if (!losses.isEmpty()) {
            IntStream.range(0, entries.size()).forEach(this::dropIfBroken);
        }
        for (line = lines.next(); line != null; line = lines.next()) {
            if (line.end() > 0) {
                flaw(Flaw.AFTER_THE_END);
            }
        }
    }

    /** The third field of the Terminate section; 0 if it is not in its place. */
    private static int countedEntryLines(Line terminate) {
        return terminate.end() >= 3 * FIELD && terminate.bytes()[2 * FIELD] == 'D'
                ? Line.integer(terminate.bytes(), 2 * FIELD, 3 * FIELD)
                : 0;
    }

    /** Omitted parameters have defaults, so an entity that has lost a line would be misread. It becomes a null entity. */
    private void dropIfBroken(int index) {
        byte[] entry = entries.get(index);
        long found = new String(parameters.get(index), ISO_8859_1).lines().count();
        if (compressed != null
                ? Fields.parse(parameters.get(index), Delimiters.of(global()))
                        .flaws()
                        .contains(Flaw.NO_TERMINATOR)
                : found < Math.max(1, Line.integer(entry, Line.DATA + 3 * FIELD, Line.DATA + 4 * FIELD))) {
            losses.add(Diagnostic.loss(
                    "unreadable entity",
                    new Location(name, entryLines().applyAsLong(2 * index + 1), 1),
                    "D" + (2 * index + 1),
                    "has lost lines of its parameters; skipped"));
            Line.put(entry, 0, FIELD, 0);
            parameters.set(
                    index,
                    new FreeText(Line.PARAMETERS, Delimiters.of(global()))
                            .integers(0)
                            .end(""));
        }
    }

    /** Reports it if the file can be recovered, and else refuses the file. */
    private void damage(boolean passable, String kind, String problem) {
        if (!(recover && passable)) {
            throw fault(problem);
        }
        losses.add(Diagnostic.loss(kind, new Location(name, lines.number(), 1), "", problem));
    }

    /** In the compressed form, only the lines of the other sections reach the column of the section's letter. */
    private boolean isData(Line line) {
        if (!isCompressed || global.size() == 0 || entryLines > 0) {
            return false;
        }
        return line.end() < Line.PARAMETERS || (compressed == null ? "GDT" : "T").indexOf(line.section()) < 0;
    }

    private void add(Line line) throws IOException {
        if (firstRawLine == 0 && !lines.wasPlain() && !line.isAscii() && !line.isUtf8()) {
            firstRawLine = lines.number();
        }
        if (isData(line)) {
            if (compressed == null) {
                compressed = new CompressedData(
                        entries,
                        parameters,
                        Delimiters.of(global()),
                        this::fault,
                        problem -> damage(true, Damage.SYNTAX, problem));
            }
            compressed.add(line.bytes(), lines.number());
            return;
        }
        if (line.section() != Line.NONE && line.end() != Line.DATA) {
            flaw(Flaw.LINE_LENGTH);
        }
        switch (line.section()) {
            case 'S' -> start.add(Arrays.copyOf(line.bytes(), line.end()));
            case 'G' -> global.add(line, line.end());
            case 'D' -> addEntry(line);
            case 'P' -> addParameters(line);
            case 'B' -> throw fault(BINARY);
            case 'C' -> {
                if (global.size() > 0) {
                    throw fault("the flag of the compressed form stands after the Global section");
                }
                isCompressed = true;
            }
            default -> {
                if (line.end() > 0) {
                    parameterLines += parameterLines > 0 ? 1 : 0;
                    damage(
                            parameterLines > 0 || entryLines == 0 || lines.isAtEnd(),
                            Damage.SYNTAX,
                            lines.isAtEnd()
                                    ? "the file ends within a line: it may have been cut short"
                                    : "this line has no section letter and sequence number at its end");
                }
            }
        }
    }

    /** A line of the wrong length is wrong in its label, the only field that can hold text, or else at its start. */
    private void addEntry(Line line) {
        if (entryLines % 2 == 0) {
            firstEntryLine = entryLines == 0 ? lines.number() : firstEntryLine;
            entries.add(Arrays.copyOf(BLANK, ENTRY));
            parameters.add(NONE);
        }
        byte[] entry = entries.get(entries.size() - 1);
        int offset = entryLines++ % 2 * Line.DATA;
        int head = line.end() > Line.DATA ? STATUS : 0;
        int tail = Math.min(line.end(), Line.DATA - head);
        System.arraycopy(line.bytes(), 0, entry, offset, head);
        System.arraycopy(line.bytes(), line.end() - tail, entry, offset + Line.DATA - tail, tail);
        if (offset == 0) {
            firstLines.add(Line.integer(entry, FIELD, 2 * FIELD), entries.size() - 1);
            for (int at = STATUS + 1; at < Line.DATA; at++) {
                if (entry[at] == ' ' && entry[at - 1] != ' ') {
                    flaw(Flaw.STATUS_BLANKS);
                    entry[at] = '0';
                }
            }
        }
    }

    /** An entry points to its parameters and they point back. Where the two disagree, the entity's type decides. */
    private void addParameters(Line line) {
        int end = line.pointerStart();
        int pointer = Line.integer(line.bytes(), end, line.end());
        int starting = firstLines.entryAt(++parameterLines);
        boolean valid = pointer > 0 && pointer % 2 == 1 && pointer / 2 < entries.size();
        boolean trusted = lastPointer == 2 * owner + 1;
        if (starting >= 0
                && (pointer == 2 * starting + 1
                        || ((pointer != lastPointer || !trusted) && startsWithTypeOf(line, starting)))) {
            switchTo(starting);
        } else if (valid && pointer != lastPointer && startsWithTypeOf(line, pointer / 2)) {
            flaw(Flaw.WRONG_POINTER);
            switchTo(pointer / 2);
        }
        if (owner < 0) {
            damage(true, Damage.SYNTAX, "these parameters belong to no directory entry");
            return;
        }
        if (pointer != 2 * owner + 1) {
            flaw(Flaw.WRONG_POINTER);
        }
        lastPointer = pointer;
        boolean late = end > 0 && line.bytes()[end - 1] != ' ';
        if (late && end == Line.PARAMETERS + 1) {
            flaw(Flaw.LATE_DELIMITER);
        }
        open.add(line, late ? end : Math.max(0, end - 1));
    }

    private boolean startsWithTypeOf(Line line, int index) {
        return new String(line.bytes(), ISO_8859_1)
                .stripLeading()
                .matches("(?s)" + Line.integer(entries.get(index), 0, FIELD) + "[^0-9.].*");
    }

    private void switchTo(int index) {
        if (owner >= 0) {
            parameters.set(owner, open.toBytes());
        }
        open.clear();
        owner = index;
    }

    private void flaw(Flaw flaw) {
        flaws.putIfAbsent(flaw, lines.number());
    }

    private KnotworkException fault(String problem) {
        return new KnotworkException(new Location(name, lines.number(), 1), problem);
    }
}
