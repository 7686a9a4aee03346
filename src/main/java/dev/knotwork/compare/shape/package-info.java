/** Models as sets of points, and the distance between those. */
@NullMarked
package dev.knotwork.compare.shape;

import org.jspecify.annotations.NullMarked;
