package dev.knotwork.assertj;

import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.model.Body;
import dev.knotwork.spline.Continuity;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.NurbsSurface;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Assertions on a spline surface. */
@SuppressWarnings("exports") // AssertJ is optional, so the module cannot pass it on.
public final class SurfaceAssert extends SplineAssert<SurfaceAssert, NurbsSurface> {
    SurfaceAssert(NurbsSurface actual) {
        super(actual, SurfaceAssert.class);
    }

    @Override
    Body asBody(NurbsSurface spline) {
        return new Body.FreeGeometry(Label.NONE, List.of(), List.of(), List.of(SplineSurface.of(spline)));
    }

    @Override
    Map<String, Continuity> joints(double tolerance) {
        Map<String, Continuity> joints = new LinkedHashMap<>();
        for (Direction direction : Direction.values()) {
            inner(actual.knots(direction))
                    .forEach(at -> joints.put(
                            direction.name().toLowerCase(Locale.ROOT) + " = " + at,
                            actual.continuityAt(direction, at, tolerance)));
        }
        return joints;
    }
}
