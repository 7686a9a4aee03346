package dev.knotwork.geometry;

import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;

/** The points at longitude u and latitude v. */
public record Sphere(Label label, Transform frame, double radius) implements Elementary {
    private static final Domain LATITUDES = new Domain(-Math.PI / 2, Math.PI / 2, false);

    public Sphere {
        Frames.requirePositive("radius", radius);
    }

    @Override
    public Domain domain(Direction direction) {
        return direction == Direction.U ? Domain.TURN : LATITUDES;
    }

    @Override
    public Vector3[][] derivativesAt(double u, double v, int order) {
        return SurfaceEvaluator.derivativesAt(this, u, v, order);
    }

    @Override
    public Uv project(Vector3 point) {
        Vector3 local = Frames.local(frame, point);
        return new Uv(Frames.angle(local.x(), local.y()), StrictMath.atan2(local.z(), Frames.radius(local)));
    }
}
