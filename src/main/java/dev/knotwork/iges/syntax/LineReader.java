package dev.knotwork.iges.syntax;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cuts a stream into lines: at line ends of any kind, or after each 80 columns if it has none. */
public final class LineReader {
    /** No line is longer, even if each character takes four bytes. */
    private static final int LONGEST = 5 * Line.WIDTH;

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private final byte[] fullLine = new byte[Line.WIDTH];
    private int at;
    private int limit;
    private long number;
    private boolean plain;

    public LineReader(InputStream in) {
        this.in = in;
    }

    /** Whether some bytes are the start of an IGES file, in any of its forms. */
    public static boolean startsFile(byte[] head) throws IOException {
        LineReader lines = new LineReader(new ByteArrayInputStream(head));
        Line line = lines.next();
        while (line != null && line.section() == Line.NONE && line.end() == 0) {
            line = lines.next();
        }
        if (head.length >= Line.WIDTH && head[0] == 'B' && head[Line.DATA] == 'B') {
            return true;
        }
        return line != null
                && "SGC".indexOf(line.section()) >= 0
                && (line.bytes().length - line.end() >= Line.NUMBER / 2
                        || (line.section() == 'C' && line.end() == Line.DATA))
                && Line.integer(line.bytes(), line.end() + 1, line.bytes().length) <= 1;
    }

    /** That of the last line, from 1. */
    public long number() {
        return number;
    }

    boolean isAtEnd() {
        return at == limit;
    }

    /** Whether the last line is known to be ASCII, as nearly all are. */
    boolean wasPlain() {
        return plain;
    }

    /** Null at the end of the stream. Its bytes hold only until the next call. */
    public @Nullable Line next() throws IOException {
        if (limit - at <= LONGEST + 1) {
            System.arraycopy(buffer, at, buffer, 0, limit - at);
            limit -= at;
            at = 0;
            limit += in.readNBytes(buffer, limit, buffer.length - limit);
        }
        if (at == limit) {
            return null;
        }
        plain = at + Line.WIDTH < limit && isBreak(at + Line.WIDTH) && Line.isPlain(buffer, at);
        int end = plain ? at + Line.WIDTH : anyEnd();
        byte[] bytes = plain ? fullLine : new byte[end - at];
        System.arraycopy(buffer, at, bytes, 0, bytes.length);
        Line line = Line.of(bytes);
        at = end < limit && buffer[end] == '\r' ? end + 1 : end;
        at += at < limit && buffer[at] == '\n' ? 1 : 0;
        number++;
        return line;
    }

    private int anyEnd() {
        int end = at;
        while (end < limit && end - at < LONGEST && !isBreak(end)) {
            end++;
        }
        return end - at >= 2 * Line.WIDTH ? unbrokenEnd(end) : end;
    }

    private boolean isBreak(int index) {
        return buffer[index] == '\n' || buffer[index] == '\r';
    }

    /** After 80 bytes or else after 80 characters, if a line can end there. */
    private int unbrokenEnd(int most) {
        int characters = at;
        for (int count = 0; characters < most && count < Line.WIDTH; characters++) {
            count += (buffer[characters] & 0xC0) == 0x80 ? 0 : 1;
        }
        return IntStream.of(at + Line.WIDTH, characters)
                .filter(end -> Line.of(Arrays.copyOfRange(buffer, at, end)).end() == end - at - Line.NUMBER - 1
                        && Line.of(Arrays.copyOfRange(buffer, at, end)).section() != Line.NONE)
                .findFirst()
                .orElse(most);
    }
}
