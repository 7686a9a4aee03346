/** Searching, grouping, sampling, tables and quadrature. */
@NullMarked
package dev.knotwork.numeric;

import org.jspecify.annotations.NullMarked;
