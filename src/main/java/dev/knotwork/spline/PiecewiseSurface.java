package dev.knotwork.spline;

import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.basis.PolynomialPieces;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.KnotVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** A surface as a grid of tensor-product patches between breaks. */
public final class PiecewiseSurface extends Piecewise<NurbsSurface> {
    PiecewiseSurface(Basis basis, PolynomialPieces pieces) {
        super(basis, pieces);
    }

    /**
     * The surface whose patch (k, l) has {@code patches[k][l][i][j]} as coefficient (i, j), with k and i along u, and l
     * and j along v.
     */
    public static PiecewiseSurface of(
            Basis basis, double[] uBreaks, double[] vBreaks, double[][][][][] patches, boolean rational) {
        int across = patches.length == 0 ? 0 : patches[0].length;
        int rows = across == 0 ? 0 : patches[0][0].length;
        int columns = rows == 0 ? 0 : patches[0][0][0].length;
        List<KnotVector> knots = List.of(
                PolynomialPieces.knots(uBreaks, patches.length, rows),
                PolynomialPieces.knots(vBreaks, across, columns));
        List<double[]> coefficients = new ArrayList<>();
        for (double[][][][] band : patches) {
            for (int i = 0; i < rows; i++) {
                requireLength(band, across);
                for (double[][][] patch : band) {
                    requireLength(patch, rows);
                    requireLength(patch[i], columns);
                    Collections.addAll(coefficients, patch[i]);
                }
            }
        }
        return new PiecewiseSurface(basis, PolynomialPieces.given(basis.definition, knots, coefficients, rational));
    }

    private static void requireLength(Object[] array, int length) {
        if (array.length != length) {
            throw new GeometryException("the patches do not make a grid, each with the same coefficients");
        }
    }

    @Override
    NurbsSurface onKnots(ControlNet net) {
        return new NurbsSurface(net);
    }

    public int degree(Direction direction) {
        return pieces.coefficients.knots(direction.axis).degree();
    }

    public double[] breaks(Direction direction) {
        return pieces.coefficients.knots(direction.axis).breaks();
    }

    public int patchCount(Direction direction) {
        return pieces.coefficients.knots(direction.axis).pointCount() / (degree(direction) + 1);
    }

    /** The coefficients of patch k along u and l along v, as {@code [i][j]}. */
    public double[][][] patch(int k, int l) {
        double[][][] patch = new double[degree(Direction.U) + 1][degree(Direction.V) + 1][];
        int rowLength = pieces.coefficients.knots(1).pointCount();
        int corner = Objects.checkIndex(k, patchCount(Direction.U)) * patch.length * rowLength
                + Objects.checkIndex(l, patchCount(Direction.V)) * patch[0].length;
        for (int i = 0; i < patch.length; i++) {
            int first = corner + i * rowLength;
            Arrays.setAll(patch[i], j -> pieces.coefficient(first + j));
        }
        return patch;
    }

    /** The point at parameters between the first breaks and the last. */
    public Vector3 pointAt(double u, double v) {
        return pieces.bezier().pointAt(u, v);
    }

    @Override
    public PiecewiseSurface to(Basis basis) {
        return new PiecewiseSurface(basis, pieces.to(basis.definition));
    }

    @Override
    public PiecewiseSurface elevate(int degree) {
        return new PiecewiseSurface(basis(), pieces.elevate(degree));
    }
}
