package dev.knotwork.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 1023, 1024, 1025, 50_001})
    void resultsAreInTheOrderOfTheItems(int count) {
        assertThat(Workers.run(new Threads(4, null), () -> Parallel.mapRange(count, i -> 2 * i)))
                .isEqualTo(IntStream.range(0, count).mapToObj(i -> 2 * i).toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void nestedLoopsKeepToTheNumberOfThreads(int threads) {
        AtomicInteger busy = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        int vacant = Workers.run(new Threads(threads, null), () -> {
            Parallel.mapRange(
                    20,
                    outer -> Parallel.mapRange(outer, inner -> {
                        most.accumulateAndGet(busy.incrementAndGet(), Math::max);
                        LockSupport.parkNanos(200_000);
                        return busy.decrementAndGet();
                    }));
            return Workers.current().vacancies.availablePermits();
        });
        assertThat(most.get()).isBetween(1, threads);
        assertThat(vacant).isEqualTo(threads - 1);
    }

    @Test
    void theFailureIsThatOfTheFirstItemThatFails() {
        CountDownLatch laterFailed = new CountDownLatch(1);
        assertThatThrownBy(() -> Workers.run(
                        new Threads(2, null),
                        () -> Parallel.mapRange(2, i -> {
                            if (i == 1) {
                                laterFailed.countDown();
                            }
                            while (laterFailed.getCount() > 0) {
                                Thread.onSpinWait();
                            }
                            throw new IllegalStateException("item " + i);
                        })))
                .hasMessage("item 0");
    }

    @Test
    void anExecutorThatRefusesOrNeverRunsCannotBlockALoop() {
        List<Runnable> queued = new ArrayList<>();
        AtomicInteger done = new AtomicInteger();
        Workers.run(new Threads(3, queued::add), () -> Parallel.mapRange(10, i -> done.incrementAndGet()));
        Workers.run(
                new Threads(3, task -> {
                    throw new RejectedExecutionException();
                }),
                () -> Parallel.mapRange(10, i -> done.incrementAndGet()));
        queued.forEach(Runnable::run);
        assertThat(queued).hasSize(2);
        assertThat(done).hasValue(20);
    }

    @Test
    void anInterruptStopsEveryThreadBeforeTheLoopThrows() {
        Thread caller = Thread.currentThread();
        AtomicInteger busy = new AtomicInteger();
        assertThatThrownBy(() -> Workers.run(
                        new Threads(3, null),
                        () -> Parallel.<Integer>mapRange(3, i -> {
                            if (busy.incrementAndGet() == 3) {
                                caller.interrupt();
                            }
                            try {
                                while (true) {
                                    Cancellation.check();
                                }
                            } finally {
                                busy.decrementAndGet();
                            }
                        })))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(busy).hasValue(0);
    }
}
