package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.model.Face;
import dev.knotwork.model.Units;
import dev.knotwork.space.GeometryException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The answer to laying a face out in the (u, v) plane of its surface: its loops, or the cause why it has none. */
public sealed interface FaceLayout {
    /** Works it out afresh. A job keeps the answer, and reports its repairs, so ask the job where there is one. */
    static FaceLayout of(Face face, Units units) {
        return of(face, units, false);
    }

    /** Works it out afresh, with more arcs, which follow the edges on a freeform surface, and small ones at a pole, far more closely. */
    static FaceLayout closely(Face face, Units units) {
        return of(face, units, true);
    }

    private static FaceLayout of(Face face, Units units, boolean closely) {
        FaceLayout layout = asItStands(face, units, closely);
        return ClosedEdgeFlags.mayExplain(layout)
                ? ClosedEdgeFlags.mend(face, other -> asItStands(other, units, closely))
                        .orElse(layout)
                : layout;
    }

    private static FaceLayout asItStands(Face face, Units units, boolean closely) {
        Cancellation.check();
        try {
            return new FaceTracer(face, units, closely).trace();
        } catch (GeometryException e) {
            return new Failed(String.valueOf(e.getMessage()));
        }
    }

    /** The loops. If there are none, the listener is told the cause. */
    Optional<TrimmedFace> orReport(Consumer<String> listener);

    /**
     * The loops.
     *
     * @throws GeometryException with the cause, if there are none
     */
    TrimmedFace orThrow();

    /** What had to be mended or guessed to get the loops. */
    List<Repair> repairs();

    /**
     * A face that has loops.
     *
     * @param gap the largest that was sampled between its vertices, its edges and its surface, in the unit of its part
     * @param stray the most by which a loop was seen to leave its edge's projection, where it could not follow that as closely
     *     as {@link Tolerances} asks; else 0
     * @param repairs at most one of each kind; none for a sound face
     */
    record Done(TrimmedFace face, double gap, double stray, List<Repair> repairs) implements FaceLayout {
        @Override
        public Optional<TrimmedFace> orReport(Consumer<String> listener) {
            return Optional.of(face);
        }

        @Override
        public TrimmedFace orThrow() {
            return face;
        }
    }

    record Failed(String cause) implements FaceLayout {
        @Override
        public Optional<TrimmedFace> orReport(Consumer<String> listener) {
            listener.accept(cause);
            return Optional.empty();
        }

        @Override
        public TrimmedFace orThrow() {
            throw new GeometryException(cause);
        }

        @Override
        public List<Repair> repairs() {
            return List.of();
        }
    }
}
