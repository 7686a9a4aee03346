package dev.knotwork.geometry;

import static dev.knotwork.spline.Direction.U;
import static dev.knotwork.spline.Direction.V;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GeometryLawsTest {
    private static final double STEP = 1e-6;
    private static final double TOLERANCE = 1e-4;
    private static final double ROUNDING = 1e-11;

    @Property(tries = 10, seed = "1")
    void derivativesAreTheLimitsOfDifferences(@ForAll long seed) {
        Samples samples = new Samples(seed);
        for (Curve curve : samples.curves()) {
            double t = samples.within(samples.range(curve.domain()));
            for (int k = 0; k < 2; k++) {
                assertSlope(
                        curve,
                        curve.derivativesAt(t - STEP, 1).get(k),
                        curve.derivativesAt(t + STEP, 1).get(k),
                        curve.derivativesAt(t, 2).get(k + 1));
            }
        }
        for (Surface surface : samples.surfaces()) {
            double u = samples.within(samples.range(surface.domain(U)));
            double v = samples.within(samples.range(surface.domain(V)));
            Vector3[][] exact = surface.derivativesAt(u, v, 1);
            assertSlope(surface, surface.pointAt(u - STEP, v), surface.pointAt(u + STEP, v), exact[1][0]);
            assertSlope(surface, surface.pointAt(u, v - STEP), surface.pointAt(u, v + STEP), exact[0][1]);
            assertSlope(
                    surface,
                    surface.derivativesAt(u, v - STEP, 1)[1][0],
                    surface.derivativesAt(u, v + STEP, 1)[1][0],
                    exact[1][1]);
        }
    }

    private static void assertSlope(Geometry item, Vector3 before, Vector3 after, Vector3 slope) {
        assertThat(after.minus(before).dividedBy(2 * STEP).distanceTo(slope))
                .as("%s", item)
                .isLessThan(1e-6 * (1 + slope.length()));
    }

    @Property(tries = 10, seed = "1")
    void aProjectionIsNoFurtherThanThePointThatItWasMovedFrom(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Vector3 shift = samples.vector().times(0.02);
        for (Curve curve : samples.curves()) {
            Vector3 point =
                    curve.pointAt(samples.within(samples.range(curve.domain()))).plus(shift);
            assertThat(curve.pointAt(curve.project(point)).distanceTo(point))
                    .as("%s", curve)
                    .isLessThan(shift.length() + ROUNDING);
        }
        for (Surface surface : samples.surfaces()) {
            Vector3 point = surface.pointAt(
                            samples.within(samples.range(surface.domain(U))),
                            samples.within(samples.range(surface.domain(V))))
                    .plus(shift);
            assertThat(surface.pointAt(surface.project(point)).distanceTo(point))
                    .as("%s", surface)
                    .isLessThan(shift.length() + ROUNDING);
        }
    }

    @Property(tries = 10, seed = "1")
    void theNurbsFormOfACurveKeepsWithinItsBound(@ForAll long seed) {
        Samples samples = new Samples(seed);
        for (Curve curve : samples.curves()) {
            double[] range = samples.range(curve.domain());
            NurbsForm<NurbsCurve> form = curve.toNurbs(range[0], range[1], TOLERANCE);
            assertThat(form.proved()).as("%s", curve).isTrue();
            assertThat(form.errorBound()).as("%s", curve).isLessThanOrEqualTo(TOLERANCE);
            for (int i = 0; i < 200; i++) {
                double t = samples.within(range);
                assertThat(form.nurbs().pointAt(form.parameter(t)).distanceTo(curve.pointAt(t)))
                        .as("%s", curve)
                        .isLessThan(form.errorBound() + ROUNDING);
            }
        }
    }

    @Property(tries = 5, seed = "1")
    void theNurbsFormOfASurfaceKeepsWithinItsBound(@ForAll long seed) {
        Samples samples = new Samples(seed);
        for (Surface surface : samples.surfaces()) {
            double[] us = samples.range(surface.domain(U));
            double[] vs = samples.range(surface.domain(V));
            NurbsForm<NurbsSurface> form = surface.toNurbs(new Uv(us[0], vs[0]), new Uv(us[1], vs[1]), TOLERANCE);
            assertThat(form.proved()).as("%s", surface).isTrue();
            assertThat(form.errorBound()).as("%s", surface).isLessThanOrEqualTo(TOLERANCE);
            for (int i = 0; i < 200; i++) {
                Uv at = new Uv(samples.within(us), samples.within(vs));
                Uv own = form.parameters(at);
                assertThat(form.nurbs().pointAt(own.u(), own.v()).distanceTo(surface.pointAt(at)))
                        .as("%s", surface)
                        .isLessThan(form.errorBound() + ROUNDING);
            }
        }
    }

    @Test
    void onlyOffsetsOfFreeformsAndSlantingPcurvesAreApproximated() {
        Samples samples = new Samples(1);
        List<Curve> curves = samples.curves();
        assertThat(IntStream.range(0, curves.size())
                        .filter(i -> curves.get(i).toNurbs(0.1, 0.9, TOLERANCE).errorBound() > 0))
                .containsExactly(11, 12, 15, 17);
        assertThatThrownBy(() -> curves.get(11).toNurbs(0, 1, 0)).hasMessageContaining("a tolerance is needed");
        List<Surface> surfaces = samples.surfaces();
        assertThat(IntStream.range(0, surfaces.size())
                        .filter(i -> surfaces.get(i)
                                        .toNurbs(new Uv(0.1, 0.1), new Uv(0.9, 0.9), TOLERANCE)
                                        .errorBound()
                                > 0))
                .containsExactly(14, 15);
    }

    @Test
    void anOffsetAtACollapsedEdgeSaysThatItsErrorIsSampled() {
        Uv from = new Uv(0, 0);
        Uv to = new Uv(Math.PI / 2, Math.PI / 2);
        Surface octant = SplineSurface.of(new Sphere(Label.NONE, Transform.IDENTITY, 2)
                .toNurbs(from, to, 0)
                .nurbs());
        NurbsForm<NurbsSurface> form = new OffsetSurface(Label.NONE, octant, 1).toNurbs(from, to, TOLERANCE);
        assertThat(form.proved()).isFalse();
        assertThat(form.nurbs().pointAt(0.4, 1.5).length()).isCloseTo(3, within(TOLERANCE));
    }
}
