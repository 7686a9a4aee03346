/** The kinds of body as methods, so that the compiler lists the places that a new kind needs. */
@NullMarked
package dev.knotwork.model.visit;

import org.jspecify.annotations.NullMarked;
