package dev.knotwork.geometry;

import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.geometry.evaluation.SurfaceSearch;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;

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
        return SurfaceEvaluator.derivativesAt(this, u, v, order);
    }

    @Override
    public Vector3 pointAt(double u, double v) {
        return SurfaceEvaluator.pointAt(this, u, v);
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
