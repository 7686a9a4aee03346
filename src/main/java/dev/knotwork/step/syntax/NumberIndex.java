package dev.knotwork.step.syntax;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds an instance's place in its file from its number. Of several with one number, it finds the last. */
final class NumberIndex {
    /** Up to this many unused numbers for each instance, a plain table is both smallest and fastest. */
    private static final int MOST_SPARSENESS = 4;

    /** The numbers in order, or null where the table is indexed by the number itself. */
    private final long @Nullable [] sorted;

    /** Each place plus one, so that 0 means none. */
    private final int[] table;

    /** The places of instances that a later one with the same number hides. */
    final BitSet hidden = new BitSet();

    /** The windows have so many instances in all. */
    NumberIndex(List<Window> windows, int size) {
        long highest = 0;
        for (Window window : windows) {
            highest = Math.max(highest, window.tape.highestDefined);
        }
        if (highest < Math.min(Integer.MAX_VALUE - 8, MOST_SPARSENESS * (size + 1024L))) {
            sorted = null;
            table = new int[(int) highest + 1];
        } else {
            sorted = numbers(windows, size);
            Arrays.sort(sorted);
            table = new int[size];
        }
        int place = 0;
        for (Window window : windows) {
            place = add(window.tape, place);
        }
    }

    private static long[] numbers(List<Window> windows, int size) {
        long[] numbers = new long[size];
        int place = 0;
        for (Window window : windows) {
            int count = window.tape.entities - window.tape.headerEntities;
            System.arraycopy(window.tape.numbers, window.tape.headerEntities, numbers, place, count);
            place += count;
        }
        return numbers;
    }

    /** Returns the place after the tape's last instance. */
    private int add(Tape tape, int firstPlace) {
        int place = firstPlace;
        for (int entity = tape.headerEntities; entity < tape.entities; entity++) {
            int slot = slot(tape.numbers[entity]);
            if (table[slot] != 0) {
                hidden.set(table[slot] - 1);
            }
            table[slot] = ++place;
        }
        return place;
    }

    /** The place of the instance with that number, or −1. */
    int find(long number) {
        if (sorted == null) {
            return number >= 0 && number < table.length ? table[(int) number] - 1 : -1;
        }
        int slot = slot(number);
        return slot < 0 ? -1 : table[slot] - 1;
    }

    private int slot(long number) {
        if (sorted != null) {
            return Arrays.binarySearch(sorted, number);
        }
        return number >= 0 && number < table.length ? (int) number : -1;
    }
}
