package dev.knotwork.geometry;

import dev.knotwork.space.Transform;

/** A conic in the x–y plane of a frame with unit axes at right angles. */
public sealed interface Conic extends Curve permits Circle, Ellipse, Parabola, Hyperbola {
    Transform frame();

    @Override
    default double[] breaksWithin(double from, double to) {
        return Domain.anglesWithin(from, to);
    }
}
