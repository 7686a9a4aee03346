package dev.knotwork.spline;

import static dev.knotwork.spline.Textbook.assertSameControlPoints;
import static dev.knotwork.spline.Textbook.relativeGap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Seeded;
import dev.knotwork.space.Vector3;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;

class ConversionLawsTest {
    private static final double ROUNDING = 1e-13;
    private static final List<Basis> BASES =
            List.of(Basis.BEZIER, Basis.POWER, Basis.HERMITE, Basis.LAGRANGE, Basis.UNIFORM_B_SPLINE);

    private static List<Nurbs<?>> both(RandomSplines splines) {
        return List.of(splines.curve(), splines.surface());
    }

    @Seeded
    void evaluationFollowsTheDefinition(@ForAll long seed) {
        NurbsCurve curve = RandomSplines.extreme(seed).curve();
        NurbsSurface surface = RandomSplines.extreme(seed).surface();
        for (double[] at : Textbook.places(curve, 3)) {
            assertThat(curve.pointAt(at[0]).distanceTo(Textbook.point(curve, at)))
                    .isLessThan(ROUNDING * Textbook.reach(curve));
        }
        double reach = Textbook.reach(surface);
        for (double[] at : Textbook.places(surface, 2)) {
            assertThat(surface.pointAt(at[0], at[1]).distanceTo(Textbook.point(surface, at)))
                    .isLessThan(ROUNDING * reach);
        }
    }

    @Seeded
    void insertingKnotsMovesNoPoint(@ForAll long seed) {
        RandomSplines splines = RandomSplines.extreme(seed);
        NurbsCurve curve = splines.curve();
        double[] added = splines.random()
                .doubles(3, curve.knots().start(), curve.knots().end())
                .toArray();
        NurbsCurve refined = curve.insertKnots(added);
        assertThat(refined.points()).hasSize(curve.points().size() + 3);
        assertThat(relativeGap(curve, refined)).isLessThan(ROUNDING);

        NurbsSurface surface = splines.surface();
        for (Direction direction : Direction.values()) {
            Knots knots = surface.knots(direction);
            NurbsSurface finer =
                    surface.insertKnots(direction, splines.random().nextDouble(knots.start(), knots.end()));
            assertThat(finer.knots(direction).size()).isEqualTo(knots.size() + 1);
            assertThat(relativeGap(surface, finer)).isLessThan(ROUNDING);
        }
    }

    @Seeded
    void clampingMovesNoPoint(@ForAll long seed) {
        for (Nurbs<?> spline : both(RandomSplines.extreme(seed))) {
            assertThat(spline.clamp().knotVectors()).allMatch(Knots::isClamped);
            assertThat(relativeGap(spline, spline.clamp())).isLessThan(ROUNDING);
        }
    }

    @Seeded
    void bezierExtractionMovesNoPoint(@ForAll long seed) {
        for (Nurbs<?> spline : both(RandomSplines.extreme(seed))) {
            Nurbs<?> pieces = spline.to(Basis.BEZIER).toBezierKnots();
            assertThat(pieces.knotVectors())
                    .isEqualTo(spline.knotVectors().stream()
                            .map(knots -> Knots.clamped(knots.degree(), knots.degree(), knots.breaks()))
                            .toList());
            assertThat(relativeGap(spline, pieces)).isLessThan(ROUNDING);
        }
    }

    @Seeded
    void elevationMovesNoPointAndKeepsContinuity(@ForAll long seed) {
        for (Nurbs<?> spline : both(RandomSplines.extreme(seed))) {
            int degree = spline.degrees().get(0) + 2;
            Nurbs<?> raised = spline.elevate(degree);
            Knots before = spline.clamp().knotVectors().get(0);
            assertThat(raised.knotVectors().get(0).multiplicities())
                    .isEqualTo(Arrays.stream(before.multiplicities())
                            .map(count -> count + 2)
                            .toArray());
            assertThat(raised.degrees()).allMatch(each -> each >= degree);
            assertThat(relativeGap(spline, raised)).isLessThan(ROUNDING);
        }
    }

    @Seeded
    void noConversionBetweenTwoBasesMovesAPoint(@ForAll long seed) {
        RandomSplines splines = RandomSplines.tame(seed);
        Basis first = BASES.get(splines.random().nextInt(BASES.size()));
        Basis second = BASES.get(splines.random().nextInt(BASES.size()));
        for (Nurbs<?> spline : both(splines)) {
            assertThat(relativeGap(spline, spline.to(first).to(second).toNurbs()))
                    .isLessThan(1e-11);
        }
    }

    @Seeded
    void aRoundTripThroughAnyBasisReturnsTheKnotsAndPoints(@ForAll long seed) {
        RandomSplines splines = RandomSplines.tame(seed);
        for (Nurbs<?> spline : List.of(splines.clampedCurve(), splines.clampedSurface())) {
            for (Basis basis : BASES) {
                Nurbs<?> back = spline.to(basis).toNurbs();
                assertSameControlPoints(basis.equals(Basis.HERMITE) ? back.withLowestDegree() : back, spline, 1e-9);
            }
        }
    }

    @Seeded
    void findingTheKnotsOfExtremeSplinesMovesNoPointAndLeavesNoneToSpare(@ForAll long seed) {
        for (Nurbs<?> spline : both(RandomSplines.extreme(seed))) {
            Nurbs<?> back = spline.to(Basis.BEZIER).toNurbs();
            assertThat(relativeGap(spline, back)).isLessThan(1e-11);
            assertThat(back.withoutSpareKnots().knotVectors()).isEqualTo(back.knotVectors());
            // Within rounding, the two ends of a very short span can share their knots in more than one way.
            if (spline.knotVectors().stream().noneMatch(RandomSplines::hasVeryShortSpan)) {
                assertThat(back.points().size())
                        .isLessThanOrEqualTo(spline.points().size());
            }
        }
    }

    @Seeded
    void aRoundTripThroughBezierReturnsCurvesOfHighDegree(@ForAll long seed) {
        RandomSplines splines = RandomSplines.tame(seed);
        NurbsCurve curve = splines.curve(splines.knots(15, 30, true));
        assertSameControlPoints(curve.to(Basis.BEZIER).toNurbs(), curve, 1e-10);
    }

    @Seeded
    void exactReductionUndoesElevation(@ForAll long seed) {
        RandomSplines splines = RandomSplines.tame(seed);
        for (Nurbs<?> spline : List.of(splines.clampedCurve(), splines.clampedSurface())) {
            assertThat(spline.withLowestDegree()).isSameAs(spline);
            assertSameControlPoints(spline.elevate(9).withLowestDegree(), spline, 1e-11);
        }
    }

    @Seeded
    void exactRemovalUndoesInsertion(@ForAll long seed) {
        RandomSplines splines = RandomSplines.tame(seed);
        NurbsCurve curve = splines.clampedCurve();
        double[] added = splines.random()
                .doubles(5, curve.knots().start(), curve.knots().end())
                .toArray();
        assertThat(curve.withoutSpareKnots()).isSameAs(curve);
        assertSameControlPoints(curve.insertKnots(added).withoutSpareKnots(), curve, 1e-11);
    }

    @Seeded
    void batchesGiveThePointsOfSingleEvaluations(@ForAll long seed) {
        RandomSplines random = RandomSplines.tame(seed);
        Function<Knots, double[]> evenly = knots -> IntStream.rangeClosed(0, 40)
                .mapToDouble(i -> Math.min(knots.end(), knots.start() + (knots.end() - knots.start()) * i / 40))
                .toArray();
        NurbsCurve curve = random.curve();
        NurbsSurface surface = random.surface();
        double[] ts = evenly.apply(curve.knots());
        double[] us = evenly.apply(surface.knots(Direction.U));
        double[] vs = evenly.apply(surface.knots(Direction.V));
        double[] along = curve.pointsAt(ts);
        double[] grid = surface.pointsAt(us, vs);
        for (int i = 0; i <= 40; i++) {
            int k = 3 * (41 * i + 7 * i % 41);
            assertThat(curve.pointAt(ts[i]).distanceTo(new Vector3(along[3 * i], along[3 * i + 1], along[3 * i + 2])))
                    .isLessThan(1e-10);
            assertThat(surface.pointAt(us[i], vs[7 * i % 41])
                            .distanceTo(new Vector3(grid[k], grid[k + 1], grid[k + 2])))
                    .isLessThan(1e-10);
        }
    }
}
