package dev.knotwork;

import static dev.knotwork.Sketch.against;
import static dev.knotwork.Sketch.along;
import static dev.knotwork.Sketch.face;
import static dev.knotwork.Sketch.line;
import static dev.knotwork.Sketch.loop;
import static dev.knotwork.Sketch.point;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.geometry.Colour;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.Torus;
import dev.knotwork.measure.Measures;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Model;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Vertex;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.space.Box;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Solids whose measures have closed forms, for tests. */
public final class Solids {
    public static final Style RED = new Style(new Colour(1, 0, 0, 0), null, List.of(), false);
    public static final Style GLASS = new Style(new Colour(0.25, 0.5, 1, 0.75), null, List.of("glazing"), false);

    /** A model whose root has that name, and its measures in millimetres. */
    public record Known(String name, Model model, double area, double volume, Vector3 centroid, Box box) {
        /** Asserts that a model has these measures, to a share of their size, and that measuring reports just those kinds. */
        public void assertMeasures(Model other, double share, String... reported) {
            Measures found = Measures.of(other);
            double near = share * box.diagonal();
            assertThat(found.report().diagnostics())
                    .as(name)
                    .extracting(Diagnostic::kind)
                    .containsExactly(reported);
            assertThat(found.area()).as("area of %s", name).isCloseTo(area, within(share * area));
            assertThat(found.volume()).as("volume of %s", name).isCloseTo(volume, within(share * volume));
            assertThat(found.centroid().distanceTo(centroid))
                    .as("centroid of %s", name)
                    .isLessThan(near);
            assertThat(found.box().min().distanceTo(box.min()))
                    .as("box of %s", name)
                    .isLessThan(near);
            assertThat(found.box().max().distanceTo(box.max()))
                    .as("box of %s", name)
                    .isLessThan(near);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private final Sketch in;
    private final double seam;

    /** Solids in a frame, whose circles have their vertices at that angle from the seams of their surfaces. */
    public Solids(Sketch in, double seam) {
        this.in = in;
        this.seam = seam;
    }

    /** Every solid, upright at the origin. */
    public static List<Known> all() {
        return new Solids(Sketch.WORLD, 0).each();
    }

    /** So many of every solid, each a part of its own in a frame of its own. */
    public static Model many(int copies) {
        Random random = new Random(copies);
        return Model.of(Stream.generate(() -> new Solids(Sketch.random(random), 1).each())
                .limit(copies)
                .flatMap(List::stream)
                .map(known -> known.model().roots().get(0))
                .toArray(Part[]::new));
    }

    public List<Known> each() {
        return List.of(
                box(),
                boxWithVoid(),
                cylinder(false),
                cylinder(true),
                cone(false),
                cone(true),
                sphere(),
                torus(),
                cylinderWithPocket(),
                assembly());
    }

    /** Red, 2 by 3 by 4. */
    public Known box() {
        Body body =
                new Body.Solid(new Label("", "block", RED), block(in, Vector3.ZERO, new Vector3(2, 3, 4)), List.of());
        return known("box", body, 52, 24, new Vector3(1, 1.5, 2), d -> reachOfBlock(d, 2, 3, 4));
    }

    /** The box in glass, less a unit cube. */
    public Known boxWithVoid() {
        Shell cavity = block(in, new Vector3(0.5, 0.5, 0.5), new Vector3(1, 1, 1));
        Body body = new Body.Solid(
                new Label("", "casing", GLASS), block(in, Vector3.ZERO, new Vector3(2, 3, 4)), List.of(cavity));
        return known(
                "box with a void", body, 58, 23, new Vector3(23, 35, 47).dividedBy(23), d -> reachOfBlock(d, 2, 3, 4));
    }

    /** Of radius 2 and height 5, with a red side. */
    public Known cylinder(boolean withSeam) {
        Edge low = in.ring(2, seam, 0);
        Edge high = in.ring(2, withSeam ? seam : 2 * seam, 5);
        Edge up = line(low.start(), high.start());
        List<Loop> loops = withSeam
                ? List.of(loop(along(low), along(up), against(high), against(up)))
                : List.of(loop(along(low)), loop(against(high)));
        Face side = new Face(new Label("", "side", RED), new Cylinder(Label.NONE, in.frame(), 2), true, loops);
        return known(
                withSeam ? "cylinder with a seam edge" : "cylinder",
                solid(side, floor(low), in.flat(Vector3.Z, along(high))),
                28 * PI,
                20 * PI,
                new Vector3(0, 0, 2.5),
                Solids::reachOfCylinder);
    }

    /** Of radius 3 and height 4. Its apex is the end of a seam edge, or else a vertex loop. */
    public Known cone(boolean withSeam) {
        Edge base = in.ring(3, seam, 0);
        Vertex apex = in.vertex(0, 0, 4);
        Edge up = line(base.start(), apex);
        Cone cone = new Cone(Label.NONE, in.frame(), 3, -Math.atan2(3, 4));
        Face side = withSeam
                ? face(cone, loop(along(base), along(up), against(up)))
                : face(cone, loop(along(base)), point(apex));
        return known(
                withSeam ? "cone with a seam edge" : "cone",
                solid(side, floor(base)),
                24 * PI,
                12 * PI,
                Vector3.Z,
                d -> Math.max(3 * Math.hypot(d.x(), d.y()), 4 * d.z()));
    }

    /** Of radius 3, bounded by a vertex loop. */
    public Known sphere() {
        Face face = face(new Sphere(Label.NONE, in.frame(), 3), point(in.vertex(0, 0, -3)));
        return known("sphere", solid(face), 36 * PI, 36 * PI, Vector3.ZERO, d -> 3);
    }

    /** Of radii 5 and 2, with two seam edges. */
    public Known torus() {
        Edge equator = in.ring(7, seam, 0);
        Edge tube = in.meridian(5, seam, equator.start(), equator.start());
        Face face = face(
                new Torus(Label.NONE, in.frame(), 5, 2, Torus.Sheet.WHOLE),
                loop(along(equator), along(tube), against(equator), against(tube)));
        return known(
                "torus", solid(face), 40 * PI * PI, 40 * PI * PI, Vector3.ZERO, d -> 5 * Math.hypot(d.x(), d.y()) + 2);
    }

    /** The cylinder, with a hole across its seam: a pocket one radian wide, from radius 1 outwards and from height 1 to 3. */
    public Known cylinderWithPocket() {
        Edge low = in.ring(2, seam, 0);
        Edge high = in.ring(2, seam, 5);
        List<EdgeUse> rim = in.window(2, -0.5, 0.5, 1, 3);
        List<EdgeUse> back = in.window(1, -0.5, 0.5, 1, 3);
        List<Edge> spokes = IntStream.range(0, 4)
                .mapToObj(i -> line(rim.get(i).start(), back.get(i).start()))
                .toList();
        List<Vector3> normals = List.of(
                Vector3.Z, Sketch.polar(1, 0.5 - PI / 2, 0), Vector3.Z.times(-1), Sketch.polar(1, PI / 2 - 0.5, 0));
        Stream<Face> walls = IntStream.range(0, 4)
                .mapToObj(i -> in.flat(
                        normals.get(i),
                        rim.get(i),
                        along(spokes.get((i + 1) % 4)),
                        back.get(i).reversed(),
                        against(spokes.get(i))));
        Stream<Face> others = Stream.of(
                face(new Cylinder(Label.NONE, in.frame(), 2), loop(along(low)), loop(against(high)), Sketch.hole(rim)),
                face(new Cylinder(Label.NONE, in.frame(), 1), loop(back.toArray(EdgeUse[]::new))),
                floor(low),
                in.flat(Vector3.Z, along(high)));
        // The pocket has the volume 3. Its moment about the axis is 2 · ∫r² dr · ∫cos u du.
        Vector3 moment = new Vector3(-28.0 / 3 * Math.sin(0.5), 0, 50 * PI - 6);
        return known(
                "cylinder with a hole across its seam",
                solid(Stream.concat(others, walls).toArray(Face[]::new)),
                28 * PI + 5,
                20 * PI - 3,
                moment.dividedBy(20 * PI - 3),
                Solids::reachOfCylinder);
    }

    /** A red brick of 1 by 2 by 3 inches, placed twice in millimetres: as it is, and a quarter turn round at x = 200. */
    public Known assembly() {
        Body body = new Body.Solid(
                new Label("", "clay", RED), block(Sketch.WORLD, Vector3.ZERO, new Vector3(1, 2, 3)), List.of());
        Part brick = Part.of("brick", LengthUnit.INCH, List.of(body), List.of());
        Transform turned = new Transform(new Vector3(200, 0, 0), Vector3.Y, Vector3.X.times(-1), Vector3.Z);
        Part wall = Part.of(
                "assembly",
                LengthUnit.MILLIMETRE,
                List.of(),
                List.of(
                        new Occurrence(Label.named("left"), brick, in.frame(), List.of()),
                        new Occurrence(Label.named("right"), brick, turned.then(in.frame()), List.of())));
        return known(
                wall,
                44 * 25.4 * 25.4,
                12 * 25.4 * 25.4 * 25.4,
                new Vector3((12.7 + 174.6) / 2, (25.4 + 12.7) / 2, 38.1),
                d -> Math.max(reachOfBlock(d, 25.4, 50.8, 76.2), 200 * d.x() + reachOfBlock(d, -50.8, 25.4, 76.2)));
    }

    /** The six faces of a box. A corner's index has one bit for each axis. */
    public static Shell block(Sketch in, Vector3 corner, Vector3 size) {
        List<Vertex> corners = IntStream.range(0, 8)
                .mapToObj(i -> in.vertex(
                        corner.x() + (i & 1) * size.x(),
                        corner.y() + ((i >> 1) & 1) * size.y(),
                        corner.z() + (i >> 2) * size.z()))
                .toList();
        Map<Integer, Edge> edges = new HashMap<>();
        BiFunction<Integer, Integer, EdgeUse> side = (from, to) -> new EdgeUse(
                edges.computeIfAbsent(
                        8 * (from & to) + (from | to), key -> line(corners.get(from & to), corners.get(from | to))),
                from < to);
        List<Face> faces = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            int u = 1 << ((axis + 1) % 3);
            int v = 1 << ((axis + 2) % 3);
            for (int base : new int[] {0, 1 << axis}) {
                Face face = in.flat(
                        List.of(Vector3.X, Vector3.Y, Vector3.Z).get(axis),
                        side.apply(base, base + u),
                        side.apply(base + u, base + u + v),
                        side.apply(base + u + v, base + v),
                        side.apply(base + v, base));
                faces.add(base == 0 ? face.reversed() : face);
            }
        }
        return new Shell(Label.NONE, faces, true);
    }

    public static Body solid(Face... faces) {
        return new Body.Solid(Label.NONE, new Shell(Label.NONE, List.of(faces), true), List.of());
    }

    /** One part in millimetres. */
    public static Model model(Body... bodies) {
        return Model.of(Part.of("part", LengthUnit.MILLIMETRE, List.of(bodies), List.of()));
    }

    private Face floor(Edge rim) {
        return in.flat(Vector3.Z, along(rim)).reversed();
    }

    private static double reachOfBlock(Vector3 d, double x, double y, double z) {
        return Math.max(0, x * d.x()) + Math.max(0, y * d.y()) + Math.max(0, z * d.z());
    }

    private static double reachOfCylinder(Vector3 d) {
        return 2 * Math.hypot(d.x(), d.y()) + Math.max(0, 5 * d.z());
    }

    private Known known(
            String name, Body body, double area, double volume, Vector3 centroid, ToDoubleFunction<Vector3> reach) {
        return known(Part.of(name, LengthUnit.MILLIMETRE, List.of(body), List.of()), area, volume, centroid, reach);
    }

    /** The reach is the shape's support function: how far it goes along a unit vector of the frame. */
    private Known known(Part part, double area, double volume, Vector3 centroid, ToDoubleFunction<Vector3> reach) {
        Transform back = in.frame().inverse();
        DoubleFunction<Vector3> corner = sign -> in.frame()
                .origin()
                .plus(
                        new Vector3(
                                reach.applyAsDouble(back.x().times(sign)),
                                reach.applyAsDouble(back.y().times(sign)),
                                reach.applyAsDouble(back.z().times(sign))),
                        sign);
        return new Known(
                part.label().name(),
                Model.of(part),
                area,
                volume,
                in.frame().apply(centroid),
                new Box(corner.apply(-1), corner.apply(1)));
    }
}
