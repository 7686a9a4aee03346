package dev.knotwork.spline.basis;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The matrices of a basis for polynomial pieces. Bézier is the hub: each basis is defined by how its coefficients follow
 * from Bézier points. The exported {@code Basis} wraps one, and says what its coefficients mean.
 */
public final class PolynomialBasis {
    public static final PolynomialBasis BEZIER = new PolynomialBasis("bezier", BasisRows::bezier);
    public static final PolynomialBasis POWER = new PolynomialBasis("power", BasisRows::power);
    public static final PolynomialBasis HERMITE = new PolynomialBasis("hermite", BasisRows::hermite);
    public static final PolynomialBasis LAGRANGE = new PolynomialBasis("lagrange", BasisRows::lagrange);
    public static final PolynomialBasis UNIFORM_B_SPLINE = new PolynomialBasis("uniform b-spline", BasisRows::uniform);

    private final String name;
    /** The one degree that it has, or −1 if it has many. */
    private final int onlyDegree;

    private final IntFunction<BigDecimal[][]> rows;
    private final Map<Integer, ConversionMatrix> fromBezier = new ConcurrentHashMap<>();
    private final Map<Integer, ConversionMatrix> toBezier = new ConcurrentHashMap<>();

    private PolynomialBasis(String name, IntFunction<BigDecimal[][]> rows) {
        this(name, -1, rows);
    }

    private PolynomialBasis(String name, int onlyDegree, IntFunction<BigDecimal[][]> rows) {
        this.name = name;
        this.onlyDegree = onlyDegree;
        this.rows = rows;
    }

    /** The points at these different values of s. Its degree is one less than their number; lower ones are raised. */
    public static PolynomialBasis lagrange(double... nodes) {
        double[] own = Arrays.stream(nodes).map(node -> node + 0.0).toArray();
        if (own.length == 0
                || Arrays.stream(own).filter(Double::isFinite).distinct().count() != own.length) {
            throw new IllegalArgumentException("the nodes must be finite and all different, and there must be some");
        }
        return new PolynomialBasis(
                "lagrange at " + Arrays.toString(own), own.length - 1, degree -> BasisRows.lagrangeAt(own));
    }

    /** The matrix that takes coefficients in this basis to coefficients in another. */
    public ConversionMatrix matrixTo(PolynomialBasis other, int degree) {
        if (!has(degree) || !other.has(degree)) {
            throw new IllegalArgumentException(
                    "there is no matrix of degree " + degree + " from " + this + " to " + other);
        }
        return new ConversionMatrix(ExtendedPrecision.divide(other.rows.apply(degree), rows.apply(degree)));
    }

    boolean has(int degree) {
        return degree >= 0 && degreeFor(degree) == degree && (onlyDegree < 0 || degree == onlyDegree);
    }

    /** The lowest degree of this basis that holds a polynomial of the given one, if any does. */
    int degreeFor(int degree) {
        return equals(HERMITE) ? degree | 1 : Math.max(degree, onlyDegree);
    }

    ConversionMatrix fromBezier(int degree) {
        return fromBezier.computeIfAbsent(degree, key -> BEZIER.matrixTo(this, key));
    }

    public ConversionMatrix toBezier(int degree) {
        return toBezier.computeIfAbsent(degree, key -> matrixTo(BEZIER, key));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PolynomialBasis basis && name.equals(basis.name);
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
