package dev.knotwork.trim;

import static dev.knotwork.Sketch.against;
import static dev.knotwork.Sketch.along;
import static dev.knotwork.Sketch.face;
import static dev.knotwork.Sketch.line;
import static dev.knotwork.Sketch.loop;
import static dev.knotwork.Sketch.point;
import static dev.knotwork.trim.Laws.assertTrims;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Format;
import dev.knotwork.Seeded;
import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.Texts;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.measure.Measures;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Model;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Vertex;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;

/** Faces of a sphere of radius 5 and of a cone, in any frame and with vertices at any angle. */
class PolesTest {
    private static Sphere sphere(Sketch in) {
        return new Sphere(Label.NONE, in.frame(), 5);
    }

    @Seeded
    void aVertexLoopAnywhereBoundsTheWholeSphere(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        assertTrims(face(sphere(in), point(in.around(4, Sketch.angle(random), 3))), 100 * PI);
        assertTrims(face(sphere(in), point(in.vertex(0, 0, 5))), 100 * PI);
    }

    @Seeded
    void aSeamFromPoleToPoleBoundsTheWholeSphere(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        Edge seam = in.meridian(0, Sketch.angle(random), in.vertex(0, 0, -5), in.vertex(0, 0, 5));
        assertTrims(face(sphere(in), loop(along(seam), against(seam))), 100 * PI);
    }

    @Seeded
    void aLuneHasTheWidthBetweenItsMeridians(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        Vertex south = in.vertex(0, 0, -5);
        Vertex north = in.vertex(0, 0, 5);
        double from = Sketch.angle(random);
        double width = random.nextBoolean() ? PI : random.nextDouble(0.1, 6.2);
        assertTrims(
                face(
                        sphere(in),
                        loop(
                                along(in.meridian(0, from + width, south, north)),
                                against(in.meridian(0, from, south, north)))),
                50 * width);
    }

    @Seeded
    void anyCircleBoundsTheCapToItsLeft(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        // The circle is 0, 45, 90 or 135 degrees from level, or passes through a pole, or lies anywhere.
        double tilt = List.of(random.nextInt(4) * PI / 4, Math.atan2(4, 3), random.nextDouble(PI))
                .get(random.nextInt(3));
        Sketch tilted = new Sketch(Transform.rotation(Sketch.polar(1, Sketch.angle(random), 0), tilt)
                .then(in.frame()));
        Edge rim = tilted.ring(4, Sketch.angle(random), 3);
        assertTrims(face(sphere(in), loop(along(rim))), 20 * PI);
        assertTrims(face(sphere(in), loop(against(rim))), 80 * PI);
    }

    @Seeded
    void aCircleThroughBothPolesBoundsAHemisphere(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        double angle = Sketch.angle(random);
        double latitude = Sketch.angle(random);
        Vertex vertex = in.around(5 * Math.cos(latitude), angle, 5 * Math.sin(latitude));
        assertTrims(face(sphere(in), loop(along(in.meridian(0, angle, vertex, vertex)))), 50 * PI);
    }

    @Seeded
    void anyTwoParallelCirclesBoundTheZoneBetweenThem(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        Sketch tilted = new Sketch(Transform.rotation(Sketch.polar(1, Sketch.angle(random), 0), random.nextDouble(PI))
                .then(in.frame()));
        assertTrims(face(sphere(in), loop(along(tilted.ring(3, 1, -4))), loop(against(tilted.ring(4, 2, 3)))), 70 * PI);
    }

    @Seeded
    void aConeClosesAtItsApexWithOrWithoutAVertexThere(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        Cone cone = new Cone(Label.NONE, in.frame(), 0, Math.atan2(3, 4));
        Edge rim = in.ring(3, Sketch.angle(random), 4);
        Vertex apex = in.vertex(0, 0, 0);
        Edge seam = line(apex, rim.start());
        assertTrims(face(cone, loop(against(rim))), 15 * PI);
        assertTrims(face(cone, point(apex), loop(against(rim))), 15 * PI);
        assertTrims(face(cone, loop(against(rim), against(seam), along(seam))), 15 * PI);
    }

    @Seeded
    void aSectorOfAConeHasItsShareOfTheArea(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        double from = Sketch.angle(random);
        double width = random.nextDouble(0.1, 6.2);
        Edge rim = in.parallel(in.around(3, from, 4), in.around(3, from + width, 4));
        Vertex apex = in.vertex(0, 0, 0);
        assertTrims(
                face(
                        new Cone(Label.NONE, in.frame(), 0, Math.atan2(3, 4)),
                        loop(along(line(apex, rim.end())), against(rim), along(line(rim.start(), apex)))),
                7.5 * width);
    }

    @Seeded
    void aSeamThatMissesThePolesBoundsTheWholeSphere(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        double angle = Sketch.angle(random);
        Edge seam = in.parallel(in.around(4, angle, 3), in.around(4, angle + PI, 3));
        assertTrims(face(sphere(in), loop(along(seam), against(seam))), 100 * PI);
    }

    @Seeded
    void aRingOnTheBorderOfARevolvedLineBoundsItsDisc(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        double radius = random.nextDouble(1, 9);
        Transform frame = in.frame();
        TrimmedCurve spoke = new TrimmedCurve(
                Label.NONE, new Line(Label.NONE, frame.origin(), frame.x().times(radius / 10)), 0, 10);
        RevolvedSurface disc = new RevolvedSurface(Label.NONE, spoke, frame.origin(), frame.z());
        assertTrims(face(disc, loop(against(in.ring(radius, Sketch.angle(random), 0)))), PI * radius * radius);
    }

    /** The slit runs from the rim of a small hole, and meets neither a pole nor a seam. */
    @Test
    void aSlitDoesNotTurnALargeCapIntoItsComplement() {
        Sketch tilted = new Sketch(Transform.frame(Vector3.ZERO, Vector3.X));
        Edge rim = tilted.ring(1.4, 0, 4.8);
        Edge slit = tilted.meridian(0, 0, tilted.around(3, 0, 4), rim.start());
        Face cap = face(sphere(Sketch.WORLD), loop(along(slit), against(rim), against(slit)));
        assertThat(FaceIntegral.of(Laws.layOut(cap), Vector3.ZERO).area().amount())
                .isCloseTo(98 * PI, within(1e-8));
    }

    /** The rim passes a pole at that angle, on one side or the other. The cap has the height 5.5. */
    @Seeded
    void aSeamKeepsClearOfWhereARimPassesAPole(@ForAll long seed) {
        Random random = new Random(seed);
        double miss = Math.pow(10, random.nextDouble(-6, -3)) * (random.nextBoolean() ? 1 : -1);
        double tilt = Math.acos(-0.1) + miss;
        Sketch tilted = new Sketch(
                Transform.frame(Vector3.ZERO, Sketch.polar(Math.sin(tilt), Sketch.angle(random), Math.cos(tilt))));
        Face cap = face(sphere(Sketch.WORLD), loop(along(tilted.ring(Math.sqrt(24.75), random.nextDouble(6), -0.5))));
        Model written = Texts.read(Texts.write(
                Solids.model(new Body.Sheet(Label.NONE, List.of(new Shell(Label.NONE, List.of(cap), false)))),
                Format.IGES));
        assertThat(Measures.of(written).area()).isCloseTo(55 * PI, within(1e-3));
    }
}
