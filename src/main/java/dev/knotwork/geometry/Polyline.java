package dev.knotwork.geometry;

import dev.knotwork.geometry.evaluation.CurveEvaluator;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.stream.IntStream;

/** Straight segments. Point i has the parameter i. */
public record Polyline(Label label, List<Vector3> points) implements Curve {
    public Polyline {
        points = List.copyOf(points);
        if (points.size() < 2) {
            throw new GeometryException("a polyline needs at least 2 points, found " + points.size());
        }
    }

    @Override
    public Domain domain() {
        return new Domain(0, points.size() - 1, points.get(0).equals(points.get(points.size() - 1)));
    }

    @Override
    public List<Vector3> derivativesAt(double t, int order) {
        return CurveEvaluator.derivativesAt(this, t, order);
    }

    @Override
    public double[] breaksWithin(double from, double to) {
        return domain().breaksWithin(
                        IntStream.range(0, points.size()).asDoubleStream().toArray(), from, to);
    }
}
