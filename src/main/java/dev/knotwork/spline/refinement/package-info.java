/** Exact changes that add knots or move the domain, and leave the shape as it is. */
@NullMarked
package dev.knotwork.spline.refinement;

import org.jspecify.annotations.NullMarked;
