package dev.knotwork.spline.construction;

import dev.knotwork.spline.Approximation;
import dev.knotwork.spline.bounds.DistanceBound;
import dev.knotwork.spline.bounds.Tolerance;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.ControlPolygon;
import dev.knotwork.spline.kernel.KnotVector;
import dev.knotwork.spline.refinement.Compatibility;
import dev.knotwork.spline.refinement.DomainChanges;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Joins two splines end to end along one axis. */
public final class Concatenation {
    private Concatenation() {}

    /** One net after another. The second's domain is shifted to follow on, and its start is moved to the first's end. */
    public static Approximation<ControlNet> join(ControlNet first, ControlNet second, int axis, Tolerance tolerance) {
        List<ControlNet> pair = Compatibility.ofOneKind(List.of(first, second));
        if (first.axes() == 2) {
            KnotVector across = first.knots(1 - axis);
            pair = Compatibility.along(
                    List.of(pair.get(0), DomainChanges.withDomain(pair.get(1), 1 - axis, across.start(), across.end())),
                    1 - axis);
        }
        int degree = Math.max(
                1, Math.max(first.knots(axis).degree(), second.knots(axis).degree()));
        ControlPolygon head = pair.get(0).polygon(axis).clamp().elevate(degree);
        double joint = head.knots.end();
        double shift = joint - second.knots(axis).start();
        ControlNet next = DomainChanges.withDomain(
                        pair.get(1), axis, joint, second.knots(axis).end() + shift)
                .along(axis, polygon -> polygon.clamp().elevate(degree));
        ControlPolygon tail = next.polygon(axis);
        int lastRow = head.values.length - head.width;
        double scale = next.rational ? head.values[lastRow + next.dimension] / tail.values[next.dimension] : 1;
        double[] moved = Arrays.stream(tail.values).map(value -> value * scale).toArray();
        System.arraycopy(head.values, lastRow, moved, 0, head.width);
        double bound =
                new DistanceBound(next, next.with(axis, new ControlPolygon(tail.knots, moved, tail.width))).value();
        if (!(bound <= tolerance.value())) {
            throw tolerance.unmet(
                    "joining moves points by up to " + bound + ", which is more than " + tolerance.value());
        }
        double[] knots = DoubleStream.concat(
                        Arrays.stream(head.knots.toArray(), 0, head.knots.size() - 1),
                        Arrays.stream(tail.knots.toArray()).skip(degree + 1L))
                .toArray();
        double[] values = Arrays.copyOf(head.values, lastRow + moved.length);
        System.arraycopy(moved, 0, values, lastRow, moved.length);
        return new Approximation<>(
                pair.get(0).with(axis, new ControlPolygon(new KnotVector(degree, knots), values, head.width)), bound);
    }
}
