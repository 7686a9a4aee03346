package dev.knotwork.iges.syntax;

import java.util.Arrays;

/** Gathers the data columns of the lines of one record, each filled with blanks and followed by a line feed. */
final class DataColumns {
    private final int width;
    private byte[] bytes = new byte[8 * Line.WIDTH];
    private int size;

    DataColumns(int width) {
        this.width = width;
    }

    /** Adds a line up to a column. */
    void add(Line line, int end) {
        int next = size + Math.max(end, width) + 1;
        if (next > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(next, 2 * size));
        }
        System.arraycopy(line.bytes(), 0, bytes, size, end);
        for (int at = size + end; at < next - 1; at++) {
            bytes[at] = ' ';
        }
        bytes[next - 1] = '\n';
        size = next;
    }

    int size() {
        return size;
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    void clear() {
        size = 0;
    }
}
