package dev.knotwork.job;

import dev.knotwork.concurrent.Threads;
import dev.knotwork.concurrent.Workers;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Origin;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.Tally;
import dev.knotwork.trim.EdgeRange;
import dev.knotwork.trim.FaceLayout;
import dev.knotwork.trim.Repair;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the steps of one public call share: the report that is being gathered, the faces that have been laid out, and the
 * {@link Workers} with their cancellation. A public call makes one, and hands it down. Threads may share it.
 *
 * <p>A public call that is made within another has a report of its own, and shares the rest.
 */
public final class Job {
    private static final ThreadLocal<@Nullable Layouts> ENCLOSING = new ThreadLocal<>();

    /** What has been skipped, repaired, guessed or approximated so far. */
    public final Tally report;

    private final Layouts layouts;

    /** The kinds of repair that are in the report, by what stands for their face. */
    private final IdentityHashMap<Object, Set<Repair.Kind>> reported = new IdentityHashMap<>();

    private Job(Origin origin, Layouts layouts) {
        this.report = new Tally(origin);
        this.layouts = layouts;
    }

    /** Does a job on a model that has this origin. */
    public static <T> T run(Origin origin, Function<Job, T> work) {
        Layouts enclosing = ENCLOSING.get();
        if (enclosing != null) {
            return work.apply(new Job(origin, enclosing));
        }
        Layouts layouts = new Layouts();
        ENCLOSING.set(layouts);
        try {
            return Workers.run(Threads.OPEN, () -> work.apply(new Job(origin, layouts)));
        } finally {
            ENCLOSING.remove();
        }
    }

    /** Does several public calls as one job, so that a face is laid out once for all of them. */
    public static <T> T together(Supplier<T> calls) {
        return run(Origin.NONE, job -> calls.get());
    }

    /** The same job at work on another model, with a report of its own. */
    public Job about(Origin other) {
        return new Job(other, layouts);
    }

    /**
     * The face as closed loops in (u, v), or the cause why it has none. It is worked out once in a job. Any repair that
     * it took, and any gross gap, goes into the report once; a failure is for the caller to report, with what it costs.
     *
     * @param units those of the face's part
     */
    public FaceLayout layOut(Face face, Units units) {
        FaceLayout layout = layouts.of(face, units);
        for (Repair repair : layout.repairs()) {
            if (isNews(face, repair.kind())) {
                repair.report(face.label(), units, report);
            }
        }
        return layout;
    }

    /** The part of its curve that an edge with no face stands for. A guess, and any gross gap, goes into the report. */
    public EdgeRange follow(Edge edge, Units units) {
        EdgeRange range = EdgeRange.of(edge, units, false);
        range.repairsOf(edge, units).forEach(repair -> repair.report(edge.label(), units, report));
        return range;
    }

    /** A face that is turned or rebuilt keeps its label, so a label with a source stands for all its copies. */
    private synchronized boolean isNews(Face face, Repair.Kind kind) {
        Object key = face.label().source().isEmpty() ? face : face.label();
        return reported.computeIfAbsent(key, same -> EnumSet.noneOf(Repair.Kind.class))
                .add(kind);
    }
}
