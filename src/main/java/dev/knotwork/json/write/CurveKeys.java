package dev.knotwork.json.write;

import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Conic;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Ellipse;
import dev.knotwork.geometry.Hyperbola;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.OffsetCurve;
import dev.knotwork.geometry.Parabola;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.space.Vector3;
import java.io.IOException;

/** Writes the keys that describe each kind of curve but the spline. */
final class CurveKeys {
    private CurveKeys() {}

    static void write(Keys keys, Curve curve) throws IOException {
        if (curve instanceof Line line) {
            keys.kind("line");
            keys.vector("origin", line.origin());
            keys.vector("direction", line.direction());
        } else if (curve instanceof Conic conic) {
            conic(keys, conic);
            keys.transform("frame", conic.frame());
        } else if (curve instanceof Polyline polyline) {
            keys.kind("polyline");
            keys.json.writeArrayFieldStart("points");
            for (Vector3 point : polyline.points()) {
                keys.numbers(point.x(), point.y(), point.z());
            }
            keys.json.writeEndArray();
        } else {
            derived(keys, curve);
        }
    }

    private static void conic(Keys keys, Conic conic) throws IOException {
        if (conic instanceof Circle circle) {
            keys.kind("circle");
            keys.number("radius", circle.radius());
        } else if (conic instanceof Ellipse ellipse) {
            keys.kind("ellipse");
            keys.number("a", ellipse.a());
            keys.number("b", ellipse.b());
        } else if (conic instanceof Hyperbola hyperbola) {
            keys.kind("hyperbola");
            keys.number("a", hyperbola.a());
            keys.number("b", hyperbola.b());
        } else {
            keys.kind("parabola");
            keys.number("focalDistance", ((Parabola) conic).focalDistance());
        }
    }

    private static void derived(Keys keys, Curve curve) throws IOException {
        if (curve instanceof TrimmedCurve trimmed) {
            keys.kind("trimmed");
            keys.index("basis", trimmed.basis());
            keys.number("from", trimmed.from());
            keys.number("to", trimmed.to());
        } else if (curve instanceof CompositeCurve composite) {
            keys.kind("composite");
            keys.lines("segments", composite.segments(), segment -> {
                keys.index("curve", segment.curve());
                keys.flag("reversed", !segment.forward());
            });
        } else if (curve instanceof OffsetCurve offset) {
            keys.kind("offset");
            keys.index("basis", offset.basis());
            keys.number("distance", offset.distance());
            keys.vector("direction", offset.direction());
        } else if (curve instanceof SurfaceCurve onSurfaces) {
            keys.kind(
                    switch (onSurfaces.kind()) {
                        case SURFACE -> "onSurface";
                        case SEAM -> "seam";
                        case INTERSECTION -> "intersection";
                    });
            keys.index("curve", onSurfaces.curve());
            keys.lines("on", onSurfaces.on(), keys::curveOrSurface);
        } else {
            Pcurve pcurve = (Pcurve) curve;
            keys.kind("pcurve");
            keys.index("surface", pcurve.surface());
            keys.index("curve", pcurve.curve());
            keys.number("angleUnit", pcurve.angleUnit(), 1);
        }
    }
}
