/** Searching, grouping, sampling, subdivision, projection, tables and quadrature. */
@NullMarked
package dev.knotwork.numeric;

import org.jspecify.annotations.NullMarked;
