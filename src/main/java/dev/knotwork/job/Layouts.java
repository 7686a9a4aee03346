package dev.knotwork.job;

import dev.knotwork.model.Face;
import dev.knotwork.model.Units;
import dev.knotwork.trim.FaceLayout;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** The faces that a job has laid out. A thread that asks for one that is under way waits for it. */
final class Layouts {
    private final IdentityHashMap<Face, Entry> entries = new IdentityHashMap<>();

    private static final class Entry {
        private final Units units;
        private @Nullable FaceLayout layout;

        Entry(Units units) {
            this.units = units;
        }

        synchronized FaceLayout of(Face face) {
            if (layout == null) {
                layout = FaceLayout.of(face, units);
            }
            return layout;
        }
    }

    /** A face that parts with different units share is kept for the first of them only. */
    FaceLayout of(Face face, Units units) {
        Entry entry = entry(face, units);
        return entry.units.equals(units) ? entry.of(face) : FaceLayout.of(face, units);
    }

    private synchronized Entry entry(Face face, Units units) {
        return entries.computeIfAbsent(face, key -> new Entry(units));
    }
}
