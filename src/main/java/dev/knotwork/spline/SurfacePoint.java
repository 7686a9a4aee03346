package dev.knotwork.spline;

import dev.knotwork.space.Vector3;

/** A point of a surface, with its parameters. */
public record SurfacePoint(double u, double v, Vector3 point) {}
