package dev.knotwork.geometry;

import dev.knotwork.geometry.evaluation.SurfaceSearch;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;

/**
 * A surface that is placed by a frame, and projects a point in closed form. As a rule the frame has unit axes at right
 * angles. If it is left-handed, the normal of a round surface points inwards, and STEP cannot hold it.
 *
 * <p>With other axes it is the image of that surface under the frame, and a model that holds it is measured and written
 * as that image. Such a model is refused if the frame is singular, or if the image of a cone, a sphere or a torus is no
 * longer one. Only a plane projects a point in a frame that is skewed or unequally scaled.
 */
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
