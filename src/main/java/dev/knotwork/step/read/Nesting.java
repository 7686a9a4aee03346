package dev.knotwork.step.read;

import dev.knotwork.report.Limit;
import dev.knotwork.step.StepFile;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/** The instances that are being read, each within the one before. The limit holds for any order of reading. */
final class Nesting {
    private final StepFile file;
    private final Set<Long> open = new HashSet<>();

    /** For each open instance, the height of its highest part so far. */
    private final Deque<Integer> below = new ArrayDeque<>();

    Nesting(StepFile file) {
        this.file = file;
    }

    /** False if it is open already. */
    boolean enter(long number) {
        require(open.size() + 1, number);
        boolean entered = open.add(number);
        if (entered) {
            below.push(0);
        }
        return entered;
    }

    /** Returns its height. */
    int leave(long number) {
        open.remove(number);
        return below.pop() + 1;
    }

    /** Notes that the innermost open instance is made from one of some height. */
    void use(long number, int height) {
        require(height + open.size(), number);
        if (!below.isEmpty()) {
            below.push(Math.max(below.pop(), height));
        }
    }

    private void require(int depth, long number) {
        file.options().limits().require(Limit.NESTING, depth, () -> file.locate(number));
    }
}
