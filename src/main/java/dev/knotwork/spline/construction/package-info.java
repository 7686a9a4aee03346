/** Splines made from points, or from other splines. */
@NullMarked
package dev.knotwork.spline.construction;

import org.jspecify.annotations.NullMarked;
