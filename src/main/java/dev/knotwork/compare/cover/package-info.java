/** Proves that one face lies near others.
 *
 * <p>A {@link dev.knotwork.compare.cover.Cover} maps another face continuously into this one's plane, and bounds how far
 * that moves a point in space. By the degree of a map, every place that the mapped loops wind round is the image of a point
 * of the other face. The {@link dev.knotwork.compare.cover.Remainder} is this face's loops less those of its covers. Where
 * two of them run side by side they cancel, at the price of the width of the strip between them. When nothing is left, the
 * whole face is bounded, and its inside was never cut up.
 */
@NullMarked
package dev.knotwork.compare.cover;

import org.jspecify.annotations.NullMarked;
