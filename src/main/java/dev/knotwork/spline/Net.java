package dev.knotwork.spline;

import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The coefficients of a curve (one axis) or a surface (two), so that each algorithm is written once for both.
 *
 * <p>Points stand row by row, the last axis running fastest. Each has {@code dimension} coordinates; in a rational net
 * they are multiplied by the weight, which follows them. The array is never changed.
 */
final class Net {
    final List<Knots> knots;
    final double[] values;
    final int dimension;
    final boolean rational;

    Net(List<Knots> knots, double[] values, int dimension, boolean rational) {
        this.knots = knots;
        this.values = values;
        this.dimension = dimension;
        this.rational = rational;
    }

    /** A net of the same kind, with other coefficients. */
    Net with(double[] newValues) {
        return new Net(knots, newValues, dimension, rational);
    }

    int axes() {
        return knots.size();
    }

    Knots knots(int axis) {
        return knots.get(axis);
    }

    /** The first parameter of each axis. */
    double[] starts() {
        return knots.stream().mapToDouble(Knots::start).toArray();
    }

    /** How many numbers make one point. */
    int width() {
        return rational ? dimension + 1 : dimension;
    }

    int size() {
        return values.length / width();
    }

    /** The place along one axis of the point with that running index. */
    int indexAlong(int axis, int point) {
        int rowLength = knots(axes() - 1).pointCount();
        return axis == axes() - 1 ? point % rowLength : point / rowLength;
    }

    double weight(int point) {
        return rational ? values[point * width() + dimension] : 1;
    }

    double[] weights() {
        double[] weights = new double[size()];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = weight(i);
        }
        return weights;
    }

    List<Vector3> points() {
        Vector3[] points = new Vector3[size()];
        for (int i = 0; i < points.length; i++) {
            points[i] = point(i);
        }
        return List.of(points);
    }

    /** Whether every weight is above that share of the largest in size. */
    boolean hasWeightsAbove(double share) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int at = dimension; rational && at < values.length; at += dimension + 1) {
            least = Math.min(least, values[at]);
            most = Math.max(most, Math.abs(values[at]));
        }
        return least > share * most;
    }

    Vector3 point(int point) {
        return project(values, point * width());
    }

    /** The place in space of the homogeneous point at that offset. */
    Vector3 project(double[] points, int offset) {
        double weight = rational ? points[offset + dimension] : 1;
        return new Vector3(
                points[offset] / weight, points[offset + 1] / weight, dimension == 2 ? 0 : points[offset + 2] / weight);
    }

    /** The net as a curve along one axis. A surface's has a whole row for each control point. */
    Strip strip(int axis) {
        Knots along = knots(axis);
        double[] rows = axis == 0 ? values : transpose(values, knots(0).pointCount(), along.pointCount());
        return new Strip(along, rows, values.length / along.pointCount());
    }

    /** The net that has this strip along one axis. */
    Net with(int axis, Strip strip) {
        List<Knots> newKnots = new ArrayList<>(knots);
        newKnots.set(axis, strip.knots);
        double[] rows = axis == 0 ? strip.values : transpose(strip.values, strip.size(), knots(0).pointCount());
        return new Net(List.copyOf(newKnots), rows, dimension, rational);
    }

    /** Applies an operation on curves along one axis. If that changes nothing, the result is this very net. */
    @SuppressWarnings("ReferenceEquality")
    Net along(int axis, UnaryOperator<Strip> operation) {
        Strip before = strip(axis);
        Strip after = operation.apply(before);
        return after == before ? this : with(axis, after);
    }

    /** The last axis goes first: it needs transposing, and most operations make a net larger. */
    Net alongAll(UnaryOperator<Strip> operation) {
        Net net = this;
        for (int axis = axes() - 1; axis >= 0; axis--) {
            net = net.along(axis, operation);
        }
        return net;
    }

    /** The homogeneous point at one parameter of the domain for each axis. */
    double[] evaluate(double... parameters) {
        int width = width();
        double[] point = new double[width];
        Knots across = knots(axes() - 1);
        int span = across.span(parameters[axes() - 1]);
        double[] weights = across.basis(span, parameters[axes() - 1]);
        int first = span - across.degree();
        Strip points = new Strip(across, values, width);
        if (axes() == 1) {
            points.blend(first, weights, point, 0);
            return point;
        }
        Knots down = knots(0);
        int rowSpan = down.span(parameters[0]);
        double[] column = new double[(down.degree() + 1) * width];
        for (int i = 0; i <= down.degree(); i++) {
            points.blend((rowSpan - down.degree() + i) * across.pointCount() + first, weights, column, i * width);
        }
        new Strip(down, column, width).blend(0, down.basis(rowSpan, parameters[0]), point, 0);
        return point;
    }

    /** The point in space at one parameter for each axis; refuses parameters outside the domain. */
    Vector3 pointAt(double... parameters) {
        double[] inside = new double[axes()];
        for (int axis = 0; axis < inside.length; axis++) {
            inside[axis] = knots(axis).inDomain(parameters[axis]);
        }
        return project(evaluate(inside), 0);
    }

    /** This net, after refusing NaN and infinity. */
    Net requireFinite() {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                throw new GeometryException("a coordinate or a weight is out of range: " + value);
            }
        }
        return this;
    }

    private double[] transpose(double[] points, int rows, int columns) {
        int width = width();
        double[] swapped = new double[points.length];
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                for (int c = 0; c < width; c++) {
                    swapped[(j * rows + i) * width + c] = points[(i * columns + j) * width + c];
                }
            }
        }
        return swapped;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Net net
                && dimension == net.dimension
                && rational == net.rational
                && knots.equals(net.knots)
                && Arrays.equals(values, net.values);
    }

    @Override
    public int hashCode() {
        return 31 * knots.hashCode() + Arrays.hashCode(values);
    }
}
