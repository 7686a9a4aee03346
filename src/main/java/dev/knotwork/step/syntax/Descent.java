package dev.knotwork.step.syntax;

import dev.knotwork.concurrent.Cancellation;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Follows references from the tape, depth first. It offers all that an instance refers to, and then all that each
 * accepted one refers to. For one thread.
 */
public final class Descent {
    /** So many instances take well under a millisecond. */
    private static final int STEP = 1 << 12;

    private final ParsedFile file;
    private final IntPredicate accept;
    private int[] open = new int[16];
    private int size;
    private int steps;

    /** The test is given places, and must accept each only once. */
    public Descent(ParsedFile file, IntPredicate accept) {
        this.file = file;
        this.accept = accept;
    }

    public void from(int start) {
        offerReferences(start);
        while (size > 0) {
            offerReferences(open[--size]);
        }
    }

    private void offerReferences(int from) {
        if (++steps % STEP == 0) {
            Cancellation.check();
        }
        int at = file.windowOf(from);
        Window window = file.window(at);
        byte[] types = window.tape.types;
        int first = window.firstCell(file.entityOf(at, from));
        for (int cell = first, end = window.after(first); cell < end; cell++) {
            int place = types[cell] == StepParser.ENTITY_NAME ? file.find(window.reference(cell)) : -1;
            // Most instances are points and directions, which refer to nothing.
            if (place >= 0 && accept.test(place) && file.refers(place)) {
                if (size == open.length) {
                    open = Arrays.copyOf(open, 2 * size);
                }
                open[size++] = place;
            }
        }
    }
}
