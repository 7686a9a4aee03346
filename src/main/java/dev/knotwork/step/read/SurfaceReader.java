package dev.knotwork.step.read;

import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.OffsetSurface;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Torus;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.model.Units;
import dev.knotwork.space.Transform;
import dev.knotwork.spline.Direction;
import dev.knotwork.step.Instance;
import dev.knotwork.step.schema.Attributes;
import dev.knotwork.step.schema.BadEntity;
import dev.knotwork.step.schema.Sources;
import dev.knotwork.step.schema.SplineKind;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads surfaces. */
final class SurfaceReader {
    static final Set<String> TYPES = Stream.concat(
                    SplineKind.SURFACE.types().stream(),
                    Stream.of(
                            "PLANE",
                            "CYLINDRICAL_SURFACE",
                            "CONICAL_SURFACE",
                            "SPHERICAL_SURFACE",
                            "TOROIDAL_SURFACE",
                            "DEGENERATE_TOROIDAL_SURFACE",
                            "SURFACE_OF_REVOLUTION",
                            "SURFACE_OF_LINEAR_EXTRUSION",
                            "OFFSET_SURFACE",
                            "RECTANGULAR_TRIMMED_SURFACE",
                            "CURVE_BOUNDED_SURFACE"))
            .collect(Collectors.toUnmodifiableSet());
    static final Set<String> TRIMMED = Set.of("RECTANGULAR_TRIMMED_SURFACE", "CURVE_BOUNDED_SURFACE");

    private final Reading reading;
    private final Placements placements;
    private final Units units;
    private final CurveReader curves;

    SurfaceReader(Reading reading, Units units, CurveReader curves) {
        this.reading = reading;
        this.placements = new Placements(reading);
        this.units = units;
        this.curves = curves;
    }

    Surface read(Instance instance) {
        return reading.once(instance, Surface.class, a -> {
            String type = Types.of(instance);
            if (SplineKind.SURFACE.types().contains(type)) {
                SplineReader spline = new SplineReader(reading.file, instance, SplineKind.SURFACE);
                return new SplineSurface(reading.label(instance.number(), spline.name()), spline.surface(), Form.NURBS);
            }
            Label label = reading.label(instance);
            return switch (type) {
                case "PLANE" -> new Plane(label, placements.frame(a, 1));
                case "CYLINDRICAL_SURFACE" -> new Cylinder(label, placements.frame(a, 1), a.real(2));
                case "CONICAL_SURFACE" -> new Cone(label, placements.frame(a, 1), a.real(2), a.real(3) * units.angle());
                case "SPHERICAL_SURFACE" -> new Sphere(label, placements.frame(a, 1), a.real(2));
                case "TOROIDAL_SURFACE" -> torus(instance, label, a, Torus.Sheet.WHOLE);
                case "DEGENERATE_TOROIDAL_SURFACE" ->
                    torus(instance, label, a, a.logical(4) ? Torus.Sheet.OUTER : Torus.Sheet.INNER);
                case "SURFACE_OF_REVOLUTION" -> {
                    Transform axis = placements.frame(a, 2);
                    yield new RevolvedSurface(label, curves.read(a.instance(1)), axis.origin(), axis.z());
                }
                case "SURFACE_OF_LINEAR_EXTRUSION" ->
                    new ExtrudedSurface(label, curves.read(a.instance(1)), placements.vector(a, 2));
                case "OFFSET_SURFACE" -> new OffsetSurface(label, read(a.instance(1)), a.real(2));
                case "RECTANGULAR_TRIMMED_SURFACE" -> trimmed(label, a);
                case "CURVE_BOUNDED_SURFACE" ->
                    new BoundedSurface(
                            label,
                            read(a.instance(1)),
                            a.list(2).map((list, i) -> boundary(list.instance(i))),
                            a.logical(3));
                default -> throw new BadEntity("it is no surface that Knotwork reads");
            };
        });
    }

    private Torus torus(Instance instance, Label label, Attributes a, Torus.Sheet sheet) {
        if (a.real(2) < 0) {
            reading.repair(
                    "negative major radius",
                    instance.number(),
                    "has a negative major radius; made positive, with its faces turned over");
        }
        double major = Math.abs(a.real(2));
        return new Torus(
                label, placements.frame(a, 1), major, a.real(3), a.real(3) < major ? Torus.Sheet.WHOLE : sheet);
    }

    /** Whether the file's surface has its normal the other way, and other parameters: a torus with a negative major radius. */
    boolean wasTurned(Surface surface) {
        String source = surface.label().source();
        return surface instanceof Torus
                && reading.file
                        .instance(Sources.number(source.substring(source.lastIndexOf('#'))))
                        .filter(torus -> reading.attributes(torus).real(2) < 0)
                        .isPresent();
    }

    private Surface trimmed(Label label, Attributes a) {
        Surface basis = read(a.instance(1));
        double uScale = basis.isAngular(Direction.U) ? units.angle() : 1;
        double vScale = basis.isAngular(Direction.V) ? units.angle() : 1;
        Uv from = new Uv(a.real(2) * uScale, a.real(4) * vScale);
        Uv to = new Uv(
                CurveReader.end(basis.domain(Direction.U), from.u(), a.real(3) * uScale, a.logical(6)),
                CurveReader.end(basis.domain(Direction.V), from.v(), a.real(5) * vScale, a.logical(7)));
        return new TrimmedSurface(label, basis, from, to);
    }

    private CompositeCurve boundary(Instance instance) {
        if (curves.read(instance) instanceof CompositeCurve composite) {
            return composite;
        }
        throw new BadEntity("its boundary #" + instance.number() + " is no composite curve");
    }
}
