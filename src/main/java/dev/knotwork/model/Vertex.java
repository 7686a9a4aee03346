package dev.knotwork.model;

import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.space.Vector3;

/** A point at which edges end, or a free point. */
public record Vertex(Label label, Vector3 point) implements Labelled {}
