package dev.knotwork.concurrent;

import java.util.concurrent.CancellationException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Numbered tasks that the caller and other threads take in order. No thread works on them once the group is closed.
 *
 * <p>The caller does every task that no other thread has taken, and waits only for those that are under way. So a busy
 * executor, or one that refuses work, slows a job down and cannot block it.
 */
public final class TaskGroup implements AutoCloseable {
    private final Workers workers = Workers.current().branch();
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private volatile int offered;
    private volatile int firstFailed = Integer.MAX_VALUE;

    // These are guarded by this object's lock.
    private @Nullable Throwable failure;
    private int waiting;
    private int working;
    private boolean closed;

    /** The task is given its number, counted from 0. */
    public TaskGroup(IntConsumer task) {
        this.task = task;
    }

    /** Lets other threads start on the tasks below this number, while the caller prepares more. */
    public void offer(int count) {
        offered = count;
        recruit();
    }

    /**
     * Does the tasks below this number, and returns when all are done. If some fail, this throws what the lowest of
     * them threw, which does not depend on the number of threads.
     */
    public void finish(int count) {
        offered = count;
        work();
        awaitOthers();
        if (Thread.currentThread().isInterrupted()) {
            throw Cancellation.exception();
        }
        rethrow();
    }

    /** Cancels the tasks that are under way, and waits until they have stopped. */
    @Override
    public void close() {
        workers.cancel();
        awaitOthers();
    }

    private void work() {
        workers.bind(() -> {
            for (int number = take(); number >= 0; number = take()) {
                try {
                    Cancellation.check();
                    recruit();
                    task.accept(number);
                } catch (RuntimeException | Error thrown) {
                    fail(number, thrown); // The caller throws it again.
                }
            }
            return this;
        });
    }

    /** The next number, or −1 if there is none or a task has failed. */
    private int take() {
        for (int number = next.get(); number < offered && number < firstFailed; number = next.get()) {
            if (next.compareAndSet(number, number + 1)) {
                return number;
            }
        }
        return -1;
    }

    /** Asks for one more thread, if there is work for it and the job may have it. */
    private void recruit() {
        if (next.get() >= offered || !workers.vacancies.tryAcquire()) {
            return;
        }
        synchronized (this) {
            if (closed) {
                workers.vacancies.release();
                return;
            }
            waiting++;
        }
        try {
            workers.executor.execute(this::help);
        } catch (RejectedExecutionException full) {
            // The threads that are at work do its share. Its vacancy is given back when the group ends.
        }
    }

    private void help() {
        synchronized (this) {
            if (closed) {
                return;
            }
            waiting--;
            working++;
        }
        try {
            work();
        } finally {
            leave();
        }
    }

    /** The last to leave a group that has ended hands its place to the caller, which gave up its own to wait. */
    private synchronized void leave() {
        if (--working > 0 || !closed) {
            workers.vacancies.release();
        }
        notifyAll();
    }

    private synchronized void awaitOthers() {
        if (closed) {
            return;
        }
        closed = true;
        workers.vacancies.release(waiting + Math.min(working, 1));
        boolean interrupted = false;
        while (working > 0) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
                workers.cancel();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void fail(int number, Throwable thrown) {
        if (number < firstFailed) {
            firstFailed = number;
            failure = thrown;
        }
        if (thrown instanceof CancellationException) {
            workers.cancel();
        }
    }

    private synchronized void rethrow() {
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
