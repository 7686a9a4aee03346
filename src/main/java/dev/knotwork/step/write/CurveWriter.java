package dev.knotwork.step.write;

import static dev.knotwork.step.write.Values.NO_NAME;
import static dev.knotwork.step.write.Values.UNKNOWN;
import static dev.knotwork.step.write.Values.enumeration;
import static dev.knotwork.step.write.Values.list;
import static dev.knotwork.step.write.Values.logical;
import static dev.knotwork.step.write.Values.real;

import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Conic;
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
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.step.Value;
import dev.knotwork.step.Value.Typed;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/** Writes curves, either in space or in parameter planes. */
final class CurveWriter {
    private final Output out;
    private final PlacementWriter placements;
    private final Written written;
    private final GeometryWriter geometry;

    CurveWriter(PlacementWriter placements, Written written, GeometryWriter geometry) {
        this.out = placements.out();
        this.placements = placements;
        this.written = written;
        this.geometry = geometry;
    }

    Value add(Curve curve) {
        return written.once(curve, () -> write(curve));
    }

    private Value write(Curve curve) {
        Label label = curve.label();
        if (curve instanceof Line line) {
            return out.add("LINE", label, placements.point(line.origin()), placements.vector(line.direction()));
        } else if (curve instanceof Conic conic) {
            return isFlat() && conic.frame().x().cross(conic.frame().y()).z() < 0 ? clockwise(conic) : conic(conic);
        } else if (curve instanceof Polyline polyline) {
            return out.add(
                    "POLYLINE",
                    label,
                    list(polyline.points().stream().map(placements::point).toList()));
        } else if (curve instanceof SplineCurve spline) {
            return new SplineWriter(out.patch(), spline.onKnots(), placements.dimension()).add(label.name());
        } else if (curve instanceof TrimmedCurve trimmed) {
            return trimmed(trimmed, add(trimmed.basis()));
        } else if (curve instanceof CompositeCurve composite) {
            return composite("COMPOSITE_CURVE", composite);
        } else if (curve instanceof OffsetCurve offset) {
            return offset(offset);
        } else if (isFlat()) {
            throw out.refusal(label, "a curve on a surface cannot lie in the parameter plane of another");
        }
        return curve instanceof SurfaceCurve onSurface ? onSurface(onSurface) : geometry.pcurve((Pcurve) curve);
    }

    private boolean isFlat() {
        return placements.dimension() == 2;
    }

    private Value conic(Conic conic) {
        Label label = conic.label();
        Value frame = placements.frame(conic.frame());
        if (conic instanceof Circle circle) {
            return out.add("CIRCLE", label, frame, real(circle.radius()));
        } else if (conic instanceof Ellipse ellipse) {
            return out.add("ELLIPSE", label, frame, real(ellipse.a()), real(ellipse.b()));
        } else if (conic instanceof Hyperbola hyperbola) {
            return out.add("HYPERBOLA", label, frame, real(hyperbola.a()), real(hyperbola.b()));
        }
        return out.add("PARABOLA", label, frame, real(((Parabola) conic).focalDistance()));
    }

    /** A frame in the plane is right-handed, so a clockwise conic is its mirror image, run backwards. */
    private Value clockwise(Conic conic) {
        if (!conic.domain().periodic()) {
            throw out.refusal(
                    conic.label(), "a parabola or a hyperbola in a parameter plane needs a right-handed frame");
        }
        return trimmed(new TrimmedCurve(conic.label(), conic, conic.domain().end(), 0), conic(conic));
    }

    /** Systems disagree on the parameter of a parabola, so there the points rule. */
    private Value trimmed(TrimmedCurve curve, Value basis) {
        Curve whole = curve.basis();
        Trims trims = Trims.of(whole.domain(), curve.from(), curve.to(), geometry.unit(whole.isAngular()));
        boolean byPoints = whole instanceof Parabola;
        DoubleFunction<Value> trim = t -> {
            Value parameter = Typed.of("PARAMETER_VALUE", real(t));
            return byPoints ? list(placements.point(whole.pointAt(t)), parameter) : list(parameter);
        };
        return out.add(
                "TRIMMED_CURVE",
                curve.label(),
                basis,
                trim.apply(trims.first()),
                trim.apply(trims.second()),
                logical(trims.forward()),
                enumeration(byPoints ? "CARTESIAN" : "PARAMETER"));
    }

    /** STEP counts a whole circle or ellipse as unbounded, and takes it as a segment only once it is trimmed. */
    private Value bounded(Curve curve) {
        return add(
                curve instanceof Conic
                        ? new TrimmedCurve(Label.NONE, curve, 0, curve.domain().end())
                        : curve);
    }

    /** Under the type that its instance had, which may be a boundary's. */
    Value composite(String type, CompositeCurve curve) {
        return composite(
                type, curve, type.endsWith("BOUNDARY_CURVE") || curve.domain().periodic(), this::bounded);
    }

    private Value composite(String type, CompositeCurve curve, boolean closed, Function<Curve, Value> parent) {
        List<Value> segments = new ArrayList<>();
        for (CompositeCurve.Segment segment : curve.segments()) {
            boolean ends = !closed && segments.size() == curve.segments().size() - 1;
            segments.add(out.add(
                    "COMPOSITE_CURVE_SEGMENT",
                    enumeration(ends ? "DISCONTINUOUS" : "CONTINUOUS"),
                    logical(segment.forward()),
                    parent.apply(segment.curve())));
        }
        return out.add(type, curve.label(), list(segments), UNKNOWN);
    }

    /** A boundary of a surface, each of whose segments must name that surface. */
    Value boundary(CompositeCurve curve, Surface surface, boolean outer) {
        Function<Curve, Value> onSurface = segment -> segment instanceof Pcurve || segment instanceof SurfaceCurve
                ? add(segment)
                : out.add(
                        "SURFACE_CURVE",
                        NO_NAME,
                        bounded(segment),
                        list(geometry.surfaces.add(surface)),
                        enumeration("CURVE_3D"));
        return written.once(
                curve, () -> composite(outer ? "OUTER_BOUNDARY_CURVE" : "BOUNDARY_CURVE", curve, true, onSurface));
    }

    private Value offset(OffsetCurve curve) {
        Value basis = add(curve.basis());
        if (isFlat()) {
            double distance = curve.direction().z() < 0 ? -curve.distance() : curve.distance();
            return out.add("OFFSET_CURVE_2D", curve.label(), basis, real(distance), UNKNOWN);
        }
        return out.add(
                "OFFSET_CURVE_3D",
                curve.label(),
                basis,
                real(curve.distance()),
                UNKNOWN,
                placements.direction(curve.direction()));
    }

    private Value onSurface(SurfaceCurve curve) {
        List<Geometry> on = curve.on().stream().map(this::writable).toList();
        boolean seam = curve.kind() == SurfaceCurve.Kind.SEAM && on.stream().allMatch(Pcurve.class::isInstance);
        String type = "SURFACE_CURVE";
        if (on.size() == 2 && (seam || curve.kind() == SurfaceCurve.Kind.INTERSECTION)) {
            type = seam ? "SEAM_CURVE" : "INTERSECTION_CURVE";
        }
        Value inSpace = add(curve.curve());
        List<Value> associated = on.stream()
                .map(each -> each instanceof Surface surface ? geometry.surfaces.add(surface) : add((Pcurve) each))
                .toList();
        return out.add(type, curve.label(), inSpace, list(associated), enumeration("CURVE_3D"));
    }

    private Geometry writable(Geometry on) {
        if (on instanceof Pcurve pcurve && geometry.onWrittenSurface(pcurve).isEmpty()) {
            out.warning(
                    "pcurve left out",
                    pcurve.label(),
                    "cannot be converted to its part's unit of angles; the curve in space stands for it");
            return pcurve.surface();
        }
        return on;
    }
}
