/** Surfaces as Bézier patches, whose control points enclose them and bound their speeds. */
@NullMarked
package dev.knotwork.compare.hull;

import org.jspecify.annotations.NullMarked;
