package dev.knotwork.trim;

import dev.knotwork.model.Face;
import dev.knotwork.model.Units;
import dev.knotwork.space.GeometryException;
import java.util.Optional;
import java.util.function.Consumer;

/** The answer to laying a face out in the (u, v) plane of its surface: its loops, or the cause why it has none. */
public sealed interface FaceLayout {
    /** Works it out afresh. A job keeps the answer, and reports its repairs, so ask the job where there is one. */
    static FaceLayout of(Face face, Units units) {
        try {
            return new Done(TrimmedFace.of(face));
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

    record Done(TrimmedFace face) implements FaceLayout {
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
    }
}
