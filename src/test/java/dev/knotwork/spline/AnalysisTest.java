package dev.knotwork.spline;

import static dev.knotwork.spline.Shapes.assertNear;
import static dev.knotwork.spline.Shapes.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.knotwork.Seeded;
import dev.knotwork.space.Box;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bezier.Chord;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;

class AnalysisTest {
    private static final NurbsCurve TWISTED_CUBIC =
            Shapes.polynomial(new double[][] {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}});

    @Seeded
    void basisValuesFollowTheDefinition(@ForAll long seed) {
        Knots knots = RandomSplines.extreme(seed).curve().knots();
        for (double t : Textbook.samples(knots, 2)) {
            assertThat(knots.values(t)).containsExactly(Textbook.basis(knots, t), within(1e-14));
        }
    }

    @Test
    void theDerivativesOfAQuotientAreKnownToAnyOrder() {
        // 1 / (1 + t)
        NurbsCurve curve = NurbsCurve.bezier(at(1, 0), at(0.5, 0)).withWeights(1, 2);
        List<Vector3> derivatives = curve.derivativesAt(0.25, 6);
        double expected = 1 / 1.25;
        for (int order = 0; order <= 6; order++) {
            assertThat(derivatives.get(order).x()).isCloseTo(expected, withinPercentage(1e-11));
            expected *= -(order + 1) / 1.25;
        }
    }

    @Seeded
    void derivativesAndHodographsMatchDifferences(@ForAll long seed) {
        NurbsSurface surface = RandomSplines.tame(seed).surface();
        double u = surface.knots(Direction.U).start() + 0.05;
        double v = surface.knots(Direction.V).start() + 0.05;
        double h = 1e-6;
        Vector3[][] d = surface.derivativesAt(u, v, 2);
        Vector3 alongU = Textbook.point(surface, u + h, v)
                .minus(Textbook.point(surface, u - h, v))
                .dividedBy(2 * h);
        assertNear(d[1][0], alongU, 1e-6 * (1 + alongU.length()));
        NurbsSurface hodograph = surface.hodograph(Direction.U);
        assertNear(hodograph.pointAt(u, v), alongU, 1e-6 * (1 + alongU.length()));
        assertNear(hodograph.derivativesAt(u, v, 2)[1][2], d[2][2], 1e-6 * (1e3 + d[2][2].length()));
        assertNear(surface.hodograph(Direction.V).pointAt(u, v), d[0][1], 1e-9 * (1 + d[0][1].length()));
    }

    @Test
    void theTwistedCubicHasItsKnownFrame() {
        CurveFrame frame = TWISTED_CUBIC.frameAt(0.5);
        assertNear(frame.tangent(), new Vector3(1, 1, 0.75).unit(), 1e-15);
        double cross = 9 / 16.0 + 9 / 4.0 + 1;
        assertThat(frame.curvature()).isCloseTo(2 * Math.sqrt(cross) / Math.pow(2.5625, 1.5), within(1e-14));
        assertThat(frame.torsion()).isCloseTo(3 / cross, within(1e-14));
        assertNear(TWISTED_CUBIC.frameAt(0).binormal(), Vector3.Z, 1e-15);
    }

    @Test
    void aCurveThatStandsStillHasATangentAllTheSame() {
        NurbsCurve curve = NurbsCurve.bezier(at(0, 0), at(0, 0), at(3, 4), at(6, 4), at(6, 4));
        assertNear(curve.frameAt(0).tangent(), at(0.6, 0.8), 1e-15);
        assertNear(curve.frameAt(1).tangent(), at(1, 0), 1e-15);
    }

    @Test
    void aSphereHasItsNormalAtThePolesToo() {
        NurbsSurface sphere = Shapes.sphere(2);
        for (double[] place : Textbook.places(sphere, 3)) {
            assertNear(
                    sphere.normalAt(place[0], place[1]),
                    sphere.pointAt(place[0], place[1]).times(0.5),
                    1e-12);
        }
    }

    @Test
    void aTorusHasItsKnownCurvatures() {
        NurbsSurface torus = Shapes.torus(3, 1);
        for (double[] place : Textbook.places(torus, 3)) {
            Vector3 point = torus.pointAt(place[0], place[1]);
            double radius = Math.hypot(point.x(), point.y());
            SurfaceCurvature curvature = torus.curvatureAt(place[0], place[1]);
            assertThat(curvature.gaussian()).isCloseTo((radius - 3) / radius, within(1e-12));
            assertThat(curvature.mean()).isCloseTo(-(1 + (radius - 3) / radius) / 2, within(1e-12));
            assertThat(Math.abs(curvature.maxDirection().dot(at(-point.y(), point.x()))))
                    .isCloseTo(radius, within(1e-12));
        }
    }

    @Test
    void lengthsAndTheirParametersAreFoundThroughACuspAndOnACircle() {
        // (s², s³) for s from −1 to 2
        NurbsCurve cusp = Shapes.polynomial(new double[][] {{1, -1}, {-6, 9}, {9, -27}, {0, 27}});
        assertThat(cusp.arcLength(1e-10).total())
                .isCloseTo((Math.pow(13, 1.5) + Math.pow(40, 1.5) - 16) / 27, within(1e-10));
        NurbsCurve circle = Conics.circle(Transform.IDENTITY, 2);
        ArcLength lengths = circle.arcLength(1e-11);
        double t = lengths.parameterAt(2);
        assertNear(circle.pointAt(t), at(2 * Math.cos(1), 2 * Math.sin(1)), 1e-11);
        assertThat(lengths.at(t)).isCloseTo(2, within(1e-11));
    }

    @Seeded
    void aLengthIsAtLeastThatOfAnyPolylineAndCloseToAFineOne(@ForAll long seed) {
        NurbsCurve curve = RandomSplines.extreme(seed).curve();
        List<CurvePoint> points = curve.polyline(1e-4);
        double chords = IntStream.range(1, points.size())
                .mapToDouble(
                        i -> points.get(i).point().distanceTo(points.get(i - 1).point()))
                .sum();
        assertThat(curve.arcLength(1e-5).total()).isBetween(chords - 1e-5, chords + 0.01);
    }

    @Seeded
    void aPolylineKeepsWithinItsTolerance(@ForAll long seed) {
        NurbsCurve curve = RandomSplines.tame(seed).curve();
        List<CurvePoint> points = curve.polyline(0.01);
        for (int i = 1; i < points.size(); i++) {
            Chord chord = new Chord(points.get(i - 1).point(), points.get(i).point());
            for (double share = 0.125; share < 1; share += 0.125) {
                double t = points.get(i - 1).t()
                        + share * (points.get(i).t() - points.get(i - 1).t());
                assertThat(chord.distanceTo(curve.pointAt(t))).isLessThanOrEqualTo(0.01);
            }
        }
    }

    @Test
    void aTightBoxTouchesATiltedTorus() {
        NurbsSurface torus = Shapes.torus(3, 1).transform(Transform.rotation(Vector3.X, 0.3));
        Box box = torus.tightBox(1e-9);
        assertNear(box.max(), new Vector3(4, 3 * Math.cos(0.3) + 1, 3 * Math.sin(0.3) + 1), 2e-9);
        assertNear(box.min(), box.max().times(-1), 2e-9);
        assertThat(torus.hullBox().max().z()).isGreaterThan(box.max().z());
    }

    @Seeded
    void noSampleIsNearerThanTheClosestPoint(@ForAll long seed) {
        RandomSplines splines = RandomSplines.tame(seed);
        Vector3 target = splines.vector();
        NurbsCurve curve = splines.curve();
        NurbsSurface surface = splines.surface();
        double toCurve = curve.closestPoint(target).point().distanceTo(target);
        double toSurface = surface.closestPoint(target).point().distanceTo(target);
        assertThat(Textbook.places(curve, 50))
                .allMatch(at -> curve.pointAt(at[0]).distanceTo(target) > toCurve - 1e-8);
        assertThat(Textbook.places(surface, 12))
                .allMatch(at -> surface.pointAt(at[0], at[1]).distanceTo(target) > toSurface - 1e-8);
    }

    @Test
    void theClosestPointOfASphereIsExactAndItsCentreIsNoTrouble() {
        NurbsSurface sphere = Shapes.sphere(3);
        assertNear(sphere.closestPoint(new Vector3(4, -2, 4)).point(), new Vector3(2, -1, 2), 1e-13);
        assertThat(sphere.closestPoint(Vector3.ZERO).point().length()).isCloseTo(3, within(1e-14));
    }

    @Test
    void intersectionsAreCrossingsTouchesAndOverlaps() {
        NurbsCurve circle = Conics.circle(Transform.IDENTITY, 5);
        List<Intersection> crossings = circle.intersect(Conics.circle(Transform.translation(at(6, 0)), 5), 1e-9);
        assertThat(crossings).hasSize(2);
        assertNear(crossings.get(0).point(), at(3, 4), 1e-9);
        assertNear(crossings.get(1).point(), at(3, -4), 1e-9);
        assertThat(circle.intersect(NurbsCurve.bezier(at(7, 1), at(-1, 7)), 1e-7))
                .singleElement()
                .satisfies(touch -> assertNear(touch.point(), at(3, 4), 1e-3));
        assertThat(circle.intersect(circle.trim(1, 2).elevate(3).reverse(), 1e-5))
                .singleElement()
                .satisfies(overlap -> {
                    assertThat(overlap.from()).isCloseTo(1, within(1e-4));
                    assertThat(overlap.to()).isCloseTo(2, within(1e-4));
                });
        assertThat(circle.intersect(circle.transform(Transform.translation(new Vector3(1, 0, 1e-3))), 1e-6))
                .isEmpty();
    }

    @Test
    void twoCubicsCrossNineTimes() {
        NurbsCurve wave = NurbsCurve.bezier(at(-1, -1), at(-1 / 3.0, 5), at(1 / 3.0, -5), at(1, 1));
        NurbsCurve tall = wave.transform(new Transform(Vector3.ZERO, Vector3.X, Vector3.Y.times(1.2), Vector3.Z));
        NurbsCurve wide = tall.transform(Transform.rotation(Vector3.Z, Math.PI / 2));
        assertThat(tall.intersect(wide, 1e-9))
                .hasSize(9)
                .allSatisfy(hit -> assertNear(wide.pointAt(hit.otherT()), hit.point(), 1e-9));
    }

    @Test
    void patchesMeetWithTheContinuityOfTheirProfiles() {
        NurbsSurface tube = Shapes.revolved(NurbsCurve.bezier(at(2, -3), at(2, 0)));
        Function<NurbsCurve, String> with = profile -> tube.continuityWith(
                        Side.V_END,
                        Shapes.revolved(profile).reverse(Direction.U).transpose(),
                        Side.U_START,
                        1e-8)
                .toString();
        assertThat(with.apply(NurbsCurve.bezier(at(2, 0), at(2, 3)))).isEqualTo("C∞ G2");
        assertThat(with.apply(NurbsCurve.bezier(at(2, 0), at(2, 1)))).isEqualTo("C0 G2");
        assertThat(with.apply(Conics.arc(Transform.IDENTITY, 2, 0, 1))).isEqualTo("C0 G1");
        assertThat(with.apply(NurbsCurve.bezier(at(2, 0), at(1, 1)))).isEqualTo("C0 G0");
        assertThat(with.apply(NurbsCurve.bezier(at(2, 0), at(2, -1)))).isEqualTo("C0 G0");
        assertThat(with.apply(NurbsCurve.bezier(at(2, 0.1), at(2, 1)))).isEqualTo("apart");
        NurbsSurface turned =
                Shapes.revolved(NurbsCurve.bezier(at(2, 0), at(2, 3))).transform(Transform.rotation(Vector3.Z, 0.2));
        assertThat(tube.continuityWith(Side.V_END, turned, Side.V_START, 1e-8)).isEqualTo(new Continuity(-1, 2));
        assertThat(tube.continuityAt(Direction.U, Math.PI, 1e-8)).isEqualTo(new Continuity(1, 2));
    }
}
