/** Numerical methods that know no kind of geometry: searching, sampling, subdivision, least squares and quadrature. */
@NullMarked
package dev.knotwork.numeric;

import org.jspecify.annotations.NullMarked;
