package dev.knotwork.concurrent;

import java.util.Objects;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Where a job is asked to run. What is left open is taken from the call that encloses it, or else has its default.
 *
 * @param count how many threads may work at once, the caller's among them; 0 leaves it open
 * @param executor runs the threads other than the caller's; null leaves it open
 */
public record Threads(int count, @Nullable Executor executor) {
    public static final Threads OPEN = new Threads(0, null);

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Threads that && count == that.count && Objects.equals(executor, that.executor);
    }

    @Override
    public int hashCode() {
        return Objects.hash(count, executor);
    }
}
