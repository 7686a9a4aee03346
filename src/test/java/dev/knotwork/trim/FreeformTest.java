package dev.knotwork.trim;

import static dev.knotwork.Sketch.against;
import static dev.knotwork.Sketch.along;
import static dev.knotwork.Sketch.face;
import static dev.knotwork.Sketch.line;
import static dev.knotwork.Sketch.loop;
import static dev.knotwork.Sketch.point;
import static dev.knotwork.trim.Laws.assertTrims;
import static java.lang.Math.PI;

import dev.knotwork.Sketch;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.OffsetSurface;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Loop;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Conics;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Splines and swept surfaces that are cylinders, cones and spheres, and so have known areas. */
class FreeformTest {
    private static final double ACCURACY = 1e-7;

    /** The rational surface of revolution from radius 3 at height 0 to another radius at height 4. */
    private static NurbsSurface frustum(Sketch in, double top) {
        NurbsCurve circle = Conics.circle(Transform.IDENTITY, 1);
        List<List<Vector3>> rows = circle.points().stream()
                .map(point -> List.of(
                        in.frame().apply(point.times(3)),
                        in.frame().apply(point.times(top).plus(Vector3.Z, 4))))
                .toList();
        double[] weights = IntStream.range(0, 2 * rows.size())
                .mapToDouble(i -> circle.weight(i / 2))
                .toArray();
        return NurbsSurface.of(circle.knots(), Knots.bezier(1, 2), rows).withWeights(weights);
    }

    private static Surface eitherWay(NurbsSurface surface, Random random) {
        return SplineSurface.of(
                random.nextBoolean() ? surface : surface.transpose().reverse(Direction.U));
    }

    @Property(seed = "10303", tries = 30)
    void aClosedSplineTakesRingsSeamEdgesAndHolesAnywhere(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        Surface tube = eitherWay(frustum(in, 3), random);
        double angle = Sketch.angle(random);
        Edge low = in.ring(3, angle, 0);
        Edge high = in.ring(3, angle, 4);
        Edge up = line(low.start(), high.start());
        Loop hole = Sketch.hole(in.window(3, -0.5, 0.5, 1, 3));
        assertTrims(face(tube), 24 * PI, ACCURACY);
        assertTrims(face(tube, loop(along(low)), loop(against(high)), hole), 24 * PI - 6, ACCURACY);
        assertTrims(face(tube, loop(along(low), along(up), against(high), against(up)), hole), 24 * PI - 6, ACCURACY);
    }

    @Property(seed = "10303", tries = 30)
    void aSideOfASplineThatIsOnePointIsAPole(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        Surface cone = eitherWay(frustum(in, 0), random);
        Edge base = in.ring(3, Sketch.angle(random), 0);
        Edge up = line(base.start(), in.vertex(0, 0, 4));
        assertTrims(face(cone, loop(along(base)), point(up.end())), 15 * PI, ACCURACY);
        assertTrims(face(cone, loop(along(base), along(up), against(up))), 15 * PI, ACCURACY);
    }

    @Property(seed = "10303", tries = 30)
    void sweptAndOffsetSurfacesHaveTheSeamsAndPolesOfTheirShape(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        Edge low = in.ring(3, Sketch.angle(random), 0);
        Loop high = loop(against(in.ring(3, Sketch.angle(random), 4)));
        Curve slope = line(in.vertex(3, 0, 0), in.vertex(0, 0, 4)).curve();
        assertTrims(
                face(new ExtrudedSurface(Label.NONE, low.curve(), in.frame().z()), loop(along(low)), high),
                24 * PI,
                ACCURACY);
        assertTrims(
                face(new OffsetSurface(Label.NONE, new Cylinder(Label.NONE, in.frame(), 2), 1), loop(along(low)), high),
                24 * PI,
                ACCURACY);
        assertTrims(
                face(
                        new RevolvedSurface(
                                Label.NONE,
                                slope,
                                in.frame().origin(),
                                in.frame().z()),
                        loop(along(low))),
                15 * PI,
                ACCURACY);
    }

    @Test
    void aHoleInAPlaneIsAHoleWhicheverWayItRuns() {
        Plane plane = new Plane(Label.NONE, Transform.IDENTITY);
        Edge inner = Sketch.WORLD.ring(1, 0, 0);
        Loop outer = loop(along(Sketch.WORLD.ring(3, 0, 0)));
        assertTrims(face(plane, loop(against(inner)), outer), 8 * PI);
        assertTrims(face(plane, loop(along(inner)), outer), 8 * PI);
    }
}
