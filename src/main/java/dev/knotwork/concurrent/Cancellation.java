package dev.knotwork.concurrent;

import java.util.concurrent.CancellationException;

/** Lets a caller cancel a job by interrupting its thread. Every thread that works for the job then stops too. */
public final class Cancellation {
    private Cancellation() {}

    /**
     * Marks one step of work, and ends the job if it has been cancelled. Every loop that the input can make long calls
     * this, about once for each millisecond of work or more often. An interrupted thread stays interrupted.
     *
     * @throws CancellationException if this thread, or the thread that started its job, has been interrupted
     */
    public static void check() {
        if (Thread.currentThread().isInterrupted() || !Workers.step()) {
            throw exception();
        }
    }

    /** What a cancelled job ends with. */
    public static CancellationException exception() {
        return new CancellationException("the job was interrupted");
    }
}
