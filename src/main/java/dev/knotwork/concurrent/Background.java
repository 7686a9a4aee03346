package dev.knotwork.concurrent;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that another thread of the job works out while the caller does something else. If none is free, the caller
 * works it out when it asks. Only the thread that started it may ask, and closing it cancels what is left.
 */
public final class Background<T> implements AutoCloseable {
    private final TaskGroup group;
    private volatile @Nullable T value;

    public Background(Supplier<T> maker) {
        group = new TaskGroup(task -> value = maker.get());
        group.offer(1);
    }

    /** Waits for the value, or throws what its maker threw. */
    public T get() {
        group.finish(1);
        return Objects.requireNonNull(value);
    }

    @Override
    public void close() {
        group.close();
    }
}
