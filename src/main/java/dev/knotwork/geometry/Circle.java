package dev.knotwork.geometry;

import dev.knotwork.geometry.evaluation.CurveEvaluator;
import dev.knotwork.numeric.Axes;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.List;

/** The points radius · (cos t, sin t). */
public record Circle(Label label, Transform frame, double radius) implements Conic {
    public Circle {
        Frames.requirePositive("radius", radius);
    }

    @Override
    public Domain domain() {
        return Domain.TURN;
    }

    @Override
    public List<Vector3> derivativesAt(double t, int order) {
        return CurveEvaluator.derivativesAt(this, t, order);
    }

    @Override
    public Vector3 pointAt(double t) {
        return CurveEvaluator.pointAt(this, t);
    }

    @Override
    public double project(Vector3 point) {
        if (!Axes.keepsCircles(frame)) {
            return Conic.super.project(point);
        }
        Vector3 local = Frames.local(Frames.flat(frame), point);
        return Frames.angle(local.x(), local.y());
    }
}
