package dev.knotwork.step.read;

import dev.knotwork.geometry.Curve;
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
import dev.knotwork.trim.EdgeRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads vertices, edges, loops and faces. */
final class FaceReader {
    static final Set<String> TYPES = Set.of("ADVANCED_FACE", "FACE_SURFACE", "FACE", "ORIENTED_FACE", "SUBFACE");
    static final Set<String> EDGES_AND_VERTICES = Set.of("EDGE_CURVE", "SUBEDGE", "VERTEX_POINT");
    static final Set<String> BOUNDS = Set.of(
            "FACE_BOUND", "FACE_OUTER_BOUND", "EDGE_LOOP", "POLY_LOOP", "VERTEX_LOOP", "ORIENTED_EDGE", "SEAM_EDGE");

    private final Reading reading;
    private final CurveReader curves;
    private final PointReader points;
    private final ArcChoice arcs;
    private final PlainFaces plain;

    /** The edges of polygons, by the numbers of their two points, the lesser first. */
    private final Map<List<Long>, Edge> sides = new HashMap<>();

    FaceReader(Reading reading, CurveReader curves) {
        this.reading = reading;
        this.curves = curves;
        this.points = new PointReader(reading, curves, this);
        this.arcs = new ArcChoice(reading, curves.units);
        this.plain = new PlainFaces(reading, curves.plain);
    }

    /** A vertex, or a point that stands for one. */
    Vertex vertex(Attributes owner, int index) {
        Instance instance = owner.instance(index);
        return PointReader.isPoint(instance)
                ? points.asVertex(owner, index)
                : reading.once(instance, Vertex.class, a -> new Vertex(reading.label(instance), points.read(a, 1)));
    }

    /** An edge, or an oriented one. */
    EdgeUse use(Instance instance) {
        return arcs.current(asStated(instance));
    }

    private EdgeUse asStated(Instance instance) {
        return reading.once(instance, EdgeUse.class, a -> {
            boolean seam = instance.is("SEAM_EDGE");
            if (seam || instance.is("ORIENTED_EDGE")) {
                int orientation = a.size() - (seam ? 2 : 1);
                EdgeUse use = use(a.instance(orientation - 1));
                return a.logical(orientation) ? use : use.reversed();
            }
            if (instance.is("SUBEDGE") && !instance.is("EDGE_CURVE")) {
                return new EdgeUse(subedge(instance, a), true);
            }
            if (!instance.is("EDGE_CURVE")) {
                throw new BadEntity("it is no edge with a curve");
            }
            return new EdgeUse(
                    new Edge(
                            reading.label(instance),
                            vertex(a, 1),
                            vertex(a, 2),
                            PcurveReader.forEdge(curves.read(a.instance(3))),
                            a.logical(4)),
                    true);
        });
    }

    /** It lies within its parent, so its vertices tell which way it runs. On a closed parent it runs as that does. */
    private Edge subedge(Instance instance, Attributes a) {
        EdgeUse parent = use(a.instance(3));
        reading.derivations.add(instance, withElements(a.instance(3)));
        Vertex start = vertex(a, 1);
        Vertex end = vertex(a, 2);
        Curve curve = parent.edge().curve();
        boolean sameSense = parent.forward() == parent.edge().sameSense();
        if (!parent.start().point().equals(parent.end().point())) {
            EdgeRange range = EdgeRange.of(parent);
            ToDoubleFunction<Vertex> parameter =
                    vertex -> curve.domain().nearest(curve.project(vertex.point()), (range.from() + range.to()) / 2);
            sameSense = parameter.applyAsDouble(start) < parameter.applyAsDouble(end);
        }
        return new Edge(reading.label(instance), start, end, curve, sameSense);
    }

    /** An edge or a face that has been read, with the one that it orients if it does. */
    private List<Instance> withElements(Instance parent) {
        Attributes a = reading.attributes(parent);
        return parent.is("ORIENTED_EDGE") || parent.is("ORIENTED_FACE")
                ? List.of(parent, a.instance(a.size() - 2))
                : List.of(parent);
    }

    /** The faces of a shell that can be read. The others are reported. */
    List<Face> faces(Instance shell, Attributes list) {
        ReadItems.@Nullable Done[] drafts = plain.drafts(list);
        List<Face> faces = new ArrayList<>(list.size());
        for (int i = 0; i < list.size(); i++) {
            if (drafts[i] == null || arcs.hasSwapped()) {
                reading.attemptMember(shell, list, i, this::face).ifPresent(faces::add);
            } else {
                Face face = reading.adopt(list.reference(i), drafts[i], Face.class);
                arcs.settle(face);
                faces.add(face);
            }
        }
        return faces;
    }

    Face face(Instance instance) {
        return reading.once(instance, Face.class, a -> {
            if (instance.is("ORIENTED_FACE")) {
                Face face = face(a.instance(a.size() - 2));
                return reading.oriented.styled(instance, a.logical(a.size() - 1) ? face : face.reversed());
            }
            List<Edge> turned = new ArrayList<>();
            List<Loop> loops = a.list(1).map((bounds, i) -> loop(bounds.instance(i), turned));
            return arcs.apply(within(loops, instance, a), turned);
        });
    }

    private Face within(List<Loop> loops, Instance instance, Attributes a) {
        if (a.size() == 2) {
            return new Face(reading.label(instance), planeThrough(loops), true, loops);
        }
        if (instance.is("SUBFACE") && !instance.is("FACE_SURFACE")) {
            Face parent = face(a.instance(2));
            reading.derivations.add(instance, withElements(a.instance(2)));
            return new Face(reading.label(instance), parent.surface(), parent.sameSense(), loops);
        }
        Surface surface = curves.surfaces.read(a.instance(2));
        return new Face(reading.label(instance), surface, a.logical(3) != reading.derivations.isTurned(surface), loops);
    }

    private Loop loop(Instance bound, List<Edge> turned) {
        return reading.within(bound, boundAttributes -> {
            Instance loop = boundAttributes.instance(1);
            boolean forwards = loop.is("VERTEX_LOOP") || boundAttributes.logical(2);
            return reading.within(loop, a -> {
                if (loop.is("VERTEX_LOOP")) {
                    return new Loop.OfVertex(reading.label(loop), vertex(a, 1));
                }
                List<EdgeUse> uses = forwards ? uses(loop, a) : EdgeUse.backwards(uses(loop, a));
                return new Loop.OfEdges(
                        reading.label(loop),
                        LoopRepair.endToEnd(reading, loop, uses, turned),
                        bound.is("FACE_OUTER_BOUND"));
            });
        });
    }

    /** The edges of a loop or a path, as it runs through them. */
    List<EdgeUse> uses(Instance path, Attributes a) {
        if (path.is("ORIENTED_PATH")) {
            Instance element = a.instance(a.size() - 2);
            if (element.is("ORIENTED_PATH")) {
                throw new BadEntity("its path is an oriented one itself");
            }
            List<EdgeUse> uses = reading.within(element, own -> uses(element, own));
            return a.logical(a.size() - 1) ? uses : EdgeUse.backwards(uses);
        }
        return path.is("POLY_LOOP") ? polygon(a.list(1)) : a.list(1).map((list, i) -> use(list.instance(i)));
    }

    /** Straight edges, which neighbouring polygons share. */
    private List<EdgeUse> polygon(Attributes corners) {
        List<EdgeUse> uses = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            int next = (i + 1) % corners.size();
            boolean forward = corners.reference(i) < corners.reference(next);
            int low = forward ? i : next;
            int high = forward ? next : i;
            Vertex start = vertex(corners, low);
            Vertex end = vertex(corners, high);
            if (!start.point().equals(end.point())) {
                Edge edge = sides.computeIfAbsent(
                        List.of(corners.reference(low), corners.reference(high)),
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
