package dev.knotwork.numeric;

import java.util.stream.IntStream;

/** The numbers below some count, in groups that can be joined. */
public final class Groups {
    private final int[] parents;

    public Groups(int count) {
        parents = IntStream.range(0, count).toArray();
    }

    /** The least number in the group of this one. */
    public int first(int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    public void join(int one, int other) {
        int a = first(one);
        int b = first(other);
        parents[Math.max(a, b)] = Math.min(a, b);
    }
}
