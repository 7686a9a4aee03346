package dev.knotwork.spline.kernel;

import dev.knotwork.space.GeometryException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A degree and its knots, with the searches that the algorithms need. The exported {@code Knots} wraps one, and states
 * the rules that the factories check.
 */
public final class KnotVector {
    /** How far outside the domain, as a share of its length, a parameter may lie and still be taken for its end. */
    private static final double OVERSHOOT = 1e-9;

    private final int degree;
    private final double[] values;

    /** Takes over an array that is known to be valid. */
    public KnotVector(int degree, double[] values) {
        this.degree = degree;
        this.values = values;
    }

    /** The knots as given, with repeats written out. */
    public static KnotVector of(int degree, double... knots) {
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
        KnotVector result = new KnotVector(degree, values);
        if (result.start() == result.end()) {
            throw new GeometryException("the knots leave no domain: it starts and ends at " + result.start());
        }
        return result;
    }

    /** Each knot as many times as its multiplicity says. */
    public static KnotVector of(int degree, double[] knots, int[] multiplicities) {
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
    public static KnotVector clamped(int degree, int multiplicity, double... breaks) {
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

    public double nearestInDomain(double parameter) {
        return Math.max(start(), Math.min(end(), parameter));
    }

    /** The Greville abscissa of a control point: the mean of its inner knots, near which its influence is greatest. */
    public double greville(int point) {
        double first = values[point + 1];
        double sum = 0;
        for (int i = 2; i <= degree; i++) {
            sum += values[point + i] - first;
        }
        return degree == 0 ? (values[point] + first) / 2 : first + sum / degree;
    }

    /** The parameter, moved onto the domain if rounding left it just outside. */
    public double inDomain(double parameter) {
        double start = start();
        double end = end();
        if (parameter >= start && parameter <= end) {
            return parameter + 0.0;
        }
        double allowance = OVERSHOOT * (end - start) + Math.ulp(start) + Math.ulp(end);
        if (!(parameter >= start - allowance && parameter <= end + allowance)) {
            throw new GeometryException(
                    "the parameter " + parameter + " is outside the domain [" + start + ", " + end + "]");
        }
        return parameter < start ? start : end;
    }

    /** The index of the knot that starts the span of a parameter. A knot belongs to the span after it, if any. */
    public int span(double parameter) {
        return (parameter >= end() ? countBelow(end()) : countUpTo(Math.max(parameter, start()))) - 1;
    }

    /** The same breaks at another degree, with the continuity at each kept as far as that degree has it. Clamped. */
    public KnotVector withDegree(int newDegree) {
        double[] breaks = breaks();
        int[] counts = new int[breaks.length];
        counts[0] = newDegree + 1;
        counts[counts.length - 1] = newDegree + 1;
        for (int i = 1, next = countUpTo(start()); i < counts.length - 1; i++) {
            int first = next;
            while (values[next] == breaks[i]) {
                next++;
            }
            counts[i] = Math.max(0, next - first + newDegree - degree);
        }
        return new KnotVector(newDegree, repeat(breaks, counts));
    }

    /** The knots of this vector that a coarser one lacks, in order. */
    public double[] minus(KnotVector coarser) {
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
    public int countBelow(double parameter) {
        return countUpTo(Math.nextDown(parameter));
    }

    /** How many knots are at most the parameter. */
    public int countUpTo(double parameter) {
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

    public static double[] repeat(double[] knots, int[] counts) {
        int size = 0;
        for (int count : counts) {
            size = Math.addExact(size, count);
        }
        double[] values = new double[size];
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

    public static void requireDegree(int degree) {
        if (degree < 0) {
            throw new GeometryException("the degree " + degree + " is negative");
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KnotVector knots && degree == knots.degree && Arrays.equals(values, knots.values);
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
