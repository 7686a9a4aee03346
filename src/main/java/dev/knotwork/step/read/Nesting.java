package dev.knotwork.step.read;

import dev.knotwork.report.Limit;
import dev.knotwork.step.StepFile;
import java.util.Arrays;

/** The instances that are being read, each within the one before. The limit holds for any order of reading. */
final class Nesting {
    private final StepFile file;
    private final long most;
    private long[] open = new long[16];

    /** For each open instance, the height of its highest part so far. */
    private int[] below = new int[open.length];

    private int depth;

    Nesting(StepFile file) {
        this.file = file;
        this.most = file.options().limits().get(Limit.NESTING);
    }

    /** False if it is open already. */
    boolean enter(long number) {
        require(depth + 1, number);
        for (int i = 0; i < depth; i++) {
            if (open[i] == number) {
                return false;
            }
        }
        if (depth == open.length) {
            open = Arrays.copyOf(open, 2 * depth);
            below = Arrays.copyOf(below, 2 * depth);
        }
        open[depth] = number;
        below[depth++] = 0;
        return true;
    }

    /** Closes the innermost instance, and returns its height. */
    int leave() {
        return below[--depth] + 1;
    }

    /** Notes that the innermost open instance is made from one of some height. */
    void use(long number, int height) {
        require(height + depth, number);
        if (depth > 0) {
            below[depth - 1] = Math.max(below[depth - 1], height);
        }
    }

    /** Whether an instance of some height would be within the limit here. */
    boolean hasRoomFor(int height) {
        return depth + height <= most;
    }

    private void require(int levels, long number) {
        if (levels > most) {
            file.options().limits().require(Limit.NESTING, levels, () -> file.locate(number));
        }
    }
}
