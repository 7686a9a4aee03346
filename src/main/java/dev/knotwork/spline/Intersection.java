package dev.knotwork.spline;

import dev.knotwork.space.Vector3;

/**
 * A place where two curves come within a tolerance of each other.
 *
 * @param t the parameter on the first curve at which they are nearest
 * @param otherT that on the second
 * @param from where they come together, on the first curve: near {@code t} at a crossing, and far from it where they
 *     run along each other
 * @param to where they part
 */
public record Intersection(Vector3 point, double t, double otherT, double from, double to) {}
