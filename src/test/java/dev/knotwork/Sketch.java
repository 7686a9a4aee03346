package dev.knotwork;

import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Surface;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Vertex;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Builds vertices, edges and faces from coordinates in a frame, for tests. */
public record Sketch(Transform frame) {
    public static final Sketch WORLD = new Sketch(Transform.IDENTITY);

    /** Any frame. One in four is nearly upright, which brings poles close to the sides of a box. */
    public static Sketch random(Random random) {
        Vector3 axis = new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        double angle = random.nextDouble(random.nextInt(4) == 0 ? 0.2 : Math.PI);
        Vector3 origin = new Vector3(random.nextDouble(-9, 9), random.nextDouble(-9, 9), random.nextDouble(-9, 9));
        return new Sketch(Transform.rotation(axis, angle).then(Transform.translation(origin)));
    }

    /** Any angle. Half are quarter turns, where a surface has its own seam and its breaks. */
    public static double angle(Random random) {
        return random.nextBoolean() ? random.nextInt(4) * Math.PI / 2 : random.nextDouble(2 * Math.PI);
    }

    public static Vector3 polar(double radius, double angle, double z) {
        return new Vector3(radius * Math.cos(angle), radius * Math.sin(angle), z);
    }

    public Vertex vertex(double x, double y, double z) {
        return new Vertex(Label.NONE, frame.pointAt(x, y, z));
    }

    public Vertex around(double radius, double angle, double z) {
        return new Vertex(Label.NONE, frame.apply(polar(radius, angle, z)));
    }

    public static Edge line(Vertex from, Vertex to) {
        return new Edge(
                Label.NONE,
                from,
                to,
                new Line(Label.NONE, from.point(), to.point().minus(from.point())),
                true);
    }

    /** The arc that runs anticlockwise about the z axis. */
    public Edge parallel(Vertex from, Vertex to) {
        Vector3 centre = frame.pointAt(0, 0, frame.inverse().apply(from.point()).z());
        Transform level = new Transform(centre, frame.x(), frame.y(), frame.z());
        return new Edge(Label.NONE, from, to, new Circle(Label.NONE, level, centre.distanceTo(from.point())), true);
    }

    /** A whole circle about the z axis, with its vertex at that angle. */
    public Edge ring(double radius, double angle, double z) {
        Vertex vertex = around(radius, angle, z);
        return parallel(vertex, vertex);
    }

    /** The arc that runs anticlockwise about an axis through a centre. */
    public Edge arc(Vector3 centre, Vector3 axis, Vertex from, Vertex to) {
        Vector3 spoke = from.point().minus(frame.apply(centre));
        Transform plane = Transform.frame(frame.apply(centre), frame.applyToVector(axis), spoke);
        return new Edge(Label.NONE, from, to, new Circle(Label.NONE, plane, spoke.length()), true);
    }

    /** The arc in the half plane at an angle, about a centre that far from the axis. It rises on its outer side. */
    public Edge meridian(double distance, double angle, Vertex from, Vertex to) {
        return arc(polar(distance, angle, 0), polar(1, angle - Math.PI / 2, 0), from, to);
    }

    public static EdgeUse along(Edge edge) {
        return new EdgeUse(edge, true);
    }

    public static EdgeUse against(Edge edge) {
        return new EdgeUse(edge, false);
    }

    public static Loop loop(EdgeUse... uses) {
        return new Loop.OfEdges(Label.NONE, List.of(uses), false);
    }

    public static Loop point(Vertex vertex) {
        return new Loop.OfVertex(Label.NONE, vertex);
    }

    /** With the normal of its surface. */
    public static Face face(Surface surface, Loop... loops) {
        return new Face(Label.NONE, surface, true, List.of(loops));
    }

    /** A plane face with that normal, within one loop. */
    public Face flat(Vector3 normal, EdgeUse... uses) {
        Vector3 across = Math.abs(normal.unit().x()) < 0.5 ? frame.x() : frame.y();
        Transform plane = Transform.frame(uses[0].start().point(), frame.applyToVector(normal), across);
        return face(new Plane(Label.NONE, plane), loop(uses));
    }

    /** The loop round a patch of a cylinder, anticlockwise from outside: bottom, right, top, left. */
    public List<EdgeUse> window(double radius, double from, double to, double low, double high) {
        Vertex a = around(radius, from, low);
        Vertex b = around(radius, to, low);
        Vertex c = around(radius, to, high);
        Vertex d = around(radius, from, high);
        return List.of(along(parallel(a, b)), along(line(b, c)), against(parallel(d, c)), against(line(a, d)));
    }

    /** The same loop the other way round. */
    public static Loop hole(List<EdgeUse> uses) {
        return loop(IntStream.range(0, uses.size())
                .mapToObj(i -> uses.get(uses.size() - 1 - i).reversed())
                .toArray(EdgeUse[]::new));
    }
}
