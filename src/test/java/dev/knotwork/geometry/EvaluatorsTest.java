package dev.knotwork.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import dev.knotwork.geometry.evaluation.CurveEvaluator;
import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.numeric.Triples;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The closed forms here have numbers for which doubles round alike on both sides, so no tolerance is allowed. */
class EvaluatorsTest {
    private static final Label NONE = Label.NONE;
    private static final Transform FRAME = Transform.IDENTITY;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int CALLS = 500;

    private static final Knots KNOTS = Knots.of(2, 0, 0, 0, 1, 2, 2, 2);

    /** The blossoms of t and of t² on those knots. */
    private static final List<Vector3> SQUARES =
            List.of(Vector3.ZERO, new Vector3(0.5, 0, 0), new Vector3(1.5, 2, 0), new Vector3(2, 4, 0));

    /** (t, t², 0). */
    private static final SplineCurve SQUARE = SplineCurve.of(NurbsCurve.of(KNOTS, SQUARES));

    /** (u, v, u²v²). */
    private static final SplineSurface BOWL = SplineSurface.of(NurbsSurface.of(
            KNOTS,
            KNOTS,
            SQUARES.stream()
                    .map(u -> SQUARES.stream()
                            .map(v -> new Vector3(u.x(), v.x(), u.y() * v.y()))
                            .toList())
                    .toList()));

    private static double[] dirty(int uOrder, int vOrder) {
        double[] out = Triples.forDerivatives(uOrder, vOrder);
        Arrays.fill(out, Double.NaN);
        return out;
    }

    /** The point, and two derivatives. */
    private static void assertCurve(Curve curve, double t, double[]... expected) {
        double[] out = dirty(2, 0);
        CurveEvaluator.of(curve, 2).evaluate(t, out);
        assertSame(out, expected);
    }

    /** S, Sv, Su and Suv. */
    private static void assertSurface(Surface surface, double u, double v, double[]... expected) {
        double[] out = dirty(1, 1);
        SurfaceEvaluator.of(surface, 1).evaluate(u, v, out);
        assertSame(out, expected);
    }

    private static void assertSame(double[] found, double[][] expected) {
        assertThat(found)
                .containsExactly(
                        Arrays.stream(expected).flatMapToDouble(Arrays::stream).toArray(), within(0.0));
    }

    private static double[] at(double x, double y, double z) {
        return new double[] {x, y, z};
    }

    @Test
    void splinesHaveTheDerivativesOfTheirPolynomials() {
        double[] places = {0, 0.25, 1, 1.75, 2};
        for (double u : places) {
            assertCurve(SQUARE, u, at(u, u * u, 0), at(1, 2 * u, 0), at(0, 2, 0));
            for (double v : places) {
                assertSurface(
                        BOWL,
                        u,
                        v,
                        at(u, v, u * u * v * v),
                        at(0, 1, 2 * u * u * v),
                        at(1, 0, 2 * u * v * v),
                        at(0, 0, 4 * u * v));
            }
        }
    }

    /** With f(t) = 3t / (1 + 2t), they are (f, 0, 0) and (f(u), f(v), 0). */
    @Test
    void rationalSplinesHaveTheDerivativesOfTheirQuotients() {
        NurbsCurve curve = NurbsCurve.bezier(Vector3.ZERO, Vector3.X).withWeights(1, 3);
        assertCurve(SplineCurve.of(curve), 0.5, at(0.75, 0, 0), at(0.75, 0, 0), at(-1.5, 0, 0));
        NurbsSurface surface = NurbsSurface.of(
                        curve.knots(),
                        curve.knots(),
                        List.of(List.of(Vector3.ZERO, Vector3.Y), List.of(Vector3.X, new Vector3(1, 1, 0))))
                .withWeights(1, 3, 3, 9);
        assertSurface(SplineSurface.of(surface), 0.5, 0, at(0.75, 0, 0), at(0, 3, 0), at(0.75, 0, 0), at(0, 0, 0));
    }

    @Test
    void linesAndConicsHaveTheirClosedForms() {
        double t = 0.75;
        double c = StrictMath.cos(t);
        double s = StrictMath.sin(t);
        double ch = StrictMath.cosh(t);
        double sh = StrictMath.sinh(t);
        assertCurve(new Line(NONE, Vector3.Z, new Vector3(4, 2, 0)), t, at(3, 1.5, 1), at(4, 2, 0), at(0, 0, 0));
        assertCurve(
                new Circle(NONE, FRAME.at(Vector3.Z), 3),
                t,
                at(3 * c, 3 * s, 1),
                at(-3 * s, 3 * c, 0),
                at(-3 * c, -3 * s, 0));
        assertCurve(
                new Ellipse(NONE, FRAME, 2, 5), t, at(2 * c, 5 * s, 0), at(-2 * s, 5 * c, 0), at(-2 * c, -5 * s, 0));
        assertCurve(new Parabola(NONE, FRAME, 2), t, at(2 * t * t, 4 * t, 0), at(4 * t, 4, 0), at(4, 0, 0));
        assertCurve(
                new Hyperbola(NONE, FRAME, 2, 3),
                t,
                at(2 * ch, 3 * sh, 0),
                at(2 * sh, 3 * ch, 0),
                at(2 * ch, 3 * sh, 0));
    }

    /** A surface about the z axis whose profile has that radius and height at v, and those derivatives of them. */
    private static void assertRound(Surface surface, double v, double r, double z, double dr, double dz) {
        double c = StrictMath.cos(2);
        double s = StrictMath.sin(2);
        assertSurface(
                surface,
                2,
                v,
                at(r * c, r * s, z),
                at(dr * c, dr * s, dz),
                at(-r * s, r * c, 0),
                at(-dr * s, dr * c, 0));
    }

    @Test
    void elementarySurfacesHaveTheirClosedForms() {
        double v = 0.75;
        double c = StrictMath.cos(v);
        double s = StrictMath.sin(v);
        double slope = StrictMath.tan(0.4);
        assertSurface(new Plane(NONE, FRAME.at(Vector3.Z)), 2, v, at(2, v, 1), at(0, 1, 0), at(1, 0, 0), at(0, 0, 0));
        assertRound(new Cylinder(NONE, FRAME, 3), v, 3, v, 0, 1);
        assertRound(new Cone(NONE, FRAME, 3, 0.4), v, 3 + v * slope, v, slope, 1);
        assertRound(new Sphere(NONE, FRAME, 3), v, 3 * c, 3 * s, -3 * s, 3 * c);
        assertRound(new Torus(NONE, FRAME, 5, 3, Torus.Sheet.WHOLE), v, 5 + 3 * c, 3 * s, -3 * s, 3 * c);
    }

    @Test
    void sweptTrimmedAndOffsetKindsHaveTheirClosedForms() {
        Line ruling = new Line(NONE, Vector3.X, new Vector3(2, 0, 4));
        assertRound(new RevolvedSurface(NONE, ruling, Vector3.Z, Vector3.Z.times(2)), 0.5, 2, 2, 2, 4);
        assertSurface(
                new ExtrudedSurface(NONE, SQUARE, Vector3.Z),
                1.5,
                3,
                at(1.5, 2.25, 3),
                at(0, 0, 1),
                at(1, 3, 0),
                at(0, 0, 0));
        assertCurve(new TrimmedCurve(NONE, SQUARE, 2, 1), 0.5, at(1.5, 2.25, 0), at(-1, -3, 0), at(0, 2, 0));
        assertSurface(
                new TrimmedSurface(NONE, BOWL, new Uv(2, 0.5), new Uv(0, 2)),
                1,
                0.5,
                at(1, 1, 1),
                at(0, 1, 2),
                at(-1, 0, -2),
                at(0, 0, -4));
        assertCurve(
                new OffsetCurve(NONE, new Circle(NONE, FRAME, 4), 1, Vector3.Z),
                0,
                at(3, 0, 0),
                at(0, 3, 0),
                at(-3, 0, 0));
        assertSurface(
                new OffsetSurface(NONE, new Sphere(NONE, FRAME, 4), 1),
                0,
                0,
                at(5, 0, 0),
                at(0, 0, 5),
                at(0, 5, 0),
                at(0, 0, 0));
    }

    /** Knots and other breaks, some twice, between random parameters. */
    private static double[] wandering(Samples samples, double[] range, double[] breaks) {
        double[] places = new double[12];
        for (int i = 0; i < places.length; i++) {
            places[i] = i % 4 == 3
                    ? places[i - 1]
                    : i % 2 == 1 && breaks.length > 0
                            ? breaks[samples.random.nextInt(breaks.length)]
                            : samples.within(range);
        }
        return places;
    }

    private static double[] wandering(Samples samples, Surface surface, Direction direction) {
        double[] range = samples.range(surface.domain(direction));
        return wandering(samples, range, surface.breaksWithin(direction, range[0], range[1]));
    }

    @Property(tries = 10, seed = "1")
    void earlierCallsChangeNoResult(@ForAll long seed) {
        Samples samples = new Samples(seed);
        for (Curve curve : samples.curves()) {
            CurveEvaluator evaluator = CurveEvaluator.of(curve, 4);
            double[] out = dirty(4, 0);
            double[] range = samples.range(curve.domain());
            for (double t : wandering(samples, range, curve.breaksWithin(range[0], range[1]))) {
                evaluator.evaluate(t, out);
                assertThat(Triples.toList(out))
                        .isEqualTo(curve.derivativesAt(t, 4))
                        .startsWith(curve.pointAt(t));
            }
        }
        for (Surface surface : samples.surfaces()) {
            SurfaceEvaluator evaluator = SurfaceEvaluator.of(surface, 3);
            double[] out = dirty(3, 3);
            double[] vs = wandering(samples, surface, Direction.V);
            for (double u : wandering(samples, surface, Direction.U)) {
                double v = vs[samples.random.nextInt(vs.length)];
                evaluator.evaluate(u, v, out);
                assertThat(Triples.toTable(out, 4)).isDeepEqualTo(surface.derivativesAt(u, v, 3));
                assertThat(Triples.get(out, 0)).isEqualTo(surface.pointAt(u, v));
            }
        }
    }

    /** The least of some rounds, since the JVM allocates on this thread when it loads a class or compiles. */
    private static long allocatedBy(DoubleConsumer call) {
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5 && least > 0; round++) {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < CALLS; i++) {
                call.accept(2.0 * i / CALLS);
            }
            least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
        }
        return least;
    }

    private static void assertNoAllocation(List<Curve> curves, List<Surface> surfaces) {
        double[] out = dirty(2, 2);
        for (Curve curve : curves) {
            CurveEvaluator evaluator = CurveEvaluator.of(curve, 2);
            assertThat(allocatedBy(t -> evaluator.evaluate(t, out)))
                    .as("%s", curve)
                    .isZero();
        }
        for (Surface surface : surfaces) {
            SurfaceEvaluator evaluator = SurfaceEvaluator.of(surface, 2);
            assertThat(allocatedBy(t -> evaluator.evaluate(t, 2 - t, out)))
                    .as("%s", surface)
                    .isZero();
        }
    }

    @Test
    void evaluatingSplinesAllocatesNothing() {
        Object[] kept = new Object[1];
        assertThat(allocatedBy(t -> kept[0] = BOWL.derivativesAt(t, t, 1))).isGreaterThan(CALLS);
        double[] weights = new double[16];
        Arrays.setAll(weights, i -> 1 + i % 3);
        assertNoAllocation(
                List.of(SQUARE), List.of(BOWL, SplineSurface.of(BOWL.nurbs().withWeights(weights))));
    }

    @Test
    void evaluatingTheOtherKindsAllocatesNothing() {
        assumeTrue(Runtime.version().feature() < 21, "from Java 21 on, StrictMath allocates for a sine");
        Samples samples = new Samples(1);
        assertNoAllocation(
                samples.curves().stream()
                        .filter(curve -> !(curve instanceof CompositeCurve || curve instanceof Pcurve))
                        .toList(),
                samples.surfaces());
    }

    @Test
    void aNegativeOrderIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> SQUARE.derivativesAt(0, -1));
        assertThatIllegalArgumentException().isThrownBy(() -> new Plane(NONE, FRAME).derivativesAt(0, 0, -1));
    }
}
