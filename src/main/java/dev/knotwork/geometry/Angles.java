package dev.knotwork.geometry;

import dev.knotwork.spline.Direction;

/** Tells which parameters are angles, and so follow the unit of angles in a file. */
final class Angles {
    private Angles() {}

    static boolean isAngle(Curve curve) {
        if (curve instanceof TrimmedCurve trimmed) {
            return isAngle(trimmed.basis());
        }
        if (curve instanceof OffsetCurve offset) {
            return isAngle(offset.basis());
        }
        if (curve instanceof SurfaceCurve onSurface) {
            return isAngle(onSurface.curve());
        }
        return curve instanceof Pcurve pcurve
                ? isAngle(pcurve.curve())
                : curve instanceof Circle || curve instanceof Ellipse;
    }

    static boolean isAngle(Surface surface, Direction direction) {
        if (surface instanceof RevolvedSurface revolved) {
            return direction == Direction.U || isAngle(revolved.profile());
        }
        if (surface instanceof ExtrudedSurface extruded) {
            return direction == Direction.U && isAngle(extruded.profile());
        }
        if (surface instanceof Derived derived) {
            return isAngle(derived.basis(), direction);
        }
        return surface instanceof Sphere
                || surface instanceof Torus
                || (direction == Direction.U && (surface instanceof Cylinder || surface instanceof Cone));
    }
}
