package dev.knotwork.model;

import dev.knotwork.space.Vector3;
import org.jspecify.annotations.Nullable;

/** What the exporter says that a part measures, in millimetres and the part's own coordinates. Each may be absent. */
public record Validation(
        @Nullable Double area,
        @Nullable Double volume,
        @Nullable Vector3 centroid) {
    public static final Validation NONE = new Validation(null, null, null);
}
