package dev.knotwork.geometry;

import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import java.util.List;

/** A profile, with the parameter u, moved by v times a vector. */
public record ExtrudedSurface(Label label, Curve profile, Vector3 vector) implements Surface {
    public ExtrudedSurface {
        Frames.requirePositive("length of the vector", vector.length());
    }

    @Override
    public Domain domain(Direction direction) {
        return direction == Direction.U ? profile.domain() : Domain.ENDLESS;
    }

    @Override
    public Vector3[][] derivativesAt(double u, double v, int order) {
        List<Vector3> section = profile.derivativesAt(u, order);
        return Jets.of(
                order,
                order,
                (k, l) -> k == 0
                        ? Frames.straight(section.get(0), vector, v, l)
                        : l == 0 ? section.get(k) : Vector3.ZERO);
    }

    @Override
    public Vector3 pointAt(double u, double v) {
        return profile.pointAt(u).plus(vector, v);
    }

    @Override
    public Uv project(Vector3 point) {
        Vector3 along = vector.unit();
        Domain range =
                CurveSearch.around(profile, point, 4 * point.distanceTo(profile.pointAt(profile.project(point))));
        double u = CurveSearch.least(
                profile,
                range.start(),
                range.end(),
                at -> at.minus(point).rejectedFrom(along).length());
        return SurfaceSearch.inside(
                this, project(point, new Uv(u, point.minus(profile.pointAt(u)).dot(vector) / vector.dot(vector))));
    }

    @Override
    public double[] breaksWithin(Direction direction, double from, double to) {
        return direction == Direction.U ? profile.breaksWithin(from, to) : new double[0];
    }
}
