package dev.knotwork.trim;

import static dev.knotwork.Sketch.against;
import static dev.knotwork.Sketch.along;
import static dev.knotwork.Sketch.face;
import static dev.knotwork.Sketch.loop;
import static dev.knotwork.Sketch.point;
import static dev.knotwork.trim.Laws.assertTrims;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Seeded;
import dev.knotwork.Sketch;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Torus;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Vertex;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;

/** On a torus of radii R and r, the area over a range of u and v is r Δu (R Δv + r Δsin v). */
class ToriTest {
    private static final double WHOLE = 40 * PI * PI;

    private static Torus torus(Sketch in) {
        return new Torus(Label.NONE, in.frame(), 5, 2, Torus.Sheet.WHOLE);
    }

    private static Vertex at(Sketch in, double u, double v) {
        return in.around(5 + 2 * Math.cos(v), u, 2 * Math.sin(v));
    }

    private static double area(double width, double low, double high) {
        return 2 * width * (5 * (high - low) + 2 * (Math.sin(high) - Math.sin(low)));
    }

    private static Edge parallel(Sketch in, double u, double v) {
        return in.ring(5 + 2 * Math.cos(v), u, 2 * Math.sin(v));
    }

    private static Edge tube(Sketch in, double u, double v) {
        Vertex vertex = at(in, u, v);
        return in.meridian(5, u, vertex, vertex);
    }

    private static List<EdgeUse> window(Sketch in, double u, double v, double side) {
        Vertex a = at(in, u, v);
        Vertex b = at(in, u + side, v);
        Vertex c = at(in, u + side, v + side);
        Vertex d = at(in, u, v + side);
        return List.of(
                along(in.parallel(a, b)),
                along(in.meridian(5, u + side, b, c)),
                against(in.parallel(d, c)),
                against(in.meridian(5, u, a, d)));
    }

    @Seeded
    void twoParallelsBoundTheBandToTheirLeft(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        double low = Sketch.angle(random);
        double high = low + random.nextDouble(0.1, 6.2);
        assertTrims(
                face(
                        torus(in),
                        loop(against(parallel(in, Sketch.angle(random), high))),
                        loop(along(parallel(in, Sketch.angle(random), low)))),
                area(2 * PI, low, high));
    }

    @Seeded
    void twoMeridiansBoundTheElbowToTheirLeft(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        double from = Sketch.angle(random);
        double width = random.nextDouble(0.1, 6.2);
        assertTrims(
                face(
                        torus(in),
                        loop(against(tube(in, from, Sketch.angle(random)))),
                        loop(along(tube(in, from + width, Sketch.angle(random))))),
                20 * PI * width);
    }

    @Seeded
    void aLoopAcrossEitherSeamBoundsAPatchOrAHole(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        double v = Sketch.angle(random);
        double side = random.nextDouble(0.5, 4);
        List<EdgeUse> window = window(in, Sketch.angle(random), v, side);
        assertTrims(face(torus(in), loop(window.toArray(EdgeUse[]::new))), area(side, v, v + side));
        assertTrims(face(torus(in), Sketch.hole(window)), WHOLE - area(side, v, v + side));
    }

    @Seeded
    void aPatchPlainlyLacksNoSeamButAllThatIsLeftOfTheTorusMay(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        List<EdgeUse> window = window(in, Sketch.angle(random), Sketch.angle(random), random.nextDouble(0.01, 4));
        Face patch = face(torus(in), loop(window.toArray(EdgeUse[]::new)));
        Face rest = face(torus(in), Sketch.hole(window));

        assertThat(List.of(patch, patch.reversed())).noneMatch(each -> Winding.mayLackSeam(each, Laws.UNITS));
        assertThat(List.of(rest, rest.reversed(), face(torus(in), loop(along(tube(in, 1, 2))))))
                .allMatch(each -> Winding.mayLackSeam(each, Laws.UNITS));
    }

    @Seeded
    void aHoleMayCrossEitherSeamEdgeOfAWholeTorus(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        double u = Sketch.angle(random);
        Edge parallel = parallel(in, u, Sketch.angle(random));
        Edge tube = in.meridian(5, u, parallel.start(), parallel.start());
        double v = Sketch.angle(random);
        assertTrims(
                face(
                        torus(in),
                        loop(along(parallel), along(tube), against(parallel), against(tube)),
                        Sketch.hole(window(in, Sketch.angle(random), v, 2))),
                WHOLE - area(2, v, v + 2));
    }

    @Seeded
    void aTorusThatCrossesItsAxisIsAnAppleAndALemon(@ForAll long seed) {
        Sketch in = Sketch.random(new Random(seed));
        Loop tip = point(in.vertex(0, 0, Math.sqrt(3)));
        assertTrims(
                face(new Torus(Label.NONE, in.frame(), 1, 2, Torus.Sheet.OUTER), tip),
                8 * PI * (Math.sqrt(3) + 2 * PI / 3));
        assertTrims(
                face(new Torus(Label.NONE, in.frame(), 1, 2, Torus.Sheet.INNER), tip),
                8 * PI * (Math.sqrt(3) - PI / 3));
    }

    @Seeded
    void aRingOnAnAppleOrALemonClosesAtThePoleToItsLeft(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        Loop wide = loop(along(in.ring(3, Sketch.angle(random), 0)));
        Loop narrow = loop(along(in.ring(1, Sketch.angle(random), 0)));
        for (Torus.Sheet sheet : List.of(Torus.Sheet.OUTER, Torus.Sheet.WHOLE)) {
            assertTrims(
                    face(new Torus(Label.NONE, in.frame(), 1, 2, sheet), wide), 4 * PI * (Math.sqrt(3) + 2 * PI / 3));
        }
        TrimmedFace lemon = assertTrims(
                face(new Torus(Label.NONE, in.frame(), 1, 2, Torus.Sheet.INNER), narrow),
                4 * PI * (Math.sqrt(3) - PI / 3));
        assertThat(lemon.arcs().filter(arc -> arc.kind() == Arc.Kind.POLE))
                .allMatch(arc ->
                        lemon.pointAt(arc.start()).distanceTo(in.frame().pointAt(0, 0, Math.sqrt(3))) < 1e-9)
                .isNotEmpty();
    }

    @Test
    void aTorusThatTouchesItsAxisHasPappussArea() {
        Torus horn = new Torus(Label.NONE, Transform.IDENTITY, 2, 2, Torus.Sheet.WHOLE);
        assertTrims(face(horn, point(Sketch.WORLD.vertex(0, 0, 0))), 16 * PI * PI);
        assertTrims(face(horn, loop(along(Sketch.WORLD.ring(4, 1, 0)))), 8 * PI * PI);
    }

    /** It starts on the outer equator, and falls as it runs round the axis. */
    private static Edge villarceauCircle(Sketch in, double u) {
        Vertex start = at(in, u, 0);
        Vector3 axis = Sketch.polar(2, u + PI / 2, Math.sqrt(21));
        return in.arc(Sketch.polar(2, u, 0), axis, start, start);
    }

    /** Turning one circle about the axis sweeps the torus evenly. */
    @Seeded
    void twoVillarceauCirclesBoundTheShareOfTheirAngle(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        double u = Sketch.angle(random);
        double angle = random.nextDouble(0.1, 6);
        Face band =
                face(torus(in), loop(along(villarceauCircle(in, u))), loop(against(villarceauCircle(in, u + angle))));
        assertTrims(band, WHOLE * angle / (2 * PI), 1e-6);
    }
}
