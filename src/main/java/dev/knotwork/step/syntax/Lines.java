package dev.knotwork.step.syntax;

import dev.knotwork.concurrent.Parallel;
import dev.knotwork.report.Location;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Turns offsets into lines and columns. Lines are counted when first asked for, since most files never need them. */
final class Lines {
    /** The lines are counted up to each block of so many bytes, and within one for each offset that is asked for. */
    private static final int BLOCK = 1 << 10;

    private static final long LOW_BITS = 0x7F7F7F7F7F7F7F7FL;

    private final String file;
    private final List<Bytes> windows;

    /** For each window that has been counted: its line breaks before each block, and then all of them. */
    private final Map<Integer, int[]> counts = new ConcurrentHashMap<>();

    /** The line breaks up to the end of each window. */
    private volatile long @Nullable [] totals;

    /** An offset, and the characters of its line before it. */
    private record Column(int window, int offset, long before) {}

    /** Errors come in the order of the file, so on a very long line each counts back only to the last. */
    private volatile Column last = new Column(0, 0, 0);

    Lines(String file, List<Bytes> windows) {
        this.file = file;
        this.windows = windows;
    }

    Location locate(int window, int offset) {
        int block = offset / BLOCK;
        long breaks = (window == 0 ? 0 : breaksBefore(window))
                + counts(window)[block]
                + countBreaks(windows.get(window), block * BLOCK, offset);
        Column column = new Column(window, offset, charactersBefore(window, offset, last));
        last = column;
        return new Location(file, 1 + breaks, 1 + column.before);
    }

    private long breaksBefore(int window) {
        long[] known = totals;
        if (known == null) {
            List<int[]> all = Parallel.mapRange(windows.size(), this::counts);
            known = new long[all.size()];
            for (int i = 0; i < known.length; i++) {
                known[i] = (i == 0 ? 0 : known[i - 1]) + all.get(i)[all.get(i).length - 1];
            }
            totals = known;
        }
        return known[window - 1];
    }

    private int[] counts(int window) {
        return counts.computeIfAbsent(window, key -> countByBlock(windows.get(key)));
    }

    private static int[] countByBlock(Bytes bytes) {
        int[] before = new int[bytes.length / BLOCK + 2];
        for (int block = 0; block < before.length - 1; block++) {
            int from = block * BLOCK;
            before[block + 1] = before[block] + countBreaks(bytes, from, from + Math.min(BLOCK, bytes.length - from));
        }
        return before;
    }

    /** Within one block, eight bytes at a time. A carriage return counts unless the next byte is a line feed. */
    private static int countBreaks(Bytes bytes, int from, int to) {
        ByteBuffer words = ByteBuffer.wrap(bytes.array).order(ByteOrder.LITTLE_ENDIAN);
        // Each byte of this counts the breaks at its position, of which a block has at most 128.
        long lanes = 0;
        int offset = from;
        for (int last = Math.min(to, bytes.length - 1) - Long.BYTES; offset <= last; offset += Long.BYTES) {
            long word = words.getLong(offset);
            long returns = where(word, '\r');
            lanes += (where(word, '\n') | (returns == 0 ? 0 : returns & ~where(words.getLong(offset + 1), '\n'))) >>> 7;
        }
        int count = 0;
        for (; lanes != 0; lanes >>>= Byte.SIZE) {
            count += (int) lanes & 0xFF;
        }
        for (; offset < to; offset++) {
            count += endsLine(bytes, offset) ? 1 : 0;
        }
        return count;
    }

    /** The highest bit of each byte of a word that is this character. */
    private static long where(long word, char character) {
        long others = word ^ (character * 0x0101010101010101L);
        return ~(((others & LOW_BITS) + LOW_BITS) | others | LOW_BITS);
    }

    private static boolean endsLine(Bytes bytes, int offset) {
        return bytes.array[offset] == '\n' || (bytes.array[offset] == '\r' && bytes.at(offset + 1) != '\n');
    }

    /** Counts back to the start of the line. The later bytes of a character in UTF-8 do not count. */
    private long charactersBefore(int window, int offset, Column known) {
        long count = 0;
        for (int at = window; at >= 0; at--) {
            Bytes bytes = windows.get(at);
            for (int i = (at == window ? offset : bytes.length) - 1; i >= 0; i--) {
                if (endsLine(bytes, i)) {
                    return count;
                }
                count += (bytes.array[i] & 0xC0) == 0x80 ? 0 : 1;
                if (i == known.offset && at == known.window) {
                    return count + known.before;
                }
            }
        }
        return count;
    }
}
