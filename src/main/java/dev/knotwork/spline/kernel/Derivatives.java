package dev.knotwork.spline.kernel;

import dev.knotwork.numeric.Checkpoints;
import dev.knotwork.numeric.Tables;
import dev.knotwork.space.Vector3;
import java.util.Arrays;
import java.util.List;

/** The derivatives of a net at one place, of any order. */
public final class Derivatives {
    private Derivatives() {}

    /** The homogeneous derivatives up to these orders, as [by u][by v][coordinate]. A curve ignores v. */
    public static double[][][] homogeneous(ControlNet net, Site u, Site v, int uOrder, int vOrder) {
        int width = net.width();
        double[][] uBasis = BasisFunctions.derivatives(net.knots(0), u, uOrder);
        int first = u.span() - net.knots(0).degree();
        double[][][] result = new double[uOrder + 1][][];
        for (int k = 0; k <= uOrder; k++) {
            result[k] = Tables.ofNumbers(vOrder + 1, width);
        }
        if (net.axes() == 1) {
            ControlPolygon points = net.polygon(0);
            for (int k = 0; k <= uOrder; k++) {
                points.combine(first, uBasis[k], k == 0, result[k][0], 0);
            }
            return result;
        }
        KnotVector across = net.knots(1);
        double[][] vBasis = BasisFunctions.derivatives(across, v, vOrder);
        ControlPolygon points = new ControlPolygon(across, net.values, width);
        ControlPolygon column = new ControlPolygon(net.knots(0), new double[uBasis[0].length * width], width);
        for (int l = 0; l <= vOrder; l++) {
            for (int i = 0; i < uBasis[0].length; i++) {
                int corner = (first + i) * across.pointCount() + v.span() - across.degree();
                points.combine(corner, vBasis[l], l == 0, column.values, i * width);
            }
            for (int k = 0; k <= uOrder; k++) {
                column.combine(0, uBasis[k], k == 0, result[k][l], 0);
            }
        }
        return result;
    }

    /** The derivatives in space, as [by u][by v]. A rational net's follow from Leibniz's rule for N = wS. */
    public static Vector3[][] inSpace(ControlNet net, Site u, Site v, int uOrder, int vOrder) {
        if (uOrder < 0 || vOrder < 0) {
            throw new IllegalArgumentException("the order of a derivative cannot be negative");
        }
        double[][][] raw = homogeneous(net, u, v, uOrder, vOrder);
        int w = net.dimension;
        Vector3[][] result = Tables.ofVectors(uOrder + 1, vOrder + 1);
        for (int k = 0; k <= uOrder; k++) {
            for (int l = 0; l <= vOrder; l++) {
                Vector3 sum = new Vector3(raw[k][l][0], raw[k][l][1], net.dimension == 2 ? 0 : raw[k][l][2]);
                if (net.rational) {
                    Checkpoints.at(k * (vOrder + 1) + l, (long) k * (l + 1));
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
    public static List<Vector3> ofCurve(ControlNet curve, Site at, int order) {
        Vector3[][] grid = inSpace(curve, at, at, order, 0);
        Vector3[] column = new Vector3[order + 1];
        Arrays.setAll(column, k -> grid[k][0]);
        return List.of(column);
    }

    public static Vector3[][] ofSurface(ControlNet surface, double u, double v, int uOrder, int vOrder) {
        return inSpace(surface, Site.after(surface.knots(0), u), Site.after(surface.knots(1), v), uOrder, vOrder);
    }
}
