package dev.knotwork.iges.read;

import dev.knotwork.iges.Entity;
import java.util.concurrent.atomic.AtomicIntegerArray;

/** What reading has done with each entity of a file. Threads may share it. */
final class Usage {
    /** An entity may have any of these marks. */
    enum Mark {
        /** It was to be an item of the model. */
        ATTEMPTED,
        /** Its values were taken. */
        READ,
        /** What was made from it is kept for its other uses. */
        KEPT,
        /** An instance overrides some of its attributes. */
        OVERRIDDEN,
        /** It repeats what other entities say, as a pcurve repeats its edge. */
        REDUNDANT,
        /** It is not in the model, and the report says why. */
        SKIPPED,
        /** The report names a fault of its own. */
        FAULTY,
        /** Its matrix was applied. */
        PLACED;

        @SuppressWarnings("EnumOrdinal") // The bits never leave this class.
        private final int bit = 1 << ordinal();
    }

    private final AtomicIntegerArray marks;

    Usage(int entityCount) {
        marks = new AtomicIntegerArray(entityCount);
    }

    /** Returns whether the mark is new. */
    boolean mark(Entity entity, Mark mark) {
        int index = entity.number() / 2;
        for (int old = marks.get(index); (old & mark.bit) == 0; old = marks.get(index)) {
            if (marks.compareAndSet(index, old, old | mark.bit)) {
                return true;
            }
        }
        return false;
    }

    boolean has(Entity entity, Mark mark) {
        return (marks.get(entity.number() / 2) & mark.bit) != 0;
    }
}
