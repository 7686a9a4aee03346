package dev.knotwork.model;

import dev.knotwork.geometry.Geometry;

/** A curve or a surface, with the units of the part or the context that it belongs to. */
public record InUnits<G extends Geometry>(G geometry, Units units) {}
