package dev.knotwork.cli;

import dev.knotwork.compare.shape.ProofProgress;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** One bar after another, for the passes of a comparison. */
final class ComparisonProgress implements ProofProgress.Listener, AutoCloseable {
    private final Console console;
    private Progress current;

    private ComparisonProgress(Console console) {
        this.console = console;
        this.current = Progress.ofItems(console, 0);
    }

    static <T> T during(Console console, Supplier<T> comparison) {
        try (ComparisonProgress progress = new ComparisonProgress(console)) {
            return ProofProgress.watch(progress, comparison);
        }
    }

    @Override
    public IntConsumer begin(int items) {
        close();
        current = Progress.ofItems(console, items);
        return current::advance;
    }

    @Override
    public void close() {
        current.close();
    }
}
