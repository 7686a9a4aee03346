package dev.knotwork.numeric;

import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Compares values that share their components. A component may be reached by a number of paths that doubles with each
 * level, so each pair that is found equal is remembered until the outermost comparison ends.
 */
public final class SharedEquality {
    private static final ThreadLocal<@Nullable Set<Pair>> FOUND_EQUAL = new ThreadLocal<>();

    /** Told apart by the identity of both. */
    private record Pair(Object first, Object second) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Pair that && first == that.first && second == that.second;
        }

        @Override
        public int hashCode() {
            return 31 * System.identityHashCode(first) + System.identityHashCode(second);
        }
    }

    private SharedEquality() {}

    /** Whether two immutable values are equal, given the comparison of their components. */
    public static boolean of(Object first, Object second, BooleanSupplier components) {
        if (first == second) {
            return true;
        }
        Set<Pair> found = FOUND_EQUAL.get();
        if (found == null) {
            FOUND_EQUAL.set(new HashSet<>());
            try {
                return components.getAsBoolean();
            } finally {
                FOUND_EQUAL.remove();
            }
        }
        Pair pair = new Pair(first, second);
        if (found.contains(pair)) {
            return true;
        }
        // A pair that differs ends the whole comparison, and so is not met again.
        boolean equal = components.getAsBoolean();
        if (equal) {
            found.add(pair);
        }
        return equal;
    }
}
