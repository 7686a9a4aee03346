/**
 * Finds where the faces of a body pass through each other, and where its voids are out of place.
 *
 * <p>{@code Cells} cuts each face into nearly flat {@code Piece}s. {@code Probe} samples the height of a piece over a face
 * near it, and hands each zero to {@code FacePair}, which decides on the exact surfaces. So sampling can miss a crossing,
 * but it cannot make one up. {@code Enclosure} tells by rays what lies within a shell, which {@code Voids} asks.
 */
@NullMarked
package dev.knotwork.validate.crossing;

import org.jspecify.annotations.NullMarked;
