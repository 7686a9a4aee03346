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
}
