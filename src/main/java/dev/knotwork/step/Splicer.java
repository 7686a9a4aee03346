package dev.knotwork.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.knotwork.step.Value.Typed;
import dev.knotwork.step.syntax.NewInstances;
import dev.knotwork.step.syntax.ParsedFile;
import dev.knotwork.step.syntax.ParsedFile.Position;
import dev.knotwork.step.syntax.Window;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.Collectors;

/** Copies a file to a stream from front to back, and puts other text in at the places that it is told. */
final class Splicer {
    private static final int BUFFER_SIZE = 1 << 16;

    private final ParsedFile file;
    private final OutputStream out;
    private final String lineBreak;

    // How far the file has been copied or passed over.
    private int window;
    private int offset;

    Splicer(ParsedFile file, OutputStream out, String lineBreak) {
        this.file = file;
        this.out = new BufferedOutputStream(out, BUFFER_SIZE);
        this.lineBreak = lineBreak;
    }

    /** The line break that the file uses first, so that new lines match the old. */
    static String lineBreakOf(ParsedFile file) {
        Window first = file.windows().get(0);
        for (int i = 0; i < first.length() && first.byteAt(i) != '\n'; i++) {
            if (first.byteAt(i) == '\r') {
                return first.byteAt(i + 1) == '\n' ? "\r\n" : "\r";
            }
        }
        return "\n";
    }

    /** The text of a file up to its data. */
    static String opening(Header header, String lineBreak) {
        return header.entities().stream()
                .map(entity -> new String(Printer.print(entity, lineBreak), ISO_8859_1) + lineBreak)
                .collect(Collectors.joining(
                        "", "ISO-10303-21;" + lineBreak + "HEADER;" + lineBreak, "ENDSEC;" + lineBreak));
    }

    /** Writes the header entities that differ, or a whole header where the file has none. */
    void header(Header old, Header header) throws IOException {
        if (file.isBare()) {
            write(opening(header, lineBreak) + (file.opensData() ? "" : "DATA;" + lineBreak));
            return;
        }
        for (int entity = 0; entity < old.entities().size(); entity++) {
            Typed wanted = header.entities().get(entity);
            if (!wanted.equals(old.entities().get(entity))) {
                replace(0, entity, Printer.print(wanted, lineBreak));
            }
        }
    }

    void replace(int place, byte[] text) throws IOException {
        int at = file.windowOf(place);
        replace(at, file.entityOf(at, place), text);
    }

    private void replace(int at, int entity, byte[] text) throws IOException {
        copyTo(new Position(at, file.windows().get(at).start(entity)));
        out.write(text);
        offset = file.windows().get(at).end(entity);
    }

    /** Leaves out an instance, and its line break if it began its line. */
    void remove(int place) throws IOException {
        replace(place, new byte[0]);
        Window current = file.windows().get(window);
        if (beginsLine(new Position(window, current.start(file.entityOf(window, place))))) {
            int end = offset;
            while (current.byteAt(end) == ' ' || current.byteAt(end) == '\t') {
                end++;
            }
            int lineEnd = end;
            end += current.byteAt(end) == '\r' ? 1 : 0;
            end += current.byteAt(end) == '\n' ? 1 : 0;
            offset = end > lineEnd ? end : offset;
        }
    }

    /** Puts new instances at the end of the data, copies the rest, and supplies whatever ending the file lacks. */
    void finish(NewInstances added) throws IOException {
        int last = file.windows().size() - 1;
        Position end = new Position(last, file.windows().get(last).length());
        Position insertion = file.endOfData().or(file::endOfFile).orElse(end);
        boolean unclosed = file.endOfData().isEmpty() && (file.isBare() || file.opensData() || !added.hasNoText());
        copyTo(insertion);
        if (unclosed || !added.hasNoText()) {
            write((beginsLine(insertion) ? "" : lineBreak)
                    + (unclosed && !file.isBare() && !file.opensData() ? "DATA;" + lineBreak : ""));
        }
        added.writeTo(out);
        write(unclosed ? "ENDSEC;" + lineBreak : "");
        copyTo(end);
        if (file.endOfFile().isEmpty()) {
            write((unclosed || beginsLine(end) ? "" : lineBreak) + "END-ISO-10303-21;" + lineBreak);
        }
        out.flush();
    }

    private boolean beginsLine(Position position) {
        if (position.offset() == 0) {
            int earlier = position.window() - 1;
            return earlier < 0
                    || beginsLine(
                            new Position(earlier, file.windows().get(earlier).length()));
        }
        int before = file.windows().get(position.window()).byteAt(position.offset() - 1);
        return before == '\n' || before == '\r';
    }

    private void copyTo(Position position) throws IOException {
        for (; window < position.window(); window++, offset = 0) {
            Window current = file.windows().get(window);
            current.copy(offset, current.length(), out);
        }
        file.windows().get(window).copy(offset, position.offset(), out);
        offset = position.offset();
    }

    private void write(String text) throws IOException {
        out.write(text.getBytes(ISO_8859_1));
    }
}
