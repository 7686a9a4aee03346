/** Changes that move points within a tolerance, and return a bound on how far. */
@NullMarked
package dev.knotwork.spline.approximation;

import org.jspecify.annotations.NullMarked;
