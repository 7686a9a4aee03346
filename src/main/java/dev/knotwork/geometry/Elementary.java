package dev.knotwork.geometry;

import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;

/** A surface that is placed by a frame with unit axes at right angles, and projects a point in closed form. */
public sealed interface Elementary extends Surface permits Plane, Cylinder, Cone, Sphere, Torus {
    Transform frame();

    @Override
    default Uv project(Vector3 point, Uv guess) {
        return SurfaceSearch.inPeriodOf(this, point, guess);
    }

    @Override
    default double[] breaksWithin(Direction direction, double from, double to) {
        return isAngular(direction) ? Domain.anglesWithin(from, to) : new double[0];
    }
}
