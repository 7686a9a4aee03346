package dev.knotwork.spline.construction;

import dev.knotwork.space.Vector3;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.ControlPolygon;
import dev.knotwork.spline.kernel.KnotVector;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Points in rows of equal length, from which a curve (rows of one) or a surface is made. */
public record PointGrid(List<List<Vector3>> rows, int axes) {
    public PointGrid {
        if (rows.isEmpty()
                || rows.stream()
                        .anyMatch(row ->
                                row.isEmpty() || row.size() != rows.get(0).size())) {
            throw new IllegalArgumentException("the points must stand in rows of one length, and there must be some");
        }
    }

    public static PointGrid ofCurve(List<Vector3> points) {
        return new PointGrid(points.stream().map(List::of).toList(), 1);
    }

    public static PointGrid ofSurface(List<List<Vector3>> rows) {
        return new PointGrid(rows.stream().map(List::copyOf).toList(), 2);
    }

    public int count(int axis) {
        return axis == 0 ? rows.size() : rows.get(0).size();
    }

    /** Point {@code index} along an axis, on one of the lines that run that way. */
    public Vector3 point(int axis, int index, int line) {
        return axis == 0 ? rows.get(index).get(line) : rows.get(line).get(index);
    }

    /** Without the last points along an axis if they repeat the first, as people often close a loop. */
    public PointGrid withoutRepeat(int axis) {
        int last = count(axis) - 1;
        if (last == 0
                || IntStream.range(0, count(1 - axis))
                        .anyMatch(line -> !point(axis, 0, line).equals(point(axis, last, line)))) {
            return this;
        }
        return new PointGrid(
                axis == 0
                        ? rows.subList(0, last)
                        : rows.stream().map(row -> row.subList(0, last)).toList(),
                axes);
    }

    /** Makes a spline by one linear step along each axis, from rows of data to a control polygon. */
    public ControlNet spline(BiFunction<Integer, double[], ControlPolygon> step) {
        List<KnotVector> counts = IntStream.range(0, axes)
                .mapToObj(axis -> KnotVector.of(
                        0,
                        IntStream.rangeClosed(0, count(axis)).asDoubleStream().toArray()))
                .toList();
        ControlNet net =
                ControlNet.of(counts, rows.stream().flatMap(List::stream).toList(), 3, null);
        for (int axis = 0; axis < axes; axis++) {
            net = net.with(axis, step.apply(axis, net.polygon(axis).values));
        }
        return net.requireFinite();
    }
}
