package dev.knotwork.spline.kernel;

import dev.knotwork.numeric.Triples;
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
public final class ControlNet {
    public final List<KnotVector> knots;
    public final double[] values;
    public final int dimension;
    public final boolean rational;

    public ControlNet(List<KnotVector> knots, double[] values, int dimension, boolean rational) {
        this.knots = knots;
        this.values = values;
        this.dimension = dimension;
        this.rational = rational;
    }

    /** A net from control points, row by row, and their weights if there are any. */
    public static ControlNet of(
            List<KnotVector> knots, List<Vector3> points, int dimension, double @Nullable [] weights) {
        int width = weights == null ? dimension : dimension + 1;
        double[] values = new double[points.size() * width];
        int offset = 0;
        for (Vector3 point : points) {
            double weight = weights == null ? 1 : weights[offset / width];
            for (int c = 0; c < width; c++) {
                values[offset++] = c < dimension ? point.get(c) * weight : weight;
            }
        }
        return new ControlNet(knots, values, dimension, weights != null).requireFinite();
    }

    /** A net of the same kind, with other coefficients. */
    public ControlNet with(double[] newValues) {
        return new ControlNet(knots, newValues, dimension, rational);
    }

    public int axes() {
        return knots.size();
    }

    public KnotVector knots(int axis) {
        return knots.get(axis);
    }

    /** The first parameter of each axis. */
    public double[] starts() {
        return knots.stream().mapToDouble(KnotVector::start).toArray();
    }

    /** How many numbers make one point. */
    public int width() {
        return rational ? dimension + 1 : dimension;
    }

    public int size() {
        return values.length / width();
    }

    /** The place along one axis of the point with that running index. */
    public int indexAlong(int axis, int point) {
        int rowLength = knots(axes() - 1).pointCount();
        return axis == axes() - 1 ? point % rowLength : point / rowLength;
    }

    public double weight(int point) {
        return rational ? values[point * width() + dimension] : 1;
    }

    public double[] weights() {
        double[] weights = new double[size()];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = weight(i);
        }
        return weights;
    }

    public List<Vector3> points() {
        Vector3[] points = new Vector3[size()];
        for (int i = 0; i < points.length; i++) {
            points[i] = point(i);
        }
        return List.of(points);
    }

    /** Whether every weight is above that share of the largest in size. */
    public boolean hasWeightsAbove(double share) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int at = dimension; rational && at < values.length; at += dimension + 1) {
            least = Math.min(least, values[at]);
            most = Math.max(most, Math.abs(values[at]));
        }
        return least > share * most;
    }

    public Vector3 point(int point) {
        return project(values, point * width());
    }

    /** The place in space of the homogeneous point at that offset. */
    Vector3 project(double[] points, int offset) {
        double weight = rational ? points[offset + dimension] : 1;
        return new Vector3(
                points[offset] / weight, points[offset + 1] / weight, dimension == 2 ? 0 : points[offset + 2] / weight);
    }

    /** The net as a curve along one axis. A surface's has a whole row for each control point. */
    public ControlPolygon polygon(int axis) {
        KnotVector along = knots(axis);
        double[] rows = axis == 0 ? values : transpose(values, knots(0).pointCount(), along.pointCount());
        return new ControlPolygon(along, rows, values.length / along.pointCount());
    }

    /** The net that has this control polygon along one axis. */
    public ControlNet with(int axis, ControlPolygon polygon) {
        List<KnotVector> newKnots = new ArrayList<>(knots);
        newKnots.set(axis, polygon.knots);
        double[] rows = axis == 0 ? polygon.values : transpose(polygon.values, polygon.size(), knots(0).pointCount());
        return new ControlNet(List.copyOf(newKnots), rows, dimension, rational);
    }

    /** Applies an operation on curves along one axis. If that changes nothing, the result is this very net. */
    @SuppressWarnings("ReferenceEquality")
    public ControlNet along(int axis, UnaryOperator<ControlPolygon> operation) {
        ControlPolygon before = polygon(axis);
        ControlPolygon after = operation.apply(before);
        return after == before ? this : with(axis, after);
    }

    /** The last axis goes first: it needs transposing, and most operations make a net larger. */
    public ControlNet alongAll(UnaryOperator<ControlPolygon> operation) {
        ControlNet net = this;
        for (int axis = axes() - 1; axis >= 0; axis--) {
            net = net.along(axis, operation);
        }
        return net;
    }

    /** The homogeneous point at one parameter of the domain for each axis. */
    public double[] evaluate(double... parameters) {
        double u = parameters[0];
        double v = parameters[axes() - 1];
        return Derivatives.homogeneous(
                this,
                new Site(u, knots(0).span(u)),
                new Site(v, knots(axes() - 1).span(v)),
                0,
                0);
    }

    /** The point in space at one parameter for each axis; refuses parameters outside the domain. */
    public Vector3 pointAt(double... parameters) {
        double[] point = Triples.of(1);
        new NetEvaluator(this, 0, 0).evaluate(parameters[0], parameters[axes() - 1], point);
        return Triples.get(point, 0);
    }

    /** This net, after refusing NaN and infinity. */
    public ControlNet requireFinite() {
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
        return other instanceof ControlNet net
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
