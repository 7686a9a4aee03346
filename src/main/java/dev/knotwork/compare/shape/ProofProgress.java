package dev.knotwork.compare.shape;

import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells a caller how far the comparisons on its thread have come. */
public final class ProofProgress {
    /** Hears of each pass over the items of one shape. */
    public interface Listener {
        /** A pass over so many items begins. Any thread may call the result with the number of further items that are done. */
        IntConsumer begin(int items);
    }

    private static final ThreadLocal<@Nullable Listener> CURRENT = new ThreadLocal<>();

    private ProofProgress() {}

    public static <T> T watch(Listener listener, Supplier<T> work) {
        CURRENT.set(listener);
        try {
            return work.get();
        } finally {
            CURRENT.remove();
        }
    }

    static IntConsumer begin(int items) {
        Listener listener = CURRENT.get();
        return listener == null ? done -> {} : listener.begin(items);
    }
}
