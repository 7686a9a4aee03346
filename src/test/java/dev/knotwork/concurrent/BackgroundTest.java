package dev.knotwork.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackgroundTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aValueIsMadeOnceHoweverOftenItIsAskedFor(int threads) {
        AtomicInteger made = new AtomicInteger();
        int sum = Workers.run(new Threads(threads, null), () -> {
            try (Background<Integer> value = new Background<>(() -> 20 + made.incrementAndGet())) {
                return value.get() + value.get();
            }
        });
        assertThat(sum).isEqualTo(42);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aFailureIsThrownToWhoeverAsks(int threads) {
        assertThatThrownBy(() -> Workers.run(new Threads(threads, null), () -> {
                    try (Background<Integer> value = new Background<>(() -> Integer.valueOf("none"))) {
                        return value.get();
                    }
                }))
                .isInstanceOf(NumberFormatException.class);
    }
}
