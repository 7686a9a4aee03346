package dev.knotwork.step.read;

import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Ellipse;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Hyperbola;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.OffsetCurve;
import dev.knotwork.geometry.Parabola;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.edit.Chain;
import dev.knotwork.geometry.edit.StatedParameters;
import dev.knotwork.model.Units;
import dev.knotwork.space.Vector3;
import dev.knotwork.step.Instance;
import dev.knotwork.step.schema.Attributes;
import dev.knotwork.step.schema.BadEntity;
import dev.knotwork.step.schema.SplineKind;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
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
                            "CURVE_REPLICA",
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
    static final Set<String> PARTS =
            Set.of("COMPOSITE_CURVE_SEGMENT", "REPARAMETRISED_COMPOSITE_CURVE_SEGMENT", "DEFINITIONAL_REPRESENTATION");

    private final Reading reading;
    private final Placements placements;
    private final StatedParameters parameters;
    private final Replicas replicas;
    final Units units;
    final SurfaceReader surfaces;
    final PcurveReader pcurves;
    final TrimReader trims;
    final PlainGeometry plain;

    CurveReader(Reading reading, Units units) {
        this.reading = reading;
        this.units = units;
        this.placements = new Placements(reading);
        this.plain = new PlainGeometry(reading, units);
        this.parameters = reading.derivations.parameters(units);
        this.replicas = new Replicas(reading, units);
        this.surfaces = new SurfaceReader(reading, units, this);
        this.pcurves = new PcurveReader(reading, units, this);
        this.trims = new TrimReader(reading, units, this);
    }

    Curve read(Instance instance) {
        plain.readAhead(instance, /* isCurve= */ true);
        return reading.once(instance, Curve.class, a -> reading.derivations.inherit(instance, curve(instance, a)));
    }

    private Curve curve(Instance instance, Attributes a) {
        String type = Types.of(instance);
        if (SplineKind.CURVE.types().contains(type)) {
            SplineReader spline = new SplineReader(reading, instance, SplineKind.CURVE);
            return new SplineCurve(reading.label(instance.number(), spline.name()), spline.curve(), Form.NURBS);
        }
        Label label = reading.label(instance);
        return switch (type) {
            case "LINE" -> new Line(label, reading.point(a, 1).position(), placements.vector(a, 2));
            case "CIRCLE" -> new Circle(label, placements.frame(a, 1), a.real(2));
            case "ELLIPSE" -> new Ellipse(label, placements.frame(a, 1), a.real(2), a.real(3));
            case "PARABOLA" -> new Parabola(label, placements.frame(a, 1), a.real(2));
            case "HYPERBOLA" -> new Hyperbola(label, placements.frame(a, 1), a.real(2), a.real(3));
            case "POLYLINE" ->
                new Polyline(
                        label,
                        a.list(1).map((points, i) -> reading.point(points, i).position()));
            case "TRIMMED_CURVE" -> trims.read(instance, label, a);
            case "CURVE_REPLICA" -> replicas.curve(instance, a, read(a.instance(1)));
            case "COMPOSITE_CURVE", "COMPOSITE_CURVE_ON_SURFACE", "BOUNDARY_CURVE", "OUTER_BOUNDARY_CURVE" ->
                composite(instance, label, a.list(1).map(Attributes::instance));
            case "OFFSET_CURVE_2D" -> new OffsetCurve(label, read(a.instance(1)), a.real(2), Vector3.Z);
            case "OFFSET_CURVE_3D" ->
                new OffsetCurve(label, read(a.instance(1)), a.real(2), placements.direction(a, 4));
            case "SURFACE_CURVE", "BOUNDED_SURFACE_CURVE", "SEAM_CURVE", "INTERSECTION_CURVE" ->
                pcurves.onSurfaces(instance, label, a);
            case "PCURVE", "BOUNDED_PCURVE" -> pcurves.read(instance, label, a);
            default -> throw new BadEntity("it is no curve that Knotwork reads");
        };
    }

    private CompositeCurve composite(Instance instance, Label label, List<Instance> segments) {
        List<CompositeCurve.Segment> given =
                segments.stream().map(this::segment).toList();
        CompositeCurve asGiven = new CompositeCurve(label, given);
        CompositeCurve composite = Chain.turnedToMeet(given)
                .map(turned -> {
                    reading.repair(
                            "reversed segments",
                            instance.number(),
                            "has segments that run against their neighbours; turned round");
                    return new CompositeCurve(label, turned);
                })
                .orElse(asGiven);
        List<OptionalDouble> lengths = segments.stream().map(this::ownLength).toList();
        if (lengths.stream().anyMatch(OptionalDouble::isPresent)) {
            reading.derivations.add(instance);
            parameters.state(composite, lengths);
        }
        return composite;
    }

    /** A boundary may pass a pole as a degenerate pcurve, which is a point in space. */
    private CompositeCurve.Segment segment(Instance segment) {
        return reading.within(segment, a -> {
            Instance parent = a.instance(2);
            return new CompositeCurve.Segment(
                    PointReader.isDegeneratePcurve(parent) ? pcurves.degenerate(parent) : read(parent), a.logical(1));
        });
    }

    /** The length of parameter that a reparametrised segment takes, in place of its curve's. */
    private OptionalDouble ownLength(Instance segment) {
        if (!segment.is("REPARAMETRISED_COMPOSITE_CURVE_SEGMENT")) {
            return OptionalDouble.empty();
        }
        return reading.within(segment, a -> {
            if (!(a.real(3) > 0)) {
                throw new BadEntity("its length of parameter must be positive, found " + a.real(3));
            }
            return OptionalDouble.of(a.real(3));
        });
    }
}
