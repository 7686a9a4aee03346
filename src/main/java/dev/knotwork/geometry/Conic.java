package dev.knotwork.geometry;

import dev.knotwork.space.Transform;

/**
 * A conic in the x–y plane of a frame, which as a rule has unit axes at right angles.
 *
 * <p>With other axes it is the image of that conic under the frame, and a model that holds it is measured and written as
 * that image: a stretched circle is an ellipse. Such a model is refused if the x and y axes span no plane, if a
 * hyperbola's are skewed, or if a parabola's are skewed or of two lengths.
 */
public sealed interface Conic extends Curve permits Circle, Ellipse, Parabola, Hyperbola {
    Transform frame();

    @Override
    default double[] breaksWithin(double from, double to) {
        return Domain.anglesWithin(from, to);
    }
}
