package dev.knotwork.spline.kernel;

import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.Arrays;

/** Maps of space, applied to a net. Affine and projective maps act on a spline as they act on its homogeneous points. */
public final class NetTransforms {
    private NetTransforms() {}

    public static ControlNet translate(ControlNet net, Vector3 shift) {
        return affine(net, Transform.translation(shift));
    }

    /** A net in the plane stays there if the map keeps the plane. */
    public static ControlNet affine(ControlNet net, Transform map) {
        double[][] matrix = {new double[4], new double[4], new double[4], {0, 0, 0, 1}};
        for (int c = 0; c < 3; c++) {
            matrix[c] = new double[] {
                map.x().get(c), map.y().get(c), map.z().get(c), map.origin().get(c)
            };
        }
        return apply(net, matrix, keepsPlane(matrix) ? net.dimension : 3, net.rational);
    }

    /** The result may have a pole. */
    public static ControlNet projective(ControlNet net, double[][] matrix) {
        if (matrix.length != 4 || Arrays.stream(matrix).anyMatch(row -> row.length != 4)) {
            throw new IllegalArgumentException("a projective map is a matrix of 4 by 4");
        }
        return apply(net, matrix, keepsPlane(matrix) ? net.dimension : 3, true);
    }

    /** The same spline with a third coordinate, or with weights, where it lacks them. */
    public static ControlNet widen(ControlNet net, int dimension, boolean rational) {
        double[][] identity = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};
        return dimension == net.dimension && rational == net.rational ? net : apply(net, identity, dimension, rational);
    }

    private static boolean keepsPlane(double[][] matrix) {
        return matrix[2][0] == 0 && matrix[2][1] == 0 && matrix[2][3] == 0;
    }

    private static ControlNet apply(ControlNet net, double[][] matrix, int dimension, boolean rational) {
        int width = rational ? dimension + 1 : dimension;
        double[] values = new double[net.size() * width];
        for (int point = 0; point < net.size(); point++) {
            for (int c = 0; c < width; c++) {
                double[] row = matrix[c < dimension ? c : 3];
                double sum = 0;
                for (int k = 0; k < net.dimension; k++) {
                    sum += row[k] * net.values[point * net.width() + k];
                }
                values[point * width + c] = Math.fma(row[3], net.weight(point), sum);
            }
        }
        return new ControlNet(net.knots, values, dimension, rational).requireFinite();
    }
}
