package dev.knotwork.spline;

import dev.knotwork.space.Vector3;

/** A point of a curve, with its parameter. */
public record CurvePoint(double t, Vector3 point) {}
