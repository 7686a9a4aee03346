package dev.knotwork.iges.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.CompositeCurve.Segment;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.edit.Mapping;
import dev.knotwork.iges.Entity;
import dev.knotwork.iges.schema.BadParameter;
import dev.knotwork.iges.schema.Layout;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Vertex;
import dev.knotwork.model.edit.Moving;
import dev.knotwork.space.Box;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.ShellNesting;
import dev.knotwork.trim.Tolerances;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads solids and shells, with their faces, loops, edges and vertices. */
final class SolidReader {
    private static final int OPEN_SHELL = 2;
    static final int VERTEX_ENTRY = 1;

    private final Reading reading;
    private final CurveReader curves;
    private final SurfaceReader surfaces;

    /** One for each matrix, so that the faces, loops and edge lists that have the same one stay joined. */
    private final Map<Transform, Moving> movings = new ConcurrentHashMap<>();

    private record Lumps(List<Body> all) {}

    private record Vertices(List<Vertex> all) {}

    /** The edges of a list, each read when a loop needs it. One whose curve is composite is several. */
    private record Edges(Parameters p, Map<Integer, List<EdgeUse>> read) {}

    SolidReader(Reading reading, CurveReader curves, SurfaceReader surfaces) {
        this.reading = reading;
        this.curves = curves;
        this.surfaces = surfaces;
    }

    /** Any entity that {@link Type#isSolid} accepts, after its own matrix. It is one body, unless it falls apart. */
    List<Body> lumps(Entity entity) {
        return reading.once(
                        entity,
                        Lumps.class,
                        p -> new Lumps(reading.placed(
                                p,
                                entity.type() == Type.SOLID
                                        ? List.of(brep(p))
                                        : new ConstructedSolids(reading, curves).defined(p),
                                (map, bodies) -> bodies.stream()
                                        .map(body -> reading.moving(map).body(body, reading.units))
                                        .toList())))
                .all;
    }

    /** A flag of 0 turns a shell over. A solid's normals point into its voids, and those of a model's voids out of them. */
    private Body brep(Parameters p) {
        List<Shell> voids = IntStream.range(0, p.count(3, 2))
                .mapToObj(i -> shell(p.entity(4 + 2 * i), p.integer(5 + 2 * i) == 0))
                .toList();
        Body.Solid given = new Body.Solid(reading.labels.of(p), shell(p.entity(1), p.real(2, 1) != 0), voids);
        Optional<Body.Solid> mended = ShellNesting.mended(given, reading.units);
        mended.ifPresent(other -> reading.repairs.add(p.entity(), ShellNesting.REPAIR));
        return mended.orElse(given);
    }

    Shell shell(Entity entity, boolean asGiven) {
        Shell shell = reading.once(entity, Shell.class, p -> {
            p.requireType(Type.SHELL);
            ShellFaces faces = new ShellFaces();
            List<Entity> members = new ArrayList<>();
            for (int i = 0; i < p.count(1, 2); i++) {
                boolean sameSense = p.integer(3 + 2 * i) != 0;
                Entity member = p.entity(2 + 2 * i);
                reading.attempt(member, this::face).ifPresent(face -> {
                    faces.add(face, sameSense);
                    members.add(member);
                });
            }
            boolean turned = faces.areTurnedAlready(i -> isOutlined(members.get(i)), reading.units);
            if (turned) {
                reading.repairs.add(
                        entity, "turns faces over whose loops are turned already; kept the directions of those loops");
            }
            return reading.placed(
                    p,
                    new Shell(reading.labels.of(p), faces.oriented(turned), entity.form() != OPEN_SHELL),
                    (map, whole) -> reading.moving(map).shell(whole, reading.units));
        });
        return asGiven ? shell : shell.reversed();
    }

    /** Whether a 510 has an outer loop with curves in the parameter plane. */
    private boolean isOutlined(Entity face) {
        return reading.within(
                face,
                p -> p.count(2, 1) > 0
                        && p.integer(3) != 0
                        && reading.within(
                                p.entity(4), loop -> !Layout.of(loop).flat().isEmpty()));
    }

    Face face(Entity entity) {
        return reading.once(entity, Face.class, p -> {
            p.requireType(Type.FACE);

            List<Loop> loops = IntStream.range(0, p.count(2, 1))
                    .mapToObj(i -> loop(p.entity(4 + i), i == 0 && p.integer(3) != 0))
                    .toList();
            SurfaceReader.Carrier carrier = surfaces.carrier(p.entity(1), loops);
            return reading.placed(
                    p,
                    new Face(reading.labels.of(p), carrier.surface(), carrier.sameSense(), loops),
                    (map, face) -> moved(map, moving -> moving.face(face, reading.units)));
        });
    }

    private <T> T moved(Transform map, Function<Moving, T> move) {
        Moving moving = movings.computeIfAbsent(map, reading::moving);
        synchronized (moving) {
            return move.apply(moving);
        }
    }

    private List<EdgeUse> movedUses(Transform map, List<EdgeUse> uses) {
        return moved(
                map,
                moving -> uses.stream()
                        .map(use -> new EdgeUse(moving.edge(use.edge(), reading.units), use.forward()))
                        .toList());
    }

    private Loop loop(Entity entity, boolean outer) {
        return reading.within(entity, p -> {
            p.requireType(Type.LOOP);
            Label label = reading.labels.of(p).withStyle(Style.NONE);
            LoopEdges entries = new LoopEdges();
            for (int i = p.count(1, 5), at = 2; i > 0; i--, at += 5 + 2 * p.count(at + 4, 2)) {
                Cancellation.check();
                if (p.integer(at) != VERTEX_ENTRY) {
                    entries.add(edge(p.entity(at + 1), p.integer(at + 2)), p.integer(at + 3) != 0);
                } else {
                    reading.passOver(Layout.entities(p, List.of(at + 1)));
                }
            }
            reading.passOver(Layout.entities(p, Layout.of(p).flat()));
            List<EdgeUse> uses = entries.uses(repair -> reading.repairs.add(entity, repair));
            if (!uses.isEmpty()) {
                return new Loop.OfEdges(label, reading.placed(p, uses, this::movedUses), outer);
            }
            Vertex vertex = p.integer(2) == VERTEX_ENTRY
                    ? vertex(p.entity(3), p.integer(4))
                    : vertexOfEdge(p.entity(3), p.integer(4));
            return new Loop.OfVertex(
                    label,
                    reading.placed(p, vertex, (map, own) -> moved(map, moving -> moving.vertex(own, reading.units))));
        });
    }

    private Edges edges(Entity list) {
        return reading.once(list, Edges.class, p -> {
            p.requireType(Type.EDGE_LIST);
            return new Edges(p, new ConcurrentHashMap<>());
        });
    }

    private Vertex vertexOfEdge(Entity list, int index) {
        Parameters p = edges(list).p;
        return vertex(p.entity(5 * index - 2), p.integer(5 * index - 1));
    }

    List<EdgeUse> edge(Entity list, int index) {
        Edges edges = edges(list);
        Parameters p = edges.p;
        if (index < 1 || index > p.count(1, 5)) {
            throw new BadParameter(list.source() + " has no edge " + index);
        }
        return edges.read.computeIfAbsent(index, key -> {
            List<Segment> segments = curves.segments(p.entity(5 * index - 3));
            Vertex start = vertexOfEdge(list, index);
            Vertex end = vertex(p.entity(5 * index), p.integer(5 * index + 1));
            return reading.placed(p, between(segments, start, end), (map, uses) -> {
                // The vertices are parts of the list too. Yet they may be where its matrix takes the curve, and then
                // stay there.
                Mapping mapping = new Mapping(map, reading.units.tolerance());
                List<Segment> images = segments.stream()
                        .map(each -> new Segment(mapping.curve(each.curve()), each.forward()))
                        .toList();
                return !segments.isEmpty()
                                && miss(images, start, end) < miss(segments, start, end) - reading.units.tolerance()
                        ? between(images, start, end)
                        : movedUses(map, uses);
            });
        });
    }

    /** How far two vertices are from the ends of a chain, in whichever order fits. */
    private static double miss(List<Segment> segments, Vertex start, Vertex end) {
        Vector3 first = segments.get(0).start();
        Vector3 last = segments.get(segments.size() - 1).end();
        return Math.min(
                first.distanceTo(start.point()) + last.distanceTo(end.point()),
                first.distanceTo(end.point()) + last.distanceTo(start.point()));
    }

    /** Whether the vertices lie on a composite curve, well within its ends. */
    private boolean isPartOf(Curve whole, List<Segment> segments, Vertex start, Vertex end) {
        double near = Tolerances.of(
                        reading.units,
                        Box.of(segments.stream()
                                        .flatMap(each -> each.samples(2).stream())
                                        .toList())
                                .diagonal())
                .gross();
        return miss(segments, start, end) > 2 * near
                && Stream.of(start.point(), end.point())
                        .allMatch(point -> whole.pointAt(whole.project(point)).distanceTo(point) < near);
    }

    /** From the start to the end. Some files give those against the direction of the curve, and the uses are then backward. */
    private List<EdgeUse> between(List<Segment> segments, Vertex start, Vertex end) {
        if (segments.isEmpty()) {
            return List.of();
        }
        if (segments.size() > 1) {
            Curve whole = new CompositeCurve(Label.NONE, segments);
            if (isPartOf(whole, segments, start, end)) {
                return List.of(new EdgeUse(new Edge(Label.NONE, start, end, whole, true), true));
            }
        }
        Vector3 first = segments.get(0).start();
        Vector3 last = segments.get(segments.size() - 1).end();
        boolean against = 2 * (first.distanceTo(end.point()) + last.distanceTo(start.point()))
                < first.distanceTo(start.point()) + last.distanceTo(end.point());
        List<EdgeUse> uses = new ArrayList<>();
        Vertex reached = against ? end : start;
        for (int i = 0; i < segments.size(); i++) {
            Vertex next = i < segments.size() - 1
                    ? new Vertex(Label.NONE, segments.get(i).end())
                    : against ? start : end;
            uses.add(new EdgeUse(Edge.along(segments.get(i), reached, next), true));
            reached = next;
        }
        return against ? EdgeUse.backwards(uses) : uses;
    }

    /** A loop or an edge list that is in no face: its edges, or the vertex of a loop that has none. */
    Contents alone(Entity entity) {
        return reading.within(entity, p -> {
            Contents item = new Contents();
            Loop loop = entity.type() == Type.LOOP ? loop(entity, false) : null;
            if (loop instanceof Loop.OfVertex point) {
                item.points.add(new Vertex(reading.labels.of(p), point.vertex().point()));
                return item;
            }
            Stream<EdgeUse> uses = loop instanceof Loop.OfEdges ofEdges
                    ? ofEdges.uses().stream()
                    : IntStream.rangeClosed(1, p.count(1, 5))
                            .mapToObj(index -> edge(entity, index))
                            .flatMap(List::stream);
            List<Edge> edges = uses.map(EdgeUse::edge).distinct().toList();
            if (edges.isEmpty()) {
                throw new BadParameter("it has no edge of any length");
            }
            item.bodies.add(new Body.Wireframe(reading.labels.of(p), edges));
            return item;
        });
    }

    List<Vertex> vertices(Entity list) {
        return reading.once(list, Vertices.class, p -> {
                    p.requireType(Type.VERTEX_LIST);
                    Label label = new Label(list.source(), "", Style.NONE);
                    List<Vector3> points = IntStream.range(0, p.count(1, 3))
                            .mapToObj(i -> p.vector(2 + 3 * i))
                            .toList();
                    return new Vertices(
                            reading
                                    .placed(
                                            p,
                                            points,
                                            (map, own) ->
                                                    own.stream().map(map::apply).toList())
                                    .stream()
                                    .map(point -> new Vertex(label, point))
                                    .toList());
                })
                .all;
    }

    private Vertex vertex(Entity list, int index) {
        List<Vertex> all = vertices(list);
        if (index < 1 || index > all.size()) {
            throw new BadParameter(list.source() + " has no vertex " + index);
        }
        return all.get(index - 1);
    }
}
