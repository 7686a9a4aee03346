package dev.knotwork.normalize;

import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.edit.Styles;
import dev.knotwork.job.Job;
import dev.knotwork.model.Origin;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.text.Lengths;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.DoubleAccumulator;
import org.jspecify.annotations.Nullable;

/** What the steps of one job have changed, and how much of the tolerance they have spent. Threads may share it within a step. */
public final class ChangeLog {
    /** What is known of how far a change moved points. Of several, the last in this order is all that can be said. */
    private enum Evidence {
        NONE,
        PROVED,
        SAMPLED
    }

    /** Some changes of one kind, and the source of the item that moved furthest. */
    private record Total(int count, String source, double error, Evidence evidence) {
        /** It leaves no tie, so that the item that is named does not depend on the threads. */
        private static final Comparator<Total> WORST_FIRST = Comparator.<Total>comparingDouble(total -> -total.error)
                .thenComparing(total -> total.source.isEmpty())
                .thenComparingInt(total -> total.source.length())
                .thenComparing(Total::source);

        Total and(Total other) {
            Total worst = WORST_FIRST.compare(this, other) <= 0 ? this : other;
            return new Total(
                    count + other.count, worst.source, worst.error, Collections.max(List.of(evidence, other.evidence)));
        }

        String outcome() {
            return switch (evidence) {
                case NONE -> "";
                case PROVED ->
                    error == 0 ? "; no point moved" : ", with the largest error bound " + Lengths.roundedUp(error);
                case SAMPLED -> ", with the largest sampled error " + Lengths.roundedUp(error);
            };
        }
    }

    final Job job;
    private final Origin origin;
    private final Map<Change, Total> totals = new ConcurrentHashMap<>();
    private final DoubleAccumulator furthest = new DoubleAccumulator(Math::max, 0);
    private final DoubleAccumulator loosestFit = new DoubleAccumulator(Math::max, 0);
    private final DoubleAccumulator widestGap = new DoubleAccumulator(Math::max, 0);
    private double moved;

    /** The job is at work on a model of this origin. */
    public ChangeLog(Job job, Origin origin) {
        this.job = job;
        this.origin = origin;
    }

    /** A change that has no error of its own: one of topology, or one whose error is logged under another kind. */
    void changed(Change change, Label item) {
        add(change, item, 0, Evidence.NONE);
    }

    /** A change that moves no point. */
    void exact(Change change, Label item) {
        add(change, item, 0, Evidence.PROVED);
    }

    /** A change that moves the shape, and so spends some of the tolerance. */
    void moved(Change change, Label item, double millimetres, boolean proved) {
        add(change, item, millimetres, proved ? Evidence.PROVED : Evidence.SAMPLED);
        spend(millimetres);
    }

    /** A curve that is made to follow the shape, such as a pcurve or a seam. Its error is no move of the shape. */
    void fitted(Change change, Label item, double sampledMillimetres) {
        add(change, item, sampledMillimetres, Evidence.SAMPLED);
    }

    private void add(Change change, Label item, double error, Evidence evidence) {
        totals.merge(change, new Total(1, item.source(), error, evidence), Total::and);
    }

    /**
     * Reports the name and the colours of an item, as far as the item that takes its place has others.
     *
     * @param cause ends the message, such as "when it is sewn to another edge"
     */
    void replaced(Label gone, Label kept, String cause) {
        if (!gone.name().isBlank() && !gone.name().equals(kept.name())) {
            job.report.lose("name dropped", gone, "loses its name '" + gone.name() + "' " + cause);
        }
        Style style = gone.style();
        if (isLost(style.colour(), kept.style().colour())
                || isLost(style.curveColour(), kept.style().curveColour())) {
            job.report.lose("colour dropped", gone, "loses its colour " + cause);
        } else if ((Styles.isDashed(style)
                        && isLost(style.curveFont(), kept.style().curveFont()))
                || isLost(style.curveWidth(), kept.style().curveWidth())) {
            job.report.lose("appearance", gone, "loses its font or its width " + cause);
        }
    }

    private static boolean isLost(@Nullable Object before, @Nullable Object after) {
        return before != null && !before.equals(after);
    }

    /** An item's label, for a diagnostic. If the file has no entity for the item, it takes the source of what holds it. */
    static Label within(Label item, Label holder) {
        return item.source().isEmpty() ? new Label(holder.source(), item.name(), item.style()) : item;
    }

    /** Ends the job because of an item. */
    KnotworkException refusal(Label item, String problem, @Nullable Throwable cause) {
        return new KnotworkException(origin.locate(item.source()), (item.source() + " " + problem).strip(), cause);
    }

    void spend(double millimetres) {
        furthest.accumulate(millimetres);
    }

    /** A new pcurve strays so far from the one that it follows. A later step that approximates it has so much less. */
    void reserve(double millimetres) {
        loosestFit.accumulate(millimetres);
    }

    /** A new pcurve is so far from its edge, in its part's own coordinates, which is more than the part's tolerance. */
    void beyondTolerance(double millimetres) {
        widestGap.accumulate(millimetres);
    }

    /** The widest that {@link #beyondTolerance} was told, or 0. */
    double widestGap() {
        return widestGap.get();
    }

    /** Ends a step, and returns how far all steps so far can have moved a point together. */
    double moved() {
        moved += furthest.getThenReset();
        return moved;
    }

    /** Ends a step, and returns how much of the tolerance later steps cannot have. */
    public double settle() {
        return moved() + loosestFit.get();
    }

    /** Adds the totals to the job's report, and returns that. Call it once, when the job ends. */
    public List<Diagnostic> close() {
        totals.forEach((change, total) -> job.report.warnOne(
                change.kind, new Label(total.source, "", Style.NONE), change.describe(total.count) + total.outcome()));
        return job.report.diagnostics();
    }
}
