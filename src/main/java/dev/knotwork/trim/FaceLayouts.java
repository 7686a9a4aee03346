package dev.knotwork.trim;

import dev.knotwork.model.Face;
import dev.knotwork.model.Units;

/** Where the layouts of faces come from: {@code job::layOut}, which keeps them and reports their repairs. */
@FunctionalInterface
public interface FaceLayouts {
    /** The layout of a face of a part that has these units. Any thread may ask. */
    FaceLayout layOut(Face face, Units units);
}
