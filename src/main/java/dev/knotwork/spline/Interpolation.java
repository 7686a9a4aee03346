package dev.knotwork.spline;

import dev.knotwork.space.Vector3;
import dev.knotwork.spline.construction.InterpolationConditions;
import dev.knotwork.spline.construction.Periodicity;
import dev.knotwork.spline.construction.PointGrid;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.ControlPolygon;
import dev.knotwork.spline.kernel.KnotVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Splines through points and grids, over [0, 1], in time linear in the number of points. The degree is lowered where
 * there are too few points for it.
 */
public record Interpolation(int degree, Spacing spacing) {
    public static final Interpolation CUBIC = new Interpolation(3, Spacing.CHORD_LENGTH);

    public Interpolation {
        if (degree < 1) {
            throw new IllegalArgumentException("the degree must be at least 1, not " + degree);
        }
    }

    public NurbsCurve through(List<Vector3> points, Ends ends) {
        return new NurbsCurve(through(PointGrid.ofCurve(points), List.of(ends)));
    }

    /** Point (i, j) is {@code rows.get(i).get(j)}, with i along u and j along v. */
    public NurbsSurface through(List<List<Vector3>> rows, Ends alongU, Ends alongV) {
        return new NurbsSurface(through(PointGrid.ofSurface(rows), List.of(alongU, alongV)));
    }

    private ControlNet through(PointGrid given, List<Ends> ends) {
        PointGrid grid = given;
        for (int axis = 0; axis < ends.size(); axis++) {
            grid = ends.get(axis).equals(Ends.PERIODIC) ? grid.withoutRepeat(axis) : grid;
        }
        List<Axis> axes = new ArrayList<>();
        for (int axis = 0; axis < ends.size(); axis++) {
            Ends rule = ends.get(axis);
            if (rule instanceof Ends.Tangents tangents
                    && (degree < 2
                            || Math.min(tangents.start().size(), tangents.end().size()) != given.count(1 - axis))) {
                throw new IllegalArgumentException("tangents need degree 2 or more, and one for each end of each line");
            }
            axes.add(axis(spacing.parameters(grid, axis, rule.equals(Ends.PERIODIC)), rule));
        }
        return withEndData(grid, axes).spline((axis, data) -> axes.get(axis).solve(data));
    }

    /** The conditions along one axis: {@code extra} derivatives at the start, the points, and as many at the end. */
    private record Axis(InterpolationConditions conditions, Ends ends, int extra) {
        ControlPolygon solve(double[] data) {
            return ends.equals(Ends.PERIODIC) ? conditions.solvePeriodic(data) : conditions.solve(data);
        }

        Vector3 derivative(boolean atStart, int line) {
            return ends instanceof Ends.Tangents tangents
                    ? (atStart ? tangents.start() : tangents.end()).get(line)
                    : Vector3.ZERO;
        }
    }

    private Axis axis(double[] parameters, Ends ends) {
        int count = parameters.length;
        if (ends.equals(Ends.PERIODIC)) {
            return periodic(parameters);
        }
        boolean natural = ends.equals(Ends.NATURAL);
        int tangents = ends instanceof Ends.Tangents ? 1 : 0;
        int used = Math.min(degree, natural ? 2 * count - 1 : count + 2 * tangents - 1);
        int extra = natural ? used / 2 : tangents;
        IntToDoubleFunction site = i -> parameters[Math.max(0, Math.min(count - 1, i - extra))];
        // An odd degree has its knots at the sites, and an even one between them.
        double[] breaks = new double[count + 2 * extra - used + 1];
        Arrays.setAll(breaks, i -> (site.applyAsDouble(i + (used - 1) / 2) + site.applyAsDouble(i + used / 2)) / 2);
        breaks[0] = 0;
        breaks[breaks.length - 1] = 1;
        InterpolationConditions conditions = new InterpolationConditions(KnotVector.clamped(used, 1, breaks));
        int order = natural ? used / 2 + 1 : 1;
        IntStream.range(0, extra).forEach(k -> conditions.add(0, false, order + k));
        Arrays.stream(parameters).forEach(t -> conditions.add(t, false, 0));
        IntStream.range(0, extra).forEach(k -> conditions.add(1, true, order + k));
        return new Axis(conditions, ends, extra);
    }

    /** An even degree has its knots between the points, so its domain starts half a step before the first. */
    private Axis periodic(double[] parameters) {
        int count = parameters.length - 1;
        double[] period = parameters.clone();
        if (degree % 2 == 0) {
            Arrays.setAll(
                    period, i -> i == 0 ? (parameters[count - 1] - 1) / 2 : (parameters[i - 1] + parameters[i]) / 2);
        }
        InterpolationConditions conditions = new InterpolationConditions(Periodicity.extend(degree, period));
        Arrays.stream(parameters, 0, count).forEach(t -> conditions.add(t, false, 0));
        return new Axis(conditions, Ends.PERIODIC, 0);
    }

    /** The grid with a border for the derivatives at its ends. */
    private static PointGrid withEndData(PointGrid grid, List<Axis> axes) {
        int top = axes.get(0).extra;
        int left = axes.size() == 2 ? axes.get(1).extra : 0;
        List<List<Vector3>> rows = new ArrayList<>();
        for (int i = -top; i < grid.count(0) + top; i++) {
            List<Vector3> row = new ArrayList<>();
            for (int j = -left; j < grid.count(1) + left; j++) {
                boolean inU = i >= 0 && i < grid.count(0);
                boolean inV = j >= 0 && j < grid.count(1);
                if (inU) {
                    row.add(inV ? grid.point(0, i, j) : axes.get(1).derivative(j < 0, i));
                } else {
                    row.add(inV ? axes.get(0).derivative(i < 0, j) : Vector3.ZERO);
                }
            }
            rows.add(row);
        }
        return new PointGrid(rows, grid.axes());
    }
}
