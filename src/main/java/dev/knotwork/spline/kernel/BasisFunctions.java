package dev.knotwork.spline.kernel;

import dev.knotwork.numeric.Tables;

/** The B-spline basis functions that are not zero on one span, and their derivatives. */
public final class BasisFunctions {
    private BasisFunctions() {}

    /** The values of the basis functions span − degree to span, by the Cox–de Boor recurrence. */
    public static double[] values(KnotVector knots, int span, double parameter) {
        int degree = knots.degree();
        double[] weights = new double[degree + 1];
        weights[0] = 1;
        for (int level = 1; level <= degree; level++) {
            raise(knots, weights, span, level, parameter);
        }
        return weights;
    }

    /**
     * One level of the Cox–de Boor recurrence, in place. With a different parameter at each level it gives the weights
     * of a blossom, as in the Oslo algorithm.
     */
    public static void raise(KnotVector knots, double[] weights, int span, int level, double parameter) {
        double carried = 0;
        for (int j = 0; j < level; j++) {
            double low = knots.get(span - level + 1 + j);
            double high = knots.get(span + 1 + j);
            double weight = weights[j];
            weights[j] = carried + weight * ((high - parameter) / (high - low));
            carried = weight * ((parameter - low) / (high - low));
        }
        weights[level] = carried;
    }

    /** The derivatives of order 0 to {@code order} of the basis functions that are live on a span, as [order][function]. */
    public static double[][] derivatives(KnotVector knots, Site site, int order) {
        double[][] rows = Tables.ofNumbers(order + 1, knots.degree() + 1);
        derivatives(knots, site.span(), site.parameter(), rows);
        return rows;
    }

    /** The same, into a row for each order. Rows beyond the degree are left as they are, and should be zero. */
    static void derivatives(KnotVector knots, int span, double parameter, double[][] rows) {
        int degree = knots.degree();
        int order = rows.length - 1;
        if (degree == 3 && order <= 1) {
            cubic(knots, span, parameter, rows);
            return;
        }
        double[] values = rows[0];
        values[0] = 1;
        for (int level = 1; level <= degree; level++) {
            // The derivative of order k starts from the values of degree p − k.
            if (degree - level + 1 <= order) {
                System.arraycopy(values, 0, rows[degree - level + 1], 0, level);
            }
            raise(knots, values, span, level, parameter);
        }
        for (int k = 1; k <= Math.min(order, degree); k++) {
            for (int level = degree - k + 1; level <= degree; level++) {
                double carried = 0;
                for (int j = 0; j < level; j++) {
                    double slope = level * rows[k][j] / (knots.get(span + 1 + j) - knots.get(span - level + 1 + j));
                    rows[k][j] = carried - slope;
                    carried = slope;
                }
                rows[k][level] = carried;
            }
        }
    }

    /** The same steps written out for the usual case, where the loops would cost more than the arithmetic. */
    private static void cubic(KnotVector knots, int span, double t, double[][] rows) {
        double low2 = knots.get(span - 2);
        double low1 = knots.get(span - 1);
        double low = knots.get(span);
        double high = knots.get(span + 1);
        double high1 = knots.get(span + 2);
        double high2 = knots.get(span + 3);
        double linear0 = (high - t) / (high - low);
        double linear1 = (t - low) / (high - low);
        double quadratic0 = linear0 * ((high - t) / (high - low1));
        double quadratic1 = linear0 * ((t - low1) / (high - low1)) + linear1 * ((high1 - t) / (high1 - low));
        double quadratic2 = linear1 * ((t - low) / (high1 - low));
        double[] values = rows[0];
        values[0] = quadratic0 * ((high - t) / (high - low2));
        values[1] = quadratic0 * ((t - low2) / (high - low2)) + quadratic1 * ((high1 - t) / (high1 - low1));
        values[2] = quadratic1 * ((t - low1) / (high1 - low1)) + quadratic2 * ((high2 - t) / (high2 - low));
        values[3] = quadratic2 * ((t - low) / (high2 - low));
        if (rows.length > 1) {
            double first = 3 * quadratic0 / (high - low2);
            double second = 3 * quadratic1 / (high1 - low1);
            double third = 3 * quadratic2 / (high2 - low);
            double[] slopes = rows[1];
            slopes[0] = -first;
            slopes[1] = first - second;
            slopes[2] = second - third;
            slopes[3] = third;
        }
    }
}
