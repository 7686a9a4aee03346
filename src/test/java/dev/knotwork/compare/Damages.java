package dev.knotwork.compare;

import static dev.knotwork.Sketch.against;
import static dev.knotwork.Sketch.along;

import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.Texts;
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
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Pairs of a whole model and a damaged one, about 100 mm across, whose Hausdorff distance is known in closed form. */
record Damages(Random random, Sketch in, double distance) {
    enum Kind {
        GAP_IN_A_LINE,
        GAP_IN_A_CIRCLE,
        SLIT,
        SLANTING_SLIT,
        NOTCH,
        TOOTH,
        SLIVER,
        PINHOLE,
        SLIT_IN_A_TUBE,
        BAND_OF_A_TUBE,
        WINDOW_IN_A_TUBE,
        POINT_OF_A_CURVE,
        POINT_OF_A_SURFACE
    }

    record Pair(Model whole, Model damaged) {}

    private static final double RADIUS = 20;

    Pair of(Kind kind) {
        double d = distance;
        double x = 10 + 80 * random.nextDouble();
        double y = 10 + 40 * random.nextDouble();
        double angle = 0.5 + 2 * random.nextDouble();
        // The middle of a missing arc is a chord away from its ends.
        double half = 2 * Math.asin(d / (2 * RADIUS));
        Model plate = sheet(polygon(0, 0, 100, 0, 100, 60, 0, 60));
        Model tube = sheet(tube(0.1, 3.1, 0, 60));
        double shift = d * Math.hypot(60, 7) / 60;
        return switch (kind) {
            case GAP_IN_A_LINE -> new Pair(wires(line(0, 100)), wires(line(0, x - d), line(x + d, 100)));
            case GAP_IN_A_CIRCLE ->
                new Pair(
                        wires(in.ring(RADIUS, 0, 0)),
                        wires(in.parallel(in.around(RADIUS, angle + half, 0), in.around(RADIUS, angle - half, 0))));
            case SLIT ->
                new Pair(
                        plate,
                        sheet(
                                polygon(0, 0, x - d, 0, x - d, 60, 0, 60),
                                polygon(x + d, 0, 100, 0, 100, 60, x + d, 60)));
            case SLANTING_SLIT ->
                new Pair(
                        plate,
                        sheet(
                                polygon(0, 0, 100, 0, 100, 60, 0, 60),
                                outline(x - shift - 3, 1, x + shift - 3, 1, x + shift + 3.3, 55, x - shift + 3.3, 55)));
            case NOTCH ->
                new Pair(
                        plate,
                        sheet(polygon(0, 0, x - d, 0, x - d, 3 * d, x + d, 3 * d, x + d, 0, 100, 0, 100, 60, 0, 60)));
            case TOOTH ->
                new Pair(plate, sheet(polygon(0, 0, x - d / 8, 0, x, -d, x + d / 8, 0, 100, 0, 100, 60, 0, 60)));
            case SLIVER -> new Pair(plate, sheet(polygon(0, 0, 100, 0, 100, 60 - d, 0, 60 - d)));
            case PINHOLE ->
                new Pair(
                        plate,
                        sheet(
                                polygon(0, 0, 100, 0, 100, 60, 0, 60),
                                Sketch.loop(against(new Sketch(Transform.translation(new Vector3(x, y, 0))
                                                .then(in.frame()))
                                        .ring(d, 0, 0)))));
            case SLIT_IN_A_TUBE ->
                new Pair(tube, sheet(tube(0.1, angle - half, 0, 60), tube(angle + half, 3.1, 0, 60)));
            case BAND_OF_A_TUBE -> new Pair(tube, sheet(tube(0.1, 3.1, 0, y - d), tube(0.1, 3.1, y + d, 60)));
            case WINDOW_IN_A_TUBE ->
                new Pair(
                        tube,
                        sheet(
                                tube(0.1, 3.1, 0, 60),
                                Sketch.hole(in.window(RADIUS, angle, angle + 8 * half, y - d, y + d))));
            case POINT_OF_A_CURVE -> {
                int index = 3 + random.nextInt(24);
                yield new Pair(curve(index, 0), curve(index, d * 3 / 2));
            }
            case POINT_OF_A_SURFACE -> {
                int index = (3 + random.nextInt(6)) * 12 + 3 + random.nextInt(6);
                yield new Pair(surface(index, 0), surface(index, d * 9 / 4));
            }
        };
    }

    private Edge line(double from, double to) {
        return Sketch.line(in.vertex(from, 0, 0), in.vertex(to, 0, 0));
    }

    private static Model wires(Edge... edges) {
        return Solids.model(new Body.Wireframe(Label.NONE, List.of(edges)));
    }

    private static Model sheet(Face... faces) {
        return Solids.model(new Body.Sheet(Label.NONE, List.of(new Shell(Label.NONE, List.of(faces), false))));
    }

    private static Model sheet(Face face, Loop hole) {
        return sheet(Sketch.face(face.surface(), face.loops().get(0), hole));
    }

    private List<EdgeUse> sides(double... xy) {
        List<Vertex> corners = IntStream.range(0, xy.length / 2)
                .mapToObj(i -> in.vertex(xy[2 * i], xy[2 * i + 1], 0))
                .toList();
        return IntStream.range(0, corners.size())
                .mapToObj(i -> along(Sketch.line(corners.get(i), corners.get((i + 1) % corners.size()))))
                .toList();
    }

    private Loop outline(double... xy) {
        return Sketch.hole(sides(xy));
    }

    /** Each is on a plane with axes of its own. */
    private Face polygon(double... xy) {
        Transform frame = Transform.rotation(Vector3.Z, Sketch.angle(random))
                .at(new Vector3(random.nextDouble(), 0, 0))
                .then(in.frame());
        return Sketch.face(new Plane(Label.NONE, frame), Sketch.loop(sides(xy).toArray(EdgeUse[]::new)));
    }

    /** Each is on a cylinder with a seam of its own. */
    private Face tube(double from, double to, double low, double high) {
        Transform frame = Transform.rotation(Vector3.Z, Sketch.angle(random)).then(in.frame());
        return Sketch.face(
                new Cylinder(Label.NONE, frame, RADIUS),
                Sketch.loop(in.window(RADIUS, from, to, low, high).toArray(EdgeUse[]::new)));
    }

    /** A uniform cubic basis function peaks at 2/3. */
    private Model curve(int index, double lift) {
        List<Vector3> points = IntStream.range(0, 30)
                .mapToObj(i -> in.frame().pointAt(4 * i, Math.sin(i), i == index ? lift : 0))
                .toList();
        return Texts.model(LengthUnit.MILLIMETRE, List.of(NurbsCurve.of(Knots.quasiUniform(3, 30), points)), List.of());
    }

    private Model surface(int index, double lift) {
        List<List<Vector3>> net = IntStream.range(0, 12)
                .mapToObj(i -> IntStream.range(0, 12)
                        .mapToObj(j -> in.frame().pointAt(8 * i + Math.sin(j), 5 * j, 12 * i + j == index ? lift : 0))
                        .toList())
                .toList();
        return Texts.model(
                LengthUnit.MILLIMETRE,
                List.of(),
                List.of(NurbsSurface.of(Knots.quasiUniform(3, 12), Knots.quasiUniform(3, 12), net)));
    }
}
