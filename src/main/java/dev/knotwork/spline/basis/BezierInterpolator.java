package dev.knotwork.spline.basis;

import dev.knotwork.numeric.GaussRule;
import dev.knotwork.space.Vector3;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Finds the Bézier piece over [0, 1] that takes given values at fixed nodes. It works with differences from the first
 * value, so the distance from the origin costs no digits.
 *
 * <p>Every fitter that follows a function piece by piece makes its pieces here. They differ in how they judge a piece:
 * by a derived bound, by samples in a metric, or by projecting again.
 */
public final class BezierInterpolator {
    /** Degree 5 at the Chebyshev–Lobatto nodes. They include both ends, so neighbouring pieces meet. */
    public static final BezierInterpolator CHEBYSHEV_QUINTIC = chebyshev(5);

    /** Degree 7 at the Gauss nodes. They include neither end, so the function need have no value there. */
    public static final BezierInterpolator GAUSS_SEPTIC =
            new BezierInterpolator(IntStream.range(0, GaussRule.EIGHT.size())
                    .mapToDouble(GaussRule.EIGHT::node)
                    .toArray());

    private final double[] nodes;
    private final ConversionMatrix toBezier;

    private BezierInterpolator(double[] nodes) {
        this.nodes = nodes;
        this.toBezier = PolynomialBasis.lagrange(nodes).matrixTo(PolynomialBasis.BEZIER, nodes.length - 1);
    }

    /** Any degree at the Chebyshev–Lobatto nodes. It is costly to make, so keep it. */
    public static BezierInterpolator chebyshev(int degree) {
        return new BezierInterpolator(IntStream.rangeClosed(0, degree)
                .mapToDouble(i -> (1 - StrictMath.cos(Math.PI * i / degree)) / 2)
                .toArray());
    }

    public int degree() {
        return nodes.length - 1;
    }

    /** The degree + 1 nodes, ascending. */
    public double[] nodes() {
        return nodes.clone();
    }

    /** The Bézier coefficients of one coordinate, from its value at each node. */
    public double[] coefficients(double[] values) {
        double[] coefficients = new double[nodes.length];
        for (int i = 0; i < coefficients.length; i++) {
            for (int j = 1; j < nodes.length; j++) {
                coefficients[i] += toBezier.get(i, j) * (values[j] - values[0]);
            }
            coefficients[i] += values[0];
        }
        return coefficients;
    }

    /** A base plus the way from the first value to one Bézier point. With that value as the base, it is the point. */
    public Vector3 addOffset(Vector3 base, int point, IntFunction<Vector3> values) {
        Vector3 first = values.apply(0);
        Vector3 sum = base;
        for (int j = 1; j < nodes.length; j++) {
            sum = sum.plus(values.apply(j).minus(first), toBezier.get(point, j));
        }
        return sum;
    }
}
