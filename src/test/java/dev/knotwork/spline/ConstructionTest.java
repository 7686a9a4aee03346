package dev.knotwork.spline;

import static dev.knotwork.spline.Shapes.assertNear;
import static dev.knotwork.spline.Shapes.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Seeded;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;

class ConstructionTest {
    private static List<Vector3> points(RandomSplines splines, int count) {
        return Stream.generate(splines::vector).limit(count).toList();
    }

    @Test
    void conicsSatisfyTheirEquations() {
        Map<NurbsCurve, ToDoubleFunction<Vector3>> equations = Map.of(
                Conics.ellipse(Transform.IDENTITY, 3, 2, 0.5, 5), p -> p.x() * p.x() / 9 + p.y() * p.y() / 4 - 1,
                Conics.hyperbola(Transform.IDENTITY, 3, 2, -1, 2), p -> p.x() * p.x() / 9 - p.y() * p.y() / 4 - 1,
                Conics.parabola(Transform.IDENTITY, 2, -1, 1.5), p -> p.y() * p.y() - 8 * p.x());
        equations.forEach((curve, equation) -> assertThat(Textbook.places(curve, 9))
                .allMatch(t -> Math.abs(equation.applyAsDouble(curve.pointAt(t[0]))) < 1e-13));
        assertThat(equations.keySet().stream()
                        .map(curve -> Conics.kindsOf(curve).get(0)))
                .containsExactlyInAnyOrder(Conics.Kind.ELLIPSE, Conics.Kind.HYPERBOLA, Conics.Kind.PARABOLA);
        assertNear(Conics.arc(Transform.IDENTITY, 2, 1, 3).endPoint(), at(2 * Math.cos(3), 2 * Math.sin(3)), 1e-15);
    }

    @Test
    void spacingsFollowTheirDefinitions() {
        List<Vector3> points = List.of(at(0, 0), at(1, 0), at(1, 9));
        assertThat(Spacing.UNIFORM.parameters(points)).containsExactly(0, 0.5, 1);
        assertThat(Spacing.CHORD_LENGTH.parameters(points)).containsExactly(0, 0.1, 1);
        assertThat(Spacing.CENTRIPETAL.parameters(points)).containsExactly(0, 0.25, 1);
        assertThatThrownBy(() -> Spacing.CHORD_LENGTH.parameters(List.of(at(0, 0), at(1, 0), at(1, 0))))
                .hasMessageContaining("points 1 and 2 are the same");
    }

    @Seeded
    void anInterpolantPassesItsPointsAndMeetsItsEndConditions(@ForAll long seed) {
        RandomSplines splines = RandomSplines.tame(seed);
        Spacing spacing = List.of(Spacing.values()).get(splines.random().nextInt(3));
        Interpolation interpolation = new Interpolation(splines.random().nextInt(2, 7), spacing);
        List<Vector3> points = points(splines, splines.random().nextInt(2, 14));
        double[] parameters = spacing.parameters(points);
        Vector3 tangent = splines.vector();
        for (Ends ends : List.of(Ends.NATURAL, Ends.NOT_A_KNOT, Ends.tangents(tangent, tangent.times(2)))) {
            NurbsCurve curve = interpolation.through(points, ends);
            for (int i = 0; i < parameters.length; i++) {
                assertNear(Textbook.point(curve, parameters[i]), points.get(i), 1e-9);
            }
            if (ends instanceof Ends.Tangents) {
                assertNear(curve.derivativesAt(0, 1).get(1), tangent, 1e-8);
                assertNear(curve.derivativesAt(1, 1).get(1), tangent.times(2), 1e-8);
            }
        }
        NurbsCurve loop = interpolation.through(points, Ends.PERIODIC);
        assertThat(loop.isPeriodic()).isTrue();
        double[] around = spacing.parameters(
                Stream.concat(points.stream(), Stream.of(points.get(0))).toList());
        for (int i = 0; i < points.size(); i++) {
            assertNear(Textbook.point(loop, around[i]), points.get(i), 1e-9);
        }
    }

    @Test
    void theNaturalCubicThroughThreePointsIsKnown() {
        NurbsCurve curve =
                new Interpolation(3, Spacing.UNIFORM).through(List.of(at(0, 0), at(1, 1), at(2, 0)), Ends.NATURAL);
        assertNear(curve.pointAt(0.25), at(0.5, 0.6875), 1e-15);
        assertNear(curve.derivativesAt(1, 2).get(2), Vector3.ZERO, 1e-13);
    }

    @Test
    void notAKnotEndsAndLeastSquaresReproduceAPolynomialGrid() {
        BiFunction<Double, Double, Vector3> cubic = (u, v) -> new Vector3(u, v, u * u * u - 2 * u * v * v + v);
        List<List<Vector3>> rows = IntStream.rangeClosed(0, 8)
                .mapToObj(i -> IntStream.rangeClosed(0, 5)
                        .mapToObj(j -> cubic.apply(i / 8.0, j / 5.0))
                        .toList())
                .toList();
        NurbsSurface through = new Interpolation(3, Spacing.UNIFORM).through(rows, Ends.NOT_A_KNOT, Ends.NOT_A_KNOT);
        Approximation<NurbsSurface> fitted = new Fitting(3, Spacing.UNIFORM).surface(rows, 6, 4);
        assertNear(through.pointAt(0.03, 0.77), cubic.apply(0.03, 0.77), 1e-14);
        assertNear(fitted.value().pointAt(0.03, 0.77), cubic.apply(0.03, 0.77), 1e-14);
        assertThat(fitted.errorBound()).isLessThan(1e-14);
    }

    @Test
    void aGridMayBeClosedOneWayAndHaveTangentsTheOther() {
        List<List<Vector3>> rows = Stream.of(at(1, 0), at(0, 1), at(-1, 0), at(0, -1))
                .map(p -> List.of(p, p.times(2).plus(Vector3.Z), p.plus(Vector3.Z, 2)))
                .toList();
        List<Vector3> up = Collections.nCopies(4, Vector3.Z);
        NurbsSurface vase = Interpolation.CUBIC.through(rows, Ends.PERIODIC, new Ends.Tangents(up, up));
        assertThat(vase.isPeriodic(Direction.U)).isTrue();
        assertNear(vase.pointAt(0.25, 0.5), new Vector3(0, 2, 1), 1e-14);
        assertNear(vase.derivativesAt(0.6, 1, 1)[0][1], Vector3.Z, 1e-13);
    }

    @Test
    void aHundredThousandPointsAreNoTroubleForTheBandedSolver() {
        List<Vector3> points = IntStream.range(0, 100_000)
                .mapToObj(i -> Vector3.X.turned(Vector3.Z, 2 * Math.PI * i / 100_000))
                .toList();
        assertThat(Interpolation.CUBIC
                        .through(points, Ends.PERIODIC)
                        .pointAt(0.123456)
                        .length())
                .isCloseTo(1, within(1e-13));
    }

    @Test
    void aStraightLineFitIsTheRegressionLine() {
        Approximation<NurbsCurve> line =
                new Fitting(1, Spacing.UNIFORM).curve(List.of(at(0, 0), at(1, 3), at(2, 0)), 2);
        assertNear(line.value().startPoint(), at(0, 1), 1e-15);
        assertThat(line.errorBound()).isCloseTo(2, within(1e-15));
    }

    @Test
    void uniformCatmullRomHasItsKnownWeights() {
        List<Vector3> p = points(RandomSplines.tame(1), 4);
        Vector3 middle =
                p.get(1).plus(p.get(2)).times(9).minus(p.get(0).plus(p.get(3))).dividedBy(16);
        assertNear(CatmullRom.open(p, Spacing.UNIFORM).pointAt(0.5), middle, 1e-14);
        NurbsCurve loop = CatmullRom.closed(p, Spacing.CENTRIPETAL);
        assertThat(loop.continuityWith(loop, 1e-10).parametric()).isEqualTo(1);
        NurbsSurface sheet = CatmullRom.surface(
                p.stream().map(each -> List.of(each, each.plus(Vector3.Z))).toList(), Spacing.UNIFORM);
        assertNear(sheet.pointAt(0.5, 0.25), middle.plus(Vector3.Z, 0.25), 1e-14);
    }

    @Test
    void aBicubicPatchTakesItsCornerData() {
        List<Vector3> v = points(RandomSplines.tame(2), 4);
        Patches.Corner flat = new Patches.Corner(Vector3.ZERO, Vector3.X, Vector3.Y);
        NurbsSurface patch =
                Patches.bicubic(flat, new Patches.Corner(v.get(0), v.get(1), v.get(2), v.get(3)), flat, flat);
        Vector3[][] d = patch.derivativesAt(1, 0, 1);
        List<Vector3> found = List.of(d[0][0], d[1][0], d[0][1], d[1][1]);
        IntStream.range(0, 4).forEach(i -> assertNear(found.get(i), v.get(i), 1e-13));
        assertNear(patch.derivativesAt(0, 1, 1)[1][1], Vector3.ZERO, 1e-13);
    }

    @Seeded
    void aCoonsPatchFollowsItsFormula(@ForAll long seed) {
        RandomSplines splines = RandomSplines.tame(seed);
        NurbsSurface source =
                splines.clampedSurface().withDomain(Direction.U, 0, 1).withDomain(Direction.V, 0, 1);
        NurbsSurface coons = Patches.coons(
                        source.isoCurve(Direction.V, 0),
                        source.isoCurve(Direction.V, 1),
                        source.isoCurve(Direction.U, 0),
                        source.isoCurve(Direction.U, 1),
                        0)
                .value();
        double u = splines.random().nextDouble();
        double v = splines.random().nextDouble();
        DoubleFunction<Vector3> ruled = at -> source.pointAt(at, 0).towards(source.pointAt(at, 1), v);
        Vector3 expected = ruled.apply(u)
                .plus(source.pointAt(0, v).towards(source.pointAt(1, v), u))
                .minus(ruled.apply(0).towards(ruled.apply(1), u));
        assertNear(coons.pointAt(u, v), expected, 1e-10);
    }

    @Test
    void lagrangeCoefficientsAreThePointsAtTheirNodes() {
        NurbsCurve curve = NurbsCurve.bezier(at(0, 0), at(1, 2), at(3, 0));
        PiecewiseCurve pieces = curve.to(Basis.lagrange(0.1, 0.9, 0.4, 0.5));
        assertThat(pieces.segment(0)[2]).containsExactly(new double[] {0.96, 0.96, 0}, within(1e-15));
        Textbook.assertSameControlPoints(pieces.toNurbs().withLowestDegree(), curve, 1e-14);
        assertThatIllegalArgumentException().isThrownBy(() -> curve.to(Basis.lagrange(0, 1)));
    }

    @Seeded
    void mapsActOnEveryPoint(@ForAll long seed) {
        RandomSplines splines = RandomSplines.tame(seed);
        NurbsCurve curve = splines.curve();
        Transform map = new Transform(splines.vector(), splines.vector(), splines.vector(), splines.vector());
        NurbsCurve perspective =
                curve.transform(new double[][] {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0.05, 0, 0, 1}});
        for (double t : Textbook.samples(curve.knots(), 2)) {
            Vector3 point = Textbook.point(curve, t);
            assertNear(curve.transform(map).pointAt(t), map.apply(point), 1e-11);
            assertNear(perspective.pointAt(t), point.dividedBy(1 + 0.05 * point.x()), 1e-12);
        }
    }
}
