/** Compares the geometry of two models. */
@NullMarked
package dev.knotwork.compare;

import org.jspecify.annotations.NullMarked;
