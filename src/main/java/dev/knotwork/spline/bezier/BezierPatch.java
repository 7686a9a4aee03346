package dev.knotwork.spline.bezier;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.numeric.Checkpoints;
import dev.knotwork.space.Box;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.ControlPolygon;
import dev.knotwork.spline.kernel.KnotVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * One Bézier piece of a curve or a surface, in homogeneous coordinates: what subdivision works on. While its weights are
 * positive, it lies in the convex hull of its points.
 */
public final class BezierPatch {
    /** wx, wy, wz and w. */
    public final List<BernsteinPolynomial> coordinates;

    /** The parameters of the whole spline at which it starts and ends, for two axes. A curve's second are 0. */
    public final double[] low;

    public final double[] high;

    public BezierPatch(List<BernsteinPolynomial> coordinates, double[] low, double[] high) {
        this.coordinates = coordinates;
        this.low = low;
        this.high = high;
    }

    /** The pieces of a net, row by row. */
    public static List<BezierPatch> of(ControlNet net) {
        ControlNet pieces = net.alongAll(ControlPolygon::pieces);
        boolean curve = net.axes() == 1;
        double[] uBreaks = net.knots(0).breaks();
        double[] vBreaks = curve ? new double[2] : net.knots(1).breaks();
        int rows = net.knots(0).degree() + 1;
        int columns = curve ? 1 : net.knots(1).degree() + 1;
        int rowLength = (vBreaks.length - 1) * columns;
        List<BezierPatch> patches = new ArrayList<>();
        for (int k = 0; k < uBreaks.length - 1; k++) {
            for (int l = 0; l < vBreaks.length - 1; l++) {
                Checkpoints.at(patches.size(), 4L * rows * columns);
                double[][] values = new double[4][rows * columns];
                for (int i = 0; i < rows * columns; i++) {
                    int point = (k * rows + i / columns) * rowLength + l * columns + i % columns;
                    for (int c = 0; c < net.dimension; c++) {
                        values[c][i] = pieces.values[point * net.width() + c];
                    }
                    values[3][i] = pieces.weight(point);
                }
                patches.add(new BezierPatch(
                        List.of(
                                new BernsteinPolynomial(rows, columns, values[0]),
                                new BernsteinPolynomial(rows, columns, values[1]),
                                new BernsteinPolynomial(rows, columns, values[2]),
                                new BernsteinPolynomial(rows, columns, values[3])),
                        new double[] {uBreaks[k], vBreaks[l]},
                        new double[] {uBreaks[k + 1], vBreaks[l + 1]}));
            }
        }
        return patches;
    }

    /** The rational net of pieces that these patches make, which stand in the order that {@link #of} gives. */
    public static ControlNet join(List<BezierPatch> patches, ControlNet like) {
        BernsteinPolynomial shape = patches.get(0).weights();
        List<KnotVector> knots = IntStream.range(0, like.axes())
                .mapToObj(axis -> {
                    int order = axis == 0 ? shape.rows : shape.columns;
                    return KnotVector.clamped(order - 1, order, like.knots(axis).breaks());
                })
                .toList();
        int across = like.axes() == 1 ? 1 : knots.get(1).pointCount() / shape.columns;
        int width = like.dimension + 1;
        double[] values = new double[patches.size() * shape.values.length * width];
        for (int n = 0; n < patches.size(); n++) {
            for (int i = 0; i < shape.values.length; i++) {
                int row = n / across * shape.rows + i / shape.columns;
                int point = (row * across + n % across) * shape.columns + i % shape.columns;
                for (int c = 0; c < width; c++) {
                    values[point * width + c] = patches.get(n).coordinates.get(c < like.dimension ? c : 3).values[i];
                }
            }
        }
        return new ControlNet(knots, values, like.dimension, true);
    }

    public BernsteinPolynomial weights() {
        return coordinates.get(3);
    }

    public int size() {
        return weights().values.length;
    }

    public Vector3 point(int index) {
        double w = weights().values[index];
        return new Vector3(
                coordinates.get(0).values[index] / w,
                coordinates.get(1).values[index] / w,
                coordinates.get(2).values[index] / w);
    }

    public List<Vector3> points() {
        List<Vector3> points = new ArrayList<>(size());
        for (int i = 0; i < size(); i++) {
            points.add(point(i));
        }
        return points;
    }

    /** A value for each control point. */
    public BernsteinPolynomial map(ToDoubleFunction<Vector3> function) {
        double[] values = new double[size()];
        Arrays.setAll(values, i -> function.applyAsDouble(point(i)));
        return BernsteinPolynomial.with(weights(), values);
    }

    /** The largest weight over the least. */
    public double weightRatio() {
        DoubleSummaryStatistics range = Arrays.stream(weights().values).summaryStatistics();
        return range.getMax() / range.getMin();
    }

    double middle(int axis) {
        return (low[axis] + high[axis]) / 2;
    }

    /** Whether there is a double between its ends. */
    public boolean canSplit(int axis) {
        return low[axis] < middle(axis) && middle(axis) < high[axis];
    }

    public List<BezierPatch> halves(int axis) {
        BernsteinPolynomial[] first = new BernsteinPolynomial[coordinates.size()];
        BernsteinPolynomial[] second = new BernsteinPolynomial[first.length];
        for (int c = 0; c < first.length; c++) {
            List<BernsteinPolynomial> pair = coordinates.get(c).halves(axis);
            first[c] = pair.get(0);
            second[c] = pair.get(1);
        }
        double[] firstHigh = high.clone();
        double[] secondLow = low.clone();
        firstHigh[axis] = middle(axis);
        secondLow[axis] = middle(axis);
        return List.of(
                new BezierPatch(List.of(first), low, firstHigh), new BezierPatch(List.of(second), secondLow, high));
    }

    /** This plus a multiple of another piece over the same parameters, over the product of their weights. */
    public BezierPatch plus(BezierPatch other, double factor) {
        Cancellation.check();
        List<BernsteinPolynomial> sum = new ArrayList<>();
        for (int c = 0; c < 3; c++) {
            sum.add(coordinates
                    .get(c)
                    .times(other.weights())
                    .plus(other.coordinates.get(c).times(weights()), factor));
        }
        sum.add(weights().times(other.weights()));
        return new BezierPatch(sum, low, high);
    }

    /** This less another piece over the same parameters. Two polynomial pieces keep the higher of their degrees. */
    public BezierPatch minus(BezierPatch other) {
        if (!isPolynomial() || !other.isPolynomial()) {
            return plus(other, -1);
        }
        int rows = Math.max(weights().rows, other.weights().rows);
        int columns = Math.max(weights().columns, other.weights().columns);
        BernsteinPolynomial[] difference = new BernsteinPolynomial[3];
        for (int c = 0; c < 3; c++) {
            difference[c] = coordinates
                    .get(c)
                    .elevated(rows, columns)
                    .plus(other.coordinates.get(c).elevated(rows, columns), -1);
        }
        return polynomial(difference[0], difference[1], difference[2]).over(low, high);
    }

    /** The piece over the unit square with three coordinates of the same degrees, and no weights. */
    public static BezierPatch polynomial(BernsteinPolynomial x, BernsteinPolynomial y, BernsteinPolynomial z) {
        return new BezierPatch(
                List.of(x, y, z, BernsteinPolynomial.one(x.rows, x.columns)), new double[2], new double[] {1, 1});
    }

    /** The same with its control points given row by row. */
    public static BezierPatch polynomial(int columns, Vector3... points) {
        BernsteinPolynomial[] xyz = new BernsteinPolynomial[3];
        for (int c = 0; c < 3; c++) {
            xyz[c] = new BernsteinPolynomial(points.length / columns, columns, new double[points.length]);
            for (int i = 0; i < points.length; i++) {
                xyz[c].values[i] = points[i].get(c);
            }
        }
        return polynomial(xyz[0], xyz[1], xyz[2]);
    }

    /** The same points, with other parameters at its corners. */
    public BezierPatch over(double[] otherLow, double[] otherHigh) {
        return new BezierPatch(coordinates, otherLow, otherHigh);
    }

    public boolean isPolynomial() {
        for (double weight : weights().values) {
            if (weight != 1) {
                return false;
            }
        }
        return true;
    }

    /** The piece that results from a change of variables in each coordinate. */
    public BezierPatch changed(UnaryOperator<BernsteinPolynomial> change) {
        BernsteinPolynomial x = change.apply(coordinates.get(0));
        return new BezierPatch(
                List.of(
                        x,
                        change.apply(coordinates.get(1)),
                        change.apply(coordinates.get(2)),
                        isPolynomial() ? BernsteinPolynomial.one(x.rows, x.columns) : change.apply(weights())),
                low,
                high);
    }

    /** The part between two shares of the way along an axis, which may descend. */
    public BezierPatch part(int axis, double from, double to) {
        if (from == 0 && to == 1) {
            return this;
        }
        double[] partLow = low.clone();
        double[] partHigh = high.clone();
        partLow[axis] = low[axis] + from * (high[axis] - low[axis]);
        partHigh[axis] = low[axis] + to * (high[axis] - low[axis]);
        return changed(each -> each.part(axis, from, to)).over(partLow, partHigh);
    }

    public BezierPatch mapped(Transform map) {
        double[][] moved = new double[3][size()];
        for (int i = 0; i < size(); i++) {
            Vector3 point = map.apply(point(i));
            for (int c = 0; c < 3; c++) {
                moved[c][i] = point.get(c) * weights().values[i];
            }
        }
        return new BezierPatch(
                List.of(
                        BernsteinPolynomial.with(weights(), moved[0]),
                        BernsteinPolynomial.with(weights(), moved[1]),
                        BernsteinPolynomial.with(weights(), moved[2]),
                        weights()),
                low,
                high);
    }

    public Vector3 start() {
        return point(0);
    }

    public Vector3 end() {
        return point(size() - 1);
    }

    /** The box of its control points. */
    public Box box() {
        return Box.of(points());
    }
}
