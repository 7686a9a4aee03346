package dev.knotwork.step.syntax;

import dev.knotwork.concurrent.Parallel;
import dev.knotwork.report.Location;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns offsets into lines and columns. Lines are counted when first asked for, since most files never need them. */
final class Lines {
    private final String file;
    private final List<Bytes> windows;
    private final Map<Integer, int[]> lineStarts = new ConcurrentHashMap<>();

    /** The line breaks up to the end of each window. */
    private volatile long @Nullable [] totals;

    Lines(String file, List<Bytes> windows) {
        this.file = file;
        this.windows = windows;
    }

    Location locate(int window, int offset) {
        int found = Arrays.binarySearch(lineStarts(window), offset);
        int breaksBefore = found >= 0 ? found + 1 : -found - 1;
        long line = 1L + breaksBefore + (window == 0 ? 0 : breaksBefore(window));
        long column = 1 + characters(window, breaksBefore, offset);
        for (int earlier = window - 1; earlier >= 0 && breaksBefore == 0; earlier--) {
            breaksBefore = lineStarts(earlier).length;
            column += characters(earlier, breaksBefore, windows.get(earlier).length);
        }
        return new Location(file, line, column);
    }

    private long breaksBefore(int window) {
        long[] known = totals;
        if (known == null) {
            List<Integer> breaks = Parallel.map(windows, Lines::countBreaks);
            known = new long[breaks.size()];
            for (int i = 0; i < known.length; i++) {
                known[i] = (i == 0 ? 0 : known[i - 1]) + breaks.get(i);
            }
            totals = known;
        }
        return known[window - 1];
    }

    private static int countBreaks(Bytes bytes) {
        int count = 0;
        for (int i = bytes.find(0, Bytes.LINE_BREAK); i < bytes.length; i = bytes.find(i + 1, Bytes.LINE_BREAK)) {
            count += endsLine(bytes, i) ? 1 : 0;
        }
        return count;
    }

    private static boolean endsLine(Bytes bytes, int offset) {
        return bytes.array[offset] == '\n' || (bytes.array[offset] == '\r' && bytes.at(offset + 1) != '\n');
    }

    /** Counts from the start of a line to an offset. The later bytes of a character in UTF-8 do not count. */
    private long characters(int window, int breaksBefore, int offset) {
        byte[] array = windows.get(window).array;
        return IntStream.range(breaksBefore == 0 ? 0 : lineStarts(window)[breaksBefore - 1], offset)
                .filter(i -> (array[i] & 0xC0) != 0x80)
                .count();
    }

    private int[] lineStarts(int window) {
        return lineStarts.computeIfAbsent(window, key -> findLineStarts(windows.get(key)));
    }

    private static int[] findLineStarts(Bytes bytes) {
        IntStream.Builder starts = IntStream.builder();
        for (int i = bytes.find(0, Bytes.LINE_BREAK); i < bytes.length; i = bytes.find(i + 1, Bytes.LINE_BREAK)) {
            if (endsLine(bytes, i)) {
                starts.add(i + 1);
            }
        }
        return starts.build().toArray();
    }
}
