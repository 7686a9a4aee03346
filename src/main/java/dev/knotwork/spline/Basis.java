package dev.knotwork.spline;

import dev.knotwork.space.GeometryException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A way to write a polynomial piece over s in [0, 1] as degree + 1 coefficients.
 *
 * <p>Bézier is the hub: each basis is defined by how its coefficients follow from Bézier points.
 */
public final class Basis {
    /** Control points: the coefficients of the Bernstein polynomials. */
    public static final Basis BEZIER = new Basis("bezier", BasisRows::bezier);

    /** The coefficients of 1, s, s², and so on. */
    public static final Basis POWER = new Basis("power", BasisRows::power);

    /** P(0), P(1), P′(0), P′(1), P″(0), and so on, with derivatives by s. The degree is odd. */
    public static final Basis HERMITE = new Basis("hermite", BasisRows::hermite);

    /** The points at s = i / degree. */
    public static final Basis LAGRANGE = new Basis("lagrange", BasisRows::lagrange);

    /** The control points of one span of a B-spline on evenly spaced knots. */
    public static final Basis UNIFORM_B_SPLINE = new Basis("uniform b-spline", BasisRows::uniform);

    private final String name;
    /** The one degree that it has, or −1 if it has many. */
    private final int onlyDegree;

    private final IntFunction<BigDecimal[][]> rows;
    private final Map<Integer, Matrix> fromBezier = new ConcurrentHashMap<>();
    private final Map<Integer, Matrix> toBezier = new ConcurrentHashMap<>();

    private Basis(String name, IntFunction<BigDecimal[][]> rows) {
        this(name, -1, rows);
    }

    private Basis(String name, int onlyDegree, IntFunction<BigDecimal[][]> rows) {
        this.name = name;
        this.onlyDegree = onlyDegree;
        this.rows = rows;
    }

    /** The points at these different values of s. Its degree is one less than their number; lower ones are raised. */
    public static Basis lagrange(double... nodes) {
        double[] own = Arrays.stream(nodes).map(node -> node + 0.0).toArray();
        if (own.length == 0
                || Arrays.stream(own).filter(Double::isFinite).distinct().count() != own.length) {
            throw new GeometryException("the nodes must be finite and all different, and there must be some");
        }
        return new Basis("lagrange at " + Arrays.toString(own), own.length - 1, degree -> BasisRows.lagrangeAt(own));
    }

    /** The matrix that takes coefficients in this basis to coefficients in another. */
    public Matrix matrixTo(Basis other, int degree) {
        if (!has(degree) || !other.has(degree)) {
            throw new GeometryException("there is no matrix of degree " + degree + " from " + this + " to " + other);
        }
        return new Matrix(LongDecimals.divide(other.rows.apply(degree), rows.apply(degree)));
    }

    /** The value at s in [0, 1] of each blending function: for {@link #BEZIER}, the Bernstein polynomials. */
    public double[] values(int degree, double s) {
        return derivatives(degree, s, 0);
    }

    /** The derivative of some order of each blending function. */
    public double[] derivatives(int degree, double s, int order) {
        Matrix matrix = toBezier(degree);
        double[] bernstein = Knots.quasiUniform(degree, degree + 1).derivatives(s, order);
        double[] result = new double[degree + 1];
        Arrays.setAll(
                result,
                j -> IntStream.rangeClosed(0, degree)
                        .mapToDouble(i -> bernstein[i] * matrix.get(i, j))
                        .sum());
        return result;
    }

    boolean has(int degree) {
        return degree >= 0 && degreeFor(degree) == degree && (onlyDegree < 0 || degree == onlyDegree);
    }

    /** The lowest degree of this basis that holds a polynomial of the given one, if any does. */
    int degreeFor(int degree) {
        return equals(HERMITE) ? degree | 1 : Math.max(degree, onlyDegree);
    }

    Matrix fromBezier(int degree) {
        return fromBezier.computeIfAbsent(degree, key -> BEZIER.matrixTo(this, key));
    }

    Matrix toBezier(int degree) {
        return toBezier.computeIfAbsent(degree, key -> matrixTo(BEZIER, key));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Basis basis && name.equals(basis.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
