package dev.knotwork.step.read;

import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Ellipse;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Hyperbola;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.OffsetCurve;
import dev.knotwork.geometry.Parabola;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.edit.Chain;
import dev.knotwork.model.Units;
import dev.knotwork.space.Vector3;
import dev.knotwork.step.Instance;
import dev.knotwork.step.Value;
import dev.knotwork.step.schema.Attributes;
import dev.knotwork.step.schema.BadEntity;
import dev.knotwork.step.schema.Point;
import dev.knotwork.step.schema.SplineKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads curves, in space and in parameter planes. */
final class CurveReader {
    static final Set<String> TYPES = Stream.concat(
                    SplineKind.CURVE.types().stream(),
                    Stream.of(
                            "LINE",
                            "CIRCLE",
                            "ELLIPSE",
                            "PARABOLA",
                            "HYPERBOLA",
                            "POLYLINE",
                            "TRIMMED_CURVE",
                            "COMPOSITE_CURVE",
                            "COMPOSITE_CURVE_ON_SURFACE",
                            "BOUNDARY_CURVE",
                            "OUTER_BOUNDARY_CURVE",
                            "OFFSET_CURVE_2D",
                            "OFFSET_CURVE_3D",
                            "SURFACE_CURVE",
                            "BOUNDED_SURFACE_CURVE",
                            "SEAM_CURVE",
                            "INTERSECTION_CURVE",
                            "PCURVE",
                            "BOUNDED_PCURVE"))
            .collect(Collectors.toUnmodifiableSet());

    /** What stands between a curve and those that it is made from. */
    static final Set<String> PARTS = Set.of("COMPOSITE_CURVE_SEGMENT", "DEFINITIONAL_REPRESENTATION");

    /** Trims whose parameters differ by less than this share of a period, or by a period, mean the whole curve. */
    private static final double SAME_TRIM = 1e-9;

    private final Reading reading;
    private final Placements placements;
    private final Units units;
    final SurfaceReader surfaces;

    CurveReader(Reading reading, Units units) {
        this.reading = reading;
        this.placements = new Placements(reading);
        this.units = units;
        this.surfaces = new SurfaceReader(reading, units, this);
    }

    Curve read(Instance instance) {
        return reading.once(instance, Curve.class, a -> {
            String type = Types.of(instance);
            if (SplineKind.CURVE.types().contains(type)) {
                SplineReader spline = new SplineReader(reading.file, instance, SplineKind.CURVE);
                return new SplineCurve(reading.label(instance.number(), spline.name()), spline.curve(), Form.NURBS);
            }
            Label label = reading.label(instance);
            return switch (type) {
                case "LINE" -> new Line(label, Point.read(a, 1).position(), placements.vector(a, 2));
                case "CIRCLE" -> new Circle(label, placements.frame(a, 1), a.real(2));
                case "ELLIPSE" -> new Ellipse(label, placements.frame(a, 1), a.real(2), a.real(3));
                case "PARABOLA" -> new Parabola(label, placements.frame(a, 1), a.real(2));
                case "HYPERBOLA" -> new Hyperbola(label, placements.frame(a, 1), a.real(2), a.real(3));
                case "POLYLINE" ->
                    new Polyline(
                            label,
                            a.list(1).map((points, i) -> Point.read(points, i).position()));
                case "TRIMMED_CURVE" -> trimmed(instance, label, a);
                case "COMPOSITE_CURVE", "COMPOSITE_CURVE_ON_SURFACE", "BOUNDARY_CURVE", "OUTER_BOUNDARY_CURVE" ->
                    composite(instance, label, a.list(1).map((segments, i) -> segment(segments.instance(i))));
                case "OFFSET_CURVE_2D" -> new OffsetCurve(label, read(a.instance(1)), a.real(2), Vector3.Z);
                case "OFFSET_CURVE_3D" ->
                    new OffsetCurve(label, read(a.instance(1)), a.real(2), placements.direction(a, 4));
                case "SURFACE_CURVE", "BOUNDED_SURFACE_CURVE", "SEAM_CURVE", "INTERSECTION_CURVE" ->
                    onSurfaces(instance, label, a);
                case "PCURVE", "BOUNDED_PCURVE" -> pcurve(label, a);
                default -> throw new BadEntity("it is no curve that Knotwork reads");
            };
        });
    }

    private CompositeCurve composite(Instance instance, Label label, List<CompositeCurve.Segment> given) {
        CompositeCurve asGiven = new CompositeCurve(label, given);
        return Chain.turnedToMeet(given)
                .map(turned -> {
                    reading.repair(
                            "reversed segments",
                            instance.number(),
                            "has segments that run against their neighbours; turned round");
                    return new CompositeCurve(label, turned);
                })
                .orElse(asGiven);
    }

    private CompositeCurve.Segment segment(Instance segment) {
        return reading.within(segment, a -> new CompositeCurve.Segment(read(a.instance(2)), a.logical(1)));
    }

    private Pcurve pcurve(Label label, Attributes a) {
        Curve flat = reading.within(
                a.instance(2), representation -> read(representation.list(1).instance(0)));
        return new Pcurve(label, surfaces.read(a.instance(1)), flat, units.angle());
    }

    /** The curve in space is enough, so a bad pcurve costs only itself. */
    private Curve onSurfaces(Instance instance, Label label, Attributes a) {
        Curve curve = read(a.instance(1));
        List<Geometry> on = new ArrayList<>(reading.<Geometry>attemptEach(
                instance, a.list(2), each -> TYPES.contains(Types.of(each)) ? read(each) : surfaces.read(each)));
        if (on.stream().anyMatch(this::isOnTurnedSurface)) {
            reading.markRepaired(instance.number());
            on.replaceAll(each -> each instanceof Pcurve pcurve && isOnTurnedSurface(each) ? pcurve.surface() : each);
        }
        SurfaceCurve.Kind kind = on.size() < 2
                ? SurfaceCurve.Kind.SURFACE
                : instance.is("SEAM_CURVE")
                        ? SurfaceCurve.Kind.SEAM
                        : instance.is("INTERSECTION_CURVE")
                                ? SurfaceCurve.Kind.INTERSECTION
                                : SurfaceCurve.Kind.SURFACE;
        return on.isEmpty() ? curve : new SurfaceCurve(label, kind, curve, on);
    }

    private boolean isOnTurnedSurface(Geometry item) {
        return item instanceof Pcurve pcurve && surfaces.wasTurned(pcurve.surface());
    }

    private Curve trimmed(Instance instance, Label label, Attributes a) {
        Curve basis = read(a.instance(1));
        boolean byPoint = a.get(5).equals(new Value.Enumeration("CARTESIAN"));
        if (!byPoint && units.angle() != 1 && basis instanceof CompositeCurve composite && mayHaveAngles(composite)) {
            reading.lose(
                    Reading.MISREAD,
                    instance.number(),
                    "trims a composite curve whose arcs are not in radians; read as if they were, so its ends may be wrong");
        }
        double from = trim(basis, a.list(2), byPoint);
        double to = trim(basis, a.list(3), byPoint);
        return new TrimmedCurve(label, basis, from, end(basis.domain(), from, to, a.logical(4)));
    }

    private static boolean mayHaveAngles(CompositeCurve composite) {
        return composite.segments().stream()
                .map(CompositeCurve.Segment::curve)
                .anyMatch(each -> each instanceof CompositeCurve || each.isAngular());
    }

    /** The parameter at which a range ends. On a closed curve, the sense tells which way round it goes. */
    static double end(Domain domain, double from, double to, boolean forward) {
        if (!domain.periodic()) {
            return to;
        }
        double sign = forward ? 1 : -1;
        double turns = sign * (to - from) / domain.length();
        double whole = Math.rint(turns);
        return Math.abs(turns - whole) < SAME_TRIM
                ? from + sign * domain.length()
                : to - sign * Math.floor(turns) * domain.length();
    }

    /** A trim is a parameter, a point, or both. */
    private double trim(Curve basis, Attributes choices, boolean byPoint) {
        int chosen = IntStream.range(0, choices.size())
                .filter(i -> (choices.get(i) instanceof Value.Reference) == byPoint)
                .findFirst()
                .orElse(0);
        if (choices.get(chosen) instanceof Value.Reference) {
            return basis.project(Point.read(choices, chosen).position());
        }
        return choices.real(chosen) * (basis.isAngular() ? units.angle() : 1);
    }
}
