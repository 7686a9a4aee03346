/** Upper bounds that are derived from convex hulls, and the errors that an operation may make. */
@NullMarked
package dev.knotwork.spline.bounds;

import org.jspecify.annotations.NullMarked;
