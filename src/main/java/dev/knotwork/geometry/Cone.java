package dev.knotwork.geometry;

import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import java.util.List;

/** The points at height v and angle u, whose radius is r + v tan(semiAngle). Beyond the apex that radius is negative. */
public record Cone(Label label, Transform frame, double radius, double semiAngle) implements Elementary {
    public Cone {
        if (!(radius >= 0 && semiAngle != 0 && Math.abs(semiAngle) < Math.PI / 2)) {
            throw new GeometryException(
                    "no cone has the radius " + radius + " and a semi-angle of " + semiAngle + " radians");
        }
    }

    /** The v of the apex. */
    public double apex() {
        return -radius / StrictMath.tan(semiAngle);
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
        return foot(local, radius + StrictMath.tan(semiAngle) * local.z() < 0 ? -1 : 1);
    }

    /** The feet of a point on both lines of the cone that are in one plane with it. */
    public List<Uv> feet(Vector3 point) {
        return List.of(foot(Frames.local(frame, point), 1), foot(Frames.local(frame, point), -1));
    }

    private Uv foot(Vector3 local, double side) {
        double slope = StrictMath.tan(semiAngle);
        return new Uv(
                Frames.angle(side * local.x(), side * local.y()),
                (local.z() + slope * (side * Frames.radius(local) - radius)) / (1 + slope * slope));
    }
}
