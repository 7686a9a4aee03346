package dev.knotwork.model;

import dev.knotwork.geometry.Freeform;
import dev.knotwork.spline.Nurbs;

/** Gives a spline of a model another form or other coefficients. Several threads may call it at once. */
public interface SplineEdit {
    <N extends Nurbs<N>> Freeform<N> apply(Freeform<N> spline, Units units);
}
