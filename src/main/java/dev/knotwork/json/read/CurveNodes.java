package dev.knotwork.json.read;

import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Ellipse;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Hyperbola;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.OffsetCurve;
import dev.knotwork.geometry.Parabola;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.space.Vector3;
import java.util.List;

/** Reads each kind of curve. */
final class CurveNodes {
    private static final List<String> KINDS = List.of(
            "line",
            "circle",
            "ellipse",
            "parabola",
            "hyperbola",
            "polyline",
            "trimmed",
            "composite",
            "offset",
            "onSurface",
            "seam",
            "intersection",
            "pcurve");

    private CurveNodes() {}

    static Curve curve(Node node, Tables tables) {
        Label label = tables.label(node);
        if (SplineNodes.isSpline(node)) {
            return SplineNodes.curve(node, label);
        }
        return switch (node.get("kind").text()) {
            case "line" ->
                new Line(
                        label,
                        node.get("origin").vector(),
                        node.get("direction").vector());
            case "circle" ->
                new Circle(label, FrameNodes.frame(node), node.get("radius").number());
            case "ellipse" ->
                new Ellipse(
                        label,
                        FrameNodes.frame(node),
                        node.get("a").number(),
                        node.get("b").number());
            case "parabola" ->
                new Parabola(
                        label, FrameNodes.frame(node), node.get("focalDistance").number());
            case "hyperbola" ->
                new Hyperbola(
                        label,
                        FrameNodes.frame(node),
                        node.get("a").number(),
                        node.get("b").number());
            case "polyline" -> new Polyline(label, node.get("points").map(Node::vector));
            case "trimmed" ->
                new TrimmedCurve(
                        label,
                        tables.curves.at(node.get("basis")),
                        node.get("from").number(),
                        node.get("to").number());
            case "composite" ->
                new CompositeCurve(label, node.get("segments").map(segment -> segment(segment, tables)));
            case "offset" ->
                new OffsetCurve(
                        label,
                        tables.curves.at(node.get("basis")),
                        node.get("distance").number(),
                        direction(node.get("direction")));
            case "onSurface" -> onSurfaces(node, label, SurfaceCurve.Kind.SURFACE, tables);
            case "seam" -> onSurfaces(node, label, SurfaceCurve.Kind.SEAM, tables);
            case "intersection" -> onSurfaces(node, label, SurfaceCurve.Kind.INTERSECTION, tables);
            case "pcurve" -> pcurve(node, label, tables);
            default -> throw node.get("kind").notOneOf(KINDS);
        };
    }

    private static Vector3 direction(Node node) {
        if (node.vector().length() == 0) {
            throw node.expected("a vector that is not zero");
        }
        return node.vector();
    }

    private static CompositeCurve.Segment segment(Node node, Tables tables) {
        return new CompositeCurve.Segment(tables.curves.at(node.get("curve")), !node.is("reversed"));
    }

    private static Pcurve pcurve(Node node, Label label, Tables tables) {
        Curve inPlane = tables.curves.at(node.get("curve"));
        return new Pcurve(label, tables.surfaces.at(node.get("surface")), inPlane, UnitNodes.angle(node));
    }

    /** The curve in space fixes the shape, so it outlives a bad pcurve. */
    private static Curve onSurfaces(Node node, Label label, SurfaceCurve.Kind kind, Tables tables) {
        Curve inSpace = tables.curves.at(node.get("curve"));
        List<Node> stated = node.get("on").elements();
        List<Geometry> on = tables.reading.readable(stated, "a surface or pcurve", tables::curveOrSurface);
        if (on.size() == stated.size()) {
            return new SurfaceCurve(label, kind, inSpace, on);
        }
        return on.isEmpty() ? inSpace : new SurfaceCurve(label, SurfaceCurve.Kind.SURFACE, inSpace, on);
    }
}
