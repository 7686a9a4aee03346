package dev.knotwork.assertj;

import dev.knotwork.model.Model;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;

/** The entry points. Import them statically, beside AssertJ's own. */
public final class KnotworkAssertions {
    private KnotworkAssertions() {}

    public static ModelAssert assertThat(Model actual) {
        return new ModelAssert(actual);
    }

    public static CurveAssert assertThat(NurbsCurve actual) {
        return new CurveAssert(actual);
    }

    public static SurfaceAssert assertThat(NurbsSurface actual) {
        return new SurfaceAssert(actual);
    }
}
