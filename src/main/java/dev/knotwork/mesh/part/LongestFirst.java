package dev.knotwork.mesh.part;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * The triangles that have changed since they were last taken, by their longest side. Refining in this order spreads the
 * nodes evenly, and so needs fewer of them.
 */
final class LongestFirst {
    private final Triangulation mesh;
    private final PriorityQueue<Long> entries = new PriorityQueue<>();
    private boolean[] waiting = {};

    LongestFirst(Triangulation mesh) {
        this.mesh = mesh;
    }

    /** The entry of a triangle that has changed again is left in the queue, and dropped when it comes up. */
    boolean isEmpty() {
        if (waiting.length < mesh.sideCount() / 3) {
            waiting = Arrays.copyOf(waiting, mesh.sideCount());
        }
        while (mesh.hasChanged()) {
            int triangle = mesh.takeChanged();
            waiting[triangle] = true;
            entries.add(entry(triangle));
        }
        for (Long first = entries.peek(); first != null; first = entries.peek()) {
            if (waiting[first.intValue()] && first == entry(first.intValue())) {
                return false;
            }
            entries.remove();
        }
        return true;
    }

    /** After {@link #isEmpty} has said that there is one. */
    int take() {
        int triangle = entries.remove().intValue();
        waiting[triangle] = false;
        return triangle;
    }

    /** The bits of positive floats rise with their values. */
    private long entry(int triangle) {
        return (long) -Float.floatToIntBits((float) mesh.longestSide(triangle)) << Integer.SIZE | triangle;
    }
}
