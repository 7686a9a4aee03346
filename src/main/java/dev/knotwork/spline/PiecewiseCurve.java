package dev.knotwork.spline;

import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.basis.PolynomialPieces;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.KnotVector;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** A curve as segments between breaks. */
public final class PiecewiseCurve extends Piecewise<NurbsCurve> {
    PiecewiseCurve(Basis basis, PolynomialPieces pieces) {
        super(basis, pieces);
    }

    /** The curve whose segment k runs from break k to break k + 1, and has {@code segments[k][i]} as coefficient i. */
    public static PiecewiseCurve of(Basis basis, double[] breaks, double[][][] segments, boolean rational) {
        int order = segments.length == 0 ? 0 : segments[0].length;
        KnotVector knots = PolynomialPieces.knots(breaks, segments.length, order);
        if (Arrays.stream(segments).anyMatch(segment -> segment.length != order)) {
            throw new GeometryException("the segments differ in their number of coefficients");
        }
        List<double[]> coefficients =
                Arrays.stream(segments).flatMap(Arrays::stream).toList();
        return new PiecewiseCurve(
                basis, PolynomialPieces.given(basis.definition, List.of(knots), coefficients, rational));
    }

    @Override
    NurbsCurve onKnots(ControlNet net) {
        return new NurbsCurve(net);
    }

    public int degree() {
        return pieces.coefficients.knots(0).degree();
    }

    public double[] breaks() {
        return pieces.coefficients.knots(0).breaks();
    }

    public int segmentCount() {
        return pieces.coefficients.size() / (degree() + 1);
    }

    /** The coefficients of one segment. */
    public double[][] segment(int index) {
        double[][] segment = new double[degree() + 1][];
        int first = Objects.checkIndex(index, segmentCount()) * segment.length;
        Arrays.setAll(segment, i -> pieces.coefficient(first + i));
        return segment;
    }

    /** The point at a parameter between the first break and the last. */
    public Vector3 pointAt(double t) {
        return pieces.bezier().pointAt(t);
    }

    @Override
    public PiecewiseCurve to(Basis basis) {
        return new PiecewiseCurve(basis, pieces.to(basis.definition));
    }

    @Override
    public PiecewiseCurve elevate(int degree) {
        return new PiecewiseCurve(basis(), pieces.elevate(degree));
    }
}
