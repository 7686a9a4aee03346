package dev.knotwork.step.read;

import dev.knotwork.concurrent.TaskGroup;
import dev.knotwork.step.syntax.Descent;
import dev.knotwork.step.syntax.ParsedFile;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * For each instance of a file, the first of some holders that leads to it without passing another. The holders are
 * followed in parallel, and an earlier one takes over what a later one has reached, so the threads' order does not matter.
 */
final class FirstHolders {
    /** By place: the holder's index plus 1, or 0 for none. A holder has its own, negated, so that it is never taken over. */
    private final AtomicIntegerArray ranks;

    /** The holders are given by their places. */
    FirstHolders(ParsedFile file, int[] holders) {
        this.ranks = new AtomicIntegerArray(file.size());
        for (int i = 0; i < holders.length; i++) {
            ranks.set(holders[i], -(i + 1));
        }
        try (TaskGroup group = new TaskGroup(i -> new Descent(file, place -> claim(place, i + 1)).from(holders[i]))) {
            group.finish(holders.length);
        }
    }

    private boolean claim(int place, int rank) {
        for (int held = ranks.get(place); held == 0 || held > rank; held = ranks.get(place)) {
            if (ranks.compareAndSet(place, held, rank)) {
                return true;
            }
        }
        return false;
    }

    /** The index of the holder of the instance at a place, or −1. */
    int of(int place) {
        return Math.abs(ranks.get(place)) - 1;
    }
}
