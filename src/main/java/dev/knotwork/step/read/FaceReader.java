package dev.knotwork.step.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Surface;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Vertex;
import dev.knotwork.space.Vector3;
import dev.knotwork.step.Instance;
import dev.knotwork.step.schema.Attributes;
import dev.knotwork.step.schema.BadEntity;
import dev.knotwork.step.schema.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads vertices, edges, loops and faces. */
final class FaceReader {
    static final Set<String> TYPES = Set.of("ADVANCED_FACE", "FACE_SURFACE", "FACE", "ORIENTED_FACE");
    static final Set<String> EDGES_AND_VERTICES = Set.of("EDGE_CURVE", "VERTEX_POINT");
    static final Set<String> BOUNDS =
            Set.of("FACE_BOUND", "FACE_OUTER_BOUND", "EDGE_LOOP", "POLY_LOOP", "VERTEX_LOOP", "ORIENTED_EDGE");

    private final Reading reading;
    private final CurveReader curves;

    /** The edges of polygons, by the numbers of their two points, the lesser first. */
    private final Map<List<Long>, Edge> sides = new HashMap<>();

    FaceReader(Reading reading, CurveReader curves) {
        this.reading = reading;
        this.curves = curves;
    }

    /** A vertex, or a point that stands for one. */
    Vertex vertex(Attributes owner, int index) {
        Instance instance = owner.instance(index);
        return reading.once(
                instance,
                Vertex.class,
                a -> new Vertex(
                        reading.label(instance),
                        (instance.is("CARTESIAN_POINT") ? Point.read(owner, index) : Point.read(a, 1)).position()));
    }

    /** An edge, or an oriented one. */
    EdgeUse use(Instance instance) {
        return reading.once(instance, EdgeUse.class, a -> {
            if (instance.is("ORIENTED_EDGE")) {
                EdgeUse use = use(a.instance(a.size() - 2));
                return a.logical(a.size() - 1) ? use : use.reversed();
            }
            if (!instance.is("EDGE_CURVE")) {
                throw new BadEntity("it is no edge with a curve");
            }
            return new EdgeUse(
                    new Edge(
                            reading.label(instance),
                            vertex(a, 1),
                            vertex(a, 2),
                            curves.read(a.instance(3)),
                            a.logical(4)),
                    true);
        });
    }

    Face face(Instance instance) {
        return reading.once(instance, Face.class, a -> {
            if (instance.is("ORIENTED_FACE")) {
                Face face = face(a.instance(a.size() - 2));
                return a.logical(a.size() - 1) ? face : face.reversed();
            }
            List<Loop> loops = a.list(1).map((bounds, i) -> loop(bounds.instance(i)));
            if (a.size() == 2) {
                return new Face(reading.label(instance), planeThrough(loops), true, loops);
            }
            Surface surface = curves.surfaces.read(a.instance(2));
            return new Face(
                    reading.label(instance), surface, a.logical(3) != curves.surfaces.wasTurned(surface), loops);
        });
    }

    private Loop loop(Instance bound) {
        return reading.within(bound, boundAttributes -> {
            Instance loop = boundAttributes.instance(1);
            return reading.within(loop, a -> {
                if (loop.is("VERTEX_LOOP")) {
                    return new Loop.OfVertex(reading.label(loop), vertex(a, 1));
                }
                List<EdgeUse> uses = new ArrayList<>(
                        loop.is("POLY_LOOP") ? polygon(a.list(1)) : a.list(1).map((list, i) -> use(list.instance(i))));
                if (!boundAttributes.logical(2)) {
                    uses.replaceAll(EdgeUse::reversed);
                    Collections.reverse(uses);
                }
                return new Loop.OfEdges(reading.label(loop), endToEnd(loop, uses), bound.is("FACE_OUTER_BOUND"));
            });
        });
    }

    /** The edges of a loop in the order in which each starts where the one before ends, if there is one. */
    @SuppressWarnings("ReferenceEquality")
    private List<EdgeUse> endToEnd(Instance loop, List<EdgeUse> given) {
        List<EdgeUse> uses = new ArrayList<>(given);
        boolean moved = false;
        for (int i = 1; i < uses.size(); i++) {
            if (moved) {
                Cancellation.check();
            }
            Vertex end = uses.get(i - 1).end();
            int next = i;
            while (next < uses.size() && uses.get(next).start() != end) {
                next++;
            }
            if (next == uses.size()) {
                return given;
            }
            moved |= next != i;
            Collections.swap(uses, i, next);
        }
        if (moved) {
            reading.repair("edges out of order", loop.number(), "lists its edges out of order; put end to end");
        }
        return uses;
    }

    /** Straight edges, which neighbouring polygons share. */
    private List<EdgeUse> polygon(Attributes points) {
        List<EdgeUse> uses = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            int next = (i + 1) % points.size();
            boolean forward = points.reference(i) < points.reference(next);
            int low = forward ? i : next;
            int high = forward ? next : i;
            Vertex start = vertex(points, low);
            Vertex end = vertex(points, high);
            if (!start.point().equals(end.point())) {
                Edge edge = sides.computeIfAbsent(
                        List.of(points.reference(low), points.reference(high)),
                        key -> new Edge(
                                Label.NONE,
                                start,
                                end,
                                new Line(Label.NONE, start.point(), end.point().minus(start.point())),
                                true));
                uses.add(new EdgeUse(edge, forward));
            }
        }
        return uses;
    }

    /** The plane of a facet that names none, with the normal that its polygons enclose (Newell's). */
    private static Plane planeThrough(List<Loop> loops) {
        List<EdgeUse> uses = loops.stream()
                .flatMap(loop -> loop instanceof Loop.OfEdges edges ? edges.uses().stream() : Stream.empty())
                .toList();
        if (uses.isEmpty() || !uses.stream().allMatch(use -> use.edge().curve() instanceof Line)) {
            throw new BadEntity("it has no surface, and is no polygon");
        }
        Vector3 origin = uses.get(0).start().point();
        Vector3 normal = uses.stream()
                .map(use -> use.start()
                        .point()
                        .minus(origin)
                        .cross(use.end().point().minus(origin)))
                .reduce(Vector3.ZERO, Vector3::plus);
        return new Plane(Label.NONE, Placements.frame(origin, normal, Vector3.X));
    }
}
