/** Single Bézier pieces, and their subdivision. */
@NullMarked
package dev.knotwork.spline.bezier;

import org.jspecify.annotations.NullMarked;
