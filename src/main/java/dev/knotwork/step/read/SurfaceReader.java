package dev.knotwork.step.read;

import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Domain;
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
import dev.knotwork.geometry.edit.Boundaries;
import dev.knotwork.geometry.edit.ParameterScale;
import dev.knotwork.geometry.edit.Relabelling;
import dev.knotwork.geometry.edit.StatedParameters;
import dev.knotwork.model.Units;
import dev.knotwork.space.Transform;
import dev.knotwork.spline.Direction;
import dev.knotwork.step.Instance;
import dev.knotwork.step.Value;
import dev.knotwork.step.schema.Attributes;
import dev.knotwork.step.schema.BadEntity;
import dev.knotwork.step.schema.SplineKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
                            "SURFACE_REPLICA",
                            "ORIENTED_SURFACE",
                            CompositeSurfaces.TYPE,
                            "RECTANGULAR_TRIMMED_SURFACE",
                            "CURVE_BOUNDED_SURFACE"))
            .collect(Collectors.toUnmodifiableSet());
    static final Set<String> TRIMMED =
            Set.of("RECTANGULAR_TRIMMED_SURFACE", "CURVE_BOUNDED_SURFACE", CompositeSurfaces.TYPE);

    /** What stands between a surface and those that it is made from. */
    static final Set<String> PARTS = Set.of("SURFACE_PATCH");

    private final Reading reading;
    private final Placements placements;
    private final Units units;
    private final CurveReader curves;
    private final Derivations derivations;
    private final StatedParameters parameters;
    private final Replicas replicas;
    private final CompositeSurfaces composites;

    SurfaceReader(Reading reading, Units units, CurveReader curves) {
        this.reading = reading;
        this.placements = new Placements(reading);
        this.units = units;
        this.curves = curves;
        this.derivations = reading.derivations;
        this.parameters = derivations.parameters(units);
        this.replicas = new Replicas(reading, units);
        this.composites = new CompositeSurfaces(reading, units, this);
    }

    Surface read(Instance instance) {
        curves.plain.readAhead(instance, /* isCurve= */ false);
        return reading.once(
                instance,
                Surface.class,
                a -> derivations.inherit(
                        instance, instance.is("ORIENTED_SURFACE") ? oriented(instance) : surface(instance, a)));
    }

    /** The surfaces that one is where it stands by itself, with the normals that the file gives them. */
    List<Surface> standingAlone(Instance instance) {
        if (Types.of(instance).equals(CompositeSurfaces.TYPE) && !instance.is("ORIENTED_SURFACE")) {
            return composites.patches(instance);
        }
        Surface surface = read(instance);
        if (!derivations.isTurned(surface) || !derivations.isDerived(instance.number())) {
            return List.of(surface);
        }
        if (surface instanceof BoundedSurface
                || !Arrays.stream(Direction.values())
                        .allMatch(each -> surface.domain(each).isBounded())) {
            reading.warn("reversed normal", instance.number(), "is read with its normal the other way");
            return List.of(surface);
        }
        return List.of(whole(surface.label().withoutSource(), surface, false, true));
    }

    /** All of a bounded surface, with each parameter forwards or backwards. */
    static Surface whole(Label label, Surface surface, boolean sameU, boolean sameV) {
        Domain u = surface.domain(Direction.U);
        Domain v = surface.domain(Direction.V);
        return new TrimmedSurface(
                label,
                Relabelling.copy(surface, Label.NONE),
                new Uv(sameU ? u.start() : u.end(), sameV ? v.start() : v.end()),
                new Uv(sameU ? u.end() : u.start(), sameV ? v.end() : v.start()));
    }

    /** It adds an orientation to a surface of any other type, in one complex instance, and leaves its parameters alone. */
    private Surface oriented(Instance instance) {
        List<Value.Typed> others = instance.records().stream()
                .filter(record -> !record.type().equals("ORIENTED_SURFACE"))
                .toList();
        if (others.isEmpty()) {
            throw new BadEntity("it has an orientation, but no type that gives it a shape");
        }
        Instance plain = new Instance(instance.number(), others);
        Surface surface = surface(plain, reading.attributes(plain));
        derivations.add(instance);
        boolean kept =
                Attributes.ofItem(reading.file, instance, "ORIENTED_SURFACE").logical(1);
        return derivations.turned(surface, derivations.isTurned(surface) == kept);
    }

    private Surface surface(Instance instance, Attributes a) {
        String type = Types.of(instance);
        if (SplineKind.SURFACE.types().contains(type)) {
            SplineReader spline = new SplineReader(reading, instance, SplineKind.SURFACE);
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
            case "OFFSET_SURFACE" -> offset(label, basis(instance, a), a.real(2));
            case "RECTANGULAR_TRIMMED_SURFACE" -> trimmed(instance, label, a);
            case "CURVE_BOUNDED_SURFACE" -> bounded(instance, label, a);
            case "SURFACE_REPLICA" -> replicas.surface(instance, a, read(a.instance(1)));
            case CompositeSurfaces.TYPE -> composites.joined(instance, label, a);
            default -> throw new BadEntity("it is no surface that Knotwork reads");
        };
    }

    private Torus torus(Instance instance, Label label, Attributes a, Torus.Sheet sheet) {
        if (a.real(2) < 0) {
            reading.repair(
                    "negative major radius",
                    instance.number(),
                    "has a negative major radius; made positive, with its faces turned over");
        }
        double major = Math.abs(a.real(2));
        Torus torus = new Torus(
                label, placements.frame(a, 1), major, a.real(3), a.real(3) < major ? Torus.Sheet.WHOLE : sheet);
        if (a.real(2) < 0) {
            // The file's tube lies across the axis, and its v starts at the inner equator.
            parameters.state(
                    torus,
                    ParameterScale.linear(units.angle(), Math.PI),
                    ParameterScale.linear(-units.angle(), Math.PI));
        }
        return derivations.turned(torus, a.real(2) < 0);
    }

    /** The model's parameters for those at which another instance uses a surface. */
    Uv parameters(Instance user, Surface surface, double u, double v) {
        if (!parameters.isPlain(surface)) {
            derivations.add(user);
        }
        return new Uv(
                parameters.of(surface, Direction.U).own(u),
                parameters.of(surface, Direction.V).own(v));
    }

    private Surface basis(Instance user, Attributes a) {
        Surface basis = read(a.instance(1));
        if (derivations.isTurned(basis)) {
            derivations.add(user);
        }
        return basis;
    }

    private Surface offset(Label label, Surface basis, double distance) {
        boolean turned = derivations.isTurned(basis);
        return derivations.turned(new OffsetSurface(label, basis, turned ? -distance : distance), turned);
    }

    /** Its own parameters run as the file's do, whichever way those of its basis run in the model. */
    private Surface trimmed(Instance instance, Label label, Attributes a) {
        Surface basis = basis(instance, a);
        Uv from = parameters(instance, basis, a.real(2), a.real(4));
        Uv given = parameters(instance, basis, a.real(3), a.real(5));
        boolean againstU = parameters.of(basis, Direction.U).descends();
        boolean againstV = parameters.of(basis, Direction.V).descends();
        Uv to = new Uv(
                TrimReader.end(basis.domain(Direction.U), from.u(), given.u(), a.logical(6) != againstU),
                TrimReader.end(basis.domain(Direction.V), from.v(), given.v(), a.logical(7) != againstV));
        return derivations.turned(
                new TrimmedSurface(label, basis, from, to), derivations.isTurned(basis) ^ againstU ^ againstV);
    }

    /** A boundary that is a degenerate pcurve closes the surface at a pole, and takes nothing from it. */
    private Surface bounded(Instance instance, Label label, Attributes a) {
        Surface basis = basis(instance, a);
        List<CompositeCurve> boundaries = new ArrayList<>();
        for (Instance each : a.list(2).map(Attributes::instance)) {
            if (PointReader.isDegeneratePcurve(each)) {
                curves.pcurves.degenerate(each);
            } else {
                boundaries.add(boundary(each));
            }
        }
        BoundedSurface asGiven = new BoundedSurface(label, basis, boundaries, a.logical(3));
        return derivations.isTurned(basis) ? derivations.turned(Boundaries.reversed(asGiven), true) : asGiven;
    }

    private CompositeCurve boundary(Instance instance) {
        if (curves.read(instance) instanceof CompositeCurve composite) {
            return composite;
        }
        throw new BadEntity("its boundary #" + instance.number() + " is no composite curve");
    }
}
