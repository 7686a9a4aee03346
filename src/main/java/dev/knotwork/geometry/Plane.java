package dev.knotwork.geometry;

import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.numeric.Axes;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;

/** The points (u, v, 0) of a frame. */
public record Plane(Label label, Transform frame) implements Elementary {
    @Override
    public Domain domain(Direction direction) {
        return Domain.ENDLESS;
    }

    @Override
    public Vector3[][] derivativesAt(double u, double v, int order) {
        return SurfaceEvaluator.derivativesAt(this, u, v, order);
    }

    @Override
    public Vector3 pointAt(double u, double v) {
        return frame.pointAt(u, v, 0);
    }

    @Override
    public Uv project(Vector3 point) {
        Vector3 local = Axes.areOrthonormal(frame)
                ? Frames.local(frame, point)
                : Frames.flat(frame).inverse().apply(point);
        return new Uv(local.x(), local.y());
    }
}
