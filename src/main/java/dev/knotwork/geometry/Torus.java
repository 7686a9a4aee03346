package dev.knotwork.geometry;

import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import java.util.function.DoubleUnaryOperator;

/**
 * The points at angle u about the axis, and angle v about the tube from its outer equator. Where the minor radius is the
 * larger, the tube crosses the axis and makes two sheets.
 */
public record Torus(Label label, Transform frame, double majorRadius, double minorRadius, Sheet sheet)
        implements Elementary {
    /** Which part of a torus that crosses its axis is meant. */
    public enum Sheet {
        WHOLE,
        /** The apple. */
        OUTER,
        /** The lemon. */
        INNER
    }

    public Torus {
        Frames.requirePositive("major radius", majorRadius);
        Frames.requirePositive("minor radius", minorRadius);
        if (sheet != Sheet.WHOLE && minorRadius < majorRadius) {
            throw new GeometryException("only a torus whose minor radius is the larger has sheets");
        }
    }

    /** The v at which the tube crosses the axis above the centre; π if it does not. */
    public double crossing() {
        return StrictMath.acos(Math.max(-1, -majorRadius / minorRadius));
    }

    @Override
    public Domain domain(Direction direction) {
        if (direction == Direction.U || sheet == Sheet.WHOLE) {
            return Domain.TURN;
        }
        return sheet == Sheet.OUTER
                ? new Domain(-crossing(), crossing(), false)
                : new Domain(crossing(), 2 * Math.PI - crossing(), false);
    }

    @Override
    public Vector3[][] derivativesAt(double u, double v, int order) {
        return SurfaceEvaluator.derivativesAt(this, u, v, order);
    }

    @Override
    public Uv project(Vector3 point) {
        Vector3 local = Frames.local(frame, point);
        double radius = Frames.radius(local);
        DoubleUnaryOperator gap = side -> Math.abs(Math.hypot(side * radius - majorRadius, local.z()) - minorRadius);
        boolean inner = sheet == Sheet.WHOLE ? gap.applyAsDouble(-1) < gap.applyAsDouble(1) : sheet == Sheet.INNER;
        double side = inner ? -1 : 1;
        double v = StrictMath.atan2(local.z(), side * radius - majorRadius);
        return new Uv(
                Frames.angle(side * local.x(), side * local.y()),
                domain(Direction.V).inside(sheet == Sheet.OUTER ? v : Domain.TURN.inside(v)));
    }
}
