package dev.knotwork.trim;

import static dev.knotwork.Sketch.against;
import static dev.knotwork.Sketch.along;
import static dev.knotwork.Sketch.face;
import static dev.knotwork.Sketch.line;
import static dev.knotwork.Sketch.loop;
import static dev.knotwork.trim.Laws.layOut;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Sketch;
import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Ellipse;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Torus;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.Uv;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Vertex;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsSurface;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Closed forms and extrapolated guesses give the arcs that projecting each point gives. */
class TracingTest {
    /** Asserts that each arc keeps to the projection of its edge, up to its ends. */
    private static void assertFollows(TrimmedFace face, double accuracy) {
        face.arcs()
                .forEach(arc -> arc.stretch().ifPresent(stretch -> {
                    for (double s : new double[] {0, 0.13, 0.5, 0.71, 1}) {
                        Vector3 point = stretch.use()
                                .edge()
                                .curve()
                                .pointAt(stretch.from() + s * (stretch.to() - stretch.from()));
                        Vector3 foot = face.surface().pointAt(face.surface().project(point));
                        assertThat(face.pointAt(arc.at(s)).distanceTo(foot)).isLessThan(accuracy);
                    }
                }));
    }

    private static Transform tilted(Sketch in, Vector3 origin, double angle) {
        Vector3 y = new Vector3(0, Math.cos(angle), Math.sin(angle));
        return new Transform(origin, Vector3.X, y, Vector3.X.cross(y)).then(in.frame());
    }

    @Property(seed = "1801", tries = 20)
    void anEllipseOnAPlaneKeepsItsParameterAndItsGap(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        double tilt = 1e-4 * random.nextDouble();
        Curve whole = new Ellipse(Label.NONE, tilted(in, Vector3.ZERO, tilt), 1 + 4 * random.nextDouble(), 2);
        Edge bow = Edge.along(new TrimmedCurve(Label.NONE, whole, 4, 0.5));
        FaceLayout.Done layout = (FaceLayout.Done) FaceLayout.of(
                face(new Plane(Label.NONE, in.frame()), loop(against(bow), against(line(bow.end(), bow.start())))),
                Laws.UNITS);
        assertFollows(layout.face(), layout.face().tolerances().elementaryTracing());
        assertThat(layout.gap()).isCloseTo(2 * tilt, within(0.05 * tilt + 1e-12));
    }

    @Property(seed = "1802", tries = 20)
    void rulingsParallelsAndMeridiansAreStraight(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        double angle = Sketch.angle(random);
        TrimmedFace window = layOut(
                face(new Cylinder(Label.NONE, in.frame(), 3), Sketch.hole(in.window(3, angle, angle + 2, 1, 3))));
        Vertex one = in.around(4, angle, 0);
        Vertex other = in.around(4, angle + 2, 0);
        TrimmedFace bend = layOut(face(
                new Torus(Label.NONE, in.frame(), 3, 1, Torus.Sheet.WHOLE),
                loop(against(in.meridian(3, angle, one, one))),
                loop(along(in.meridian(3, angle + 2, other, other)))));
        for (TrimmedFace face : List.of(window, bend)) {
            assertThat(face.arcs()).allMatch(Arc::isStraight);
            assertFollows(face, 1e-10);
        }
    }

    @Test
    void aCircleThatIsSlightlyTiltedIsNoParallel() {
        Sketch in = Sketch.WORLD;
        Edge top = Edge.along(new Circle(Label.NONE, tilted(in, new Vector3(0, 0, 4), 1e-8), 3));
        assertFollows(
                layOut(face(
                        new Cylinder(Label.NONE, in.frame(), 3), loop(along(in.ring(3, 0, 0))), loop(against(top)))),
                1e-10);
    }

    @Property(seed = "1803", tries = 5)
    void aCircleOverAnUnevenSplineIsFollowedAcrossItsKnots(@ForAll long seed) {
        Random random = new Random(seed);
        List<List<Vector3>> rows = IntStream.range(0, 9)
                .mapToObj(i -> IntStream.range(0, 9)
                        .mapToObj(
                                j -> new Vector3(i - 4 + 0.2 * random.nextDouble(), j - 4, 1e-5 * random.nextDouble()))
                        .toList())
                .toList();
        Knots knots = Knots.quasiUniform(3, 9);
        TrimmedFace face = layOut(
                face(SplineSurface.of(NurbsSurface.of(knots, knots, rows)), loop(along(Sketch.WORLD.ring(3, 1, 0)))));
        assertFollows(face, 4 * face.tolerances().tracingError());
        assertThat(FaceIntegral.of(face, Vector3.ZERO).area().amount()).isCloseTo(9 * PI, within(1e-5));
    }

    @Test
    void aRulingThatRunsOffItsSurfaceStopsAtTheBorder() {
        Sketch in = Sketch.WORLD;
        Curve profile = TrimmedCurve.line(Label.NONE, new Vector3(3, 0, 0), new Vector3(3, 0, 2));
        TrimmedFace face = layOut(face(
                new RevolvedSurface(Label.NONE, profile, Vector3.ZERO, Vector3.Z),
                Sketch.hole(in.window(3, 1, 2, 1, 2.5))));
        assertThat(face.range(Direction.V).end()).isCloseTo(1, within(1e-3));
    }

    @Test
    void anEdgeThatLeavesASplineHasItsWholeGapTold() {
        NurbsSurface square = NurbsSurface.of(
                Knots.bezier(1, 2),
                Knots.bezier(1, 2),
                List.of(
                        List.of(new Vector3(-4, -4, 0), new Vector3(-4, 4, 0)),
                        List.of(new Vector3(2, -4, 0), new Vector3(2, 4, 0))));
        FaceLayout layout =
                FaceLayout.of(face(SplineSurface.of(square), loop(along(Sketch.WORLD.ring(3, 0, 0)))), Laws.UNITS);
        assertThat(((FaceLayout.Done) layout).gap()).isCloseTo(1, within(1e-3));
        assertFollows(layout.orThrow(), 1e-2);
    }

    /** A square of 9 by 9 at z = 0 for u below 1, which is folded back at a height for u above 2. */
    private static Surface channel(double height) {
        List<List<Vector3>> rows = Stream.of(
                        new Vector3(9, 0, 0), Vector3.ZERO, new Vector3(0, 0, height), new Vector3(9, 0, height))
                .map(point -> List.of(point, point.plus(Vector3.Y, 9)))
                .toList();
        return SplineSurface.of(NurbsSurface.of(Knots.of(1, 0, 0, 1, 2, 3, 3), Knots.of(1, 0, 0, 1, 1), rows));
    }

    @Test
    void aPcurveThatMeetsItsEdgeChoosesBetweenSheetsThatTouch() {
        Surface folded = channel(1e-6);
        for (double u : new double[] {0.5, 2.5}) {
            Curve seed = new Pcurve(
                    Label.NONE, folded, TrimmedCurve.line(Label.NONE, new Vector3(u, 0, 0), new Vector3(u, 1, 0)), 1);
            Chart chart = Chart.literal(folded, Vector3.ZERO, new Tolerances(0, 9), false);
            Uv foot = PcurveSeeds.foot(new ChartProjection(chart), seed, 0.5, new Vector3(4.5, 4.5, 0), null);
            assertThat(foot.u()).isCloseTo(u, within(1e-9));
        }
    }

    /** The edge changes to the far wall just after a corner. */
    @Test
    void aJumpToAnotherSheetBetweenTwoArcsIsTold() {
        double[] heights = {0, 0, 0, 0, 0, 0.665, 1};
        Edge edge = Edge.along(new Polyline(
                Label.NONE,
                IntStream.range(0, heights.length)
                        .mapToObj(i -> new Vector3(7, 1 + i, heights[i]))
                        .toList()));
        Tolerances tolerances = new Tolerances(0, 9);
        RepairLog log = new RepairLog(tolerances);
        new EdgeTracer(Chart.literal(channel(1), Vector3.ZERO, tolerances, false), log, false)
                .trace(along(edge), EdgeRange.of(edge));
        assertThat(log.repairs()).extracting(Repair::kind).contains(Repair.Kind.ROUGH_EDGE);
        assertThat(log.stray()).isCloseTo(7, within(1e-6));
    }
}
