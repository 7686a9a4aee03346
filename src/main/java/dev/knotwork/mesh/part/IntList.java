package dev.knotwork.mesh.part;

import java.util.Arrays;

/** Integers without boxes, as a list, a stack or a queue. */
final class IntList {
    private int[] values = new int[16];
    private int first;
    private int end;

    boolean isEmpty() {
        return first == end;
    }

    int size() {
        return end - first;
    }

    void add(int value) {
        if (end == values.length) {
            values = Arrays.copyOfRange(values, first, first + 2 * size() + 16);
            end -= first;
            first = 0;
        }
        values[end++] = value;
    }

    int removeFirst() {
        return values[first++];
    }

    int removeLast() {
        return values[--end];
    }

    int[] toArray() {
        return Arrays.copyOfRange(values, first, end);
    }
}
