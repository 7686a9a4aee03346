package dev.knotwork.json.read;

import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.OffsetSurface;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Torus;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.Uv;
import java.util.List;
import java.util.Locale;

/** Reads each kind of surface. */
final class SurfaceNodes {
    private static final List<String> KINDS = List.of(
            "plane", "cylinder", "cone", "sphere", "torus", "revolved", "extruded", "offset", "trimmed", "bounded");

    private SurfaceNodes() {}

    static Surface surface(Node node, Tables tables) {
        Label label = tables.label(node);
        if (SplineNodes.isSpline(node)) {
            return SplineNodes.surface(node, label);
        }
        return switch (node.get("kind").text()) {
            case "plane" -> new Plane(label, FrameNodes.frame(node));
            case "cylinder" ->
                new Cylinder(label, FrameNodes.frame(node), node.get("radius").number());
            case "cone" ->
                new Cone(
                        label,
                        FrameNodes.frame(node),
                        node.get("radius").number(),
                        node.get("semiAngle").number());
            case "sphere" ->
                new Sphere(label, FrameNodes.frame(node), node.get("radius").number());
            case "torus" ->
                new Torus(
                        label,
                        FrameNodes.frame(node),
                        node.get("majorRadius").number(),
                        node.get("minorRadius").number(),
                        node.find("sheet").map(SurfaceNodes::sheet).orElse(Torus.Sheet.WHOLE));
            case "revolved" ->
                new RevolvedSurface(
                        label,
                        tables.curves.at(node.get("profile")),
                        node.get("origin").vector(),
                        node.get("axis").vector());
            case "extruded" ->
                new ExtrudedSurface(
                        label,
                        tables.curves.at(node.get("profile")),
                        node.get("vector").vector());
            case "offset" ->
                new OffsetSurface(
                        label,
                        tables.surfaces.at(node.get("basis")),
                        node.get("distance").number());
            case "trimmed" ->
                new TrimmedSurface(
                        label, tables.surfaces.at(node.get("basis")), uv(node.get("from")), uv(node.get("to")));
            case "bounded" ->
                new BoundedSurface(
                        label,
                        tables.surfaces.at(node.get("basis")),
                        node.get("boundaries").map(index -> boundary(index, tables)),
                        node.is("implicitOuter"));
            default -> throw node.get("kind").notOneOf(KINDS);
        };
    }

    private static Torus.Sheet sheet(Node node) {
        return Torus.Sheet.valueOf(
                node.oneOf(List.of("whole", "outer", "inner")).toUpperCase(Locale.ROOT));
    }

    private static Uv uv(Node node) {
        double[] at = node.numbers(2);
        return new Uv(at[0], at[1]);
    }

    private static CompositeCurve boundary(Node index, Tables tables) {
        if (tables.curves.at(index) instanceof CompositeCurve composite) {
            return composite;
        }
        throw index.expected("the index of a composite curve");
    }
}
