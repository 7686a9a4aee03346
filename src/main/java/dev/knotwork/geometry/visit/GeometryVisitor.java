package dev.knotwork.geometry.visit;

import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Surface;

/** One method for each kind of curve and of surface. */
public interface GeometryVisitor<R> extends CurveVisitor<R>, SurfaceVisitor<R> {
    /** Calls the method for its kind. */
    default R visitGeometry(Geometry geometry) {
        return geometry instanceof Curve curve ? visit(curve) : visit((Surface) geometry);
    }
}
