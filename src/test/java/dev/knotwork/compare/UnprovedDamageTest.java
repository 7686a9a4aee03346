package dev.knotwork.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Solids;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.OffsetCurve;
import dev.knotwork.geometry.OffsetSurface;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Damage of twice the tolerance is found where no map between the faces is, and so only samples can show it. */
class UnprovedDamageTest {
    private static final double DAMAGE = 0.002;

    private static Model model(List<Curve> curves, Surface... surfaces) {
        return Solids.model(new Body.FreeGeometry(Label.NONE, List.of(), curves, List.of(surfaces)));
    }

    private static Model model(Surface... surfaces) {
        return model(List.of(), surfaces);
    }

    private static Surface plate(double from, double to) {
        return plate(from, to, 0, 10);
    }

    private static Surface plate(double left, double right, double bottom, double top) {
        return new TrimmedSurface(
                Label.NONE, new Plane(Label.NONE, Transform.IDENTITY), new Uv(left, bottom), new Uv(right, top));
    }

    /** A flat square of side 50, whose parameter lines are not straight. */
    private static Surface warpedSquare() {
        List<List<Vector3>> rows = IntStream.range(0, 6)
                .mapToObj(i -> IntStream.range(0, 6)
                        .mapToObj(j -> new Vector3(
                                10 * i + (i % 5 == 0 ? 0 : 2 * Math.sin(2 * j)),
                                10 * j + (j % 5 == 0 ? 0 : 2 * Math.cos(3 * i)),
                                0))
                        .toList())
                .toList();
        return SplineSurface.of(NurbsSurface.of(Knots.quasiUniform(3, 6), Knots.quasiUniform(3, 6), rows));
    }

    private static Curve polyline(double... xys) {
        return new Polyline(
                Label.NONE,
                IntStream.range(0, xys.length / 2)
                        .mapToObj(i -> new Vector3(xys[2 * i], xys[2 * i + 1], 0))
                        .toList());
    }

    private static Surface wall(double... xys) {
        return wall(polyline(xys));
    }

    private static Surface wall(Curve profile) {
        return new TrimmedSurface(
                Label.NONE,
                new ExtrudedSurface(Label.NONE, profile, Vector3.Z.times(5)),
                new Uv(profile.domain().start(), 0),
                new Uv(profile.domain().end(), 1));
    }

    private static void assertFound(Model first, Model second, double truth) {
        Comparison comparison = Comparison.of(first, second, truth / 2);
        assertThat(comparison.same()).isFalse();
        assertThat(comparison.distance()).isBetween(0.98 * truth, 1.001 * truth);
        assertThat(comparison.bound()).isGreaterThan(0.999 * truth);
    }

    @Test
    void aHoleThatTheBorderOfASurfaceLeaves() {
        Surface whole = new Sphere(Label.NONE, Transform.rotation(new Vector3(1, 2, 3), 1), 10);
        Surface holed = new TrimmedSurface(
                Label.NONE,
                new Sphere(Label.NONE, Transform.IDENTITY, 10),
                new Uv(0, -Math.PI / 2),
                new Uv(2 * Math.PI, Math.PI / 2 - DAMAGE / 10));
        assertFound(model(whole), model(holed), DAMAGE);
    }

    @Test
    void aHoleBetweenFacesThatOverlap() {
        double right = 17 + 2 * DAMAGE;
        double top = 31 + 2 * DAMAGE;
        assertFound(
                model(warpedSquare()),
                model(plate(0, 17, 0, 50), plate(right, 50, 0, 50), plate(16, 18, 0, 31), plate(16, 18, top, 50)),
                DAMAGE);
    }

    @Test
    void aHoleBetweenTheCornersOfFaces() {
        double right = 17 + 2 * DAMAGE;
        double top = 31 + 2 * DAMAGE;
        assertFound(
                model(warpedSquare()),
                model(plate(0, right, 0, 31), plate(right, 50, 0, top), plate(17, 50, top, 50), plate(0, 17, 31, 50)),
                DAMAGE);
    }

    @Test
    void aCreaseThatStandsOut() {
        assertFound(model(wall(0, 0, 10, 0)), model(wall(0, 0, 10 + DAMAGE, 0, 3, 0, 10, 0)), DAMAGE);
    }

    @Test
    void aCurveAcrossASlit() {
        Surface[] plates = {plate(0, 3), plate(3 + 2 * DAMAGE, 20)};
        assertFound(model(plates), model(List.of(polyline(1, 1, 17, 8)), plates), DAMAGE);
    }

    @Test
    void aCurveAlongAnEdgeAcrossASlit() {
        Surface[] plates = {plate(0, 3), plate(3 + 2 * DAMAGE, 20)};
        assertFound(model(plates), model(List.of(polyline(1, 0, 17, 0)), plates), DAMAGE);
    }

    @Test
    void aCurveAcrossOneSlitAmongManyFaces() {
        Surface[] plates = IntStream.range(0, 60)
                .mapToObj(i -> plate(i, i + 1 - (i == 41 ? 2 * DAMAGE : 0)))
                .toArray(Surface[]::new);
        assertFound(model(plates), model(List.of(polyline(0, 1, 60, 3)), plates), DAMAGE);
    }

    @Test
    void aCurveAcrossAGroove() {
        Surface grooved = wall(0, 0, 3, 0, 3 + DAMAGE, DAMAGE, 3 + 2 * DAMAGE, 0, 10, 0);
        assertFound(model(grooved), model(List.of(polyline(1, 0, 8, 0)), grooved), DAMAGE / Math.sqrt(2));
    }

    @Test
    void aSliverAcrossTheGapBetweenTwoCurves() {
        assertFound(
                model(plate(0, 50, 0, 1e-5)),
                model(List.of(polyline(0, 0, 17, 0), polyline(17 + 2 * DAMAGE, 0, 50, 0))),
                DAMAGE);
    }

    @Test
    void aFaceAcrossTheGapThatAnOffsetHasAtACrease() {
        assertFound(
                model(new OffsetSurface(Label.NONE, wall(0, 0, 10, 0, 10, 10), 1)),
                model(wall(0, -1, 10, -1, 11, 0, 11, 10)),
                Math.sqrt(0.5));
    }

    @Test
    void aCurveAcrossTheGapThatAnOffsetHasAtACorner() {
        assertFound(
                model(List.of(new OffsetCurve(Label.NONE, polyline(0, 0, 10, 0, 10, 10), -1, Vector3.Z))),
                model(List.of(polyline(0, -1, 10, -1, 11, 0, 11, 10))),
                Math.sqrt(0.5));
    }

    @Test
    void anOffsetKeepsItsGapWithinOtherCurves() {
        Curve offset = new OffsetCurve(Label.NONE, polyline(0, 0, 10, 0, 10, 10), -1, Vector3.Z);
        Model sides = model(List.of(polyline(0, -1, 10, -1), polyline(11, 0, 11, 10)));
        for (Curve curve : List.of(
                new TrimmedCurve(Label.NONE, offset, 0, 2),
                new TrimmedCurve(Label.NONE, offset, 2, 0),
                new CompositeCurve(Label.NONE, List.of(new CompositeCurve.Segment(offset, false))))) {
            Model model = model(List.of(curve));
            assertThat(Comparison.of(model, sides, DAMAGE / 2).same()).isTrue();
            assertFound(model, model(List.of(polyline(0, -1, 10, -1, 11, 0, 11, 10))), Math.sqrt(0.5));
        }
    }

    /** Weights in a geometric progression change only the pace of a Bézier curve. */
    @Test
    void unevenWeightsAloneAreNoDamage() {
        NurbsCurve arch = NurbsCurve.bezier(Vector3.ZERO, new Vector3(10, 10, 0), new Vector3(20, 0, 0));
        Model paced = model(wall(SplineCurve.of(arch.withWeights(1, 1e3, 1e6))));
        assertThat(Comparison.of(model(wall(SplineCurve.of(arch))), paced, DAMAGE / 2)
                        .same())
                .isTrue();
    }

    @Test
    void aGapInTheProfileOfASurface() {
        Curve profile = new CompositeCurve(
                Label.NONE,
                List.of(
                        new CompositeCurve.Segment(polyline(0, 0, 3, 0), true),
                        new CompositeCurve.Segment(polyline(3 + 2 * DAMAGE, 0, 10, 0), true)));
        assertFound(model(wall(profile)), model(wall(0, 0, 10, 0)), DAMAGE);
    }

    @Test
    void aStripBesideASplineWithVeryUnevenWeights() {
        NurbsSurface square = NurbsSurface.of(
                Knots.bezier(1, 2),
                Knots.bezier(1, 2),
                List.of(
                        List.of(Vector3.ZERO, new Vector3(0, 10, 0)),
                        List.of(new Vector3(10, 0, 0), new Vector3(10, 10, 0))));
        assertFound(model(plate(0, 10 + DAMAGE)), model(SplineSurface.of(square.withWeights(1, 1000, 1, 1))), DAMAGE);
    }
}
