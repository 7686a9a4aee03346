package dev.knotwork.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Which exception each kind of failure gives. */
class FailuresTest {
    private final List<Vector3> points =
            IntStream.range(0, 5000).mapToObj(i -> new Vector3(i, i * i % 7, 0)).toList();
    private final NurbsCurve zigzag = NurbsCurve.of(Knots.quasiUniform(3, points.size()), points);
    private final NurbsCurve circle = Conics.circle(Transform.IDENTITY, 1);
    private final NurbsCurve line = NurbsCurve.bezier(Vector3.ZERO, Vector3.X);

    @AfterEach
    void clearInterruption() {
        Thread.interrupted();
    }

    private static void assertEachThrows(Class<?> type, Map<String, Runnable> calls) {
        calls.forEach((name, call) -> assertThatThrownBy(call::run, name).isExactlyInstanceOf(type));
    }

    @Test
    void misuseIsNoBadGeometry() {
        assertEachThrows(
                IllegalArgumentException.class,
                Map.of(
                        "order", () -> line.derivativesAt(0, -1),
                        "order of a basis", () -> line.knots().derivatives(0, -1),
                        "tolerance", () -> circle.toPolynomial(-1),
                        "degree", () -> circle.reduceDegree(0, 1),
                        "domains", () -> line.distanceBound(circle),
                        "knot", () -> circle.removeKnot(1),
                        "matrix", () -> line.transform(new double[3][3]),
                        "nodes", () -> Basis.lagrange(0, 0),
                        "conic", () -> Conics.kindsOf(line),
                        "fit", () -> new Fitting(3, Spacing.UNIFORM).curve(points, 2)));
    }

    @Test
    void whatAFileCanCauseIsBadGeometry() {
        NurbsCurve huge = NurbsCurve.bezier(Vector3.ZERO, new Vector3(1e200, 1e200, 0));
        double[][][] quadratic = {{{0, 0}, {1, 0}, {1, 1}}};
        assertEachThrows(
                GeometryException.class,
                Map.of(
                        "degree", () -> Knots.of(-1, 0, 1),
                        "knots", () -> Knots.of(1, 1, 1, 0, 0),
                        "count", () -> line.withWeights(1),
                        "pole", () -> line.withWeights(1, -1),
                        "parameter", () -> line.pointAt(2),
                        "range", () -> line.trim(1, 1),
                        "basis", () -> PiecewiseCurve.of(Basis.HERMITE, new double[] {0, 1}, quadratic, false),
                        "size", () -> huge.arcLength(1e-9 * huge.hullBox().diagonal())));
    }

    @Test
    void anInterruptionStopsEveryLongOperation() {
        double[] middles = IntStream.range(0, 4000).mapToDouble(i -> i + 0.5).toArray();
        Thread.currentThread().interrupt();
        assertEachThrows(
                CancellationException.class,
                Map.of(
                        "insertion", () -> zigzag.insertKnots(middles),
                        "elevation", () -> zigzag.elevate(5),
                        "extraction", () -> zigzag.to(Basis.BEZIER),
                        "removal", zigzag::withoutSpareKnots,
                        "reduction", zigzag::withLowestDegree,
                        "interpolation", () -> Interpolation.CUBIC.through(points, Ends.NATURAL),
                        "matrix", () -> Basis.LAGRANGE.matrixTo(Basis.POWER, 40)));
        assertEachThrows(
                CancellationException.class,
                Map.of(
                        "projection", () -> line.closestPoint(Vector3.Y),
                        "intersection", () -> line.intersect(circle, 1e-9),
                        "approximation", () -> circle.toPolynomial(1e-9),
                        "length", () -> line.arcLength(1e-9),
                        "polyline", () -> circle.polyline(1e-9),
                        "box", () -> circle.tightBox(1e-9)));
    }

    /** The fitters make such matrices in a class initialiser, where an exception would break the class for good. */
    @Test
    void anInterruptionLeavesSmallMatricesAlone() {
        Thread.currentThread().interrupt();
        assertThat(Basis.lagrange(0, 1, 2, 3, 4, 5, 6, 7)
                        .matrixTo(Basis.BEZIER, 7)
                        .get(7, 1))
                .isEqualTo(1);
    }
}
