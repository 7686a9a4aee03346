package dev.knotwork.normalize;

import static dev.knotwork.assertj.KnotworkAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Normalizer;
import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.Validity;
import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Plane;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Model;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Vertex;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SewnTopologyTest {
    private static final Normalizer SEW = Normalizer.standard().sew().tolerance(0.01);

    /** Its first three corners tell its normal. */
    private static Face polygon(Vector3... points) {
        List<Vertex> corners =
                Stream.of(points).map(point -> new Vertex(Label.NONE, point)).toList();
        return Sketch.WORLD.flat(
                points[1].minus(points[0]).cross(points[2].minus(points[1])).unit(),
                IntStream.range(0, points.length)
                        .mapToObj(i -> Sketch.along(Sketch.line(corners.get(i), corners.get((i + 1) % points.length))))
                        .toArray(EdgeUse[]::new));
    }

    /** The bottom, the top and then the sides. The numbers are the x and y of each corner. */
    private static List<Face> prism(double low, double high, double... xy) {
        List<Vector3> under = IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Vector3(xy[2 * i], xy[2 * i + 1], low))
                .toList();
        List<Vector3> over =
                under.stream().map(point -> point.plus(Vector3.Z, high - low)).toList();
        List<Face> faces = new ArrayList<>();
        faces.add(polygon(under.toArray(Vector3[]::new)).reversed());
        faces.add(polygon(over.toArray(Vector3[]::new)));
        for (int i = 0; i < under.size(); i++) {
            int next = (i + 1) % under.size();
            faces.add(polygon(under.get(i), under.get(next), over.get(next), over.get(i)));
        }
        return faces;
    }

    private static List<Face> block(double x, double y, double width, double depth) {
        return prism(0, 10, x, y, x + width, y, x + width, y + depth, x, y + depth);
    }

    private static Model sewn(List<Face> faces) {
        return SEW.apply(Solids.model(new Body.Sheet(Label.NONE, List.of(new Shell(Label.NONE, faces, false)))));
    }

    private static List<Face> jumbled(long seed, List<Face> some, List<Face> others) {
        Random random = new Random(seed);
        List<Face> faces = new ArrayList<>(some);
        faces.addAll(others);
        Collections.shuffle(faces, random);
        faces.replaceAll(face -> random.nextBoolean() ? face : face.reversed());
        return faces;
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void solidsThatTouchAtAnEdgeOrAFaceStayApart(long seed) {
        for (List<Face> small : List.of(block(10, 10, 5, 10), block(10, 0, 5, 10))) {
            Model sewn = sewn(jumbled(seed, block(0, 0, 10, 10), small));
            assertThat(sewn).isValid().hasSolidCount(2).hasVolumeCloseTo(1500, within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void aFinDoesNotOpenItsSolid(long seed) {
        Model sewn = sewn(jumbled(seed, block(0, 0, 10, 10), block(10, 10, 5, 5).subList(2, 3)));
        assertThat(sewn).hasSolidCount(1).hasVolumeCloseTo(1000, within(1e-9));
    }

    private static Face wall(double radius) {
        return Sketch.face(
                new Cylinder(Label.NONE, Transform.IDENTITY, radius),
                Sketch.loop(Sketch.along(Sketch.WORLD.ring(radius, 0, 0))),
                Sketch.loop(Sketch.against(Sketch.WORLD.ring(radius, 0, 10))));
    }

    private static Face disc(double z) {
        return Sketch.WORLD.flat(Vector3.Z, Sketch.along(Sketch.WORLD.ring(3, 0, z)));
    }

    private static Face washer(double z) {
        return Sketch.face(
                disc(z).surface(),
                Sketch.loop(Sketch.along(Sketch.WORLD.ring(5, 0, z))),
                Sketch.loop(Sketch.against(Sketch.WORLD.ring(3, 0, z))));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void aPinThatIsFlushWithItsBushStaysApart(long seed) {
        Model sewn = sewn(
                jumbled(seed, List.of(wall(3), disc(0), disc(10)), List.of(wall(3), wall(5), washer(0), washer(10))));
        assertThat(sewn).hasSolidCount(2).hasVolumeCloseTo(250 * Math.PI, within(1e-6));
    }

    @Test
    void anInsertMayFillAVoid() {
        assertThat(sewnInABlock(cube(1, 1, 1, 3), cube(1, 1, 1, 3)))
                .hasSolidCount(2)
                .hasVolumeCloseTo(1000, within(1e-9));
    }

    private static List<Face> cube(double x, double y, double z, double side) {
        return prism(z, z + side, x, y, x + side, y, x + side, y + side, x, y + side);
    }

    private static Model sewnInABlock(List<Face> one, List<Face> other) {
        return sewn(
                Stream.of(block(0, 0, 10, 10), one, other).flatMap(List::stream).toList());
    }

    @Test
    void aShellThatOverlapsAVoidStaysASheet() {
        for (List<Face> second : List.of(cube(3, 3, 3, 2), cube(3, 1, 1, 2))) {
            Model sewn = sewnInABlock(cube(1, 1, 1, 3), second);
            assertThat(sewn).hasSolidCount(1).hasVolumeCloseTo(973, within(1e-9));
            assertThat(sewn.report().byKind()).containsKey("no solid");
        }
    }

    @Test
    void voidsMayTouch() {
        assertThat(sewnInABlock(cube(1, 1, 1, 3), cube(4, 2, 2, 1)))
                .hasSolidCount(1)
                .hasVolumeCloseTo(972, within(1e-9));
    }

    @Test
    void aShellOnTheFloorOfAVoidIsASolid() {
        assertThat(sewnInABlock(cube(1, 1, 1, 8), cube(3, 3, 1, 2)))
                .hasSolidCount(2)
                .hasVolumeCloseTo(496, within(1e-9));
    }

    private static List<Face> wedgesRoundAnEdge(int count) {
        double angle = Math.PI / count;
        return IntStream.range(0, count)
                .mapToObj(i -> prism(
                        0,
                        1,
                        0,
                        0,
                        10 * Math.cos(2 * i * angle),
                        10 * Math.sin(2 * i * angle),
                        10 * Math.cos((2 * i + 1) * angle),
                        10 * Math.sin((2 * i + 1) * angle)))
                .flatMap(List::stream)
                .toList();
    }

    @Test
    void manySolidsAtOneEdgeStayApartOrAreReported() {
        assertThat(sewn(jumbled(1, wedgesRoundAnEdge(9), List.of())))
                .hasSolidCount(9)
                .hasVolumeCloseTo(9 * 50 * Math.sin(Math.PI / 9), within(1e-9));
        assertThat(sewn(wedgesRoundAnEdge(33)).report().byKind()).containsKey("crowded junction");
    }

    @Test
    void aBarWithItsEndsInBothArmsOfAForkIsNoVoid() {
        List<Face> faces = prism(0, 10, 0, 0, 10, 0, 10, 10, 6, 10, 6, 2, 4, 2, 4, 10, 0, 10);
        faces.addAll(prism(4, 5, 1, 5, 9, 5, 9, 6, 1, 6));
        assertThat(sewn(faces)).hasSolidCount(2).hasVolumeCloseTo(840 + 8, within(1e-9));
    }

    @Test
    void theHollowOfAThinCanIsAVoid() {
        List<Face> faces = new ArrayList<>(can(5, 0, 5, 0));
        faces.addAll(can(4.997, 0.003, 4.997, 0.1));
        assertThat(sewn(faces))
                .hasSolidCount(1)
                .hasVolumeCloseTo(Math.PI * (125 - 4.997 * 4.997 * 4.994), within(1e-6));
    }

    /** Its vertices are at an angle about its axis. */
    private static List<Face> can(double radius, double low, double high, double angle) {
        Loop under = ring(radius, low, angle, true);
        Loop over = ring(radius, high, angle, false);
        return List.of(
                new Face(Label.NONE, new Cylinder(Label.NONE, Transform.IDENTITY, radius), true, List.of(under, over)),
                new Face(Label.NONE, new Plane(Label.NONE, at(low)), true, List.of(ring(radius, low, angle, true))),
                new Face(Label.NONE, new Plane(Label.NONE, at(high)), true, List.of(ring(radius, high, angle, true))));
    }

    private static Transform at(double height) {
        return Transform.translation(Vector3.Z.times(height));
    }

    private static Loop ring(double radius, double height, double angle, boolean forward) {
        Circle circle = new Circle(Label.NONE, at(height), radius);
        Vertex vertex = new Vertex(Label.NONE, circle.pointAt(angle));
        return new Loop.OfEdges(
                Label.NONE, List.of(new EdgeUse(new Edge(Label.NONE, vertex, vertex, circle, true), forward)), false);
    }

    @Test
    void aLoopThatRunsTheWrongWayDoesNotTurnItsFace() {
        List<Face> faces = block(0, 0, 10, 10);
        Face top = faces.get(1);
        faces.set(
                1,
                new Face(
                        top.label(),
                        top.surface(),
                        top.sameSense(),
                        top.reversed().loops()));
        Model sewn = sewn(faces);
        Validity.assertValid(sewn);
        assertThat(sewn.report().byKind()).containsKey("loop turned").doesNotContainKey("reversed faces");
        assertThat(sewn).isValid().hasVolumeCloseTo(1000, within(1e-9));
    }

    @Test
    void aHoleThatIsCalledTheOuterLoopIsNoLongerCalledSo() {
        Face plate = block(0, 0, 10, 10).get(1);
        Loop.OfEdges rim = (Loop.OfEdges) plate.reversed().loops().get(0);
        List<Face> faces = block(0, 0, 10, 10);
        List<Face> plug = block(4, 4, 2, 2);
        Loop.OfEdges hole = (Loop.OfEdges) block(4, 4, 2, 2).get(1).loops().get(0);
        faces.set(
                1,
                new Face(
                        Label.NONE,
                        plate.surface(),
                        plate.sameSense(),
                        List.of(
                                new Loop.OfEdges(Label.NONE, hole.uses(), true),
                                new Loop.OfEdges(Label.NONE, rim.uses(), false))));
        faces.add(plug.get(1));
        Model sewn = sewn(faces);
        assertThat(sewn).isValid().hasVolumeCloseTo(1000, within(1e-9));
        assertThat(faces(sewn).get(1).loops()).noneMatch(loop -> ((Loop.OfEdges) loop).outer());
    }

    @Test
    void aSpikeLeavesItsFaceAndItsNeighboursAreSewn() {
        // The front is in two halves. The left one runs on along the bottom of the right one, and back.
        List<Face> faces = block(0, 0, 10, 10);
        faces.set(
                2,
                polygon(
                        new Vector3(5, 0, 10),
                        new Vector3(0, 0, 10),
                        new Vector3(0, 0, 0),
                        new Vector3(5, 0, 0),
                        new Vector3(6, 0, 0),
                        new Vector3(5, 0, 0)));
        faces.add(polygon(
                new Vector3(10, 0, 0),
                new Vector3(10, 0, 10),
                new Vector3(5, 0, 10),
                new Vector3(5, 0, 0),
                new Vector3(6, 0, 0)));
        Model sewn = sewn(faces);
        assertThat(sewn).isValid().hasVolumeCloseTo(1000, within(1e-9));
        assertThat(sewn.report().byKind()).containsKey("spikes removed");
        assertThat(faces(sewn).get(2).uses()).hasSize(4);
    }

    private static List<Face> faces(Model model) {
        return model.parts().stream()
                .flatMap(part -> part.bodies().stream())
                .flatMap(Body::allFaces)
                .toList();
    }
}
