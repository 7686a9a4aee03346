package dev.knotwork.concurrent;

import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The threads that work for one call. Each is bound to this object while it does, so that a loop deep in the spline
 * kernel sees the cancellation, and keeps to the number of threads, without an argument for either.
 */
public final class Workers {
    private static final ThreadLocal<@Nullable Workers> CURRENT = new ThreadLocal<>();

    private final @Nullable Workers enclosing;
    private final Thread caller = Thread.currentThread();
    private final int count;
    private final LongAdder steps;
    private volatile boolean cancelled;

    final Executor executor;

    /** One permit for each further thread that may start to work. */
    final Semaphore vacancies;

    /** Its threads are made on demand, end after an idle minute, and do not keep the JVM alive. */
    private static final class DefaultPool {
        static final Executor EXECUTOR = Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(task, "knotwork-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    private Workers(Threads threads, @Nullable Workers enclosing) {
        boolean sharesCount = threads.count() == 0 && enclosing != null;
        this.enclosing = enclosing;
        this.count = threads.count() == 0 ? count() : threads.count();
        this.vacancies = sharesCount ? Objects.requireNonNull(enclosing).vacancies : new Semaphore(count - 1);
        this.executor = Objects.requireNonNullElse(
                threads.executor(),
                enclosing == null ? task -> DefaultPool.EXECUTOR.execute(task) : enclosing.executor);
        this.steps = enclosing == null ? new LongAdder() : enclosing.steps;
    }

    /** Does some work on this thread, and lets all that it does in parallel use those threads. */
    public static <T extends @Nullable Object> T run(Threads threads, Supplier<T> work) {
        Workers current = CURRENT.get();
        return current != null && threads.equals(Threads.OPEN) ? work.get() : new Workers(threads, current).bind(work);
    }

    /** How many threads may work at once for the current call. By default there is one for each core. */
    public static int count() {
        Workers current = CURRENT.get();
        return current == null ? Runtime.getRuntime().availableProcessors() : current.count;
    }

    /** The workers of the current call, or new ones with the defaults. */
    public static Workers current() {
        Workers current = CURRENT.get();
        return current != null ? current : new Workers(Threads.OPEN, null);
    }

    /** How many steps of work these threads have done. Unlike a time, it is the same on every machine. */
    public long steps() {
        return steps.sum();
    }

    /** Counts a step of the current call, and tells whether it may go on. */
    static boolean step() {
        Workers current = CURRENT.get();
        if (current == null) {
            return true;
        }
        current.steps.increment();
        return !current.isCancelled();
    }

    /** Stops every thread at its next step. */
    public void cancel() {
        cancelled = true;
    }

    private boolean isCancelled() {
        return cancelled || caller.isInterrupted() || (enclosing != null && enclosing.isCancelled());
    }

    /** Workers that share all with these, and can be cancelled by themselves. */
    Workers branch() {
        return bind(() -> new Workers(Threads.OPEN, this));
    }

    <T extends @Nullable Object> T bind(Supplier<T> work) {
        Workers before = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            if (before == null) {
                CURRENT.remove();
            } else {
                CURRENT.set(before);
            }
        }
    }
}
