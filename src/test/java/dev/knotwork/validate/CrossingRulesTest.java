package dev.knotwork.validate;

import static dev.knotwork.Sketch.against;
import static dev.knotwork.Sketch.along;
import static dev.knotwork.Sketch.line;
import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Format;
import dev.knotwork.Knotwork;
import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.Texts;
import dev.knotwork.concurrent.Threads;
import dev.knotwork.concurrent.Workers;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Vertex;
import dev.knotwork.model.construct.Primitives;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CrossingRulesTest {
    private static final String CROSSING = "crossing faces";
    private static final String SELF = "self-crossing face";
    private static final String OVERLAP = "overlapping faces";
    private static final String VOID = "misplaced void";

    /** Some ten times the rounding of these models, and far less than any mesh of them would show. */
    private static final double SHALLOW = 3e-4;

    private static final int TRIALS = 2;

    /** A shell in any frame, and how far it reaches along a unit vector of that. */
    record Shape(String name, Function<Transform, Body.Solid> solid, ToDoubleFunction<Vector3> reach) {
        /** Turned at random, and with its furthest point along a direction at a given place. */
        Shell reaching(Vector3 direction, double level, Random random) {
            Transform turn = Transform.rotation(direction(random), random.nextDouble(Math.PI));
            double own = reach.applyAsDouble(turn.inverse().applyToVector(direction));
            return solid.apply(turn.then(Transform.translation(direction.times(level - own))))
                    .outer();
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static List<Shape> shapes() {
        return List.of(
                new Shape("sphere", frame -> Primitives.sphere(Label.NONE, frame, 1), d -> 1),
                new Shape(
                        "ellipsoid",
                        frame -> Primitives.ellipsoid(Label.NONE, frame, new Vector3(1.5, 1, 0.5)),
                        d -> new Vector3(1.5 * d.x(), d.y(), 0.5 * d.z()).length()),
                new Shape(
                        "torus",
                        frame -> Primitives.torus(Label.NONE, frame, 1, 0.25),
                        d -> Math.hypot(d.x(), d.y()) + 0.25),
                new Shape(
                        "cylinder",
                        frame -> Primitives.cylinder(Label.NONE, frame, 1, 0.5),
                        d -> 0.5 * Math.hypot(d.x(), d.y()) + Math.max(0, d.z())),
                new Shape(
                        "cone",
                        frame -> Primitives.cone(Label.NONE, frame, 1, 0.5, 0),
                        d -> Math.max(0.5 * Math.hypot(d.x(), d.y()), d.z())),
                new Shape(
                        "block",
                        frame -> Primitives.block(Label.NONE, frame, new Vector3(1, 1, 1)),
                        d -> Math.max(0, d.x()) + Math.max(0, d.y()) + Math.max(0, d.z())));
    }

    private static Vector3 direction(Random random) {
        return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
    }

    private static Shell cube(double from, double to) {
        return Solids.block(Sketch.WORLD, new Vector3(from, from, from), new Vector3(1, 1, 1).times(to - from));
    }

    private static Shell ball(Vector3 centre, double radius, Random random) {
        Transform frame =
                Transform.rotation(direction(random), random.nextDouble(3)).then(Transform.translation(centre));
        return Primitives.sphere(Label.NONE, frame, radius).outer();
    }

    private static Body hollow(Shell outer, Shell... voids) {
        return new Body.Solid(Label.NONE, outer, List.of(voids));
    }

    private static Body sheet(Face... faces) {
        return new Body.Sheet(Label.NONE, List.of(new Shell(Label.NONE, List.of(faces), false)));
    }

    private static List<String> kinds(Body... bodies) {
        return Verdict.of(Solids.model(bodies)).findings().stream()
                .filter(each -> each.severity() == Finding.Severity.ERROR)
                .map(Finding::kind)
                .filter(List.of(CROSSING, SELF, OVERLAP, VOID)::contains)
                .distinct()
                .toList();
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void aVoidMayTouchAFlatWallButNotPassIt(Shape shape) {
        for (int seed = 0; seed < TRIALS; seed++) {
            assertThat(kinds(hollow(cube(-4, 4), shape.reaching(Vector3.X, 4, new Random(seed)))))
                    .as("seed %d", seed)
                    .isEmpty();
            assertThat(kinds(hollow(cube(-4, 4), shape.reaching(Vector3.X, 4 + SHALLOW, new Random(seed)))))
                    .as("seed %d", seed)
                    .contains(CROSSING);
        }
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void aVoidWhollyOutsideOrInAnotherIsMisplaced(Shape shape) {
        for (int seed = 0; seed < TRIALS; seed++) {
            Shell shell = shape.reaching(Vector3.X, 1, new Random(seed));
            assertThat(kinds(hollow(cube(5, 15), shell))).containsExactly(VOID);
            assertThat(kinds(hollow(shell, cube(-4, 4)))).containsExactly(VOID);
            assertThat(kinds(hollow(cube(-5, 5), cube(-4, 4), shell))).containsExactly(VOID);
            assertThat(kinds(hollow(cube(-5, 5), shell, shape.reaching(Vector3.X, 1, new Random(seed)))))
                    .containsExactly(VOID);
        }
    }

    @Test
    void ballsMayTouchButNotCross() {
        Random random = new Random(1);
        for (int trial = 0; trial < 4 * TRIALS; trial++) {
            Vector3 way = direction(random);
            Vector3 level = new Vector3(way.x(), way.y(), 0).unit();
            double radius = random.nextDouble(0.1, 2.5);
            Shell can = Primitives.cylinder(Label.NONE, Transform.translation(new Vector3(0, 0, -4)), 8, 3)
                    .outer();
            for (double depth : new double[] {0, SHALLOW}) {
                assertThat(List.of(
                                hollow(
                                        ball(Vector3.ZERO, 3, random),
                                        ball(way.times(3 - radius + depth), radius, random)),
                                hollow(can, ball(level.times(3 - radius + depth), radius, random)),
                                hollow(
                                        cube(-7, 7),
                                        ball(Vector3.ZERO, 1, random),
                                        ball(way.times(1 + radius - depth), radius, random))))
                        .as("trial %d", trial)
                        .allSatisfy(body -> assertThat(kinds(body))
                                .matches(found -> depth > 0 ? found.contains(CROSSING) : found.isEmpty()));
            }
        }
    }

    @Test
    void rodsMayTouchAcrossEachOtherButNotCross() {
        Random random = new Random(2);
        for (int trial = 0; trial < 2 * TRIALS; trial++) {
            double angle = random.nextDouble(0.2, 1.5);
            for (double depth : new double[] {0, SHALLOW}) {
                Transform down =
                        Transform.rotation(Vector3.Z, trial).then(Transform.translation(new Vector3(0, 0, -3)));
                Transform across = down.then(Transform.rotation(Vector3.X, angle))
                        .then(Transform.translation(new Vector3(1.5 - depth, 0, 0)));
                Body body = hollow(
                        cube(-7, 7),
                        Primitives.cylinder(Label.NONE, down, 7, 1).outer(),
                        Primitives.cylinder(Label.NONE, across, 7, 0.5).outer());
                assertThat(kinds(body)).as("trial %d", trial).isEqualTo(depth > 0 ? List.of(CROSSING) : List.of());
            }
        }
    }

    @Test
    void aVoidInTheHoleOfARingOrJustAroundABallIsOutside() {
        Random random = new Random(3);
        Shell ring = Primitives.torus(Label.NONE, Transform.IDENTITY, 3, 1).outer();
        assertThat(kinds(hollow(ring, ball(Vector3.ZERO, 0.9, random)))).containsExactly(VOID);
        assertThat(kinds(hollow(ring, ball(new Vector3(0, 3, 0), 1, random)))).isEmpty();
        assertThat(kinds(hollow(ball(Vector3.ZERO, 3, random), ball(Vector3.ZERO, 3.001, random))))
                .containsExactly(VOID);
        assertThat(kinds(hollow(ball(Vector3.ZERO, 3, random), ball(Vector3.ZERO, 2.999, random))))
                .isEmpty();
    }

    @Test
    void aVoidThatIsFlushWithTheWallsIsInPlaceUntilItReachesBeyond() {
        Function<Double, Shell> slab = top -> Solids.block(Sketch.WORLD, new Vector3(0, 0, 1), new Vector3(2, 2, top));
        assertThat(kinds(hollow(cube(0, 2), slab.apply(1.0)))).isEmpty();
        assertThat(kinds(hollow(cube(0, 2), slab.apply(1.01)))).containsExactly(VOID);
        assertThat(kinds(hollow(cube(0, 4), cube(1, 2), cube(2, 3)))).isEmpty();
    }

    @Test
    void aVoidMayNotFillItsSolidOrPassItByAFewTolerances() {
        Random random = new Random(8);
        assertThat(kinds(hollow(cube(0, 2), cube(0, 2)))).containsExactly(VOID);
        // The tolerance is 1e-6 of the diagonal of a ball's box: about 1e-5.
        for (double radius : new double[] {3, 3 + 4e-5}) {
            assertThat(kinds(hollow(ball(Vector3.ZERO, 3, random), ball(Vector3.ZERO, radius, random))))
                    .containsExactly(VOID);
        }
        assertThat(kinds(hollow(ball(Vector3.ZERO, 3, random), ball(Vector3.ZERO, 3 - 4e-5, random))))
                .isEmpty();
    }

    @Test
    void aRevolvedProfileMayTouchItsAxisButNotCrossIt() {
        // The parabola comes nearest to the z axis in its middle, at x = 1.
        SplineCurve profile =
                SplineCurve.of(NurbsCurve.bezier(new Vector3(3, 0, 0), new Vector3(-1, 0, 2), new Vector3(3, 0, 5)));
        for (double depth : new double[] {-SHALLOW, 0, SHALLOW, 1}) {
            assertThat(kinds(whole(new RevolvedSurface(Label.NONE, profile, new Vector3(1 + depth, 0, 0), Vector3.Z))))
                    .as("depth %s", depth)
                    .isEqualTo(depth > 0 ? List.of(SELF) : List.of());
        }
    }

    @Test
    void aRevolvedPolylineMayTouchItsAxisAtACorner() {
        for (double waist : new double[] {0, -1}) {
            List<Vector3> points = List.of(
                    Vector3.ZERO,
                    new Vector3(10, 0, 0),
                    new Vector3(waist, 0, 5),
                    new Vector3(10, 0, 10),
                    new Vector3(0, 0, 10));
            SplineCurve profile = SplineCurve.of(NurbsCurve.of(Knots.quasiUniform(1, points.size()), points));
            Body glass = whole(new RevolvedSurface(Label.NONE, profile, Vector3.ZERO, Vector3.Z));
            assertThat(Verdict.of(Solids.model(glass)).findings().stream().map(Finding::kind))
                    .isEqualTo(waist < 0 ? List.of(SELF) : List.of());
        }
    }

    @Test
    void thePeakOfACreasedSplineMayTouchAFaceButNotPassIt() {
        Face disc = Sketch.WORLD.flat(Vector3.Z, along(Sketch.WORLD.ring(20, 0, 1)));
        Knots knots = Knots.quasiUniform(1, 9);
        for (double peak : new double[] {1, 1 + SHALLOW}) {
            List<List<Vector3>> rows = IntStream.range(0, 9)
                    .mapToObj(i -> IntStream.range(0, 9)
                            .mapToObj(j -> new Vector3(i, j, i == 3 && j == 5 ? peak : 0.9))
                            .toList())
                    .toList();
            assertThat(kinds(sheet(disc, Sketch.face(SplineSurface.of(NurbsSurface.of(knots, knots, rows))))))
                    .isEqualTo(peak > 1 ? List.of(CROSSING) : List.of());
        }
    }

    @Test
    void aWholeSpindleTorusCrossesItselfButItsSheetsDoNot() {
        for (String sheet : List.of("whole", "outer", "inner")) {
            String text = """
                    {"parts": [{"bodies": [0]}], "faces": [{"surface": 0}],
                     "bodies": [{"kind": "solid", "shells": [{"faces": [0], "closed": true}]}],
                     "surfaces": [{"kind": "torus", "majorRadius": 5, "minorRadius": 10, "sheet": "%s"}]}
                    """.formatted(sheet);
            assertThat(Knotwork.check(Texts.input(text)).findings().stream().map(Finding::kind))
                    .as(sheet)
                    .isEqualTo(sheet.equals("whole") ? List.of(SELF) : List.of());
        }
    }

    @Test
    void separateBodiesMayOverlap() {
        assertThat(kinds(hollow(cube(0, 2)), hollow(cube(1, 3)), hollow(cube(0, 2))))
                .isEmpty();
    }

    private static Body joined(Shell one, Shell other) {
        return Solids.solid(
                Stream.concat(one.faces().stream(), other.faces().stream()).toArray(Face[]::new));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void aShellMayNotCoverItselfTwice(Shape shape) {
        Shell shell = shape.reaching(Vector3.X, 1, new Random(4));
        assertThat(kinds(joined(shell, shape.reaching(Vector3.X, 1, new Random(4)))))
                .containsExactly(OVERLAP);
        assertThat(kinds(joined(shell, shell))).containsExactly(OVERLAP);
    }

    @Test
    void blocksInOneShellMayTouchButNotShareSpace() {
        Function<Double, Shell> shifted = x -> Solids.block(Sketch.WORLD, new Vector3(x, 0, 0), new Vector3(2, 2, 2));
        assertThat(kinds(joined(cube(0, 2), shifted.apply(2.0)))).isEmpty();
        assertThat(kinds(joined(cube(0, 2), shifted.apply(1.9)))).containsExactly(OVERLAP);
        assertThat(kinds(joined(cube(0, 2), shifted.apply(2 - SHALLOW)))).containsExactly(OVERLAP);
    }

    /** The walls over a closed polygon, each of whose edges meets another wall only on the border of that. */
    private static Body walls(Sketch in, double... xy) {
        int count = xy.length / 2;
        List<Edge> posts = IntStream.range(0, count)
                .mapToObj(i -> line(in.vertex(xy[2 * i], xy[2 * i + 1], 0), in.vertex(xy[2 * i], xy[2 * i + 1], 1)))
                .toList();
        return sheet(IntStream.range(0, count)
                .mapToObj(i -> {
                    int j = (i + 1) % count;
                    return in.flat(
                            new Vector3(xy[2 * j + 1] - xy[2 * i + 1], xy[2 * i] - xy[2 * j], 0),
                            along(line(posts.get(i).start(), posts.get(j).start())),
                            along(posts.get(j)),
                            against(line(posts.get(i).end(), posts.get(j).end())),
                            against(posts.get(i)));
                })
                .toArray(Face[]::new));
    }

    @Test
    void wallsOfTheSameHeightCrossThoughNoEdgePiercesAFace() {
        for (Sketch in : List.of(Sketch.WORLD, Sketch.random(new Random(5)))) {
            assertThat(kinds(walls(in, 0, 0, 2, 2, 2, 0, 0, 2))).containsExactly(CROSSING);
            assertThat(kinds(walls(in, 0, 0, 4, 0, 4, 2, 2, -SHALLOW, 0, 2))).containsExactly(CROSSING);
            assertThat(kinds(walls(in, 0, 0, 4, 0, 4, 2, 2, 0, 0, 2))).isEmpty();
        }
    }

    /** A flat square and a bicubic one, with all their edges in common. Its inner points have one height in each row. */
    private static Body pillow(Sketch in, double first, double second, double sag) {
        List<Vertex> corners = List.of(in.vertex(0, 0, 0), in.vertex(3, 0, 0), in.vertex(3, 3, 0), in.vertex(0, 3, 0));
        EdgeUse[] rim = IntStream.range(0, 4)
                .mapToObj(i -> along(line(corners.get(i), corners.get((i + 1) % 4))))
                .toArray(EdgeUse[]::new);
        double[] heights = {0, first, second, 0};
        List<List<Vector3>> rows = IntStream.range(0, 4)
                .mapToObj(i -> IntStream.range(0, 4)
                        .mapToObj(j -> in.frame().pointAt(i, j, (j % 3 == 0 ? 0 : heights[i]) - sag))
                        .toList())
                .toList();
        Surface top = SplineSurface.of(NurbsSurface.of(Knots.bezier(3, 4), Knots.bezier(3, 4), rows));
        return Solids.solid(
                Sketch.face(top, Sketch.loop(rim)), in.flat(Vector3.Z, rim).reversed());
    }

    @Test
    void neighboursCrossAwayFromTheirEdgesButMayBeTangentOrSloppyThere() {
        for (Sketch in : List.of(Sketch.WORLD, Sketch.random(new Random(6)))) {
            assertThat(kinds(pillow(in, 1, -1, 0))).containsExactly(CROSSING);
            assertThat(kinds(pillow(in, 1, -0.3, 0))).containsExactly(CROSSING);
            assertThat(kinds(pillow(in, 1, -0.05, 0))).containsExactly(CROSSING);
            assertThat(kinds(pillow(in, 1, 0, 0))).isEmpty();
            assertThat(kinds(pillow(in, 1, 0, 1e-3))).isEmpty();
            assertThat(kinds(pillow(in, 1e-3, 1e-3, 0))).isEmpty();
        }
    }

    /** A cubic that has a loop if the swing is below -10, where it has a cusp. */
    private static SplineCurve ribbon(double swing) {
        return SplineCurve.of(NurbsCurve.bezier(
                Vector3.ZERO, new Vector3(10 - swing, 0, 20), new Vector3(10 + swing, 0, 20), new Vector3(20, 0, 0)));
    }

    private static Body whole(Surface surface) {
        return sheet(Sketch.face(surface));
    }

    @Test
    void aSweptLoopCrossesItselfUnlessItIsTrimmedAway() {
        for (double swing : new double[] {-40, -20, -12, -9, 0}) {
            Surface band = new ExtrudedSurface(Label.NONE, ribbon(swing), new Vector3(0, 10, 0));
            Surface ring = new RevolvedSurface(Label.NONE, ribbon(swing), new Vector3(-30, 0, 0), Vector3.Z);
            List<String> expected = swing < -10 ? List.of(SELF) : List.of();
            assertThat(kinds(whole(new TrimmedSurface(Label.NONE, band, new Uv(0, 0), new Uv(1, 1)))))
                    .as("swing %s", swing)
                    .isEqualTo(expected);
            assertThat(kinds(whole(ring))).as("swing %s", swing).isEqualTo(expected);
            assertThat(kinds(whole(new TrimmedSurface(Label.NONE, band, new Uv(0, 0), new Uv(0.55, 1)))))
                    .isEmpty();
        }
    }

    /** The profile winds about the z axis by so many quarter turns, from the radius 4, and ends at another. */
    private static Body scroll(int quarters, double last) {
        List<Vector3> points = IntStream.rangeClosed(0, 2 * quarters)
                .mapToObj(i -> Sketch.polar(i < 2 * quarters - 1 ? 4 - 0.02 * i : last, i * Math.PI / 4, 0))
                .toList();
        SplineCurve profile = SplineCurve.of(NurbsCurve.of(Knots.quasiUniform(3, points.size()), points));
        Surface band = new ExtrudedSurface(Label.NONE, profile, new Vector3(0, 0, 5));
        Domain along = profile.domain();
        return whole(new TrimmedSurface(Label.NONE, band, new Uv(along.start(), 0), new Uv(along.end(), 1)));
    }

    @Test
    void aScrollCrossesItselfWhereItsEndTurnsOutwards() {
        for (int quarters : new int[] {6, 7, 11}) {
            assertThat(kinds(scroll(quarters, 3))).isEmpty();
            assertThat(kinds(scroll(quarters, 4.2))).containsExactly(SELF);
        }
    }

    @Test
    void aFaceMayNotLieOnItself() {
        for (int turns = 1; turns <= 2; turns++) {
            List<Vector3> points = IntStream.rangeClosed(0, 8 * turns)
                    .mapToObj(i -> Sketch.polar(4, i * Math.PI / 4, 0))
                    .toList();
            SplineCurve profile = SplineCurve.of(NurbsCurve.of(Knots.quasiUniform(1, points.size()), points));
            Surface ring = new RevolvedSurface(Label.NONE, profile, new Vector3(-30, 0, 0), Vector3.Y);
            assertThat(kinds(whole(ring))).isEqualTo(turns > 1 ? List.of(OVERLAP) : List.of());
        }
    }

    @Test
    void twoFacesCrossAThirdThoughTheirEdgeLiesInIt() {
        Sketch in = Sketch.WORLD;
        Face disc = in.flat(Vector3.Z, along(in.ring(9, 0, 1)));
        Edge waist = line(in.vertex(0, 0, 1), in.vertex(1, 0, 1));
        for (boolean turned : new boolean[] {false, true}) {
            for (double rise : new double[] {-1, 1}) {
                Vertex top = in.vertex(0, 1, 2);
                Vertex tip = in.vertex(0, -1, 1 + rise);
                Face upper = in.flat(
                        new Vector3(0, -1, 1),
                        along(waist),
                        along(line(waist.end(), top)),
                        along(line(top, waist.start())));
                Face lower = in.flat(
                        new Vector3(0, rise, 1),
                        against(waist),
                        along(line(waist.start(), tip)),
                        along(line(tip, waist.end())));
                assertThat(kinds(turned ? sheet(disc, upper.reversed(), lower.reversed()) : sheet(disc, upper, lower)))
                        .as("rise %s, turned %s", rise, turned)
                        .isEqualTo(rise < 0 ? List.of(CROSSING) : List.of());
            }
        }
    }

    @Test
    void aRodMayPassThroughAHoleButNotThroughItsRim() {
        Sketch in = Sketch.random(new Random(7));
        Face disc = in.flat(Vector3.Z, along(in.ring(3, 0, 1)));
        Face washer = Sketch.face(disc.surface(), disc.loops().get(0), Sketch.loop(against(in.ring(1, 0, 1))));
        for (double shift : new double[] {0, 0.5, 0.5 + SHALLOW}) {
            Transform frame = Transform.translation(Sketch.polar(shift, 1, 0)).then(in.frame());
            Stream<Face> rod = Primitives.cylinder(Label.NONE, frame, 2, 0.5).allFaces();
            assertThat(kinds(sheet(Stream.concat(Stream.of(washer), rod).toArray(Face[]::new))))
                    .as("shift %s", shift)
                    .isEqualTo(shift > 0.5 ? List.of(CROSSING) : List.of());
        }
    }

    private static long stepsForVoids(int side) {
        Shell[] voids = IntStream.range(0, side * side)
                .mapToObj(i -> Solids.block(
                        Sketch.WORLD,
                        new Vector3(1 + 2 * (i % side), 1 + 2 * Math.floorDiv(i, side), 1),
                        new Vector3(1, 1, 1)))
                .toArray(Shell[]::new);
        return Workers.run(Threads.OPEN, () -> {
            assertThat(kinds(hollow(cube(0, 2 * side + 1), voids))).isEmpty();
            return Objects.requireNonNull(Workers.current()).steps();
        });
    }

    @Test
    void workGrowsAboutAsTheNumberOfFaces() {
        assertThat(stepsForVoids(16)).isLessThan(24 * stepsForVoids(4));
    }

    @Test
    void aFindingNamesItsFacesAndAPointOfBoth() {
        String text = Texts.write(Solids.model(hollow(cube(0, 4), cube(3, 5))), Format.STEP);
        List<Finding> found = new ArrayList<>(Knotwork.check(Texts.input(text)).findings());
        found.removeIf(each -> !each.kind().equals(CROSSING));
        assertThat(found).isNotEmpty().allSatisfy(each -> {
            assertThat(each.entity()).startsWith("#");
            assertThat(each.message())
                    .matches("passes through the face #\\d+ of (a void|the outer shell) at \\(.*\\)")
                    .containsPattern("[( ]4[,)]")
                    .containsPattern("[( ]3[,)]");
        });
    }

    @Test
    void aShortPleatOfNoThicknessIsContact() {
        assertThat(kinds(walls(Sketch.WORLD, 0, 0, 5 + SHALLOW, 0, 5, 0, 10, 0)))
                .doesNotContain(OVERLAP);
    }
}
