package dev.knotwork.concurrent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Loops on the threads of the current job. They stand in for parallel streams, which would use the common pool and go
 * on after a cancellation. Results are in the order of the items, and a failure is that of the first item that fails.
 */
public final class Parallel {
    /** So many tasks keep threads evenly busy. Longer lists go in runs, so that taking a task costs little beside it. */
    private static final int MOST_TASKS = 1024;

    private Parallel() {}

    public static <T, R> List<R> map(List<T> items, Function<? super T, R> function) {
        return mapRange(items.size(), index -> function.apply(items.get(index)));
    }

    /** Each stream is drained by the thread that made it. */
    public static <T, R> List<R> flatMap(List<T> items, Function<? super T, Stream<R>> function) {
        List<R> all = new ArrayList<>();
        map(items, item -> function.apply(item).toList()).forEach(all::addAll);
        return Collections.unmodifiableList(all);
    }

    /** The results for the numbers from 0 to below a count. */
    public static <R> List<R> mapRange(int count, IntFunction<R> function) {
        List<R> results = new ArrayList<>(Collections.nCopies(count, null));
        forRange(count, index -> results.set(index, function.apply(index)));
        return Collections.unmodifiableList(results);
    }

    public static <T> void forEach(List<T> items, Consumer<? super T> action) {
        forRange(items.size(), index -> action.accept(items.get(index)));
    }

    private static void forRange(int count, IntConsumer action) {
        int run = count / MOST_TASKS + 1;
        try (TaskGroup group = new TaskGroup(task -> {
            for (int index = task * run; index < Math.min(count, (task + 1L) * run); index++) {
                Cancellation.check();
                action.accept(index);
            }
        })) {
            group.finish((count + run - 1) / run);
        }
    }
}
