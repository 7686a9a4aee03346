/** Knots and control points on flat arrays: evaluation, knot insertion and degree elevation. */
@NullMarked
package dev.knotwork.spline.kernel;

import org.jspecify.annotations.NullMarked;
