package dev.knotwork.job;

import java.util.concurrent.CancellationException;

/** Lets a caller cancel a job by interrupting its thread. */
public final class Cancellation {
    private Cancellation() {}

    /** Called between steps of work. The thread stays interrupted. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the job was interrupted");
        }
    }
}
