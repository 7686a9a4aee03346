package dev.knotwork.step.read;

import org.jspecify.annotations.Nullable;

/** What has been read from each instance of a file, by its place. Threads may add to it at once. */
final class ReadItems {
    /**
     * @param height the number of instances in the longest chain that it is made from, itself included
     * @param plain whether it was read straight from the tape, with all that it is made from
     */
    record Done(Object item, int height, boolean plain) {}

    /** An entry has only final fields, so a thread that sees one without the lock sees all of it. */
    private final @Nullable Done[] byPlace;

    ReadItems(int size) {
        this.byPlace = new Done[size];
    }

    @Nullable
    Done at(int place) {
        return byPlace[place];
    }

    /** Returns the entry that counts, which is the first. */
    synchronized Done add(int place, Done done) {
        Done first = byPlace[place];
        if (first != null) {
            return first;
        }
        byPlace[place] = done;
        return done;
    }
}
