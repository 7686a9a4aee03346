package dev.knotwork.validate;

import static dev.knotwork.Sketch.against;
import static dev.knotwork.Sketch.along;
import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.concurrent.Threads;
import dev.knotwork.concurrent.Workers;
import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Torus;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Origin;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.model.Vertex;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import dev.knotwork.trim.FaceLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoopRulesTest {
    private static final String CROSSING = "crossing loops";
    private static final String OUTSIDE = "hole outside its face";
    private static final String NESTED = "hole in a hole";

    /** Far beyond the tolerance of 1e-6, and well within it. */
    private static final double DEEP = 2e-3;

    private static final double SHALLOW = 2e-7;

    private static final Canvas PLANE = new Canvas("plane", new Plane(Label.NONE, Transform.IDENTITY), 0, 0, 1);
    private static final Canvas TUBE =
            new Canvas("cylinder", new Cylinder(Label.NONE, Transform.IDENTITY, 10), 0, 0, 1);

    /** Draws on a surface, at coordinates that are shifted and scaled to its parameters. */
    record Canvas(String name, Surface surface, double u, double v, double scale) {
        Vector3 flat(double x, double y) {
            return new Vector3(u + scale * x, v + scale * y, 0);
        }

        Vertex vertex(double x, double y) {
            return new Vertex(
                    Label.NONE, surface.pointAt(flat(x, y).x(), flat(x, y).y()));
        }

        Edge edge(Vertex from, Vertex to, Curve flat) {
            return new Edge(Label.NONE, from, to, new Pcurve(Label.NONE, surface, flat, 1), true);
        }

        Edge bezier(Vertex from, Vertex to, double... xy) {
            Vector3[] points = IntStream.range(0, xy.length / 2)
                    .mapToObj(i -> flat(xy[2 * i], xy[2 * i + 1]))
                    .toArray(Vector3[]::new);
            return edge(from, to, SplineCurve.of(NurbsCurve.bezier(points)));
        }

        Loop.OfEdges polygon(double... xy) {
            int count = xy.length / 2;
            List<Vertex> corners = IntStream.range(0, count)
                    .mapToObj(i -> vertex(xy[2 * i], xy[2 * i + 1]))
                    .toList();
            List<EdgeUse> uses = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                int j = (i + 1) % count;
                uses.add(along(
                        bezier(corners.get(i), corners.get(j), xy[2 * i], xy[2 * i + 1], xy[2 * j], xy[2 * j + 1])));
            }
            return new Loop.OfEdges(Label.NONE, uses, false);
        }

        Loop.OfEdges box(double left, double bottom, double right, double top) {
            return polygon(left, bottom, right, bottom, right, top, left, top);
        }

        /** A clockwise circle. */
        Loop.OfEdges hole(double x, double y, double radius) {
            Vertex vertex = vertex(x + radius, y);
            Circle circle = new Circle(Label.NONE, Transform.translation(flat(x, y)), scale * radius);
            return new Loop.OfEdges(Label.NONE, List.of(against(edge(vertex, vertex, circle))), false);
        }

        List<String> errors(Loop... loops) {
            return errorsOf(Sketch.face(surface, loops)).stream()
                    .map(Finding::kind)
                    .toList();
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private static List<Finding> errorsOf(Face face) {
        Shell shell = new Shell(Label.NONE, List.of(face), false);
        return Verdict.of(Solids.model(new Body.Sheet(Label.NONE, List.of(shell)))).findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .toList();
    }

    /** The middle of each closed one lies on its seams. */
    static List<Canvas> canvases() {
        List<List<Vector3>> rows = IntStream.range(0, 3)
                .mapToObj(i -> IntStream.range(0, 3)
                        .mapToObj(j -> new Vector3(10 * i + j, 10 * j, i == 1 ? 6 - 4 * j : j))
                        .toList())
                .toList();
        Knots knots = Knots.of(2, 0, 0, 0, 1, 1, 1);
        Transform world = Transform.IDENTITY;
        return List.of(
                PLANE,
                new Canvas("cylinder", TUBE.surface, -0.5, 0, 0.1),
                new Canvas("sphere", new Sphere(Label.NONE, world, 10), -0.5, -0.2, 0.1),
                new Canvas("torus", new Torus(Label.NONE, world, 20, 8, Torus.Sheet.WHOLE), -0.5, -0.5, 0.1),
                new Canvas("spline", SplineSurface.of(NurbsSurface.of(knots, knots, rows)), 0.25, 0.25, 0.04));
    }

    @ParameterizedTest
    @MethodSource("canvases")
    void aLoopMayTouchItselfButNotCross(Canvas on) {
        assertThat(on.errors(on.polygon(0, 0, 10, 0, 3, 9, 6, 9))).containsExactly(CROSSING);
        assertThat(on.errors(on.polygon(0, 0, 10, 0, 10, 9, 5, -DEEP, 0, 9))).containsExactly(CROSSING);
        assertThat(on.errors(on.polygon(0, 0, 10, 0, 10, 9, 5, -SHALLOW, 0, 9))).isEmpty();
        // A curl encloses its inside twice.
        assertThat(on.errors(on.polygon(0, 0, 7, 0, 7, 3, 4, 3, 4, -1, 10, -1, 10, 9, 0, 9)))
                .containsExactly(CROSSING);
    }

    @ParameterizedTest
    @MethodSource("canvases")
    void oneEdgeCanCrossItself(Canvas on) {
        Vertex a = on.vertex(0, 0);
        Vertex b = on.vertex(10, 0);
        EdgeUse base = along(on.bezier(a, b, 0, 0, 10, 0));
        assertThat(on.errors(Sketch.loop(base, along(on.bezier(b, a, 10, 0, -4, 9, 14, 9, 0, 0)))))
                .containsExactly(CROSSING);
        assertThat(on.errors(Sketch.loop(base, along(on.bezier(b, a, 10, 0, 2, 9, 8, 9, 0, 0)))))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("canvases")
    void holesMayTouchButNotOverlap(Canvas on) {
        Loop outer = on.box(0, 0, 10, 10);
        assertThat(on.errors(outer, on.hole(3.5, 5, 1.5), on.hole(6.5 - DEEP, 5, 1.5)))
                .containsExactly(CROSSING);
        assertThat(on.errors(outer, on.hole(3.5, 5, 1.5), on.hole(6.5 - SHALLOW, 5, 1.5)))
                .isEmpty();
        assertThat(on.errors(outer, on.hole(5, 2 - DEEP, 2))).containsExactly(CROSSING);
        assertThat(on.errors(outer, on.hole(5, 2 - SHALLOW, 2))).isEmpty();
        // These run along each other, and cross nowhere at an angle.
        Loop window = on.box(2, 2, 5, 5).reversed();
        assertThat(on.errors(outer, window, on.box(5 - DEEP, 2, 8, 5).reversed()))
                .containsExactly(CROSSING);
        assertThat(on.errors(outer, window, on.box(5, 2, 8, 5).reversed())).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("canvases")
    void aHoleOutOfPlaceIsFoundWhicheverWayItRuns(Canvas on) {
        Loop outer = new Loop.OfEdges(Label.NONE, on.box(0, 0, 10, 10).uses(), true);
        for (boolean turned : List.of(false, true)) {
            Loop.OfEdges stray = on.hole(13, 5, 1);
            Loop.OfEdges small = on.hole(5, 5, 1);
            assertThat(on.errors(outer, turned ? stray.reversed() : stray)).containsExactly(OUTSIDE);
            assertThat(on.errors(outer, on.hole(5, 5, 3), turned ? small.reversed() : small))
                    .containsExactly(NESTED);
            assertThat(on.errors(outer, turned ? small.reversed() : small)).isEmpty();
        }
        assertThat(on.errors(outer, on.hole(5, 5, 1), on.hole(5, 5, 1))).containsExactly(NESTED);
        assertThat(on.errors(new Loop.OfEdges(Label.NONE, on.box(4, 4, 6, 6).uses(), true), on.hole(5, 5, 4)))
                .containsExactly(OUTSIDE);
    }

    @ParameterizedTest
    @MethodSource("canvases")
    void aStrayHoleMayBeLargerThanItsFace(Canvas on) {
        // The first lies across the seams of the closed surfaces.
        for (double left : new double[] {4, 0}) {
            Loop outer =
                    new Loop.OfEdges(Label.NONE, on.box(left, 1, left + 2, 6).uses(), true);
            assertThat(on.errors(outer, on.hole(11, 5, 4))).containsExactly(OUTSIDE);
        }
    }

    @Test
    void aNeighbourShowsThatAHoleInASphereIsMisnamed() {
        Canvas on = new Canvas("sphere", new Sphere(Label.NONE, Transform.IDENTITY, 10), 1, -0.2, 0.1);
        Loop.OfEdges window = on.box(0, 1, 2, 6);
        Face pierced = Sketch.face(on.surface, new Loop.OfEdges(Label.NONE, window.uses(), true), on.hole(11, 5, 4));
        Shell shell = new Shell(Label.NONE, List.of(pierced, Sketch.face(on.surface, window)), false);
        assertThat(Verdict.of(Solids.model(new Body.Sheet(Label.NONE, List.of(shell))))
                        .findings())
                .extracting(Finding::kind)
                .contains("loop against its face")
                .doesNotContain(OUTSIDE);
    }

    private static Loop band(double seam, boolean withSeam, List<Loop> others) {
        Edge bottom = Sketch.WORLD.ring(10, seam, 0);
        Edge top = Sketch.WORLD.ring(10, seam, 5);
        Edge up = Sketch.line(bottom.start(), top.start());
        if (withSeam) {
            return Sketch.loop(along(bottom), along(up), against(top), against(up));
        }
        others.add(Sketch.loop(against(top)));
        return Sketch.loop(along(bottom));
    }

    private static List<String> errorsOfBand(boolean withSeam, Loop... holes) {
        List<Loop> loops = new ArrayList<>(List.of(holes));
        loops.add(0, band(0, withSeam, loops));
        return TUBE.errors(loops.toArray(Loop[]::new));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSeamOfABandHidesNothing(boolean withSeam) {
        for (double u : new double[] {0, 0.2, 3}) {
            Loop hole = TUBE.hole(u, 2, 0.5);
            assertThat(errorsOfBand(withSeam, hole)).isEmpty();
            assertThat(errorsOfBand(withSeam, hole, TUBE.hole(u - 1, 2, 0.5))).isEmpty();
            assertThat(errorsOfBand(withSeam, hole, TUBE.hole(u - 0.9, 2, 0.5))).containsExactly(CROSSING);
            assertThat(errorsOfBand(withSeam, hole, TUBE.hole(u, 2.9, 0.5))).containsExactly(CROSSING);
            assertThat(errorsOfBand(withSeam, hole, TUBE.hole(u, 2, 0.3))).hasSize(1);
            assertThat(errorsOfBand(withSeam, TUBE.hole(u, 4.8, 0.5))).containsExactly(CROSSING);
            assertThat(errorsOfBand(withSeam, TUBE.hole(u, 7, 0.5))).containsExactly(OUTSIDE);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.05, 2})
    void ringsRoundACylinderMayNotCross(double start) {
        Loop bottom = Sketch.loop(along(Sketch.WORLD.ring(10, 1, 0)));
        for (double dip : new double[] {-1, 0, 1}) {
            Vertex low = TUBE.vertex(start, dip);
            Vertex high = TUBE.vertex(start + 3, 6);
            Loop top = Sketch.loop(
                    against(TUBE.bezier(high, low, start + 3, 6, start + 2 * Math.PI, dip)),
                    against(TUBE.bezier(low, high, start, dip, start + 3, 6)));
            assertThat(TUBE.errors(bottom, top)).isEqualTo(dip < 0 ? List.of(CROSSING) : List.of());
        }
    }

    @Test
    void aFaceMayNotBeTwoBands() {
        Loop[] rings = IntStream.range(0, 4)
                .mapToObj(i -> Sketch.loop(new EdgeUse(Sketch.WORLD.ring(10, 0, i), i % 2 == 0)))
                .toArray(Loop[]::new);
        assertThat(TUBE.errors(rings)).containsExactly("several outer loops");
        assertThat(TUBE.errors(rings[0], rings[3])).isEmpty();
    }

    @Test
    void aStripThatWindsRoundACylinderMayNotCoverItself() {
        // It rises by 1 in a turn, so it covers itself if it is higher than that.
        double turn = 2 * Math.PI;
        for (double height : new double[] {0.9, 1, 1.1}) {
            assertThat(TUBE.errors(TUBE.polygon(0, 0, 1.5 * turn, 1.5, 1.5 * turn, 1.5 + height, 0, height)))
                    .isEqualTo(height > 1 ? List.of(CROSSING) : List.of());
        }
    }

    @Test
    void theGapsOfACornerExcuseThatCornerOnly() {
        // At a sharp corner, one edge ends 0.001 on the wrong side of the other, and so crosses it.
        Vertex tip = PLANE.vertex(0, 0);
        Vertex low = PLANE.vertex(20, 0);
        Vertex high = PLANE.vertex(20, 6);
        Loop sloppy = Sketch.loop(
                along(PLANE.bezier(tip, low, 0, 0, 20, 0)),
                along(PLANE.bezier(low, high, 20, 0, 20, 6)),
                along(PLANE.bezier(high, tip, 20, 6, 10, -0.001, 0, -0.001)));
        assertThat(PLANE.errors(sloppy)).isEmpty();
        assertThat(PLANE.errors(sloppy, PLANE.hole(19.5005, 1, 0.5))).containsExactly(CROSSING);
    }

    private static long stepsForHoles(int rows) {
        List<Loop> loops = new ArrayList<>(List.of(PLANE.box(0, 0, 3 * rows, 3 * rows)));
        for (int i = 0; i < rows * rows; i++) {
            int x = 3 * (i % rows);
            int y = 3 * (i / rows);
            loops.add(PLANE.box(x + 1, y + 1, x + 2, y + 2).reversed());
        }
        Face face = Sketch.face(PLANE.surface, loops.toArray(Loop[]::new));
        Units units = Units.of(LengthUnit.MILLIMETRE);
        FaceLayout layout = FaceLayout.of(face, units);
        return Workers.run(new Threads(1, null), () -> {
            LoopRules.check(face, layout, Set.of(), units, new Findings(Origin.NONE));
            return Workers.current().steps();
        });
    }

    @Test
    void theWorkGrowsLikeTheNumberOfHoles() {
        assertThat(stepsForHoles(12)).isLessThan(6 * stepsForHoles(6));
    }

    @Test
    void aCrossingIsReportedWhereItIs() {
        assertThat(errorsOf(Sketch.face(PLANE.surface, PLANE.polygon(0, 0, 12, 0, 3, 9, 9, 9))))
                .extracting(Finding::message)
                .containsExactly("has a loop that crosses itself at (6, 6, 0)");
    }
}
