package dev.knotwork.step.write;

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
import dev.knotwork.geometry.visit.CurveVisitor;
import dev.knotwork.numeric.Axes;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.step.Value;
import dev.knotwork.step.Value.Typed;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** Writes curves, either in space or in parameter planes. */
final class CurveWriter implements CurveVisitor<Value> {
    private final Output out;
    private final PlacementWriter placements;
    private final Written written;
    private final GeometryWriter geometry;

    /** The curves on surfaces that are segments, and so have a bounded type. */
    private final Written segments;

    /** The boundaries of each surface. A curve that bounds several, or stands alone too, has an instance for each use. */
    private final IdentityHashMap<Surface, Boundaries> boundaries = new IdentityHashMap<>();

    private record Boundaries(Written outer, Written inner) {}

    CurveWriter(PlacementWriter placements, Written written, GeometryWriter geometry) {
        this.out = placements.out();
        this.placements = placements;
        this.written = written;
        this.geometry = geometry;
        this.segments = written.apart();
    }

    Value add(Curve curve) {
        return written.once(curve, () -> visit(curve));
    }

    /** On an edge, a surface curve may name only pcurves. Its faces tell which surfaces it lies on. */
    Value ofEdge(Curve curve) {
        if (!(curve instanceof SurfaceCurve given)) {
            return add(curve);
        }
        Supplier<List<Geometry>> pcurves = () -> given.on().stream()
                .map(this::writable)
                .filter(Pcurve.class::isInstance)
                .toList();
        if (ShapeRules.pcurves(given).stream().anyMatch(geometry::canWrite)) {
            return written.once(given, () -> onSurface(given, pcurves.get(), false));
        }
        if (!out.kept().equals(Kept.NOTHING) && !given.label().source().isEmpty()) {
            return add(given);
        }
        ShapeRules.pcurves(given).forEach(this::leaveOut);
        return add(BasicCurves.inPlaceOf(given, given.curve()));
    }

    @Override
    public Value line(Line line) {
        return out.add("LINE", line.label(), placements.point(line.origin()), placements.vector(line.direction()));
    }

    @Override
    public Value circle(Circle circle) {
        return conic("CIRCLE", circle, circle.radius());
    }

    @Override
    public Value ellipse(Ellipse ellipse) {
        return conic("ELLIPSE", ellipse, ellipse.a(), ellipse.b());
    }

    @Override
    public Value parabola(Parabola parabola) {
        return conic("PARABOLA", parabola, parabola.focalDistance());
    }

    @Override
    public Value hyperbola(Hyperbola hyperbola) {
        return conic("HYPERBOLA", hyperbola, hyperbola.a(), hyperbola.b());
    }

    /** Every representation asks for three points of a polyline, so a single segment is a spline. */
    @Override
    public Value polyline(Polyline polyline) {
        List<Vector3> points = polyline.points();
        if (points.size() == 2) {
            return new SplineWriter(out, NurbsCurve.bezier(points.get(0), points.get(1)), placements.dimension())
                    .add(polyline.label().name());
        }
        return out.add(
                "POLYLINE",
                polyline.label(),
                list(points.stream().map(placements::point).toList()));
    }

    @Override
    public Value splineCurve(SplineCurve spline) {
        return new SplineWriter(out, spline.onKnots(), placements.dimension())
                .add(spline.label().name());
    }

    @Override
    public Value trimmedCurve(TrimmedCurve trimmed) {
        return trimmed(trimmed, add(trimmed.basis()));
    }

    @Override
    public Value compositeCurve(CompositeCurve composite) {
        return composite("COMPOSITE_CURVE", composite);
    }

    @Override
    public Value offsetCurve(OffsetCurve offset) {
        return offset(offset);
    }

    @Override
    public Value surfaceCurve(SurfaceCurve onSurface) {
        return onSurface(onSurface, false);
    }

    @Override
    public Value pcurve(Pcurve pcurve) {
        requireSpace(pcurve);
        return geometry.pcurve(pcurve, false);
    }

    private void requireSpace(Curve curve) {
        if (isFlat()) {
            throw out.refusal(curve.label(), "a curve on a surface cannot lie in the parameter plane of another");
        }
    }

    /** In a parameter plane, STEP takes the axis of a conic and the direction of an offset to be z. */
    private void requireUpright(Curve curve, Vector3 axis) {
        if (isFlat() && Axes.areIndependent(axis, Vector3.Z)) {
            throw out.refusal(curve.label(), "a conic or an offset in a parameter plane needs an axis along z");
        }
    }

    private boolean isFlat() {
        return placements.dimension() == 2;
    }

    /** A frame in the plane is right-handed, so a clockwise conic is its mirror image, run backwards. */
    private Value conic(String type, Conic conic, double... sizes) {
        Vector3 axis = conic.frame().x().cross(conic.frame().y());
        requireUpright(conic, axis);
        boolean clockwise = isFlat() && axis.z() < 0;
        if (clockwise && !conic.domain().periodic()) {
            throw out.refusal(
                    conic.label(), "a parabola or a hyperbola in a parameter plane needs a right-handed frame");
        }
        Value whole = placements.placed(type, conic.label(), conic.frame(), sizes);
        return clockwise
                ? trimmed(new TrimmedCurve(conic.label(), conic, conic.domain().end(), 0), whole)
                : whole;
    }

    /** Systems disagree on the parameter of a parabola, so there the points rule. */
    private Value trimmed(TrimmedCurve curve, Value basis) {
        Curve whole = curve.basis();
        Trims trims = Trims.of(whole.domain(), curve.from(), curve.to(), geometry.parameters.of(whole));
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

    /** A curve with two ends, under a type that is a {@code bounded_curve}. No whole circle and no offset has one. */
    Value bounded(Curve curve) {
        if (curve instanceof SurfaceCurve onSurface) {
            return segments.once(curve, () -> onSurface(onSurface, true));
        }
        if (curve instanceof Pcurve pcurve) {
            requireSpace(pcurve);
            return segments.once(curve, () -> geometry.pcurve(pcurve, true));
        }
        return add(curve instanceof Conic || curve instanceof OffsetCurve ? trimmedWhole(curve) : curve);
    }

    private static Curve trimmedWhole(Curve curve) {
        return new TrimmedCurve(
                Label.NONE, curve, curve.domain().start(), curve.domain().end());
    }

    /** Under the type that its instance had, which may be a boundary's. */
    Value composite(String type, CompositeCurve curve) {
        return composite(
                type, curve, type.endsWith("BOUNDARY_CURVE") || curve.domain().periodic(), this::bounded);
    }

    private Value composite(String type, CompositeCurve curve, boolean closed, Function<Curve, Value> parent) {
        List<Value> members = new ArrayList<>();
        for (CompositeCurve.Segment segment : curve.segments()) {
            boolean ends = !closed && members.size() == curve.segments().size() - 1;
            members.add(out.add(
                    "COMPOSITE_CURVE_SEGMENT",
                    enumeration(ends ? "DISCONTINUOUS" : "CONTINUOUS"),
                    logical(segment.forward()),
                    parent.apply(segment.curve())));
        }
        return out.add(type, curve.label(), list(members), UNKNOWN);
    }

    /** A boundary of a surface, each of whose segments must name that surface. */
    Value boundary(CompositeCurve curve, Surface surface, boolean outer) {
        Function<Curve, Value> onSurface = segment -> bounded(on(surface, segment));
        Boundaries known = boundaries.computeIfAbsent(surface, key -> new Boundaries(written.apart(), written.apart()));
        return (outer ? known.outer : known.inner)
                .once(
                        curve,
                        () -> composite(outer ? "OUTER_BOUNDARY_CURVE" : "BOUNDARY_CURVE", curve, true, onSurface));
    }

    /** Few systems read a {@code BOUNDED_PCURVE}, so in a new file a surface curve holds a boundary's pcurve. */
    private Curve on(Surface surface, Curve segment) {
        boolean named = names(segment, surface);
        if (named && !(segment instanceof Pcurve && out.kept().equals(Kept.NOTHING))) {
            return segment;
        }
        return segment instanceof SurfaceCurve other
                ? new SurfaceCurve(other.label(), SurfaceCurve.Kind.SURFACE, other.curve(), List.of(surface))
                : new SurfaceCurve(Label.NONE, SurfaceCurve.Kind.SURFACE, segment, List.of(named ? segment : surface));
    }

    /** Whether a surface, a pcurve or a surface curve is written with a reference to that surface's instance. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean names(Geometry item, Surface surface) {
        return item instanceof SurfaceCurve curve
                ? curve.on().stream().anyMatch(on -> names(on, surface))
                : (item instanceof Pcurve pcurve ? pcurve.surface() : item) == surface;
    }

    private Value offset(OffsetCurve curve) {
        requireUpright(curve, curve.direction());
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

    private Value onSurface(SurfaceCurve curve, boolean bounded) {
        requireSpace(curve);
        return onSurface(curve, curve.on().stream().map(this::writable).toList(), bounded);
    }

    /**
     * The bounded one is a complex instance, which more systems read than a {@code BOUNDED_SURFACE_CURVE}. They do not
     * read it as a seam or an intersection too, which its surfaces tell anyway.
     */
    private Value onSurface(SurfaceCurve curve, List<Geometry> on, boolean bounded) {
        // The curve in space may be made from a pcurve, but may not be one.
        Curve own = curve.curve() instanceof Pcurve pcurve && pcurve.domain().isBounded()
                ? trimmedWhole(pcurve)
                : curve.curve();
        Value inSpace = bounded ? bounded(own) : add(own);
        Value associated = list(on.stream()
                .map(each -> each instanceof Surface surface ? geometry.surfaces.add(surface) : add((Pcurve) each))
                .toList());
        Value master = enumeration("CURVE_3D");
        if (!bounded) {
            return out.add(typeOf(curve.kind(), on), curve.label(), inSpace, associated, master);
        }
        return out.complex(
                Typed.of("BOUNDED_CURVE"),
                Typed.of("CURVE"),
                Typed.of("GEOMETRIC_REPRESENTATION_ITEM"),
                Typed.of("REPRESENTATION_ITEM", Values.text(curve.label().name())),
                Typed.of("SURFACE_CURVE", inSpace, associated, master));
    }

    /** A seam has two pcurves on one surface, and an intersection lies on two surfaces. */
    private static String typeOf(SurfaceCurve.Kind kind, List<Geometry> on) {
        if (on.size() < 2) {
            return "SURFACE_CURVE";
        }
        boolean oneSurface =
                names(on.get(1), on.get(0) instanceof Pcurve first ? first.surface() : (Surface) on.get(0));
        if (kind == SurfaceCurve.Kind.SEAM && oneSurface && on.stream().allMatch(Pcurve.class::isInstance)) {
            return "SEAM_CURVE";
        }
        return kind == SurfaceCurve.Kind.INTERSECTION && !oneSurface ? "INTERSECTION_CURVE" : "SURFACE_CURVE";
    }

    private Geometry writable(Geometry on) {
        if (on instanceof Pcurve pcurve && !geometry.canWrite(pcurve)) {
            leaveOut(pcurve);
            return pcurve.surface();
        }
        return on;
    }

    private void leaveOut(Pcurve pcurve) {
        out.warning(
                "pcurve left out",
                pcurve.label(),
                "cannot be converted to its part's unit of angles; the curve in space stands for it");
    }
}
