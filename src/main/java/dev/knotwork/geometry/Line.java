package dev.knotwork.geometry;

import dev.knotwork.geometry.evaluation.CurveEvaluator;
import dev.knotwork.space.Vector3;
import java.util.List;

/** The points origin + t · direction. The direction's length is the speed. */
public record Line(Label label, Vector3 origin, Vector3 direction) implements Curve {
    public Line {
        Frames.requirePositive("length of the direction", direction.length());
    }

    @Override
    public Domain domain() {
        return Domain.ENDLESS;
    }

    @Override
    public List<Vector3> derivativesAt(double t, int order) {
        return CurveEvaluator.derivativesAt(this, t, order);
    }

    @Override
    public Vector3 pointAt(double t) {
        return origin.plus(direction, t);
    }

    @Override
    public double project(Vector3 point) {
        return point.minus(origin).dot(direction) / direction.dot(direction);
    }

    @Override
    public double[] breaksWithin(double from, double to) {
        return new double[0];
    }
}
