package dev.knotwork.spline;

import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Points in rows of equal length, from which a curve (rows of one) or a surface is made. */
record Grid(List<List<Vector3>> rows, int axes) {
    Grid {
        if (rows.isEmpty()
                || rows.stream()
                        .anyMatch(row ->
                                row.isEmpty() || row.size() != rows.get(0).size())) {
            throw new GeometryException("the points must stand in rows of one length, and there must be some");
        }
    }

    static Grid ofCurve(List<Vector3> points) {
        return new Grid(points.stream().map(List::of).toList(), 1);
    }

    static Grid ofSurface(List<List<Vector3>> rows) {
        return new Grid(rows.stream().map(List::copyOf).toList(), 2);
    }

    int count(int axis) {
        return axis == 0 ? rows.size() : rows.get(0).size();
    }

    /** Point {@code index} along an axis, on one of the lines that run that way. */
    Vector3 point(int axis, int index, int line) {
        return axis == 0 ? rows.get(index).get(line) : rows.get(line).get(index);
    }

    /** Without the last points along an axis if they repeat the first, as people often close a loop. */
    Grid withoutRepeat(int axis) {
        int last = count(axis) - 1;
        if (last == 0
                || IntStream.range(0, count(1 - axis))
                        .anyMatch(line -> !point(axis, 0, line).equals(point(axis, last, line)))) {
            return this;
        }
        return new Grid(
                axis == 0
                        ? rows.subList(0, last)
                        : rows.stream().map(row -> row.subList(0, last)).toList(),
                axes);
    }

    /** Makes a spline by one linear step along each axis, from rows of data to a strip. */
    Net spline(BiFunction<Integer, double[], Strip> step) {
        List<Knots> counts = IntStream.range(0, axes)
                .mapToObj(axis -> Knots.uniform(0, count(axis)))
                .toList();
        Net net = Nurbs.net(counts, rows.stream().flatMap(List::stream).toList(), 3, null);
        for (int axis = 0; axis < axes; axis++) {
            net = net.with(axis, step.apply(axis, net.strip(axis).values));
        }
        return net.requireFinite();
    }
}
