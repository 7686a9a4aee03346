package dev.knotwork.trim;

import static dev.knotwork.Sketch.against;
import static dev.knotwork.Sketch.along;
import static dev.knotwork.Sketch.face;
import static dev.knotwork.Sketch.line;
import static dev.knotwork.Sketch.loop;
import static dev.knotwork.trim.Laws.assertTrims;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.knotwork.Seeded;
import dev.knotwork.Sketch;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Ellipse;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;

/** Faces of a cylinder of radius 2, in any frame and with vertices at any angle. */
class SeamsTest {
    private static Cylinder cylinder(Sketch in) {
        return new Cylinder(Label.NONE, in.frame(), 2);
    }

    private static Loop seamed(Sketch in, double angle) {
        Edge low = in.ring(2, angle, 0);
        Edge high = in.ring(2, angle, 5);
        Edge up = line(low.start(), high.start());
        return loop(along(low), along(up), against(high), against(up));
    }

    @Seeded
    void aSeamThatIsLeftOutIsSupplied(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        Face face = face(
                cylinder(in),
                loop(against(in.ring(2, Sketch.angle(random), 5))),
                loop(along(in.ring(2, Sketch.angle(random), 0))));
        assertThat(assertTrims(face, 20 * PI).arcs().filter(arc -> arc.kind() == Arc.Kind.SEAM))
                .hasSize(2);
    }

    @Seeded
    void aSeamEdgeMayLieAnywhere(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        assertThat(assertTrims(face(cylinder(in), seamed(in, Sketch.angle(random))), 20 * PI)
                        .arcs())
                .noneMatch(arc -> arc.kind() == Arc.Kind.SEAM);
    }

    @Seeded
    void aPatchAcrossTheSeamStaysInOnePiece(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        double from = Sketch.angle(random);
        double width = random.nextDouble(0.1, 6.2);
        Face face =
                face(cylinder(in), loop(in.window(2, from, from + width, 1, 4).toArray(EdgeUse[]::new)));
        assertThat(assertTrims(face, 6 * width).loops()).hasSize(1);
    }

    @Seeded
    void aHoleMayCrossOrTouchASeamThatIsPresentOrLeftOut(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        double from = Sketch.angle(random);
        double width = 0.5 * PI * random.nextInt(1, 4);
        Loop hole = Sketch.hole(in.window(2, from, from + width, 1, 3));
        assertTrims(
                face(cylinder(in), hole, loop(along(in.ring(2, 1, 0))), loop(against(in.ring(2, 2, 5)))),
                20 * PI - 4 * width);
        assertTrims(face(cylinder(in), hole, seamed(in, Sketch.angle(random))), 20 * PI - 4 * width);
    }

    @Seeded
    void aSlantedCutLeavesTheAreaOfItsMeanHeight(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        double angle = Sketch.angle(random);
        Transform slant = Transform.frame(new Vector3(0, 0, 5), Sketch.polar(-1, angle, 1), Sketch.polar(1, angle, 1));
        Edge cut = Edge.along(new Ellipse(Label.NONE, slant.then(in.frame()), Math.sqrt(8), 2));
        assertTrims(face(cylinder(in), loop(along(in.ring(2, 0, 0))), loop(against(cut))), 20 * PI);
    }

    @Test
    void ringsThatRunTheWrongWayStillBoundTheBandBetweenThem() {
        Sketch in = Sketch.WORLD;
        assertTrims(face(cylinder(in), loop(along(in.ring(2, 0, 0))), loop(along(in.ring(2, 0, 5)))), 20 * PI);
        assertTrims(face(cylinder(in), loop(against(in.ring(2, 0, 0))), loop(along(in.ring(2, 0, 5)))), 20 * PI);
    }

    @Test
    void aWrongPcurveChangesNothing() {
        Cylinder cylinder = cylinder(Sketch.WORLD);
        Edge ring = Sketch.WORLD.ring(2, 1, 0);
        Pcurve wrong = new Pcurve(Label.NONE, cylinder, new Line(Label.NONE, new Vector3(9, 3, 0), Vector3.Y), 1);
        Curve curve = new SurfaceCurve(Label.NONE, SurfaceCurve.Kind.SURFACE, ring.curve(), List.of(wrong));
        Edge low = new Edge(Label.NONE, ring.start(), ring.end(), curve, true);
        assertTrims(face(cylinder, loop(along(low)), loop(against(Sketch.WORLD.ring(2, 0, 5)))), 20 * PI);
    }

    @Test
    void oneRingBoundsNothing() {
        Face face = face(cylinder(Sketch.WORLD), loop(along(Sketch.WORLD.ring(2, 0, 0))));
        assertThatThrownBy(() -> Laws.layOut(face)).hasMessageContaining("unbounded");
    }
}
