/** The formulas of curves and surfaces, as evaluators that fill the caller's arrays, and the descent that uses them. */
@NullMarked
package dev.knotwork.geometry.evaluation;

import org.jspecify.annotations.NullMarked;
