package dev.knotwork.geometry;

import dev.knotwork.geometry.visit.SurfaceVisitor;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Approximation;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** The NURBS forms of surfaces over one rectangle. */
final class SurfaceForms implements SurfaceVisitor<NurbsForm<NurbsSurface>> {
    private final Stretch us;
    private final Stretch vs;
    private final double tolerance;

    private SurfaceForms(Stretch us, Stretch vs, double tolerance) {
        this.us = us;
        this.vs = vs;
        this.tolerance = tolerance;
    }

    static NurbsForm<NurbsSurface> of(Surface surface, Stretch us, Stretch vs, double tolerance) {
        Stretch.require(surface.domain(Direction.U), us.from(), us.to());
        Stretch.require(surface.domain(Direction.V), vs.from(), vs.to());
        return new SurfaceForms(us, vs, tolerance).visit(surface);
    }

    @Override
    public NurbsForm<NurbsSurface> plane(Plane plane) {
        Line line = new Line(Label.NONE, plane.frame().origin(), plane.frame().x());
        return extrudedSurface(
                new ExtrudedSurface(Label.NONE, line, plane.frame().y()));
    }

    @Override
    public NurbsForm<NurbsSurface> cylinder(Cylinder cylinder) {
        return round(cylinder);
    }

    @Override
    public NurbsForm<NurbsSurface> cone(Cone cone) {
        return round(cone);
    }

    @Override
    public NurbsForm<NurbsSurface> sphere(Sphere sphere) {
        return round(sphere);
    }

    @Override
    public NurbsForm<NurbsSurface> torus(Torus torus) {
        return round(torus);
    }

    @Override
    public NurbsForm<NurbsSurface> splineSurface(SplineSurface spline) {
        Approximation<NurbsSurface> band = cut(spline.nurbs(), Direction.U, spline.domain(Direction.U), us);
        Approximation<NurbsSurface> part = cut(band.value(), Direction.V, spline.domain(Direction.V), vs);
        return NurbsForm.of(part.value(), band.errorBound() + part.errorBound(), true);
    }

    /** Each control point of the profile sweeps a circle. */
    @Override
    public NurbsForm<NurbsSurface> revolvedSurface(RevolvedSurface revolved) {
        NurbsForm<NurbsCurve> profile = revolved.profile().toNurbs(vs.from(), vs.to(), tolerance);
        NurbsForm<NurbsCurve> turn = new Circle(Label.NONE, Transform.IDENTITY, 1).toNurbs(us.from(), us.to(), 0);
        NurbsCurve section = profile.nurbs().withPositiveWeights();
        Vector3 axis = revolved.axis().unit();
        List<Vector3> points = section.points();
        List<List<Vector3>> rows = turn.nurbs().points().stream()
                .map(around -> points.stream()
                        .map(point -> {
                            Vector3 radial = point.minus(revolved.origin()).rejectedFrom(axis);
                            return point.minus(radial).plus(radial, around.x()).plus(axis.cross(radial), around.y());
                        })
                        .toList())
                .toList();
        double[] weights = section.weights();
        NurbsSurface swept = NurbsSurface.of(turn.nurbs().knots(), section.knots(), rows)
                .withWeights(Arrays.stream(turn.nurbs().weights())
                        .flatMap(weight -> Arrays.stream(weights).map(other -> weight * other))
                        .toArray());
        return profile.with(swept, turn.maps().get(0), profile.maps().get(0));
    }

    @Override
    public NurbsForm<NurbsSurface> extrudedSurface(ExtrudedSurface extruded) {
        NurbsForm<NurbsCurve> profile = extruded.profile().toNurbs(us.from(), us.to(), tolerance);
        Vector3 vector = extruded.vector();
        NurbsCurve section = profile.nurbs().withPositiveWeights();
        NurbsSurface swept = NurbsSurface.of(
                section.knots(),
                Knots.clamped(1, 1, vs.from(), vs.to()),
                section.points().stream()
                        .map(point -> List.of(point.plus(vector, vs.from()), point.plus(vector, vs.to())))
                        .toList());
        if (section.isRational()) {
            swept = swept.withWeights(Arrays.stream(section.weights())
                    .flatMap(weight -> DoubleStream.of(weight, weight))
                    .toArray());
        }
        return profile.with(swept, profile.maps().get(0), DoubleUnaryOperator.identity());
    }

    @Override
    public NurbsForm<NurbsSurface> offsetSurface(OffsetSurface offset) {
        return exactOffset(offset, vs.middle())
                .map(same -> of(same, us, vs, tolerance))
                .orElseGet(() -> Approximant.of(offset, us, vs, tolerance));
    }

    @Override
    public NurbsForm<NurbsSurface> trimmedSurface(TrimmedSurface trimmed) {
        Stretch u = trimmed.stretch(Direction.U).outer(us);
        Stretch v = trimmed.stretch(Direction.V).outer(vs);
        NurbsForm<NurbsSurface> form = of(trimmed.basis(), u.ascending(), v.ascending(), tolerance);
        NurbsSurface turned = u.sign() > 0 ? form.nurbs() : form.nurbs().reverse(Direction.U);
        turned = v.sign() > 0 ? turned : turned.reverse(Direction.V);
        return form.with(
                turned.withDomain(Direction.U, us.from(), us.to()).withDomain(Direction.V, vs.from(), vs.to()),
                u.conjugate(form.maps().get(0), us.from()),
                v.conjugate(form.maps().get(1), vs.from()));
    }

    @Override
    public NurbsForm<NurbsSurface> boundedSurface(BoundedSurface bounded) {
        return visit(bounded.basis());
    }

    private NurbsForm<NurbsSurface> round(Elementary surface) {
        return revolvedSurface(RevolvedSurface.of(surface).orElseThrow());
    }

    private static Approximation<NurbsSurface> cut(
            NurbsSurface whole, Direction direction, Domain domain, Stretch range) {
        return domain.piecesOf(range.from(), range.to()).stream()
                .map(piece -> new Approximation<>(whole.trim(direction, piece.from(), piece.to()), 0))
                .reduce((head, tail) -> {
                    Approximation<NurbsSurface> both = head.value().join(direction, tail.value(), Double.MAX_VALUE);
                    return new Approximation<>(both.value(), Math.max(head.errorBound(), both.errorBound()));
                })
                .orElseThrow()
                .map(part -> part.withDomain(direction, range.from(), range.to()));
    }

    /** A simpler surface that is the same, parameter for parameter, on the side of any apex where v lies. */
    private static Optional<Surface> exactOffset(OffsetSurface offset, double v) {
        Surface basis = offset.basis();
        if (basis instanceof Plane plane) {
            return Optional.of(new Plane(Label.NONE, plane.frame().at(offset.pointAt(0, 0))));
        } else if (basis instanceof ExtrudedSurface extruded) {
            Curve profile = new OffsetCurve(Label.NONE, extruded.profile(), -offset.distance(), extruded.vector());
            return Optional.of(new ExtrudedSurface(Label.NONE, profile, extruded.vector()));
        } else if (basis instanceof TrimmedSurface trimmed) {
            double sign = trimmed.stretch(Direction.U).sign()
                    * trimmed.stretch(Direction.V).sign();
            return exactOffset(
                            new OffsetSurface(Label.NONE, trimmed.basis(), sign * offset.distance()),
                            trimmed.stretch(Direction.V).outer(v))
                    .map(whole -> new TrimmedSurface(Label.NONE, whole, trimmed.from(), trimmed.to()));
        } else if (basis instanceof Elementary elementary) {
            RevolvedSurface revolved = RevolvedSurface.of(elementary).orElseThrow();
            Vector3 side = elementary.frame().y();
            Vector3 left =
                    side.cross(revolved.profile().derivativesAt(v, 1).get(1)).unit();
            Curve profile = new OffsetCurve(
                    Label.NONE,
                    revolved.profile(),
                    offset.pointAt(0, v).minus(basis.pointAt(0, v)).dot(left),
                    side);
            return Optional.of(new RevolvedSurface(Label.NONE, profile, revolved.origin(), revolved.axis()));
        }
        return Optional.empty();
    }
}
