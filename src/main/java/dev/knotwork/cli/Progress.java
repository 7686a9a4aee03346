package dev.knotwork.cli;

import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on standard error, if that is a terminal. */
final class Progress implements AutoCloseable {
    private static final int WIDTH = 78;
    private static final int MANY_ITEMS = 100;
    private static final String CLEAR_LINE = "\r" + " ".repeat(WIDTH) + "\r";

    private final Console console;
    private final @Nullable ProgressBar bar;

    private Progress(Console console, @Nullable ProgressBar bar) {
        this.console = console;
        this.bar = bar;
    }

    static Progress ofFiles(Console console, int count) {
        return new Progress(console, console.terminal().getAsBoolean() ? Bars.start(console, "files", count, 1) : null);
    }

    /** Only a file that takes more than a moment has one. */
    static Progress ofBytes(Console console, long size) {
        return new Progress(
                console,
                size > 20 << 20 && console.terminal().getAsBoolean()
                        ? Bars.start(console, "reading", size, 1 << 20)
                        : null);
    }

    /** Only so many faces and curves as take more than a moment have one. */
    static Progress ofItems(Console console, int count) {
        return new Progress(
                console,
                count >= MANY_ITEMS && console.terminal().getAsBoolean()
                        ? Bars.start(console, "comparing", count, 1)
                        : null);
    }

    /** Apart, so that a run with no bar loads none of its classes. */
    private static final class Bars {
        static ProgressBar start(Console console, String task, long total, long unit) {
            return new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(total)
                    .setUnit(unit == 1 ? "" : " MB", unit)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .continuousUpdate()
                    .setConsumer(new DelegatingProgressBarConsumer(line -> console.show("\r" + line), WIDTH))
                    .build();
        }
    }

    void reach(long done) {
        if (bar != null) {
            bar.stepTo(done).setExtraMessage(done == bar.getMax() ? "finishing" : "");
        }
    }

    /** Any thread may call it. */
    void advance(int more) {
        if (bar != null) {
            bar.stepBy(more);
        }
    }

    /** Makes room for a message. */
    void clear() {
        if (bar != null) {
            console.show(CLEAR_LINE);
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
        }
        clear();
    }
}
