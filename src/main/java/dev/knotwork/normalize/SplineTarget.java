package dev.knotwork.normalize;

import dev.knotwork.geometry.Form;
import org.jspecify.annotations.Nullable;

/**
 * What every spline of a model is to become.
 *
 * @param form null to leave each in its own
 * @param degree the least degree
 * @param tolerance how far a point may move, in millimetres; 0 to allow only exact changes
 */
public record SplineTarget(@Nullable Form form, int degree, int maxDegree, double tolerance) {
    public static final SplineTarget UNCHANGED = new SplineTarget(null, 0, Integer.MAX_VALUE, 0);

    public boolean changesAnything() {
        return form != null || degree > 0 || maxDegree < Integer.MAX_VALUE;
    }
}
