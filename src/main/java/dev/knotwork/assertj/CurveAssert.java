package dev.knotwork.assertj;

import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.model.Body;
import dev.knotwork.spline.Continuity;
import dev.knotwork.spline.NurbsCurve;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Assertions on a spline curve. */
@SuppressWarnings("exports") // AssertJ is optional, so the module cannot pass it on.
public final class CurveAssert extends SplineAssert<CurveAssert, NurbsCurve> {
    CurveAssert(NurbsCurve actual) {
        super(actual, CurveAssert.class);
    }

    @Override
    Body asBody(NurbsCurve spline) {
        return new Body.FreeGeometry(Label.NONE, List.of(), List.of(SplineCurve.of(spline)), List.of());
    }

    @Override
    Map<String, Continuity> joints(double tolerance) {
        Map<String, Continuity> joints = new LinkedHashMap<>();
        inner(actual.knots()).forEach(t -> joints.put("t = " + t, actual.continuityAt(t, tolerance)));
        return joints;
    }
}
