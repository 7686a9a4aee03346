package dev.knotwork.spline;

import static dev.knotwork.spline.Shapes.assertNear;
import static dev.knotwork.spline.Shapes.at;
import static dev.knotwork.spline.Textbook.relativeGap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Seeded;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;

class DomainsTest {
    private static double inside(RandomSplines splines, Knots knots) {
        return knots.start() + splines.random().nextDouble(0.1, 0.9) * (knots.end() - knots.start());
    }

    @Seeded
    void splittingKeepsThePointsAndJoiningPutsThemBack(@ForAll long seed) {
        RandomSplines splines = RandomSplines.tame(seed);
        NurbsCurve curve = splines.curve();
        List<NurbsCurve> parts = curve.split(inside(splines, curve.knots()));
        parts.forEach(part -> assertThat(relativeGap(part, curve)).isLessThan(1e-14));
        NurbsCurve joined =
                parts.get(0).join(parts.get(1).elevate(curve.degree() + 1), 0).value();
        assertThat(relativeGap(curve, joined)).isLessThan(1e-13);

        NurbsSurface surface = splines.surface();
        for (Direction direction : Direction.values()) {
            List<NurbsSurface> halves = surface.split(direction, inside(splines, surface.knots(direction)));
            assertThat(relativeGap(
                            surface,
                            halves.get(0)
                                    .join(direction, halves.get(1).elevate(5), 0)
                                    .value()))
                    .isLessThan(1e-13);
        }
    }

    @Test
    void joiningAcrossAGapTellsHowFarItMovedOrRefuses() {
        NurbsCurve first = NurbsCurve.bezier(at(0, 0), at(1, 0));
        NurbsCurve second = Conics.of(at(1, 0.01), at(2, 0), at(2, 1), 0.5).withWeights(3, 1, 3);
        assertThat(first.join(second, 0.1).errorBound()).isCloseTo(0.01, within(1e-3));
        assertThatThrownBy(() -> first.join(second, 0.001)).isInstanceOf(ToleranceException.class);
    }

    @Seeded
    void reversingStretchingSwappingAndIsoCurvesFollowTheParameter(@ForAll long seed) {
        RandomSplines splines = RandomSplines.tame(seed);
        NurbsSurface surface = splines.surface();
        Knots across = surface.knots(Direction.V);
        double u = inside(splines, surface.knots(Direction.U));
        double v = inside(splines, across);
        Vector3 point = Textbook.point(surface, u, v);
        double share = (v - across.start()) / (across.end() - across.start());
        assertNear(surface.transpose().pointAt(v, u), point, 1e-12);
        assertNear(surface.reverse(Direction.V).pointAt(u, across.start() + across.end() - v), point, 1e-11);
        assertNear(surface.withDomain(Direction.V, 5, 7).pointAt(u, 5 + 2 * share), point, 1e-11);
        assertNear(surface.isoCurve(Direction.V, v).pointAt(u), point, 1e-12);
        assertNear(surface.isoCurve(Direction.U, u).withDomain(0, 1).reverse().pointAt(1 - share), point, 1e-11);
    }

    @Seeded
    void compatibleSplinesShareTheirKnotsAndKeepTheirPoints(@ForAll long seed) {
        RandomSplines splines = RandomSplines.tame(seed);
        List<NurbsCurve> curves =
                Stream.generate(() -> splines.curve().withDomain(0, 1)).limit(3).toList();
        List<NurbsCurve> common = Nurbs.compatible(curves);
        for (int i = 0; i < curves.size(); i++) {
            assertThat(common.get(i).knots()).isEqualTo(common.get(0).knots());
            assertThat(relativeGap(curves.get(i), common.get(i))).isLessThan(1e-13);
        }
    }

    @Seeded
    void unclampingMovesNoPoint(@ForAll long seed) {
        RandomSplines splines = RandomSplines.tame(seed);
        NurbsSurface surface = splines.clampedSurface();
        NurbsSurface open = surface.unclamp();
        assertThat(open.knotVectors())
                .allMatch(knots -> knots.multiplicity(knots.start()) == 1 && knots.multiplicity(knots.end()) == 1);
        assertThat(DenseError.between(surface, open)).isLessThan(1e-8);
    }

    @Seeded
    void aClampedPeriodicCurveFindsItsPeriodicFormAgain(@ForAll long seed) {
        RandomSplines splines = RandomSplines.tame(seed);
        int count = splines.random().nextInt(2, 9);
        int degree = splines.random().nextInt(1, 6);
        double[] period = IntStream.rangeClosed(0, count)
                .mapToDouble(i -> i + splines.random().nextDouble(0.6))
                .toArray();
        NurbsCurve loop = NurbsCurve.periodic(
                Knots.periodic(degree, period),
                Stream.generate(splines::vector).limit(count).toList());
        assertThat(loop.isPeriodic()).isTrue();
        assertThat(loop.isClosed()).isTrue();
        assertThat(loop.continuityWith(loop, 1e-9).parametric()).isEqualTo(degree - 1);
        Textbook.assertSameControlPoints(loop.clamp().toPeriodic(), loop, 1e-11);
    }

    @Test
    void aSeamKeepsTheKnotsThatItNeeds() {
        NurbsSurface torus = Shapes.torus(3, 1);
        NurbsSurface periodic = torus.toPeriodic(Direction.U).toPeriodic(Direction.V);
        assertThat(Direction.values())
                .allMatch(periodic::isPeriodic)
                .noneMatch(torus::isPeriodic)
                .allMatch(torus::isClosed);
        assertThat(relativeGap(torus, periodic)).isLessThan(1e-14);
        assertThatIllegalArgumentException().isThrownBy(() -> Shapes.sphere(1).toPeriodic(Direction.V));
    }
}
