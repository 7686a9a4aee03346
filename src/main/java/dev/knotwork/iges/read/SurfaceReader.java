package dev.knotwork.iges.read;

import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.OffsetSurface;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Torus;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.edit.Mapping;
import dev.knotwork.geometry.edit.Recognition;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.schema.BadParameter;
import dev.knotwork.iges.schema.KnotRecord;
import dev.knotwork.iges.schema.Matrices;
import dev.knotwork.iges.schema.OwnUnits;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.iges.schema.PowerRecord;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.NurbsSurface;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads surfaces. */
final class SurfaceReader {
    /** A sweep within this angle of a whole turn may be one, to the digits that files give to π. */
    static final double WHOLE_TURN = 1e-5;

    /** In degrees. */
    private static final double HALF_TURN = 180;

    private final Reading reading;
    private final CurveReader curves;
    private final Map<Integer, Carrier> carriers = new ConcurrentHashMap<>();

    /** What a face lies on, and whether that has the normal of its entity. */
    record Carrier(Surface surface, boolean sameSense) {}

    /** Found when a surface first depends on them. */
    private volatile @Nullable Map<Integer, Entity> unitTables;

    SurfaceReader(Reading reading, CurveReader curves) {
        this.reading = reading;
        this.curves = curves;
    }

    Parametric read(Entity entity) {
        return reading.once(
                entity,
                Parametric.class,
                p -> reading.placed(p, inOwnUnit(entity, defined(p)), (map, surface) -> {
                    Parametric image = surface.mapped(map, reading.units.tolerance());
                    return map.determinant() < 0 && isImplicit(entity) ? image.turnedOver() : image;
                }));
    }

    /** The parameters that are lengths keep the surface's own unit, as the curves in its parameter plane are not converted. */
    private Parametric inOwnUnit(Entity entity, Parametric surface) {
        boolean plane = entity.type() == Type.PLANE_SURFACE;
        if (!plane && entity.type() != Type.CYLINDER && entity.type() != Type.CONE) {
            return surface;
        }
        Map<Integer, Entity> tables = unitTables;
        if (tables == null) {
            tables = OwnUnits.tables(reading.file);
            unitTables = tables;
        }
        Entity table = tables.get(entity.number());
        if (table == null) {
            return surface;
        }
        double factor = OwnUnits.factor(Parameters.of(reading.file, table)).orElse(1);
        return surface.withFactors(plane ? factor : 1, factor);
    }

    /** Such a surface has the gradient of its equation for a normal, which a mirror takes along. It turns Su × Sv over. */
    static boolean isImplicit(Entity entity) {
        return entity.type() == Type.PLANE || (entity.type() >= Type.PLANE_SURFACE && entity.form() == 0);
    }

    /** The part of a surface that its entity is, for a use in which that is the shape. */
    Surface bounded(Entity entity) {
        Surface surface = read(entity).bounded();
        List<Entity> parts = reading.links.parts(entity);
        if (entity.type() == Type.OFFSET_SURFACE) {
            bounded(parts.get(0));
        } else if (entity.type() == Type.REVOLVED_SURFACE || entity.type() == Type.EXTRUDED_SURFACE) {
            curves.reportEnds(parts.get(parts.size() - 1));
        }
        return surface;
    }

    /** As {@link #bounded}, for a surface that stands by itself, and so need have no end. */
    Surface free(Entity entity) {
        List<Entity> parts = reading.links.parts(entity);
        Parametric read = read(entity);
        return entity.type() == Type.REVOLVED_SURFACE && CurveReader.isWholeLine(parts.get(parts.size() - 1))
                ? EndlessSweeps.of(read).orElseGet(() -> bounded(entity))
                : bounded(entity);
    }

    /** Trimmed surfaces have no cylinders, cones, spheres or tori but as sweeps, and a face gets them back. */
    Carrier carrier(Entity entity) {
        Parametric read = read(entity);
        return carriers.computeIfAbsent(
                entity.number(),
                number -> Recognition.of(read.whole())
                        .map(simple -> new Carrier(simple, read.sameSense() == sameNormal(read.bounded(), simple)))
                        .orElse(new Carrier(read.whole(), read.sameSense())));
    }

    /** As {@link #carrier(Entity)}. A cone that its matrix distorts becomes a spline, which reaches as far as the loops do. */
    Carrier carrier(Entity entity, List<Loop> loops) {
        if (entity.type() != Type.CONE) {
            return carrier(entity);
        }
        return reading.within(entity, p -> {
            Transform map = reading.matrix(entity);
            if (Mapping.isSimilarity(map) || map.determinant() == 0) {
                return carrier(entity);
            }
            Face rim = new Face(Label.NONE, new Plane(Label.NONE, Transform.IDENTITY), true, loops);
            List<Loop> undone =
                    reading.moving(map.inverse()).face(rim, reading.units).loops();
            Face image =
                    reading.moving(map).face(new Face(Label.NONE, defined(p).whole(), true, undone), reading.units);
            return new Carrier(image.surface(), image.sameSense() || !isImplicit(entity));
        });
    }

    static boolean sameNormal(Surface swept, Surface simple) {
        Uv at = Parametric.middleOf(swept);
        return swept.normalAt(at).dot(simple.normalAt(simple.project(swept.pointAt(at)))) > 0;
    }

    /** In its own space. */
    Parametric defined(Parameters p) {
        Label label = reading.labels.of(p);
        return switch (p.entity().type()) {
            case Type.PLANE -> plane(label, p);
            case Type.POWER_SURFACE ->
                Parametric.of(new SplineSurface(label, curves.joined(p, PowerRecord.surface(p)), Form.POWER));
            case Type.SPLINE_SURFACE -> spline(label, curves.record(p));
            case Type.RULED_SURFACE -> RuledSurfaces.read(reading, curves, label, p);
            case Type.REVOLVED_SURFACE -> revolved(label, p);
            case Type.EXTRUDED_SURFACE -> extruded(label, p);
            case Type.OFFSET_SURFACE -> offset(label, p);
            case Type.PLANE_SURFACE -> Parametric.of(new Plane(label, frame(p, 2, 3)));
            case Type.CYLINDER -> round(new Cylinder(label, frame(p, 2, 4), p.real(3)));
            case Type.CONE -> round(new Cone(label, frame(p, 2, 5), p.real(3), Math.toRadians(p.real(4))));
            case Type.SPHERE -> round(new Sphere(label, frame(p, 3, 4), p.real(2)));
            case Type.TORUS -> round(new Torus(label, frame(p, 2, 5), p.real(3), p.real(4), Torus.Sheet.WHOLE));
            default -> throw new BadParameter("it is no surface");
        };
    }

    private static Parametric plane(Label label, Parameters p) {
        Vector3 normal = p.vector(1).unit();
        return Parametric.of(new Plane(
                label, Transform.frame(normal.times(p.real(4) / p.vector(1).length()), normal)));
    }

    /** Form 0 has no reference direction, and its sphere no axis. */
    private Transform frame(Parameters p, int axisAt, int referenceAt) {
        boolean oriented = p.entity().form() != 0;
        Vector3 origin = reading.vector(p.entity(1), Type.POINT);
        Vector3 axis = oriented || p.entity().type() != Type.SPHERE
                ? reading.vector(p.entity(axisAt), Type.DIRECTION)
                : Vector3.Z;
        return oriented && p.integer(referenceAt) != 0
                ? Transform.frame(origin, axis, reading.vector(p.entity(referenceAt), Type.DIRECTION))
                : Transform.frame(origin, axis);
    }

    /** Angles are in degrees. A torus has them the other way round, and that about its axis runs backwards. */
    private static Parametric round(Elementary surface) {
        return new Parametric(
                surface,
                surface,
                at -> surface instanceof Torus
                        ? new Uv(-Math.toRadians(at.v()), Math.toRadians(at.u()))
                        : new Uv(Math.toRadians(at.u()), surface instanceof Sphere ? Math.toRadians(at.v()) : at.v()),
                true,
                new Uv(
                        surface.domain(Direction.V).isBounded() ? HALF_TURN : 0,
                        surface instanceof Torus ? HALF_TURN : 0));
    }

    private static Parametric spline(Label label, KnotRecord record) {
        if (record.isWhole()) {
            return Parametric.of(new SplineSurface(label, (NurbsSurface) record.spline(), Form.NURBS));
        }
        Surface whole = new SplineSurface(label.withStyle(Style.NONE), (NurbsSurface) record.spline(), Form.NURBS);
        return new Parametric(
                whole,
                cut(label, whole, record.ranges().get(0), record.ranges().get(1)),
                UnaryOperator.identity(),
                true,
                new Uv(record.ranges().get(0).middle(), record.ranges().get(1).middle()));
    }

    private static Surface cut(Label label, Surface whole, Domain u, Domain v) {
        return new TrimmedSurface(label, whole, new Uv(u.start(), v.start()), new Uv(u.end(), v.end()));
    }

    /** Its parameters are the profile's and then the angle, so its normal is opposite to a model's. */
    private Parametric revolved(Label label, Parameters p) {
        Curve axis = curves.basis(p, 1).curve();
        ParametricCurve stated = curves.basis(p, 2);
        ParametricCurve profile = CurveReader.extended(p.entity(2), stated);
        Vector3 origin = axis.pointAt(axis.domain().start());
        Surface whole = new RevolvedSurface(
                label.withStyle(Style.NONE),
                profile.curve(),
                origin,
                axis.pointAt(axis.domain().end()).minus(origin).unit());
        double from = p.real(3);
        double to = p.real(4);
        double sweep = to - from;
        sweep += sweep <= 0 ? Domain.TURN.length() : 0;
        Domain angles =
                new Domain(from, from + (WholeTurns.isWhole(from, to, sweep) ? Domain.TURN.length() : sweep), false);
        return new Parametric(
                whole,
                cut(label, whole, angles, stated.curve().domain()),
                at -> new Uv(at.v(), profile.own(at.u())),
                false,
                new Uv(stated.range().middle(), angles.middle()));
    }

    /** Its first parameter is a share of the profile's. */
    private Parametric extruded(Label label, Parameters p) {
        ParametricCurve stated = curves.basis(p, 1);
        Domain along = stated.curve().domain();
        Surface whole = new ExtrudedSurface(
                label.withStyle(Style.NONE),
                CurveReader.extended(p.entity(1), stated).curve(),
                p.vector(2).minus(stated.curve().pointAt(along.start())));
        return new Parametric(
                whole,
                cut(label, whole, along, new Domain(0, 1, false)),
                at -> new Uv(stated.ownAtShare(at.u()), at.v()),
                true,
                Parametric.MIDDLE_OF_SQUARE);
    }

    /** The indicator tells which normal, in the middle of the basis, the distance goes along. */
    private Parametric offset(Label label, Parameters p) {
        Parametric given = read(p.entity(5));
        Parametric basis = Matrices.undoing(p, p.entity(5))
                .map(back -> given.mapped(back, reading.units.tolerance()))
                .orElse(given);
        double side =
                basis.whole().normalAt(basis.parameters().apply(basis.middle())).dot(p.vector(1));
        double distance = (side == 0 ? basis.sameSense() : side > 0) ? p.real(4) : -p.real(4);
        if (basis.bounded() instanceof TrimmedSurface cut) {
            Surface whole = new OffsetSurface(label.withStyle(Style.NONE), basis.whole(), distance);
            return new Parametric(
                    whole,
                    new TrimmedSurface(label, whole, cut.from(), cut.to()),
                    basis.parameters(),
                    basis.sameSense(),
                    basis.middle());
        }
        Surface whole = new OffsetSurface(label, basis.whole(), distance);
        return new Parametric(whole, whole, basis.parameters(), basis.sameSense(), basis.middle());
    }
}
