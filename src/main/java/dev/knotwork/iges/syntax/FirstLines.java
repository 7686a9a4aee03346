package dev.knotwork.iges.syntax;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Tells which directory entry first said that its parameters start at a line. Lines are asked for in ascending order. */
final class FirstLines {
    /** The entries whose lines ascend, as nearly all do. They need no search. */
    private int[] lines = new int[64];

    private int[] entries = new int[lines.length];
    private int size;
    private int reached;

    private final Map<Integer, Integer> others = new HashMap<>();

    void add(int line, int entry) {
        if (size > 0 && line <= lines[size - 1]) {
            others.putIfAbsent(line, entry);
            return;
        }
        if (size == lines.length) {
            lines = Arrays.copyOf(lines, 2 * size);
            entries = Arrays.copyOf(entries, 2 * size);
        }
        lines[size] = line;
        entries[size++] = entry;
    }

    /** The index of the entry; −1 if there is none. */
    int entryAt(int line) {
        while (reached < size && lines[reached] < line) {
            reached++;
        }
        if (reached < size && lines[reached] == line) {
            return entries[reached];
        }
        return others.isEmpty() ? -1 : others.getOrDefault(line, -1);
    }
}
