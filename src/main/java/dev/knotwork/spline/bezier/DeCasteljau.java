package dev.knotwork.spline.bezier;

import dev.knotwork.spline.kernel.Binomials;

/**
 * De Casteljau's algorithm on one coordinate of one Bézier piece over [0, 1]. It needs no knots, which makes it several
 * times cheaper than the kernel for splines. The given coefficients are never changed.
 */
public final class DeCasteljau {
    private DeCasteljau() {}

    /** The value at s. The degree is at least 1. */
    public static double value(double[] coefficients, double s) {
        double[] last = lastTwo(coefficients, s);
        return last[0] + s * (last[1] - last[0]);
    }

    /** The value at an s within [0, 1], by Horner's rule for the Bernstein basis. It takes linear time, and no copy. */
    static double sum(double[] coefficients, double s) {
        double[] binomials = Binomials.row(coefficients.length - 1);
        double power = 1;
        double sum = coefficients[0];
        for (int i = 1; i < coefficients.length; i++) {
            power *= s;
            sum = sum * (1 - s) + power * binomials[i] * coefficients[i];
        }
        return sum;
    }

    /** The derivative at s. The degree is at least 1. */
    public static double derivative(double[] coefficients, double s) {
        double[] last = lastTwo(coefficients, s);
        return (last.length - 1) * (last[1] - last[0]);
    }

    private static double[] lastTwo(double[] coefficients, double s) {
        double[] work = coefficients.clone();
        for (int count = work.length - 1; count > 1; count--) {
            interpolate(work, count, s);
        }
        return work;
    }

    /** The coefficients of the part between two values of s. They are blossoms of the whole. */
    public static double[] part(double[] coefficients, double from, double to) {
        double[] part = new double[coefficients.length];
        for (int k = 0; k < part.length; k++) {
            double[] work = coefficients.clone();
            for (int count = part.length - 1; count > 0; count--) {
                interpolate(work, count, count <= k ? to : from);
            }
            part[k] = work[0];
        }
        return part;
    }

    private static void interpolate(double[] work, int count, double s) {
        for (int i = 0; i < count; i++) {
            work[i] += s * (work[i + 1] - work[i]);
        }
    }

    /** The coefficients of the first half, and of the second. */
    public static double[][] halves(double[] coefficients) {
        double[][] halves = {coefficients.clone(), coefficients.clone()};
        halve(halves[0], halves[1], 0, 1, coefficients.length);
        return halves;
    }

    /** Halves one line of a grid in place. Both arrays hold its {@code count} coefficients, {@code stride} apart. */
    public static void halve(double[] first, double[] second, int start, int stride, int count) {
        for (int level = 1; level < count; level++) {
            for (int i = 0, at = start; i < count - level; i++, at += stride) {
                second[at] = (second[at] + second[at + stride]) / 2;
            }
            first[start + level * stride] = second[start];
        }
    }

    /** Cuts one line of a grid down to its part between two values of s within [0, 1], in place. They may descend. */
    static void restrict(double[] values, int start, int stride, int count, double from, double to) {
        double low = Math.min(from, to);
        double high = Math.max(from, to);
        int last = start + (count - 1) * stride;
        for (int level = 1; level < count && high < 1; level++) {
            for (int at = last; at >= start + level * stride; at -= stride) {
                values[at] = values[at - stride] + high * (values[at] - values[at - stride]);
            }
        }
        for (int level = 1; level < count && low > 0; level++) {
            for (int at = start; at <= last - level * stride; at += stride) {
                values[at] += low / high * (values[at + stride] - values[at]);
            }
        }
        for (int i = start, j = last; from > to && i < j; i += stride, j -= stride) {
            double kept = values[i];
            values[i] = values[j];
            values[j] = kept;
        }
    }
}
