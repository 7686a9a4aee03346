package dev.knotwork.codec;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What is asked of a writer.
 *
 * @param time for the header; null to keep the source's
 * @param schema the name of a STEP schema; null to keep the source's
 * @param angle in radians, how far an edge of a mesh may turn along one segment; null for the default
 * @param looseFaces whether faces are to be trimmed surfaces, and not joined in shells and solids
 */
public record Request(
        Normalization steps,
        @Nullable Instant time,
        @Nullable String schema,
        @Nullable Double angle,
        boolean looseFaces) {
    public Request with(Normalization others) {
        return new Request(others, time, schema, angle, looseFaces);
    }
}
