package dev.knotwork.spline.bezier;

import dev.knotwork.numeric.Checkpoints;
import dev.knotwork.spline.kernel.Binomials;
import java.util.Arrays;
import java.util.List;

/** A polynomial in one or two variables over the unit square, by its Bézier coefficients. A curve's has one column. */
public final class BernsteinPolynomial {
    public final int rows;
    public final int columns;
    public final double[] values;

    public BernsteinPolynomial(int rows, int columns, double[] values) {
        this.rows = rows;
        this.columns = columns;
        this.values = values;
    }

    /** The product, whose degrees are the sums of the two. */
    public BernsteinPolynomial times(BernsteinPolynomial other) {
        int newColumns = columns + other.columns - 1;
        BernsteinPolynomial product = new BernsteinPolynomial(
                rows + other.rows - 1, newColumns, new double[(rows + other.rows - 1) * newColumns]);
        double[] left = scaledByBinomials(1);
        double[] right = other.scaledByBinomials(1);
        for (int a = 0; a < left.length; a++) {
            Checkpoints.at(a, right.length);
            int corner = a / columns * newColumns + a % columns;
            for (int k = 0; k < other.rows; k++) {
                int target = corner + k * newColumns;
                for (int l = 0; l < other.columns; l++) {
                    product.values[target + l] += left[a] * right[k * other.columns + l];
                }
            }
        }
        return with(product, product.scaledByBinomials(-1));
    }

    /** The coefficients times their binomials, for a power of 1, or over them, for -1. Products are convolutions of the former. */
    public double[] scaledByBinomials(int power) {
        double[] down = Binomials.row(rows - 1);
        double[] across = Binomials.row(columns - 1);
        double[] scaled = new double[values.length];
        for (int row = 0, i = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++, i++) {
                double factor = down[row] * across[column];
                scaled[i] = power > 0 ? values[i] * factor : values[i] / factor;
            }
        }
        return scaled;
    }

    /** This plus a multiple of another of the same degrees. */
    public BernsteinPolynomial plus(BernsteinPolynomial other, double factor) {
        double[] sum = new double[values.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = values[i] + factor * other.values[i];
        }
        return with(this, sum);
    }

    /** The derivative along an axis, over an interval of that length. That of a constant has no coefficients. */
    public BernsteinPolynomial slope(int axis, double length) {
        int newRows = rows - (axis == 0 ? 1 : 0);
        int newColumns = columns - (axis == 0 ? 0 : 1);
        double factor = (axis == 0 ? newRows : newColumns) / length;
        double[] slopes = new double[newRows * newColumns];
        for (int i = 0; i < slopes.length; i++) {
            int at = i / newColumns * columns + i % newColumns;
            slopes[i] = factor * (values[at + (axis == 0 ? columns : 1)] - values[at]);
        }
        return new BernsteinPolynomial(newRows, newColumns, slopes);
    }

    /** The two halves along an axis, by de Casteljau's algorithm. */
    public List<BernsteinPolynomial> halves(int axis) {
        int count = axis == 0 ? rows : columns;
        int step = axis == 0 ? columns : 1;
        double[] first = values.clone();
        double[] second = values.clone();
        for (int line = 0; line < values.length / count; line++) {
            DeCasteljau.halve(first, second, axis == 0 ? line : line * columns, step, count);
        }
        return List.of(with(this, first), with(this, second));
    }

    /** The same shape as a given polynomial, with other coefficients. */
    public static BernsteinPolynomial with(BernsteinPolynomial shape, double[] values) {
        return new BernsteinPolynomial(shape.rows, shape.columns, values);
    }

    /** One of a single variable. It keeps the array. */
    public static BernsteinPolynomial of(double... values) {
        return new BernsteinPolynomial(values.length, 1, values);
    }

    static BernsteinPolynomial one(int rows, int columns) {
        double[] ones = new double[rows * columns];
        Arrays.fill(ones, 1);
        return new BernsteinPolynomial(rows, columns, ones);
    }

    /** The same polynomial with at least so many coefficients along each axis. */
    public BernsteinPolynomial elevated(int leastRows, int leastColumns) {
        return leastRows <= rows && leastColumns <= columns
                ? this
                : times(one(Math.max(0, leastRows - rows) + 1, Math.max(0, leastColumns - columns) + 1));
    }

    /** The part between two values within [0, 1] of one variable, which may descend. */
    public BernsteinPolynomial part(int axis, double from, double to) {
        int count = axis == 0 ? rows : columns;
        double[] part = values.clone();
        for (int line = 0; line < values.length / count; line++) {
            DeCasteljau.restrict(part, axis == 0 ? line : line * columns, axis == 0 ? columns : 1, count, from, to);
        }
        return with(this, part);
    }

    /** The polynomial of the other variable that is left when one is fixed. */
    public BernsteinPolynomial at(int axis, double value) {
        int count = axis == 0 ? rows : columns;
        int stride = axis == 0 ? columns : 1;
        double[] work = values.clone();
        double[] line = new double[values.length / count];
        for (int i = 0; i < line.length; i++) {
            int start = axis == 0 ? i : i * columns;
            DeCasteljau.restrict(work, start, stride, count, 0, value);
            line[i] = work[start + (count - 1) * stride];
        }
        return of(line);
    }

    public BernsteinPolynomial transposed() {
        double[] turned = new double[values.length];
        for (int i = 0; i < turned.length; i++) {
            turned[i % columns * rows + i / columns] = values[i];
        }
        return new BernsteinPolynomial(columns, rows, turned);
    }
}
