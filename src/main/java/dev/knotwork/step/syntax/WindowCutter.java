package dev.knotwork.step.syntax;

import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Location;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Reads a stream into windows that end between two instances: before a {@code #} that follows {@code );} outside any
 * string or comment. In a well-formed file that happens only in a data section.
 */
final class WindowCutter {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    private WindowCutter() {}

    /** Windows of about that size, or as large as their longest instance needs. There is at least one. */
    static List<Bytes> read(InputStream in, int windowSize, String name) throws IOException {
        List<Bytes> windows = new ArrayList<>();
        byte[] buffer = new byte[windowSize];
        int filled = 0;
        while (true) {
            filled += in.readNBytes(buffer, filled, buffer.length - filled);
            if (filled < buffer.length) {
                windows.add(new Bytes(Arrays.copyOf(buffer, filled), filled));
                return windows;
            }
            int cut = lastCut(new Bytes(buffer, filled));
            if (cut > 0) {
                windows.add(new Bytes(buffer, cut));
            } else if (filled == LARGEST_ARRAY) {
                throw new KnotworkException(Location.of(name), "one instance, string or comment is longer than 2 GB");
            }
            filled -= cut;
            byte[] next = new byte[(int) Math.min(LARGEST_ARRAY, Math.max(windowSize, 2L * filled))];
            System.arraycopy(buffer, cut, next, 0, filled);
            buffer = next;
        }
    }

    /** The offset of the last instance that begins in these bytes after another, or 0. */
    private static int lastCut(Bytes bytes) {
        int cut = 0;
        int offset = 0;
        while (offset >= 0) {
            int plainEnd = bytes.find(offset, Bytes.OPENER);
            // Looking only in the second half spares most of the work, and a window that has no cut there just grows.
            if (plainEnd > bytes.length / 2) {
                cut = Math.max(cut, lastCut(bytes, offset, plainEnd));
            }
            offset = afterOpener(bytes, plainEnd);
        }
        return cut;
    }

    /** The last cut after a semicolon in a stretch that holds no string, comment or resource. */
    private static int lastCut(Bytes bytes, int from, int to) {
        for (int offset = to - 1; offset >= from; offset--) {
            if (bytes.array[offset] == ';' && followsParenthesis(bytes, offset)) {
                int next = bytes.skipSeparators(offset + 1);
                if (bytes.at(next) == '#') {
                    return next;
                }
            }
        }
        return 0;
    }

    /** The offset after the string, comment or resource that opens here; −1 if the bytes end first. */
    private static int afterOpener(Bytes bytes, int offset) {
        return switch (bytes.at(offset)) {
            case '\'' -> bytes.endOfString(offset);
            case '<' -> bytes.endOfResource(offset);
            case '/' -> bytes.opensComment(offset) ? bytes.endOfComment(offset) : offset + 1;
            default -> -1;
        };
    }

    private static boolean followsParenthesis(Bytes bytes, int offset) {
        int before = offset - 1;
        while (before > 0 && bytes.is(before, Bytes.SPACE)) {
            before--;
        }
        return before >= 0 && bytes.at(before) == ')';
    }
}
