package dev.knotwork.geometry;

import dev.knotwork.space.GeometryException;
import dev.knotwork.spline.Basis;
import dev.knotwork.spline.Nurbs;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import dev.knotwork.spline.Piecewise;
import dev.knotwork.spline.Spline;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A spline curve or surface of a model, in the form that it was read in or has been given.
 *
 * @param <N> {@link NurbsCurve} or {@link NurbsSurface}
 */
public abstract sealed class Freeform<N extends Nurbs<N>> implements Geometry permits SplineCurve, SplineSurface {
    /** Ends that are nearer than this share of the spline's size were meant to meet, and differ by a file's digits. */
    static final double CLOSURE = 1e-7;

    private final Label label;
    private final Spline<N> spline;
    private final Form form;

    /** Derived on first use. Threads that race derive equal values. */
    private volatile @Nullable N nurbs;

    Freeform(Label label, Spline<N> spline, Form form) {
        if (!form.holds(spline)) {
            throw new GeometryException("the spline is not in " + form + " form");
        }
        this.label = label;
        this.spline = spline;
        this.form = form;
    }

    @Override
    public final Label label() {
        return label;
    }

    public final Spline<N> spline() {
        return spline;
    }

    public final Form form() {
        return form;
    }

    /** The same spline on knots. */
    public final N nurbs() {
        N known = nurbs;
        if (known == null) {
            known = spline.toNurbs();
            nurbs = known;
        }
        return known;
    }

    /** As STEP and IGES hold it: on knots, with positive weights. Bézier pieces keep their points. */
    public final N onKnots() {
        if (spline instanceof Piecewise<N> pieces && pieces.basis().equals(Basis.BEZIER)) {
            N joined = pieces.toBezierKnots();
            N positive = joined.withPositiveWeights();
            return positive.equals(joined) ? joined : positive.to(Basis.BEZIER).toBezierKnots();
        }
        return nurbs().withPositiveWeights();
    }

    /** The same item with another spline. */
    public abstract Freeform<N> with(Spline<N> other, Form otherForm);

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Freeform<?> that
                && label.equals(that.label)
                && form == that.form
                && spline.equals(that.spline);
    }

    @Override
    public final int hashCode() {
        return Objects.hash(label, form, spline);
    }

    @Override
    public final String toString() {
        return label + " " + form + " " + spline;
    }
}
