package dev.knotwork.iges.write;

import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.Surface;
import dev.knotwork.iges.schema.Type;
import dev.knotwork.iges.syntax.FreeText;
import dev.knotwork.job.EdgeRanges;
import dev.knotwork.job.WrittenShells;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.model.Vertex;
import dev.knotwork.space.GeometryException;
import dev.knotwork.trim.EdgeRange;
import dev.knotwork.trim.Outline;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Writes the shells of one body, which share a list of edges and one of vertices. */
final class SolidWriter {
    private static final int CLOSED = 1;
    private static final int OPEN = 2;

    private final Output out;
    private final CurveWriter curves;
    private final SurfaceWriter surfaces;
    private final Units units;
    private final EdgeRanges ranges;
    private final IdentityHashMap<Vertex, Integer> vertices = new IdentityHashMap<>();
    private final List<Vertex> vertexOrder = new ArrayList<>();
    private final IdentityHashMap<Edge, Integer> edges = new IdentityHashMap<>();
    private final List<int[]> edgeEntries = new ArrayList<>();
    private final IdentityHashMap<Face, Placed> faces = new IdentityHashMap<>();
    private final int vertexList;
    private final int edgeList;

    /** A face's surface, its loops as they run about the normal of that, and whether that is the face's normal. */
    private record Placed(int surface, List<Loop> loops, boolean sameSense) {}

    SolidWriter(
            Output out,
            CurveWriter curves,
            SurfaceWriter surfaces,
            List<Shell> shells,
            Units units,
            EdgeRanges ranges) {
        this.ranges = ranges;
        this.units = units;
        this.out = out;
        this.curves = curves;
        this.surfaces = surfaces;
        for (Shell shell : shells) {
            for (Face face : shell.faces()) {
                try {
                    if (!faces.containsKey(face)) {
                        faces.put(face, place(face));
                        out.resolution.cover(face, ranges);
                    }
                } catch (GeometryException e) {
                    out.unwritable(face, e, "skipped the face, which leaves a hole in its shell");
                }
            }
        }
        vertexList = vertexOrder.isEmpty()
                ? 0
                : out.add(Type.VERTEX_LIST, 1, Role.PART, text -> {
                    text.integers(vertexOrder.size());
                    vertexOrder.forEach(vertex -> text.vector(vertex.point()));
                });
        edgeList = edgeEntries.isEmpty()
                ? 0
                : out.add(Type.EDGE_LIST, 1, Role.PART, text -> {
                    text.integers(edgeEntries.size());
                    edgeEntries.forEach(edge -> text.integers(edge[0], vertexList, edge[1], vertexList, edge[2]));
                });
    }

    /** An edge has no entity, so its curve takes its name and its colour. */
    static Role roleOf(Edge edge) {
        Label label = edge.label();
        return Role.PART.of(new Label(
                label.source(), label.name().isEmpty() ? edge.curve().label().name() : label.name(), label.style()));
    }

    private Placed place(Face given) {
        Face face = hasEdges(given) ? given : Outline.of(given, out.units);
        Placed placed = SurfaceWriter.isSelfContained(face.surface())
                ? new Placed(
                        surfaces.shared(face.surface()),
                        (face.sameSense() ? face : face.reversed()).loops(),
                        face.sameSense())
                : new Placed(
                        surfaces.bounded(
                                        out.job.layOut(face, units).orThrow(),
                                        Role.PART.of(face.surface().label().withStyle(Style.NONE)))
                                .number(),
                        face.loops(),
                        true);
        for (Loop loop : face.loops()) {
            if (loop instanceof Loop.OfEdges ofEdges) {
                for (EdgeUse use : ofEdges.uses()) {
                    if (!edges.containsKey(use.edge())) {
                        edges.put(use.edge(), edge(use.edge()));
                    }
                }
            }
        }
        for (Loop loop : face.loops()) {
            if (loop instanceof Loop.OfVertex single) {
                vertex(single.vertex());
            }
        }
        return placed;
    }

    static boolean hasEdges(Face face) {
        for (Loop loop : face.loops()) {
            if (loop instanceof Loop.OfEdges) {
                return true;
            }
        }
        return false;
    }

    /** An entry runs the way of its curve. */
    private int edge(Edge edge) {
        EdgeRange range = ranges.of(edge, false);
        EdgeUse along = new EdgeUse(edge, edge.sameSense());
        double from = edge.sameSense() ? range.from() : range.to();
        double to = edge.sameSense() ? range.to() : range.from();
        int curve = from == to
                ? curves.line(along.start().point(), along.end().point(), roleOf(edge))
                : curves.add(edge.curve(), from, to, roleOf(edge));
        edgeEntries.add(new int[] {curve, vertex(along.start()), vertex(along.end())});
        return edgeEntries.size();
    }

    private int vertex(Vertex vertex) {
        Integer known = vertices.get(vertex);
        if (known != null) {
            return known;
        }
        vertexOrder.add(vertex);
        vertices.put(vertex, vertexOrder.size());
        return vertexOrder.size();
    }

    /** A shell of a sheet, whose edges tell whether it is closed. Empty if none of its faces can be written. */
    Optional<Integer> sheet(Shell shell, Role role) {
        boolean closed = !WrittenShells.hasFreeEdge(faces.values().stream().flatMap(face -> face.loops.stream()));
        Optional<Integer> number = shell(shell, closed, role);
        if (number.isPresent() && closed != shell.closed()) {
            out.tally.warn(
                    closed ? "shell written as closed" : "shell written as open",
                    shell.label(),
                    closed
                            ? "is called open, but has no free edge; written as a closed shell"
                            : "is called closed, but has a free edge; written as an open shell");
        }
        return number;
    }

    /** Empty if none of its faces can be written. */
    Optional<Integer> shell(Shell shell, boolean closed, Role role) {
        List<Face> placed = shell.faces().stream().filter(faces::containsKey).toList();
        return placed.isEmpty()
                ? Optional.empty()
                : Optional.of(out.add(Type.SHELL, closed ? CLOSED : OPEN, role, text -> {
                    text.integers(placed.size());
                    placed.forEach(face -> face(
                            face,
                            Objects.requireNonNull(faces.get(face)),
                            role.part().of(face.label()),
                            text));
                }));
    }

    private void face(Face face, Placed placed, Role role, FreeText shell) {
        int outers = 0;
        int[] numbers = new int[placed.loops.size()];
        for (Loop loop : placed.loops) {
            if (isOuter(loop)) {
                numbers[outers++] = loop(loop, face.surface());
            }
        }
        int count = outers;
        for (Loop loop : placed.loops) {
            if (!isOuter(loop)) {
                numbers[count++] = loop(loop, face.surface());
            }
        }
        boolean outer = outers == 1;
        shell.integers(
                out.add(
                        Type.FACE,
                        1,
                        role,
                        text -> text.integers(placed.surface, numbers.length, outer ? 1 : 0)
                                .integers(numbers)),
                placed.sameSense ? 1 : 0);
    }

    private static boolean isOuter(Loop loop) {
        return loop instanceof Loop.OfEdges ofEdges && ofEdges.outer();
    }

    private boolean isPole(Surface surface, Vertex vertex) {
        if (surface instanceof Cone cone) {
            return isAt(cone, cone.apex(), vertex);
        }
        return surface instanceof Sphere && (isAt(surface, -Math.PI / 2, vertex) || isAt(surface, Math.PI / 2, vertex));
    }

    private boolean isAt(Surface surface, double level, Vertex vertex) {
        return surface.pointAt(0, level).distanceTo(vertex.point()) < out.units.tolerance();
    }

    private int loop(Loop loop, Surface surface) {
        return out.add(Type.LOOP, 1, Role.PART.of(loop.label().withStyle(Style.NONE)), text -> {
            if (loop instanceof Loop.OfEdges ofEdges) {
                int count = 0;
                for (EdgeUse use : ofEdges.uses()) {
                    count += isPole(surface, use.end()) ? 2 : 1;
                }
                text.integers(count);
                for (EdgeUse use : ofEdges.uses()) {
                    text.integers(
                            0,
                            edgeList,
                            Objects.requireNonNull(edges.get(use.edge())),
                            use.forward() == use.edge().sameSense() ? 1 : 0,
                            0);
                    if (isPole(surface, use.end())) {
                        text.integers(1, vertexList, vertex(use.end()), 1, 0);
                    }
                }
            } else {
                text.integers(1, 1, vertexList, vertex(((Loop.OfVertex) loop).vertex()), 1, 0);
            }
        });
    }
}
