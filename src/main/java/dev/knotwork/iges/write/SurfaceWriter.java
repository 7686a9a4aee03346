package dev.knotwork.iges.write;

import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Line;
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
import dev.knotwork.geometry.edit.Sampling;
import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.geometry.evaluation.SurfaceSearch;
import dev.knotwork.geometry.visit.SurfaceVisitor;
import dev.knotwork.iges.schema.KnotRecord;
import dev.knotwork.iges.schema.PowerRecord;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.NurbsSurface;
import dev.knotwork.trim.Arc;
import dev.knotwork.trim.Cover;
import dev.knotwork.trim.TrimmedFace;
import java.util.IdentityHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Writes surfaces: the analytic ones that solids may have, and bounded ones with parameters that pcurves can use. */
final class SurfaceWriter {

    private final Output out;
    private final CurveWriter curves;
    private final IdentityHashMap<Surface, Integer> written = new IdentityHashMap<>();

    /**
     * An entity whose normal is its face's.
     *
     * @param parameters the map to its parameters from those of the face's loops
     * @param shape a surface with its points, and with the normal of the face's surface
     * @param onShape the map from its parameters to those of that shape, within its bounds
     * @param indicator its normal in the middle of its parameters, by which a 140 tells its side
     */
    record Carrier(
            int number,
            UnaryOperator<Uv> parameters,
            Surface shape,
            UnaryOperator<Uv> onShape,
            Supplier<Vector3> indicator) {
        /** The entity's point for its parameters. For one thread. */
        Function<Uv, Vector3> points() {
            return onShape.andThen(SurfaceEvaluator.points(shape));
        }
    }

    SurfaceWriter(Output out, CurveWriter curves) {
        this.out = out;
        this.curves = curves;
    }

    /** Whether a solid's face can have it as it stands, however far the face reaches. The normals of round ones point outwards in IGES. */
    static boolean isSelfContained(Surface surface) {
        return surface instanceof SplineSurface
                || (surface instanceof Elementary elementary
                        && !AnalyticWriter.facesInwards(elementary)
                        && !(surface instanceof Torus torus && torus.minorRadius() >= torus.majorRadius()));
    }

    /**
     * One that {@link #isSelfContained}, with its own normal. A closed one is written for each face, since readers keep
     * one pcurve for an edge on a surface, and two faces that meet on its seam need two.
     */
    int shared(Surface surface) {
        boolean closed = surface.domain(Direction.U).periodic()
                || surface.domain(Direction.V).periodic();
        Integer known = closed ? null : written.get(surface);
        if (known == null) {
            Role role = Role.PART.of(surface.label().withStyle(Style.NONE));
            known = surface instanceof SplineSurface spline
                    ? spline(spline, role)
                    : analytic((Elementary) surface, role);
            written.put(surface, known);
        }
        return known;
    }

    /** One that stands by itself. A 192 or a 194 may not, so those are a whole turn of a line without end. */
    int endless(Elementary surface, Role role) {
        if (surface instanceof Plane) {
            return analytic(surface, role);
        }
        RevolvedSurface turned = RevolvedSurface.of(surface).orElseThrow();
        // The two points of the line lie on the side of a cone's apex that has its normal.
        Line ruling = (Line) turned.profile();
        double radius = ruling.origin().distanceTo(turned.origin());
        double step = radius > 0 ? radius : 1;
        double first = surface instanceof Cone cone && cone.semiAngle() < 0 ? -step : 0;
        // A 120 has a model's normal if it turns backwards.
        int axis =
                curves.line(turned.origin(), turned.origin().minus(turned.axis().unit()), Role.PART);
        int profile = curves.whole(
                new Line(Label.NONE, ruling.pointAt(first), ruling.direction().times(step)), Role.PART);
        return out.add(
                Type.REVOLVED_SURFACE,
                0,
                role,
                text -> text.integers(axis, profile).reals(0, Domain.TURN.end()));
    }

    private int analytic(Elementary surface, Role role) {
        return new AnalyticWriter(out, role).visitElementary(surface);
    }

    int spline(SplineSurface spline, Role role) {
        return PowerRecord.holds(spline)
                ? out.add(Type.POWER_SURFACE, 0, role, text -> PowerRecord.writeSurface(spline.spline(), text))
                : out.spline(KnotRecord.of(spline.onKnots()), role);
    }

    /** The part of its surface that a face lies on. */
    Carrier bounded(TrimmedFace face, Role role) {
        return new Carriers(face, role, Cover.extent(face, Direction.U), Cover.extent(face, Direction.V))
                .visit(face.surface());
    }

    /** Just the rectangle of parameters that a face fills, as an entity that needs no boundary.  A spline stays whole. */
    int rectangle(Surface given, TrimmedFace face, Role role) {
        return new Carriers(face, role, extent(given, face, Direction.U), extent(given, face, Direction.V))
                .visit(face.surface())
                .number();
    }

    /**
     * A layout takes a tiny side for a pole, and the sides of a narrow slit for a seam, so where the surface itself tells
     * its ends, those are taken.
     */
    @SuppressWarnings("ReferenceEquality")
    private static Domain extent(Surface given, TrimmedFace face, Direction direction) {
        if (!(given instanceof TrimmedSurface cut) || cut.basis() != face.surface()) {
            return Cover.exactExtent(face, direction);
        }
        Domain whole = face.domain(direction);
        double low = Math.min(cut.from().get(direction), cut.to().get(direction));
        double high = Math.max(cut.from().get(direction), cut.to().get(direction));
        if (!whole.periodic()) {
            return new Domain(whole.inside(low), whole.inside(high), false);
        }
        Domain laidOut = Cover.exactExtent(face, direction);
        if (laidOut.length() - (high - low) <= Cover.ROUNDING * whole.length()) {
            return laidOut;
        }
        double start = whole.inside(low);
        return new Domain(start, start + (high - low), false);
    }

    /** For the surface of one face, and for those that it is an offset of. */
    private final class Carriers implements SurfaceVisitor<Carrier> {
        private final TrimmedFace face;
        private final Role role;
        private final Domain u;
        private final Domain v;

        Carriers(TrimmedFace face, Role role, Domain u, Domain v) {
            this.face = face;
            this.role = role;
            this.u = u;
            this.v = v;
        }

        @Override
        public Carrier plane(Plane plane) {
            Line line =
                    new Line(Label.NONE, plane.frame().origin(), plane.frame().x());
            return extrudedSurface(
                    new ExtrudedSurface(Label.NONE, line, plane.frame().y()));
        }

        @Override
        public Carrier cylinder(Cylinder cylinder) {
            return round(cylinder);
        }

        @Override
        public Carrier cone(Cone cone) {
            return round(cone);
        }

        @Override
        public Carrier sphere(Sphere sphere) {
            return round(sphere);
        }

        @Override
        public Carrier torus(Torus torus) {
            return round(torus);
        }

        @Override
        public Carrier splineSurface(SplineSurface spline) {
            return covering(face, spline, role);
        }

        @Override
        public Carrier revolvedSurface(RevolvedSurface revolved) {
            return shifted(revolved(revolved, u, v, face.sameSense(), role));
        }

        @Override
        public Carrier extrudedSurface(ExtrudedSurface extruded) {
            return shifted(extruded(extruded, u, v, face.sameSense(), role));
        }

        @Override
        public Carrier offsetSurface(OffsetSurface offset) {
            // A 140 has no point where its basis has no normal.
            return face.arcs().anyMatch(arc -> arc.kind() == Arc.Kind.POLE)
                    ? covering(face, offset, role)
                    : offset(face, offset, new Carriers(face, Role.PART, u, v).visit(offset.basis()), role);
        }

        @Override
        public Carrier trimmedSurface(TrimmedSurface trimmed) {
            return covering(face, trimmed, role);
        }

        @Override
        public Carrier boundedSurface(BoundedSurface bounded) {
            return covering(face, bounded, role);
        }

        private Carrier round(Elementary surface) {
            return revolvedSurface(RevolvedSurface.of(surface).orElseThrow());
        }

        private Carrier shifted(Carrier carrier) {
            Uv shift = new Uv(Cover.shift(face, Direction.U), Cover.shift(face, Direction.V));
            return new Carrier(
                    carrier.number,
                    at -> carrier.parameters.apply(new Uv(at.u() + shift.u(), at.v() + shift.v())),
                    carrier.shape,
                    carrier.onShape,
                    carrier.indicator);
        }
    }

    /** Swapping the parameters turns the normal, and changes no bit of the knots, the points or the weights. */
    private Carrier covering(TrimmedFace face, Surface surface, Role role) {
        Cover cover = Cover.of(face, surface, Sampling.reachable(out.resolution.accuracyInPart(), face.size()));
        out.approximated(
                surface.label(),
                "surface",
                cover.form().errorBound(),
                cover.form().proved());
        NurbsSurface nurbs =
                face.sameSense() ? cover.form().nurbs() : cover.form().nurbs().transpose();
        SplineSurface spline =
                surface instanceof SplineSurface given && given.form().basis().isPresent()
                        ? given.with(nurbs.to(given.form().basis().orElseThrow()), given.form())
                        : SplineSurface.of(nurbs);
        Surface shape = SplineSurface.of(cover.form().nurbs());
        out.resolution.allowFor(cover.form().errorBound());
        return new Carrier(
                spline(spline, role),
                at -> {
                    Uv own = cover.parameters(at);
                    return face.sameSense() ? own : new Uv(own.v(), own.u());
                },
                shape,
                at -> SurfaceSearch.inside(shape, face.sameSense() ? at : new Uv(at.v(), at.u())),
                () -> spline.normalAt(new Uv(
                        spline.domain(Direction.U).middle(),
                        spline.domain(Direction.V).middle())));
    }

    private Carrier offset(TrimmedFace face, OffsetSurface offset, Carrier basis, Role role) {
        double sign = face.sameSense() ? 1 : -1;
        Vector3 normal = basis.indicator.get().unit();
        return new Carrier(
                out.add(
                        Type.OFFSET_SURFACE,
                        0,
                        role,
                        text -> text.vector(normal)
                                .reals(sign * offset.distance())
                                .integers(basis.number)),
                basis.parameters,
                new OffsetSurface(Label.NONE, basis.shape, offset.distance()),
                basis.onShape,
                basis.indicator);
    }

    private Carrier extruded(ExtrudedSurface surface, Domain u, Domain v, boolean sameSense, Role role) {
        double near = sameSense ? v.start() : v.end();
        double far = sameSense ? v.end() : v.start();
        Curve section = new Mapping(Transform.translation(surface.vector().times(near)), out.units.tolerance())
                .curve(surface.profile());
        CurveWriter.Profile profile = curves.profile(section, u.start(), u.end());
        return new Carrier(
                out.add(
                        Type.EXTRUDED_SURFACE,
                        0,
                        role,
                        text -> text.integers(profile.number()).vector(surface.pointAt(u.start(), far))),
                at -> new Uv(
                        (profile.parameter().applyAsDouble(at.u()) - profile.start())
                                / (profile.end() - profile.start()),
                        (at.v() - near) / (far - near)),
                new ExtrudedSurface(Label.NONE, profile.written(), surface.vector()),
                at -> new Uv(profile.at(at.u()), Math.max(0, Math.min(1, at.v())) * (far - near)),
                () -> normalInTheMiddle(surface, u, v, sameSense));
    }

    /** A 120 has its parameters the other way round, so it has a model's normal if it turns backwards. */
    private Carrier revolved(RevolvedSurface surface, Domain u, Domain v, boolean sameSense, Role role) {
        double sign = sameSense ? -1 : 1;
        double first = sameSense ? u.end() : u.start();
        // A 120 must turn, even under a face that has no width.
        double sweep = u.length() > 0 ? Math.min(Domain.TURN.end(), u.length()) : Domain.TURN.end();
        Curve meridian = new Mapping(Transform.rotation(surface.origin(), surface.axis(), first), out.units.tolerance())
                .curve(surface.profile());
        int axis = curves.line(
                surface.origin(), surface.origin().plus(surface.axis().unit(), sign), Role.PART);
        CurveWriter.Profile profile = curves.profile(meridian, v.start(), v.end());
        return new Carrier(
                out.add(
                        Type.REVOLVED_SURFACE,
                        0,
                        role,
                        text -> text.integers(axis, profile.number()).reals(0, sweep)),
                at -> new Uv(profile.parameter().applyAsDouble(at.v()), sign * (at.u() - first)),
                new RevolvedSurface(Label.NONE, profile.written(), surface.origin(), surface.axis()),
                at -> new Uv(
                        sign * Math.max(0, Math.min(sweep, at.v())),
                        profile.at((at.u() - profile.start()) / (profile.end() - profile.start()))),
                () -> normalInTheMiddle(surface, u, v, sameSense));
    }

    private static Vector3 normalInTheMiddle(Surface surface, Domain u, Domain v, boolean sameSense) {
        return surface.normalAt(new Uv(u.middle(), v.middle())).times(sameSense ? 1 : -1);
    }
}
