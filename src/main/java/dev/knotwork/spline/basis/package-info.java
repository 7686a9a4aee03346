/** Polynomial pieces in the Bézier, power, Hermite and Lagrange bases, and the conversions between those. */
@NullMarked
package dev.knotwork.spline.basis;

import org.jspecify.annotations.NullMarked;
