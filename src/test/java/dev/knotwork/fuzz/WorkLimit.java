package dev.knotwork.fuzz;

import dev.knotwork.concurrent.Threads;
import dev.knotwork.concurrent.Workers;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.CancellationException;

/** Holds a job to a count of steps. Unlike a time, that gives the same verdict on every machine. */
final class WorkLimit {
    /** This decides only how soon a job that has failed is stopped. */
    private static final long POLL_MILLISECONDS = 10;

    private WorkLimit() {}

    /**
     * Runs a job, and throws an {@link AssertionError} if it takes more steps. It has one thread, since others would
     * work ahead on items that a failure then makes needless.
     */
    static void require(long most, Runnable job) {
        long steps = Workers.run(new Threads(1, null), () -> run(Workers.current(), most, job));
        if (steps > most) {
            throw new AssertionError("the job may take " + most + " steps, and took " + steps + " or more");
        }
    }

    private static long run(Workers workers, long most, Runnable job) {
        Timer watcher = new Timer("work limit", true);
        watcher.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        if (workers.steps() > most) {
                            workers.cancel();
                        }
                    }
                },
                0,
                POLL_MILLISECONDS);
        try {
            job.run();
        } catch (CancellationException stopped) {
            if (workers.steps() <= most) {
                throw stopped;
            }
        } finally {
            watcher.cancel();
        }
        return workers.steps();
    }
}
