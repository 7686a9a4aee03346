package dev.knotwork.spline;

import dev.knotwork.spline.basis.ConversionMatrix;
import dev.knotwork.spline.basis.PolynomialBasis;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A way to write a polynomial piece over s in [0, 1] as degree + 1 coefficients.
 *
 * <p>Bézier is the hub: each basis is defined by how its coefficients follow from Bézier points.
 */
public final class Basis {
    /** Control points: the coefficients of the Bernstein polynomials. */
    public static final Basis BEZIER = new Basis(PolynomialBasis.BEZIER);

    /** The coefficients of 1, s, s², and so on. */
    public static final Basis POWER = new Basis(PolynomialBasis.POWER);

    /** P(0), P(1), P′(0), P′(1), P″(0), and so on, with derivatives by s. The degree is odd. */
    public static final Basis HERMITE = new Basis(PolynomialBasis.HERMITE);

    /** The points at s = i / degree. */
    public static final Basis LAGRANGE = new Basis(PolynomialBasis.LAGRANGE);

    /** The control points of one span of a B-spline on evenly spaced knots. */
    public static final Basis UNIFORM_B_SPLINE = new Basis(PolynomialBasis.UNIFORM_B_SPLINE);

    final PolynomialBasis definition;

    private Basis(PolynomialBasis definition) {
        this.definition = definition;
    }

    /** The points at these different values of s. Its degree is one less than their number; lower ones are raised. */
    public static Basis lagrange(double... nodes) {
        return new Basis(PolynomialBasis.lagrange(nodes));
    }

    /** The matrix that takes coefficients in this basis to coefficients in another. */
    public Matrix matrixTo(Basis other, int degree) {
        return new Matrix(definition.matrixTo(other.definition, degree));
    }

    /** The value at s in [0, 1] of each blending function: for {@link #BEZIER}, the Bernstein polynomials. */
    public double[] values(int degree, double s) {
        return derivatives(degree, s, 0);
    }

    /** The derivative of some order of each blending function. */
    public double[] derivatives(int degree, double s, int order) {
        ConversionMatrix matrix = definition.toBezier(degree);
        double[] bernstein = Knots.quasiUniform(degree, degree + 1).derivatives(s, order);
        double[] result = new double[degree + 1];
        Arrays.setAll(
                result,
                j -> IntStream.rangeClosed(0, degree)
                        .mapToDouble(i -> bernstein[i] * matrix.get(i, j))
                        .sum());
        return result;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Basis basis && definition.equals(basis.definition);
    }

    @Override
    public int hashCode() {
        return definition.hashCode();
    }

    @Override
    public String toString() {
        return definition.toString();
    }
}
