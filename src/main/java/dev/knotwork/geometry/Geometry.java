package dev.knotwork.geometry;

/** A curve or a surface. */
public sealed interface Geometry extends Labelled permits Curve, Surface, Freeform {}
