package dev.knotwork.geometry.visit;

import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.OffsetSurface;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.TrimmedSurface;

/**
 * One method for each kind of surface.
 *
 * <p>It is not exported, since a new kind would break every visitor of a user's. {@code VisitorsTest} holds it to the
 * kinds that are permitted.
 */
public interface SurfaceVisitor<R> extends ElementaryVisitor<R> {

    R splineSurface(SplineSurface splineSurface);

    R revolvedSurface(RevolvedSurface revolvedSurface);

    R extrudedSurface(ExtrudedSurface extrudedSurface);

    R offsetSurface(OffsetSurface offsetSurface);

    R trimmedSurface(TrimmedSurface trimmedSurface);

    R boundedSurface(BoundedSurface boundedSurface);

    /** Calls the method for its kind. */
    default R visit(Surface surface) {
        if (surface instanceof SplineSurface splineSurface) {
            return splineSurface(splineSurface);
        }
        if (surface instanceof RevolvedSurface revolvedSurface) {
            return revolvedSurface(revolvedSurface);
        }
        if (surface instanceof ExtrudedSurface extrudedSurface) {
            return extrudedSurface(extrudedSurface);
        }
        if (surface instanceof OffsetSurface offsetSurface) {
            return offsetSurface(offsetSurface);
        }
        if (surface instanceof TrimmedSurface trimmedSurface) {
            return trimmedSurface(trimmedSurface);
        }
        if (surface instanceof BoundedSurface boundedSurface) {
            return boundedSurface(boundedSurface);
        }
        if (surface instanceof Elementary elementary) {
            return visitElementary(elementary);
        }
        throw new AssertionError("no method visits " + surface.getClass());
    }
}
