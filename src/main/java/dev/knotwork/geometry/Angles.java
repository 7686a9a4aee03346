package dev.knotwork.geometry;

import dev.knotwork.geometry.visit.GeometryVisitor;
import dev.knotwork.spline.Direction;

/** Tells which parameters are angles, and so follow the unit of angles in a file. */
final class Angles implements GeometryVisitor<Boolean> {
    private static final Angles ALONG_U = new Angles(Direction.U);
    private static final Angles ALONG_V = new Angles(Direction.V);

    /** The parameter of a surface that is asked about. A curve has only one. */
    private final Direction direction;

    private Angles(Direction direction) {
        this.direction = direction;
    }

    static boolean isAngle(Curve curve) {
        return ALONG_U.visit(curve);
    }

    static boolean isAngle(Surface surface, Direction direction) {
        return (direction == Direction.U ? ALONG_U : ALONG_V).visit(surface);
    }

    @Override
    public Boolean line(Line line) {
        return false;
    }

    @Override
    public Boolean circle(Circle circle) {
        return true;
    }

    @Override
    public Boolean ellipse(Ellipse ellipse) {
        return true;
    }

    @Override
    public Boolean parabola(Parabola parabola) {
        return false;
    }

    @Override
    public Boolean hyperbola(Hyperbola hyperbola) {
        return false;
    }

    @Override
    public Boolean polyline(Polyline polyline) {
        return false;
    }

    @Override
    public Boolean splineCurve(SplineCurve spline) {
        return false;
    }

    @Override
    public Boolean trimmedCurve(TrimmedCurve trimmed) {
        return visit(trimmed.basis());
    }

    @Override
    public Boolean compositeCurve(CompositeCurve composite) {
        return false;
    }

    @Override
    public Boolean offsetCurve(OffsetCurve offset) {
        return visit(offset.basis());
    }

    @Override
    public Boolean surfaceCurve(SurfaceCurve onSurface) {
        return visit(onSurface.curve());
    }

    @Override
    public Boolean pcurve(Pcurve pcurve) {
        return visit(pcurve.curve());
    }

    @Override
    public Boolean plane(Plane plane) {
        return false;
    }

    @Override
    public Boolean cylinder(Cylinder cylinder) {
        return direction == Direction.U;
    }

    @Override
    public Boolean cone(Cone cone) {
        return direction == Direction.U;
    }

    @Override
    public Boolean sphere(Sphere sphere) {
        return true;
    }

    @Override
    public Boolean torus(Torus torus) {
        return true;
    }

    @Override
    public Boolean splineSurface(SplineSurface spline) {
        return false;
    }

    @Override
    public Boolean revolvedSurface(RevolvedSurface revolved) {
        return direction == Direction.U || visit(revolved.profile());
    }

    @Override
    public Boolean extrudedSurface(ExtrudedSurface extruded) {
        return direction == Direction.U && visit(extruded.profile());
    }

    @Override
    public Boolean offsetSurface(OffsetSurface offset) {
        return visit(offset.basis());
    }

    @Override
    public Boolean trimmedSurface(TrimmedSurface trimmed) {
        return visit(trimmed.basis());
    }

    @Override
    public Boolean boundedSurface(BoundedSurface bounded) {
        return visit(bounded.basis());
    }
}
