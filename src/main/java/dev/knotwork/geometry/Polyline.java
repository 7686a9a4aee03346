package dev.knotwork.geometry;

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
        double inside = t >= 0 && t <= points.size() - 1 ? t : domain().inside(t);
        int segment = Math.min((int) inside, points.size() - 2);
        Vector3 step = points.get(segment + 1).minus(points.get(segment));
        return Frames.straightUpTo(points.get(segment), step, inside - segment, order);
    }

    @Override
    public double[] breaksWithin(double from, double to) {
        return domain().breaksWithin(
                        IntStream.range(0, points.size()).asDoubleStream().toArray(), from, to);
    }
}
