package dev.knotwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Named.named;

import dev.knotwork.compare.Comparison;
import dev.knotwork.concurrent.Threads;
import dev.knotwork.concurrent.Workers;
import dev.knotwork.geometry.Form;
import dev.knotwork.mesh.Mesh;
import dev.knotwork.model.Model;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Work is counted in steps, and the interrupt comes at a given step, so nothing here depends on a clock. */
class CancellationTest {
    private static final int THREADS = 4;

    /** Each thread ends the step that it is in, and takes one more to find that it must stop. */
    private static final int MOST_LATE_STEPS = 2 * THREADS;

    static List<Named<Runnable>> jobs() {
        Model solids = Solids.many(2);
        Model faces =
                Texts.read(Texts.convert(Texts.write(solids, Format.STEP), Format.IGES, Options.DEFAULT.igesFaces()));
        return List.of(
                named("meshing", () -> Mesh.of(solids, 0.01, 0.3)),
                named(
                        "normalizing",
                        () -> Normalizer.standard()
                                .sew()
                                .nurbs()
                                .form(Form.BEZIER)
                                .apply(faces)),
                named("comparing", () -> Comparison.of(solids, faces)));
    }

    /** Counts the tasks that it has been given and that have not ended. */
    private static final class CountingExecutor implements Executor {
        final ExecutorService pool = Executors.newCachedThreadPool();
        final Phaser running = new Phaser(1);
        final Queue<Thread> threads = new ConcurrentLinkedQueue<>();

        @Override
        public void execute(Runnable task) {
            running.register();
            pool.execute(() -> {
                threads.add(Thread.currentThread());
                try {
                    task.run();
                } finally {
                    running.arriveAndDeregister();
                }
            });
        }

        /** Where its threads are, in any package of the library but that which starts and ends their tasks. */
        List<String> framesAtWork() {
            return threads.stream()
                    .distinct()
                    .flatMap(thread -> Arrays.stream(thread.getStackTrace()))
                    .map(StackTraceElement::getClassName)
                    .filter(name -> name.matches("dev\\.knotwork\\.(?!concurrent\\.)[a-z]+\\..*"))
                    .toList();
        }

        void awaitEnd() {
            running.arriveAndAwaitAdvance();
            pool.shutdown();
        }
    }

    /** Makes a call. Every step of every thread asks whether the caller is interrupted, which is where it comes to be. */
    private static final class Caller extends Thread {
        final CountingExecutor executor = new CountingExecutor();
        final AtomicLong stepsAtInterrupt = new AtomicLong(-1);
        private final Runnable job;
        private final long interruptAt;
        volatile Workers workers;
        Throwable thrown;
        long stepsAtReturn;
        List<String> framesAtReturn;
        boolean stillInterrupted;

        Caller(Runnable job, long interruptAt) {
            this.job = job;
            this.interruptAt = interruptAt;
        }

        @Override
        public boolean isInterrupted() {
            if (workers != null && workers.steps() >= interruptAt && !super.isInterrupted()) {
                interrupt();
                stepsAtInterrupt.compareAndSet(-1, workers.steps());
            }
            return super.isInterrupted();
        }

        @Override
        public void run() {
            thrown = catchThrowable(() -> Workers.run(new Threads(THREADS, executor), () -> {
                workers = Workers.current();
                job.run();
                return null;
            }));
            stepsAtReturn = workers.steps();
            framesAtReturn = executor.framesAtWork();
            stillInterrupted = super.isInterrupted();
        }

        Caller finished() throws InterruptedException {
            start();
            join();
            executor.awaitEnd();
            return this;
        }
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void noThreadWorksOnAfterAnInterruptedCallHasThrown(Runnable job) throws InterruptedException {
        Caller whole = new Caller(job, Long.MAX_VALUE).finished();
        assertThat(whole.thrown).isNull();
        assertThat(whole.stepsAtReturn).isGreaterThan(50L * MOST_LATE_STEPS);

        for (int quarter = 1; quarter < 4; quarter++) {
            Caller caller = new Caller(job, whole.stepsAtReturn * quarter / 4).finished();
            assertThat(caller.thrown).isInstanceOf(CancellationException.class);
            assertThat(caller.stillInterrupted).isTrue();
            assertThat(caller.framesAtReturn).isEmpty();
            assertThat(caller.workers.steps())
                    .as("the steps once every task has ended")
                    .isEqualTo(caller.stepsAtReturn);
            assertThat(caller.stepsAtReturn - caller.stepsAtInterrupt.get())
                    .as("the steps after the interrupt")
                    .isBetween(0L, (long) MOST_LATE_STEPS);
            assertThat(caller.executor.threads).as("the other threads").isNotEmpty();
        }
    }
}
