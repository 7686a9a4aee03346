package dev.knotwork.spline;

import java.util.List;

/**
 * A curve or a surface in any form: on knots, or as pieces in some {@link Basis}.
 *
 * <p>Conversions keep the parameterisation, and move no point by more than rounding.
 *
 * @param <N> its form on knots: {@link NurbsCurve} or {@link NurbsSurface}
 */
public sealed interface Spline<N extends Nurbs<N>> permits Nurbs, Piecewise {
    /** 2 for a spline in the plane, whose points have z = 0; otherwise 3. */
    int dimension();

    /** Whether it has weights, even if they are all equal. */
    boolean isRational();

    /** The degree in each direction: one number for a curve, two for a surface. */
    List<Integer> degrees();

    /** The form on knots. From pieces, these are clamped and have none to spare. */
    N toNurbs();

    /** One piece for each span. The Hermite basis raises an even degree by one. */
    Piecewise<N> to(Basis basis);

    /** The same spline in the same form, with each degree that is below the given one raised to it. */
    Spline<N> elevate(int degree);
}
