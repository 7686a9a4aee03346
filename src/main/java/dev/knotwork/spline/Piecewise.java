package dev.knotwork.spline;

import dev.knotwork.spline.basis.PolynomialPieces;
import dev.knotwork.spline.bounds.DistanceBound;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.KnotVector;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What curves and surfaces in pieces have in common: breaks, and coefficients in a {@link Basis} for each piece.
 *
 * <p>A piece runs over its own s in [0, 1]. A coefficient is (x, y, z), or (wx, wy, wz, w) where the spline is
 * rational; in the plane it has no z. {@code equals} is exact.
 *
 * @param <N> its form on knots
 */
public abstract sealed class Piecewise<N extends Nurbs<N>> implements Spline<N>
        permits PiecewiseCurve, PiecewiseSurface {
    final PolynomialPieces pieces;

    private final Basis basis;

    Piecewise(Basis basis, PolynomialPieces pieces) {
        this.basis = basis;
        this.pieces = pieces;
    }

    abstract N onKnots(ControlNet net);

    public final Basis basis() {
        return basis;
    }

    @Override
    public final int dimension() {
        return pieces.coefficients.dimension;
    }

    @Override
    public final boolean isRational() {
        return pieces.coefficients.rational;
    }

    @Override
    public final List<Integer> degrees() {
        return pieces.coefficients.knots.stream().map(KnotVector::degree).toList();
    }

    /**
     * An upper bound on how far these pieces lie from a spline over the same domain, parameter for parameter; 0 if they
     * differ by rounding alone. Against the spline that they came from, it tells what a basis lost at a high degree.
     */
    public final double distanceBound(N spline) {
        return new DistanceBound(spline.net, pieces.bezier()).value();
    }

    /** A quick estimate, from above, of how far the rounding of these coefficients can move a point. */
    public final double roundingError() {
        return pieces.roundingError();
    }

    /**
     * Finds the continuity that is really there at each break, to rounding, and keeps only the knots that it leaves.
     * Where pieces do not meet, the knot stands degree + 1 times.
     */
    @Override
    public final N toNurbs() {
        return onKnots(pieces.smoothest());
    }

    /**
     * The form on knots that keeps the Bézier points: each break stands degree times, or once more where pieces do not
     * meet.
     */
    public final N toBezierKnots() {
        return onKnots(pieces.joined());
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Piecewise<?> piecewise
                && basis().equals(piecewise.basis())
                && pieces.coefficients.equals(piecewise.pieces.coefficients);
    }

    @Override
    public final int hashCode() {
        return Objects.hash(basis(), pieces.coefficients);
    }

    @Override
    public final String toString() {
        return getClass().getSimpleName() + pieces.coefficients.knots + " " + basis() + " "
                + Arrays.toString(pieces.coefficients.values);
    }
}
