package dev.knotwork.step.syntax;

import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Location;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Reads a stream into windows that end between two instances: before a {@code #} that follows {@code );} outside any
 * string or comment. In a well-formed file that happens only in a data section.
 *
 * <p>A bare apostrophe turns strings and the text between them inside out. Bytes in which a string is followed by what
 * cannot follow one are therefore cut by the slower {@link BareApostrophes}.
 *
 * <p>A cutter that guesses heeds no string or comment, and so looks only at the last bytes of each window. A wrong guess
 * leaves a string or a comment open, so that the window does not parse.
 */
final class WindowCutter {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    private final InputStream in;
    private final int windowSize;
    private final String name;
    private final boolean guesses;
    private byte[] buffer;
    private int filled;
    private boolean done;

    WindowCutter(InputStream in, int windowSize, String name, boolean guesses) {
        this.guesses = guesses;
        this.in = in;
        this.windowSize = windowSize;
        this.name = name;
        this.buffer = new byte[windowSize];
    }

    /** Whether the last window has been given. There is at least one. */
    boolean isDone() {
        return done;
    }

    /** A window of about the size that was asked for, or as large as its longest instance needs. */
    Bytes next() throws IOException {
        while (true) {
            filled += in.readNBytes(buffer, filled, buffer.length - filled);
            if (filled < buffer.length) {
                done = true;
                return new Bytes(Arrays.copyOf(buffer, filled), filled);
            }
            byte[] full = buffer;
            int cut = guesses ? lastCut(new Bytes(full, filled), 0, filled) : lastCut(new Bytes(full, filled));
            if (cut == 0 && filled == LARGEST_ARRAY) {
                throw new KnotworkException(Location.of(name), "one instance, string or comment is longer than 2 GB");
            }
            filled -= cut;
            buffer = new byte[(int) Math.min(LARGEST_ARRAY, Math.max(windowSize, 2L * filled))];
            System.arraycopy(full, cut, buffer, 0, filled);
            if (cut > 0) {
                return new Bytes(full, cut);
            }
        }
    }

    /** The offset of the last instance that begins in these bytes after another, or 0. */
    private static int lastCut(Bytes bytes) {
        int cut = 0;
        int offset = 0;
        while (offset >= 0) {
            int plainEnd = bytes.find(offset, Bytes.OPENER);
            // Looking only in the last eighth spares most of the work, and a window that has no cut there just grows.
            if (plainEnd > bytes.length - bytes.length / 8 - 1) {
                cut = Math.max(cut, lastCut(bytes, offset, plainEnd));
            }
            offset = afterOpener(bytes, plainEnd);
            if (offset >= 0
                    && bytes.at(plainEnd) == '\''
                    && !canFollowString(bytes.at(bytes.skip(offset, Bytes.SPACE)))) {
                return BareApostrophes.lastInstance(bytes);
            }
        }
        return cut;
    }

    /** What ends a value, or starts a comment or a print directive, or else the end of the bytes. */
    private static boolean canFollowString(int next) {
        return next == ',' || next == ')' || next < 0 || ";{}/\\".indexOf(next) >= 0;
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
