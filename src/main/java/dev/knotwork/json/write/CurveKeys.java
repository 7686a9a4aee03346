package dev.knotwork.json.write;

import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Ellipse;
import dev.knotwork.geometry.Hyperbola;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.OffsetCurve;
import dev.knotwork.geometry.Parabola;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.visit.CurveVisitor;
import dev.knotwork.space.Vector3;
import java.io.IOException;

/** Writes the keys that describe each kind of curve. */
final class CurveKeys implements CurveVisitor<Keys.Writing> {
    private static final CurveKeys VISITOR = new CurveKeys();

    private CurveKeys() {}

    static void write(Keys keys, Curve curve) throws IOException {
        VISITOR.visit(curve).to(keys);
    }

    @Override
    public Keys.Writing line(Line line) {
        return keys -> {
            keys.kind("line");
            keys.vector("origin", line.origin());
            keys.vector("direction", line.direction());
        };
    }

    @Override
    public Keys.Writing circle(Circle circle) {
        return keys -> {
            keys.kind("circle");
            keys.number("radius", circle.radius());
            keys.transform("frame", circle.frame());
        };
    }

    @Override
    public Keys.Writing ellipse(Ellipse ellipse) {
        return keys -> {
            keys.kind("ellipse");
            keys.number("a", ellipse.a());
            keys.number("b", ellipse.b());
            keys.transform("frame", ellipse.frame());
        };
    }

    @Override
    public Keys.Writing parabola(Parabola parabola) {
        return keys -> {
            keys.kind("parabola");
            keys.number("focalDistance", parabola.focalDistance());
            keys.transform("frame", parabola.frame());
        };
    }

    @Override
    public Keys.Writing hyperbola(Hyperbola hyperbola) {
        return keys -> {
            keys.kind("hyperbola");
            keys.number("a", hyperbola.a());
            keys.number("b", hyperbola.b());
            keys.transform("frame", hyperbola.frame());
        };
    }

    @Override
    public Keys.Writing polyline(Polyline polyline) {
        return keys -> {
            keys.kind("polyline");
            keys.json.writeArrayFieldStart("points");
            for (Vector3 point : polyline.points()) {
                keys.numbers(point.x(), point.y(), point.z());
            }
            keys.json.writeEndArray();
        };
    }

    @Override
    public Keys.Writing splineCurve(SplineCurve spline) {
        return keys -> new SplineKeys(keys).write(spline);
    }

    @Override
    public Keys.Writing trimmedCurve(TrimmedCurve trimmed) {
        return keys -> {
            keys.kind("trimmed");
            keys.index("basis", trimmed.basis());
            keys.number("from", trimmed.from());
            keys.number("to", trimmed.to());
        };
    }

    @Override
    public Keys.Writing compositeCurve(CompositeCurve composite) {
        return keys -> {
            keys.kind("composite");
            keys.lines("segments", composite.segments(), segment -> {
                keys.index("curve", segment.curve());
                keys.flag("reversed", !segment.forward());
            });
        };
    }

    @Override
    public Keys.Writing offsetCurve(OffsetCurve offset) {
        return keys -> {
            keys.kind("offset");
            keys.index("basis", offset.basis());
            keys.number("distance", offset.distance());
            keys.vector("direction", offset.direction());
        };
    }

    @Override
    public Keys.Writing surfaceCurve(SurfaceCurve onSurface) {
        return keys -> {
            keys.kind(
                    switch (onSurface.kind()) {
                        case SURFACE -> "onSurface";
                        case SEAM -> "seam";
                        case INTERSECTION -> "intersection";
                    });
            keys.index("curve", onSurface.curve());
            keys.lines("on", onSurface.on(), keys::curveOrSurface);
        };
    }

    @Override
    public Keys.Writing pcurve(Pcurve pcurve) {
        return keys -> {
            keys.kind("pcurve");
            keys.index("surface", pcurve.surface());
            keys.index("curve", pcurve.curve());
            keys.number("angleUnit", pcurve.angleUnit(), 1);
        };
    }
}
