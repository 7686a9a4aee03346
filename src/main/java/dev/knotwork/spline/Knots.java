package dev.knotwork.spline;

import dev.knotwork.space.GeometryException;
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
    /** How far outside the domain, as a share of its length, a parameter may lie and still be taken for its end. */
    private static final double OVERSHOOT = 1e-9;

    private final int degree;
    private final double[] values;

    /** Takes over an array that is known to be valid. */
    Knots(int degree, double[] values) {
        this.degree = degree;
        this.values = values;
    }

    /** The knots as given, with repeats written out. */
    public static Knots of(int degree, double... knots) {
        requireDegree(degree);
        if (knots.length < 2 * (degree + 1L)) {
            throw new GeometryException(
                    "degree " + degree + " needs at least " + 2 * (degree + 1L) + " knots, found " + knots.length);
        }
        // Adding zero turns -0.0 into 0.0, so that equal knots are equal bit for bit.
        double[] values = new double[knots.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = knots[i] + 0.0;
            if (!Double.isFinite(values[i] - values[0])) {
                throw new GeometryException("the knot " + values[i] + " is out of range");
            }
            if (i > 0 && values[i] < values[i - 1]) {
                throw new GeometryException("the knots fall from " + values[i - 1] + " to " + values[i]);
            }
            if (i > degree && values[i] == values[i - degree - 1]) {
                throw new GeometryException("the knot " + values[i] + " stands more than " + (degree + 1)
                        + " times, which is the most for degree " + degree);
            }
        }
        Knots result = new Knots(degree, values);
        if (result.start() == result.end()) {
            throw new GeometryException("the knots leave no domain: it starts and ends at " + result.start());
        }
        return result;
    }

    /** Each knot as many times as its multiplicity says. */
    public static Knots of(int degree, double[] knots, int[] multiplicities) {
        if (knots.length != multiplicities.length) {
            throw new GeometryException(knots.length + " knots have " + multiplicities.length + " multiplicities");
        }
        for (int multiplicity : multiplicities) {
            if (multiplicity < 1 || multiplicity - 1 > degree) {
                throw new GeometryException("a knot has multiplicity " + multiplicity + ", but degree " + degree
                        + " allows 1 to " + (degree + 1L));
            }
        }
        return of(degree, repeat(knots, multiplicities));
    }

    /** Knots that stand degree + 1 times at the ends, and {@code multiplicity} times at each other break. */
    public static Knots clamped(int degree, int multiplicity, double... breaks) {
        requireDegree(degree);
        if (breaks.length < 2) {
            throw new GeometryException("at least 2 breaks are needed, found " + breaks.length);
        }
        int[] counts = new int[breaks.length];
        for (int i = 0; i < counts.length; i++) {
            if (i > 0 && !(breaks[i] > breaks[i - 1])) {
                throw new GeometryException("the breaks must rise, but " + breaks[i] + " follows " + breaks[i - 1]);
            }
            counts[i] = i == 0 || i == counts.length - 1 ? degree + 1 : multiplicity;
        }
        return of(degree, breaks, counts);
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
        requireDegree(degree);
        if (period.length < 2) {
            throw new GeometryException("a period needs at least 2 knots, found " + period.length);
        }
        return Periodicity.extend(degree, period);
    }

    public int degree() {
        return degree;
    }

    /** The number of basis functions, which is the number of control points that these knots need. */
    public int pointCount() {
        return values.length - degree - 1;
    }

    /** The number of knots, repeats included. */
    public int size() {
        return values.length;
    }

    public double get(int index) {
        return values[index];
    }

    /** All knots, with repeats written out. */
    public double[] toArray() {
        return values.clone();
    }

    /** The first parameter of the domain. */
    public double start() {
        return values[degree];
    }

    /** The last parameter of the domain. */
    public double end() {
        return values[pointCount()];
    }

    /** Whether both ends stand degree + 1 times, so that a spline starts and ends at its outer control points. */
    public boolean isClamped() {
        return values[0] == start() && values[values.length - 1] == end();
    }

    /** Each different knot once, those outside the domain too. */
    public double[] distinct() {
        return distinct(0, values.length - 1);
    }

    /** How many times each of the {@link #distinct()} knots stands. */
    public int[] multiplicities() {
        int[] counts = new int[values.length];
        int last = 0;
        for (int i = 0; i < values.length; i++) {
            last += i > 0 && values[i] != values[i - 1] ? 1 : 0;
            counts[last]++;
        }
        return Arrays.copyOf(counts, last + 1);
    }

    /** The ends of the polynomial pieces: the distinct knots within the domain. */
    public double[] breaks() {
        return distinct(degree, pointCount());
    }

    /** How many times the parameter stands as a knot; 0 if it is none. */
    public int multiplicity(double parameter) {
        return countUpTo(parameter) - countBelow(parameter);
    }

    /** Whether the knots are clamped, and stand at least degree times at each break: the layout of Bézier pieces. */
    public boolean isBezier() {
        return isClamped() && Arrays.stream(multiplicities()).allMatch(count -> count >= degree);
    }

    /** The value of every basis function at a parameter of the domain, by the Cox–de Boor recurrence. */
    public double[] values(double parameter) {
        return derivatives(parameter, 0);
    }

    /** The derivative of some order of every basis function. At a knot it is that of the span after it. */
    public double[] derivatives(double parameter, int order) {
        if (order < 0) {
            throw new GeometryException("the order of a derivative cannot be negative");
        }
        Derivatives.Site site = Derivatives.Site.after(this, parameter);
        double[] all = new double[pointCount()];
        System.arraycopy(Derivatives.ofBasis(this, site, order)[order], 0, all, site.span() - degree, degree + 1);
        return all;
    }

    double nearestInDomain(double parameter) {
        return Math.max(start(), Math.min(end(), parameter));
    }

    /** The Greville abscissa of a control point: the mean of its inner knots, near which its influence is greatest. */
    double greville(int point) {
        double first = values[point + 1];
        double sum = 0;
        for (int i = 2; i <= degree; i++) {
            sum += values[point + i] - first;
        }
        return degree == 0 ? (values[point] + first) / 2 : first + sum / degree;
    }

    /** The parameter, moved onto the domain if rounding left it just outside. */
    double inDomain(double parameter) {
        double start = start();
        double end = end();
        if (parameter >= start && parameter <= end) {
            return parameter + 0.0;
        }
        double slack = OVERSHOOT * (end - start) + Math.ulp(start) + Math.ulp(end);
        if (!(parameter >= start - slack && parameter <= end + slack)) {
            throw new GeometryException(
                    "the parameter " + parameter + " is outside the domain [" + start + ", " + end + "]");
        }
        return parameter < start ? start : end;
    }

    /** The index of the knot that starts the span of a parameter. A knot belongs to the span after it, if any. */
    int span(double parameter) {
        return (parameter >= end() ? countBelow(end()) : countUpTo(Math.max(parameter, start()))) - 1;
    }

    /** The values of the basis functions span − degree to span, by the Cox–de Boor recurrence. */
    double[] basis(int span, double parameter) {
        double[] weights = new double[degree + 1];
        weights[0] = 1;
        for (int level = 1; level <= degree; level++) {
            raise(weights, span, level, parameter);
        }
        return weights;
    }

    /**
     * One level of the Cox–de Boor recurrence, in place. With a different parameter at each level it gives the weights
     * of a blossom, as in the Oslo algorithm.
     */
    void raise(double[] weights, int span, int level, double parameter) {
        double carried = 0;
        for (int j = 0; j < level; j++) {
            double low = values[span - level + 1 + j];
            double high = values[span + 1 + j];
            double weight = weights[j];
            weights[j] = carried + weight * ((high - parameter) / (high - low));
            carried = weight * ((parameter - low) / (high - low));
        }
        weights[level] = carried;
    }

    /** The same breaks at another degree, with the continuity at each kept as far as that degree has it. Clamped. */
    Knots withDegree(int newDegree) {
        double[] breaks = breaks();
        int[] counts = new int[breaks.length];
        int[] old = multiplicities();
        int first = Arrays.binarySearch(distinct(), breaks[0]);
        for (int i = 0; i < counts.length; i++) {
            boolean outer = i == 0 || i == counts.length - 1;
            counts[i] = outer ? newDegree + 1 : Math.max(0, old[first + i] + newDegree - degree);
        }
        return new Knots(newDegree, repeat(breaks, counts));
    }

    /** The knots of this vector that a coarser one lacks, in order. */
    double[] minus(Knots coarser) {
        double[] extra = new double[values.length - coarser.values.length];
        int matched = 0;
        int found = 0;
        for (double knot : values) {
            if (matched < coarser.values.length && coarser.values[matched] == knot) {
                matched++;
            } else {
                extra[found++] = knot;
            }
        }
        return extra;
    }

    /** How many knots are less than the parameter. */
    int countBelow(double parameter) {
        return countUpTo(Math.nextDown(parameter));
    }

    /** How many knots are at most the parameter. */
    int countUpTo(double parameter) {
        int low = 0;
        int high = values.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (values[middle] <= parameter) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    static double[] repeat(double[] knots, int[] counts) {
        double[] values = new double[Arrays.stream(counts).reduce(0, Math::addExact)];
        int filled = 0;
        for (int i = 0; i < knots.length; i++) {
            Arrays.fill(values, filled, filled + counts[i], knots[i]);
            filled += counts[i];
        }
        return values;
    }

    private double[] distinct(int from, int to) {
        double[] found = new double[to - from + 1];
        int count = 0;
        for (int i = from; i <= to; i++) {
            if (i == from || values[i] != values[i - 1]) {
                found[count++] = values[i];
            }
        }
        return Arrays.copyOf(found, count);
    }

    private static double[] wholeNumbers(int first, int last) {
        return IntStream.rangeClosed(first, last).asDoubleStream().toArray();
    }

    private static void requireDegree(int degree) {
        if (degree < 0) {
            throw new GeometryException("the degree " + degree + " is negative");
        }
    }

    private static void requireEnoughPoints(int degree, int pointCount) {
        requireDegree(degree);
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
        return other instanceof Knots knots && degree == knots.degree && Arrays.equals(values, knots.values);
    }

    @Override
    public int hashCode() {
        return 31 * degree + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return "degree " + degree + " on " + Arrays.toString(values);
    }
}
