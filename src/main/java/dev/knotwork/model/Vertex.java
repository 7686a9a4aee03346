package dev.knotwork.model;

import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.space.Vector3;

/**
 * A point at which edges end, or a free point.
 *
 * <p>Identity counts, though {@code equals} compares values: edges meet only where they hold the same vertex object.
 * Two equal vertices are two points that are not joined.
 */
public record Vertex(Label label, Vector3 point) implements Labelled {}
