package dev.knotwork.geometry;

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

/** The NURBS forms of surfaces. */
final class SurfaceForms {
    private SurfaceForms() {}

    static NurbsForm<NurbsSurface> of(Surface surface, Stretch us, Stretch vs, double tolerance) {
        Stretch.require(surface.domain(Direction.U), us.from(), us.to());
        Stretch.require(surface.domain(Direction.V), vs.from(), vs.to());
        if (surface instanceof Plane plane) {
            Line line =
                    new Line(Label.NONE, plane.frame().origin(), plane.frame().x());
            return of(new ExtrudedSurface(Label.NONE, line, plane.frame().y()), us, vs, tolerance);
        } else if (surface instanceof Elementary elementary) {
            return of(RevolvedSurface.of(elementary).orElseThrow(), us, vs, tolerance);
        } else if (surface instanceof SplineSurface spline) {
            Approximation<NurbsSurface> band = cut(spline.nurbs(), Direction.U, spline.domain(Direction.U), us);
            Approximation<NurbsSurface> part = cut(band.value(), Direction.V, spline.domain(Direction.V), vs);
            return NurbsForm.of(part.value(), band.errorBound() + part.errorBound(), true);
        } else if (surface instanceof RevolvedSurface revolved) {
            return revolved(revolved, us, revolved.profile().toNurbs(vs.from(), vs.to(), tolerance));
        } else if (surface instanceof ExtrudedSurface extruded) {
            return extruded(extruded.profile().toNurbs(us.from(), us.to(), tolerance), extruded.vector(), vs);
        } else if (surface instanceof TrimmedSurface trimmed) {
            return trimmed(trimmed, us, vs, tolerance);
        } else if (surface instanceof OffsetSurface offset) {
            return exactOffset(offset, vs.middle())
                    .map(same -> of(same, us, vs, tolerance))
                    .orElseGet(() -> Approximant.of(surface, us, vs, tolerance));
        }
        return of(((BoundedSurface) surface).basis(), us, vs, tolerance);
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

    /** Each control point of the profile sweeps a circle. */
    private static NurbsForm<NurbsSurface> revolved(
            RevolvedSurface surface, Stretch us, NurbsForm<NurbsCurve> profile) {
        NurbsForm<NurbsCurve> turn = new Circle(Label.NONE, Transform.IDENTITY, 1).toNurbs(us.from(), us.to(), 0);
        NurbsCurve section = profile.nurbs().withPositiveWeights();
        Vector3 axis = surface.axis().unit();
        List<Vector3> points = section.points();
        List<List<Vector3>> rows = turn.nurbs().points().stream()
                .map(around -> points.stream()
                        .map(point -> {
                            Vector3 radial = point.minus(surface.origin()).rejectedFrom(axis);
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

    private static NurbsForm<NurbsSurface> extruded(NurbsForm<NurbsCurve> profile, Vector3 vector, Stretch vs) {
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

    private static NurbsForm<NurbsSurface> trimmed(TrimmedSurface surface, Stretch us, Stretch vs, double tolerance) {
        Stretch u = surface.stretch(Direction.U).outer(us);
        Stretch v = surface.stretch(Direction.V).outer(vs);
        NurbsForm<NurbsSurface> form = of(surface.basis(), u.ascending(), v.ascending(), tolerance);
        NurbsSurface turned = u.sign() > 0 ? form.nurbs() : form.nurbs().reverse(Direction.U);
        turned = v.sign() > 0 ? turned : turned.reverse(Direction.V);
        return form.with(
                turned.withDomain(Direction.U, us.from(), us.to()).withDomain(Direction.V, vs.from(), vs.to()),
                u.conjugate(form.maps().get(0), us.from()),
                v.conjugate(form.maps().get(1), vs.from()));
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
