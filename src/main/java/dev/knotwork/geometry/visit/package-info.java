/** The kinds of curve and surface as methods, so that the compiler lists the places that a new kind needs. */
@NullMarked
package dev.knotwork.geometry.visit;

import org.jspecify.annotations.NullMarked;
