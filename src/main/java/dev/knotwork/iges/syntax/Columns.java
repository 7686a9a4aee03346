package dev.knotwork.iges.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.stream.IntStream;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/** One record's text as the lexer sees it: with the usual delimiters in place of the file's own. */
final class Columns implements CharStream {
    final byte[] bytes;
    private final Delimiters delimiters;
    private final int parameter;
    private final int record;

    /** Whether neither delimiter can be part of a number, as the standard demands. */
    final boolean hasPlainDelimiters;

    private int index;

    Columns(byte[] bytes, Delimiters delimiters) {
        this.bytes = bytes;
        this.delimiters = delimiters;
        parameter = delimiters.parameter();
        record = delimiters.record();
        hasPlainDelimiters = !isInNumbers(parameter) && !isInNumbers(record);
    }

    private static boolean isInNumbers(int c) {
        return (c >= '0' && c <= '9') || c == '.' || c == '+' || c == '-' || c == 'E' || c == 'D';
    }

    boolean isDelimiter(int at) {
        return (bytes[at] & 0xFF) == parameter || (bytes[at] & 0xFF) == record;
    }

    /** The count of the string that starts somewhere. */
    int count(int start) {
        long count = 0;
        for (int at = start; bytes[at] != 'H'; at++) {
            count = bytes[at] > ' ' ? Math.min(Integer.MAX_VALUE, 10 * count + bytes[at] - '0') : count;
        }
        return (int) count;
    }

    /**
     * Moves from after the H to the end of the string. A count may be of bytes or of UTF-8 characters. One that leads
     * to no delimiter is wrong, and the string ends at the delimiter that is nearest to where it leads.
     */
    void skipString(int start) {
        int count = count(start);
        int inBytes = after(count, false);
        int inCharacters = after(count, true);
        if (isEnd(inBytes) || isEnd(inCharacters)) {
            index = isEnd(inBytes) ? inBytes : inCharacters;
            return;
        }
        int before = inBytes - 1;
        while (before >= index && !delimiters.has(bytes[before] & 0xFF)) {
            before--;
        }
        int beyond = inBytes;
        while (beyond < bytes.length && !delimiters.has(bytes[beyond] & 0xFF)) {
            beyond++;
        }
        index = before >= index && (beyond == bytes.length || printed(before + 1, inBytes) < printed(inBytes, beyond))
                ? before
                : beyond;
    }

    private int after(int count, boolean inCharacters) {
        int at = index;
        for (int left = count; left > 0 && at < bytes.length; at++) {
            boolean continued = inCharacters && at + 1 < bytes.length && (bytes[at + 1] & 0xC0) == 0x80;
            left -= bytes[at] == '\n' || continued ? 0 : 1;
        }
        return at;
    }

    private boolean isEnd(int from) {
        int at = from;
        while (at < bytes.length && (bytes[at] == ' ' || bytes[at] == '\n')) {
            at++;
        }
        return at < bytes.length && delimiters.has(bytes[at] & 0xFF);
    }

    private long printed(int from, int to) {
        return IntStream.range(from, to)
                .filter(at -> bytes[at] != ' ' && bytes[at] != '\n')
                .count();
    }

    /** The bytes of a range without the line feeds, as a raw string. */
    String text(int from, int to) {
        return new String(bytes, from, to - from, ISO_8859_1).replace("\n", "");
    }

    @Override
    public int LA(int offset) {
        return at(offset > 0 ? index + offset - 1 : index + offset);
    }

    int at(int at) {
        if (at < 0 || at >= bytes.length) {
            return EOF;
        }
        int c = bytes[at] & 0xFF;
        return c == parameter ? ',' : c == record ? ';' : c == ',' || c == ';' ? '?' : c;
    }

    @Override
    public void consume() {
        index++;
    }

    @Override
    public int mark() {
        return -1;
    }

    @Override
    public void release(int marker) {}

    @Override
    public int index() {
        return index;
    }

    @Override
    public void seek(int to) {
        index = to;
    }

    @Override
    public int size() {
        return bytes.length;
    }

    @Override
    public String getSourceName() {
        return UNKNOWN_SOURCE_NAME;
    }

    @Override
    public String getText(Interval range) {
        return text(range.a, Math.min(bytes.length, range.b + 1));
    }
}
