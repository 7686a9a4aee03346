package dev.knotwork.spline;

import dev.knotwork.numeric.Tables;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import java.util.Arrays;
import java.util.List;

/** The derivatives of a net at one place, of any order. */
final class Derivatives {
    private Derivatives() {}

    /** A parameter of the domain, and the span whose polynomial counts there. */
    record Site(double parameter, int span) {
        /** At a knot, the span after it. */
        static Site after(Knots knots, double parameter) {
            double inside = knots.inDomain(parameter);
            return new Site(inside, knots.span(inside));
        }

        /** At a knot, the span before it. */
        static Site before(Knots knots, double parameter) {
            double inside = knots.inDomain(parameter);
            return new Site(inside, knots.span(Math.nextDown(inside)));
        }
    }

    /** The derivatives of order 0 to {@code order} of the basis functions that are live on a span, as [order][function]. */
    static double[][] ofBasis(Knots knots, Site site, int order) {
        int degree = knots.degree();
        double[][] rows = Tables.ofNumbers(order + 1, degree + 1);
        double[] values = rows[0];
        values[0] = 1;
        for (int level = 1; level <= degree; level++) {
            // The derivative of order k starts from the values of degree p − k.
            if (degree - level + 1 <= order) {
                System.arraycopy(values, 0, rows[degree - level + 1], 0, level);
            }
            knots.raise(values, site.span, level, site.parameter);
        }
        for (int k = 1; k <= Math.min(order, degree); k++) {
            for (int level = degree - k + 1; level <= degree; level++) {
                double carried = 0;
                for (int j = 0; j < level; j++) {
                    double slope =
                            level * rows[k][j] / (knots.get(site.span + 1 + j) - knots.get(site.span - level + 1 + j));
                    rows[k][j] = carried - slope;
                    carried = slope;
                }
                rows[k][level] = carried;
            }
        }
        return rows;
    }

    /** The homogeneous derivatives up to these orders, as [by u][by v][coordinate]. A curve ignores v. */
    static double[][][] homogeneous(Net net, Site u, Site v, int uOrder, int vOrder) {
        int width = net.width();
        double[][] uBasis = ofBasis(net.knots(0), u, uOrder);
        int first = u.span - net.knots(0).degree();
        double[][][] result = new double[uOrder + 1][][];
        for (int k = 0; k <= uOrder; k++) {
            result[k] = Tables.ofNumbers(vOrder + 1, width);
        }
        if (net.axes() == 1) {
            Strip points = net.strip(0);
            for (int k = 0; k <= uOrder; k++) {
                points.combine(first, uBasis[k], k == 0, result[k][0], 0);
            }
            return result;
        }
        Knots across = net.knots(1);
        double[][] vBasis = ofBasis(across, v, vOrder);
        Strip points = new Strip(across, net.values, width);
        Strip column = new Strip(net.knots(0), new double[uBasis[0].length * width], width);
        for (int l = 0; l <= vOrder; l++) {
            for (int i = 0; i < uBasis[0].length; i++) {
                int corner = (first + i) * across.pointCount() + v.span - across.degree();
                points.combine(corner, vBasis[l], l == 0, column.values, i * width);
            }
            for (int k = 0; k <= uOrder; k++) {
                column.combine(0, uBasis[k], k == 0, result[k][l], 0);
            }
        }
        return result;
    }

    /** The derivatives in space, as [by u][by v]. A rational net's follow from Leibniz's rule for N = wS. */
    static Vector3[][] inSpace(Net net, Site u, Site v, int uOrder, int vOrder) {
        if (uOrder < 0 || vOrder < 0) {
            throw new GeometryException("the order of a derivative cannot be negative");
        }
        double[][][] raw = homogeneous(net, u, v, uOrder, vOrder);
        int w = net.dimension;
        Vector3[][] result = Tables.ofVectors(uOrder + 1, vOrder + 1);
        for (int k = 0; k <= uOrder; k++) {
            for (int l = 0; l <= vOrder; l++) {
                Vector3 sum = new Vector3(raw[k][l][0], raw[k][l][1], net.dimension == 2 ? 0 : raw[k][l][2]);
                if (net.rational) {
                    for (int i = 0; i <= k; i++) {
                        for (int j = i == 0 ? 1 : 0; j <= l; j++) {
                            double factor = Binomials.of(k, i) * Binomials.of(l, j) * raw[i][j][w];
                            sum = sum.plus(result[k - i][l - j], -factor);
                        }
                    }
                    sum = sum.dividedBy(raw[0][0][w]);
                }
                result[k][l] = sum;
            }
        }
        return result;
    }

    /** A curve's point and its derivatives, up to that order. */
    static List<Vector3> ofCurve(Net curve, Site at, int order) {
        Vector3[][] grid = inSpace(curve, at, at, order, 0);
        Vector3[] column = new Vector3[order + 1];
        Arrays.setAll(column, k -> grid[k][0]);
        return List.of(column);
    }

    static Vector3[][] ofSurface(Net surface, double u, double v, int uOrder, int vOrder) {
        return inSpace(surface, Site.after(surface.knots(0), u), Site.after(surface.knots(1), v), uOrder, vOrder);
    }
}
