package dev.knotwork.geometry;

import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;

/** The points (r cos u, r sin u, v). */
public record Cylinder(Label label, Transform frame, double radius) implements Elementary {
    public Cylinder {
        Frames.requirePositive("radius", radius);
    }

    @Override
    public Domain domain(Direction direction) {
        return direction == Direction.U ? Domain.TURN : Domain.ENDLESS;
    }

    @Override
    public Vector3[][] derivativesAt(double u, double v, int order) {
        return SurfaceEvaluator.derivativesAt(this, u, v, order);
    }

    @Override
    public Uv project(Vector3 point) {
        Vector3 local = Frames.local(frame, point);
        return new Uv(Frames.angle(local.x(), local.y()), local.z());
    }
}
