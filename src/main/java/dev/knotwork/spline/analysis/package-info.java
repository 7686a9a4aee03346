/** Questions about the shape of a spline: nearest points, intersections, curvature and continuity. */
@NullMarked
package dev.knotwork.spline.analysis;

import org.jspecify.annotations.NullMarked;
