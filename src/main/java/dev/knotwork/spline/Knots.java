package dev.knotwork.spline;

import dev.knotwork.space.GeometryException;
import dev.knotwork.spline.construction.Periodicity;
import dev.knotwork.spline.kernel.BasisFunctions;
import dev.knotwork.spline.kernel.KnotVector;
import dev.knotwork.spline.kernel.Site;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A degree and a knot vector: together, a B-spline basis.
 *
 * <p>With n basis functions of degree p there are n + p + 1 knots, and the domain runs from knot p to knot n. No knot
 * stands more than p + 1 times; one that stands k times leaves a spline C<sup>p − k</sup> there.
 */
public final class Knots {

    final KnotVector vector;

    Knots(KnotVector vector) {
        this.vector = vector;
    }

    /** The knots as given, with repeats written out. */
    public static Knots of(int degree, double... knots) {
        return new Knots(KnotVector.of(degree, knots));
    }

    /** Each knot as many times as its multiplicity says. */
    public static Knots of(int degree, double[] knots, int[] multiplicities) {
        return new Knots(KnotVector.of(degree, knots, multiplicities));
    }

    /** Knots that stand degree + 1 times at the ends, and {@code multiplicity} times at each other break. */
    public static Knots clamped(int degree, int multiplicity, double... breaks) {
        return new Knots(KnotVector.clamped(degree, multiplicity, breaks));
    }

    /** Clamped knots with a simple one at each whole number from 0, for that many control points. */
    public static Knots quasiUniform(int degree, int pointCount) {
        requireEnoughPoints(degree, pointCount);
        return clamped(degree, 1, wholeNumbers(0, pointCount - degree));
    }

    /** Simple knots at each whole number from −degree, for that many control points. The domain starts at 0. */
    public static Knots uniform(int degree, int pointCount) {
        requireEnoughPoints(degree, pointCount);
        return of(degree, wholeNumbers(-degree, pointCount));
    }

    /** The knots of Bézier pieces that share their end points, with breaks at each whole number from 0. */
    public static Knots bezier(int degree, int pointCount) {
        requireEnoughPoints(degree, pointCount);
        if (degree == 0 || (pointCount - 1) % degree != 0) {
            throw new GeometryException(
                    pointCount + " control points make no whole number of Bézier pieces of degree " + degree);
        }
        return clamped(degree, degree, wholeNumbers(0, (pointCount - 1) / degree));
    }

    /**
     * Knots whose spacing repeats, for a closed spline.
     *
     * @param period the knots from the start of the domain to its end: one more than there are different control points
     */
    public static Knots periodic(int degree, double... period) {
        KnotVector.requireDegree(degree);
        if (period.length < 2) {
            throw new GeometryException("a period needs at least 2 knots, found " + period.length);
        }
        return new Knots(Periodicity.extend(degree, period));
    }

    public int degree() {
        return vector.degree();
    }

    /** The number of basis functions, which is the number of control points that these knots need. */
    public int pointCount() {
        return vector.pointCount();
    }

    /** The number of knots, repeats included. */
    public int size() {
        return vector.size();
    }

    public double get(int index) {
        return vector.get(index);
    }

    /** All knots, with repeats written out. */
    public double[] toArray() {
        return vector.toArray();
    }

    /** The first parameter of the domain. */
    public double start() {
        return vector.start();
    }

    /** The last parameter of the domain. */
    public double end() {
        return vector.end();
    }

    /** Whether both ends stand degree + 1 times, so that a spline starts and ends at its outer control points. */
    public boolean isClamped() {
        return vector.isClamped();
    }

    /** Each different knot once, those outside the domain too. */
    public double[] distinct() {
        return vector.distinct();
    }

    /** How many times each of the {@link #distinct()} knots stands. */
    public int[] multiplicities() {
        return vector.multiplicities();
    }

    /** The ends of the polynomial pieces: the distinct knots within the domain. */
    public double[] breaks() {
        return vector.breaks();
    }

    /** How many times the parameter stands as a knot; 0 if it is none. */
    public int multiplicity(double parameter) {
        return vector.multiplicity(parameter);
    }

    /** Whether the knots are clamped, and stand at least degree times at each break: the layout of Bézier pieces. */
    public boolean isBezier() {
        return isClamped() && Arrays.stream(multiplicities()).allMatch(count -> count >= degree());
    }

    /** The value of every basis function at a parameter of the domain, by the Cox–de Boor recurrence. */
    public double[] values(double parameter) {
        return derivatives(parameter, 0);
    }

    /** The derivative of some order of every basis function. At a knot it is that of the span after it. */
    public double[] derivatives(double parameter, int order) {
        if (order < 0) {
            throw new IllegalArgumentException("the order of a derivative cannot be negative");
        }
        Site site = Site.after(vector, parameter);
        double[] all = new double[pointCount()];
        System.arraycopy(
                BasisFunctions.derivatives(vector, site, order)[order], 0, all, site.span() - degree(), degree() + 1);
        return all;
    }

    private static double[] wholeNumbers(int first, int last) {
        return IntStream.rangeClosed(first, last).asDoubleStream().toArray();
    }

    private static void requireEnoughPoints(int degree, int pointCount) {
        KnotVector.requireDegree(degree);
        if (pointCount <= degree) {
            throw new GeometryException(
                    "degree " + degree + " needs at least " + (degree + 1L) + " control points, found " + pointCount);
        }
    }

    /** Refuses a number of knots that does not fit the degree and the number of control points. */
    public static void requireCount(int degree, int pointCount, long knotCount) {
        requireEnoughPoints(degree, pointCount);
        long needed = (long) pointCount + degree + 1;
        if (knotCount != needed) {
            throw new GeometryException(pointCount + " control points of degree " + degree + " need " + needed
                    + " knots, found " + knotCount);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Knots knots && vector.equals(knots.vector);
    }

    @Override
    public int hashCode() {
        return vector.hashCode();
    }

    @Override
    public String toString() {
        return vector.toString();
    }
}
