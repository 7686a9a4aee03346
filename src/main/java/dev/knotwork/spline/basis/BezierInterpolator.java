package dev.knotwork.spline.basis;

import dev.knotwork.numeric.GaussRule;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.kernel.Binomials;
import java.util.Arrays;
import java.util.function.IntFunction;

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
    public static final BezierInterpolator GAUSS_SEPTIC = new BezierInterpolator(gaussNodes());

    private final double[] nodes;

    /** For each node, the Bézier coefficients of its Lagrange polynomial. */
    private final double[][] lagrange;

    private BezierInterpolator(double[] nodes) {
        this.nodes = nodes;
        this.lagrange = new double[nodes.length][];
        for (int j = 0; j < nodes.length; j++) {
            lagrange[j] = lagrangePolynomial(nodes, j);
        }
    }

    /** A low degree at the Chebyshev–Lobatto nodes. */
    public static BezierInterpolator chebyshev(int degree) {
        double[] nodes = new double[degree + 1];
        for (int i = 0; i <= degree; i++) {
            nodes[i] = (1 - StrictMath.cos(Math.PI * i / degree)) / 2;
        }
        return new BezierInterpolator(nodes);
    }

    private static double[] gaussNodes() {
        double[] nodes = new double[GaussRule.EIGHT.size()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = GaussRule.EIGHT.node(i);
        }
        return nodes;
    }

    /** Multiplies out the factors s − x = (1 − x) s − x (1 − s) of the other nodes x. That gives each coefficient times its binomial. */
    private static double[] lagrangePolynomial(double[] nodes, int own) {
        DoubleDouble[] product = new DoubleDouble[nodes.length];
        Arrays.fill(product, DoubleDouble.of(0));
        product[0] = DoubleDouble.of(1);
        DoubleDouble atOwn = DoubleDouble.of(1);
        for (int other = 0; other < nodes.length; other++) {
            if (other != own) {
                DoubleDouble atStart = DoubleDouble.of(-nodes[other]);
                DoubleDouble atEnd = DoubleDouble.sum(1, -nodes[other]);
                for (int i = nodes.length - 1; i > 0; i--) {
                    product[i] = product[i].times(atStart).plus(product[i - 1].times(atEnd));
                }
                product[0] = product[0].times(atStart);
                atOwn = atOwn.times(DoubleDouble.sum(nodes[own], -nodes[other]));
            }
        }
        double[] coefficients = new double[nodes.length];
        for (int i = 0; i < coefficients.length; i++) {
            coefficients[i] = product[i].over(atOwn.times(DoubleDouble.of(Binomials.of(nodes.length - 1, i)))) + 0.0;
        }
        return coefficients;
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
                coefficients[i] += lagrange[j][i] * (values[j] - values[0]);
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
            sum = sum.plus(values.apply(j).minus(first), lagrange[j][point]);
        }
        return sum;
    }
}
