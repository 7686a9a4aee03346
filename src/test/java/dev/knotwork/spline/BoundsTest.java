package dev.knotwork.spline;

import static dev.knotwork.spline.Shapes.assertNear;
import static dev.knotwork.spline.Shapes.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.knotwork.Seeded;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Each bound lies between the densely sampled error and the tolerance. */
class BoundsTest {
    /** What a result that is called exact may differ by, as a share of the largest coordinate. */
    private static final double ROUNDING = 1e-12;

    /** Checks one result, and returns its bound over its sampled error; 1 if it is exact. */
    static <N extends Nurbs<N>> double check(N source, Approximation<N> result, double tolerance) {
        Nurbs<N> value = result.value();
        double error = DenseError.between(source, result.value());
        assertThat(result.errorBound()).isLessThanOrEqualTo(tolerance);
        assertThat(error)
                .isLessThanOrEqualTo(result.errorBound() > 0 ? result.errorBound() : ROUNDING * Textbook.reach(source));
        double[] starts =
                source.knotVectors().stream().mapToDouble(Knots::start).toArray();
        double[] ends = source.knotVectors().stream().mapToDouble(Knots::end).toArray();
        assertThat(Textbook.gap(source, value, List.of(starts, ends))).isLessThan(1e-14 * Textbook.reach(source));
        return result.errorBound() == 0 ? 1 : result.errorBound() / error;
    }

    static double tolerance(RandomSplines splines, double finest) {
        return Math.pow(finest, splines.random().nextDouble());
    }

    /** Weights that differ by 1e6 on a span of 1e-9 turn a curve between two neighbouring doubles. */
    private static void unlessBeyondDoubles(Nurbs<?> source, Runnable check) {
        try {
            check.run();
        } catch (ToleranceException e) {
            assertThat(e).hasMessageContaining("closer than doubles allow");
            assertThat(source.knotVectors()).anyMatch(RandomSplines::hasVeryShortSpan);
            double[] weights = source.weights();
            assertThat(Arrays.stream(weights).max().orElseThrow()
                            / Arrays.stream(weights).min().orElseThrow())
                    .isGreaterThan(100);
        }
    }

    @Seeded
    void degreeReductionOfCurves(@ForAll long seed) {
        RandomSplines splines = RandomSplines.extreme(seed);
        NurbsCurve curve = splines.curve();
        int degree = splines.random().nextInt(1, curve.degree() + 1);
        double tolerance = tolerance(splines, degree == 1 ? 1e-2 : 1e-5);
        unlessBeyondDoubles(curve, () -> {
            Approximation<NurbsCurve> result = curve.reduceDegree(degree, tolerance);
            assertThat(result.value().degree()).isLessThanOrEqualTo(degree);
            check(curve, result, tolerance);
        });
    }

    @Seeded
    void polynomialFormsOfCurves(@ForAll long seed) {
        RandomSplines splines = RandomSplines.extreme(seed);
        NurbsCurve curve = splines.curve();
        double tolerance = tolerance(splines, 1e-5);
        unlessBeyondDoubles(curve, () -> {
            Approximation<NurbsCurve> result = curve.toPolynomial(tolerance);
            assertThat(result.value().isRational()).isFalse();
            check(curve, result, tolerance);
        });
    }

    @Seeded
    void knotRemovalFromCurves(@ForAll long seed) {
        RandomSplines splines = RandomSplines.extreme(seed);
        NurbsCurve curve = splines.curve();
        double tolerance = 20 * tolerance(splines, 1e-3);
        check(curve, curve.removeKnots(tolerance), tolerance);
        double[] breaks = curve.knots().breaks();
        if (breaks.length > 2 && !curve.isRational()) {
            check(curve, curve.removeKnot(breaks[1]), Double.MAX_VALUE);
        }
    }

    @Property(seed = "3", tries = 40)
    void allThreeOnSurfaces(@ForAll Random random) {
        RandomSplines splines = RandomSplines.extreme(random.nextLong());
        NurbsSurface surface = splines.surface();
        double tolerance = 2 * tolerance(splines, 0.1);
        check(surface, surface.removeKnots(5 * tolerance), 5 * tolerance);
        unlessBeyondDoubles(surface, () -> {
            Approximation<NurbsSurface> lower = surface.reduceDegree(3, tolerance);
            assertThat(lower.value().degrees()).allMatch(degree -> degree <= 3);
            check(surface, lower, tolerance);
            Approximation<NurbsSurface> plain = surface.toPolynomial(3, tolerance);
            assertThat(plain.value().isRational()).isFalse();
            check(surface, plain, tolerance);
        });
    }

    @Test
    void aBoundIsTypicallyWithinATenthOfTheTrueError() {
        double[] ratios = LongStream.range(0, 300)
                .mapToObj(RandomSplines::tame)
                .flatMapToDouble(splines -> {
                    NurbsCurve curve = splines.curve();
                    return Stream.of(curve.reduceDegree(2, 1e-2), curve.toPolynomial(1e-3), curve.removeKnots(3))
                            .filter(result -> result.errorBound() > 0)
                            .mapToDouble(result -> check(curve, result, 3));
                })
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "bound / error over %d results: median %.3f, largest %.3f%n",
                ratios.length,
                ratios[ratios.length / 2],
                ratios[ratios.length - 1]);
        assertThat(ratios[ratios.length / 2]).isLessThan(1.1);
        assertThat(ratios[ratios.length - 1]).isLessThan(2);
    }

    @Seeded
    void reductionKeepsTheContinuityThatTheDegreeAllows(@ForAll long seed) {
        RandomSplines splines = RandomSplines.tame(seed);
        NurbsCurve curve = splines.clampedCurve();
        NurbsCurve cubic = curve.toPolynomial(3, 1e-2).value();
        double[] breaks = cubic.knots().breaks();
        for (int i = 1; i < breaks.length - 1; i++) {
            int multiplicity = curve.knots().multiplicity(breaks[i]);
            int wanted = Math.min(cubic.degree() - 1, curve.degree() - multiplicity);
            assertThat(cubic.degree() - cubic.knots().multiplicity(breaks[i])).isGreaterThanOrEqualTo(wanted);
        }
    }

    @Test
    void aCircleStaysSmoothAtItsKnotsAndItsSeam() {
        NurbsCurve cubic =
                Conics.circle(Transform.IDENTITY, 10).toPolynomial(1e-3).value();
        assertThat(cubic.knots().multiplicity(Math.PI)).isEqualTo(2);
        assertThat(cubic.continuityWith(cubic, 1e-12).parametric()).isEqualTo(1);
        assertThat(cubic.points().size()).isLessThan(45);
    }

    @Test
    void aDirectionThatNeedsNothingGetsNoKnots() {
        NurbsSurface cone = Shapes.revolved(NurbsCurve.bezier(at(5, 0), at(0, 9)));
        NurbsSurface plain = cone.toPolynomial(1e-5).value();
        assertThat(plain.knots(Direction.V)).isEqualTo(cone.knots(Direction.V));
        assertThat(plain.isClosed(Direction.U)).isTrue();
        assertThat(plain.isoCurve(Direction.V, 1).hullBox().diagonal()).isLessThan(1e-13);
    }

    @Test
    void knotRemovalFindsTheFewKnotsThatASmoothCurveNeeds() {
        List<Vector3> points = IntStream.rangeClosed(0, 500)
                .mapToObj(i -> at(i / 100.0, Math.sin(i / 100.0)))
                .toList();
        NurbsCurve dense = new Interpolation(3, Spacing.UNIFORM).through(points, Ends.NOT_A_KNOT);
        assertThat(dense.removeKnots(1e-4).value().points().size()).isLessThan(25);
    }

    @Seeded
    void whatIsExactlyReducibleComesBackExact(@ForAll long seed) {
        RandomSplines splines = RandomSplines.tame(seed);
        NurbsCurve curve = splines.curve(splines.knots(15, 5, true));
        Approximation<NurbsCurve> lowered = curve.elevate(curve.degree() + 2).reduceDegree(curve.degree(), 0);
        Approximation<NurbsCurve> thinned = curve.insertKnots(
                        (curve.knots().start() + curve.knots().end()) / 2)
                .removeKnots(0);
        for (Approximation<NurbsCurve> result : List.of(lowered, thinned)) {
            assertThat(result.errorBound()).isZero();
            Textbook.assertSameControlPoints(result.value(), curve, 1e-10);
        }
    }

    @Test
    void weightsThatCancelLeaveAnExactPolynomial() {
        // (t, 2t) times (1 + t), over (1 + t)
        double[][][] power = {{{0, 0, 1}, {1, 2, 1}, {1, 2, 0}}};
        NurbsCurve line =
                PiecewiseCurve.of(Basis.POWER, new double[] {0, 1}, power, true).toNurbs();
        Approximation<NurbsCurve> plain = line.toPolynomial(0);
        assertThat(plain.errorBound()).isZero();
        assertThat(plain.value().degree()).isEqualTo(1);
        assertNear(plain.value().pointAt(0.25), at(0.25, 0.5), 1e-15);
    }

    @Test
    void aToleranceThatCannotBeKeptIsRefused() {
        NurbsCurve circle = Conics.circle(Transform.IDENTITY, 1);
        assertThatThrownBy(() -> circle.toPolynomial(0))
                .isInstanceOf(ToleranceException.class)
                .hasMessageContaining("no exact form");
        assertThatThrownBy(() -> circle.toPolynomial(1e-17))
                .isInstanceOf(ToleranceException.class)
                .hasMessageContaining("rounding");
    }

    @Test
    void theLossOfEachBasisGrowsWithTheDegreeAndIsForeseen() {
        for (int degree : new int[] {3, 7, 11, 15, 21, 25, 31}) {
            StringBuilder line = new StringBuilder("| " + degree + " |");
            for (Basis basis : List.of(Basis.POWER, Basis.HERMITE, Basis.LAGRANGE)) {
                double worst = 0;
                for (long seed = 0; seed < 50; seed++) {
                    NurbsCurve curve = NurbsCurve.bezier(Stream.generate(RandomSplines.tame(seed)::vector)
                            .limit(degree + 1L)
                            .toArray(Vector3[]::new));
                    PiecewiseCurve pieces = curve.to(basis);
                    double loss = Textbook.gap(curve, pieces.toBezierKnots(), Textbook.places(curve, 50));
                    assertThat(loss).isLessThanOrEqualTo(pieces.roundingError());
                    worst = Math.max(worst, loss / Textbook.reach(curve));
                }
                line.append(String.format(Locale.ROOT, " %.0e |", worst));
            }
            System.out.println(line);
        }
    }
}
