package dev.knotwork.compare.shape;

import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Ellipse;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Hyperbola;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.OffsetCurve;
import dev.knotwork.geometry.OffsetSurface;
import dev.knotwork.geometry.Parabola;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.Torus;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.edit.Ingredients;
import dev.knotwork.geometry.visit.GeometryVisitor;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import java.util.List;
import java.util.stream.Collectors;

/** The numbers that define a face, a curve or a point, without its labels. Equal ones are the same set of points. */
final class Fingerprint implements GeometryVisitor<Object> {
    private static final Fingerprint VISITOR = new Fingerprint();

    private Fingerprint() {}

    /** A face's normal is no part of it, so loops count as they run about its surface's. */
    static Object of(Face face) {
        return List.of(
                of(face.surface()),
                (face.sameSense() ? face : face.reversed())
                        .loops().stream().map(Fingerprint::of).collect(Collectors.toSet()));
    }

    private static Object of(Loop loop) {
        return loop instanceof Loop.OfEdges edges
                ? edges.uses().stream().map(Fingerprint::of).collect(Collectors.toSet())
                : ((Loop.OfVertex) loop).vertex().point();
    }

    static Object of(Edge edge) {
        return of(new EdgeUse(edge, edge.sameSense()));
    }

    private static Object of(EdgeUse use) {
        return List.of(
                use.start().point(),
                use.end().point(),
                use.forward() == use.edge().sameSense(),
                of(use.edge().curve()));
    }

    static Object of(Geometry item) {
        return VISITOR.visitGeometry(item);
    }

    /** Its kind, its own numbers, and the fingerprints of what it is made from. */
    private static Object with(Geometry item, Object... numbers) {
        return List.of(
                item.getClass().getName(),
                List.of(numbers),
                Ingredients.of(item).stream().map(Fingerprint::of).toList());
    }

    @Override
    public Object line(Line line) {
        return with(line, line.origin(), line.direction());
    }

    @Override
    public Object circle(Circle circle) {
        return with(circle, circle.frame(), circle.radius());
    }

    @Override
    public Object ellipse(Ellipse ellipse) {
        return with(ellipse, ellipse.frame(), ellipse.a(), ellipse.b());
    }

    @Override
    public Object parabola(Parabola parabola) {
        return with(parabola, parabola.frame(), parabola.focalDistance());
    }

    @Override
    public Object hyperbola(Hyperbola hyperbola) {
        return with(hyperbola, hyperbola.frame(), hyperbola.a(), hyperbola.b());
    }

    @Override
    public Object polyline(Polyline polyline) {
        return with(polyline, polyline.points());
    }

    @Override
    public Object splineCurve(SplineCurve spline) {
        return spline.spline();
    }

    @Override
    public Object trimmedCurve(TrimmedCurve cut) {
        return with(cut, cut.from(), cut.to());
    }

    @Override
    public Object compositeCurve(CompositeCurve composite) {
        return with(
                composite,
                composite.segments().stream()
                        .map(CompositeCurve.Segment::forward)
                        .toList());
    }

    @Override
    public Object offsetCurve(OffsetCurve offset) {
        return with(offset, offset.distance(), offset.direction());
    }

    @Override
    public Object surfaceCurve(SurfaceCurve onSurface) {
        return visit(onSurface.curve());
    }

    @Override
    public Object pcurve(Pcurve pcurve) {
        return with(pcurve, pcurve.angleUnit());
    }

    @Override
    public Object plane(Plane plane) {
        return with(plane, plane.frame());
    }

    @Override
    public Object cylinder(Cylinder cylinder) {
        return with(cylinder, cylinder.frame(), cylinder.radius());
    }

    @Override
    public Object cone(Cone cone) {
        return with(cone, cone.frame(), cone.radius(), cone.semiAngle());
    }

    @Override
    public Object sphere(Sphere sphere) {
        return with(sphere, sphere.frame(), sphere.radius());
    }

    @Override
    public Object torus(Torus torus) {
        return with(
                torus,
                torus.frame(),
                torus.majorRadius(),
                torus.minorRadius(),
                torus.sheet().name());
    }

    @Override
    public Object splineSurface(SplineSurface spline) {
        return spline.spline();
    }

    @Override
    public Object revolvedSurface(RevolvedSurface revolved) {
        return with(revolved, revolved.origin(), revolved.axis());
    }

    @Override
    public Object extrudedSurface(ExtrudedSurface extruded) {
        return with(extruded, extruded.vector());
    }

    @Override
    public Object offsetSurface(OffsetSurface offset) {
        return with(offset, offset.distance());
    }

    @Override
    public Object trimmedSurface(TrimmedSurface cut) {
        return with(cut, cut.from(), cut.to());
    }

    @Override
    public Object boundedSurface(BoundedSurface bounded) {
        return with(bounded, bounded.implicitOuter());
    }
}
