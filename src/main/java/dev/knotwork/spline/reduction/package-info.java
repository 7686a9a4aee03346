/** Knot removal and degree reduction, as least-squares projections onto a coarser spline space. */
@NullMarked
package dev.knotwork.spline.reduction;

import org.jspecify.annotations.NullMarked;
