package dev.knotwork.normalize;

import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Line;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Units;
import dev.knotwork.model.Vertex;
import dev.knotwork.model.edit.Rebuild;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.EdgePath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Makes one of edges that are the same, and of their vertices. No vertex moves further than a limit. */
final class Welding extends Rebuild {
    private final double limit;
    private final double unit;
    private final Ledger ledger;

    /** The vertices that are one. The first stands for them all. */
    private final IdentityHashMap<Vertex, List<Vertex>> groups = new IdentityHashMap<>();

    private final IdentityHashMap<Edge, EdgeUse> replaced = new IdentityHashMap<>();
    private final Set<Edge> shared = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Lengths are in a unit of so many millimetres. */
    Welding(double limit, double unit, Ledger ledger) {
        this.limit = limit;
        this.unit = unit;
        this.ledger = ledger;
    }

    private List<Vertex> group(Vertex vertex) {
        return groups.getOrDefault(vertex, List.of(vertex));
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean areOne(Vertex a, Vertex b) {
        return group(a).get(0) == group(b).get(0);
    }

    boolean hasJoinedEnds(Edge edge, EdgeUse other) {
        return areOne(edge.start(), other.start()) && areOne(edge.end(), other.end());
    }

    /** Whether a short edge has come to lie within one vertex. */
    boolean hasCollapsed(EdgePath path) {
        return path.length() <= 2 * limit
                && areOne(path.edge().start(), path.edge().end());
    }

    /** False, with nothing done, if a vertex would move too far. */
    boolean join(Edge gone, EdgeUse kept) {
        if (merged(kept.start(), gone.start()).isEmpty()
                || merged(kept.end(), gone.end()).isEmpty()) {
            return false;
        }
        IdentityHashMap<Vertex, List<Vertex>> before = new IdentityHashMap<>();
        List<Vertex> starts = merged(kept.start(), gone.start());
        starts.forEach(vertex -> before.put(vertex, group(vertex)));
        starts.forEach(vertex -> groups.put(vertex, starts));
        List<Vertex> ends = merged(kept.end(), gone.end());
        if (ends.isEmpty()) {
            groups.putAll(before);
            return false;
        }
        ends.forEach(vertex -> groups.put(vertex, ends));
        replaced.put(gone, kept);
        shared.add(kept.edge());
        return true;
    }

    /** Whether every edge of a face has collapsed, which is reported. */
    boolean swallows(Face face) {
        boolean gone = face.uses().findAny().isPresent()
                && face.uses().allMatch(use -> vanishes(welded(use).edge()));
        if (gone) {
            ledger.tally.warnOne("collapsed face", face.label(), "is smaller than the gaps around it; dropped");
        }
        return gone;
    }

    /** Makes one of an edge's ends, unless a vertex would move too far. */
    void collapse(Edge edge) {
        List<Vertex> both = merged(edge.start(), edge.end());
        both.forEach(vertex -> groups.put(vertex, both));
    }

    boolean hasCollapsedAny() {
        return !groups.isEmpty();
    }

    /** Both groups, led by a vertex that is near enough to all; empty if none is. */
    private List<Vertex> merged(Vertex a, Vertex b) {
        if (areOne(a, b)) {
            return group(a);
        }
        List<Vertex> all = new ArrayList<>(group(a));
        all.addAll(group(b));
        for (int i = 0; i < all.size(); i++) {
            Vector3 point = all.get(i).point();
            if (all.stream().allMatch(vertex -> vertex.point().distanceTo(point) <= limit)) {
                Collections.swap(all, 0, i);
                return all;
            }
        }
        return List.of();
    }

    @Override
    protected Face newFace(Face old, Units units) {
        List<Loop> loops = new ArrayList<>();
        for (Loop loop : old.loops()) {
            if (loop instanceof Loop.OfEdges edges) {
                List<EdgeUse> uses = edges.uses().stream()
                        .map(this::welded)
                        .filter(use -> !vanishes(use.edge()))
                        .map(use -> new EdgeUse(edge(use.edge(), units), use.forward()))
                        .toList();
                IntStream.range(uses.size(), edges.uses().size())
                        .forEach(dropped -> ledger.changed("collapsed edges dropped", old.label()));
                loops.add(
                        uses.isEmpty()
                                ? new Loop.OfVertex(
                                        loop.label(), vertex(edges.uses().get(0).start(), units))
                                : new Loop.OfEdges(loop.label(), uses, edges.outer()));
            } else {
                loops.add(loop);
            }
        }
        return new Face(old.label(), old.surface(), old.sameSense(), loops);
    }

    private EdgeUse welded(EdgeUse use) {
        EdgeUse kept = replaced.getOrDefault(use.edge(), new EdgeUse(use.edge(), true));
        return use.forward() ? kept : kept.reversed();
    }

    /** A small ring that two faces share stays. */
    @SuppressWarnings("ReferenceEquality")
    private boolean vanishes(Edge edge) {
        return areOne(edge.start(), edge.end())
                && !(edge.start() == edge.end() && shared.contains(edge))
                && hasCollapsed(new EdgePath(edge));
    }

    /** The ends of a short edge may have passed each other, and would then mean the rest of its curve. */
    @Override
    protected Edge newEdge(Edge old, Units units) {
        Edge edge = super.newEdge(old, units);
        Vector3 chord = edge.end().point().minus(edge.start().point());
        boolean isShort = chord.length() > 0 && chord.length() <= 4 * limit && !edge.equals(old);
        return isShort && new EdgePath(edge).length() > new EdgePath(old).length() + 2 * limit
                ? new Edge(
                        edge.label(),
                        edge.start(),
                        edge.end(),
                        new Line(Label.NONE, edge.start().point(), chord),
                        true)
                : edge;
    }

    @Override
    protected Vertex newVertex(Vertex old, Units units) {
        Vertex chief = group(old).get(0);
        if (!chief.point().equals(old.point())) {
            ledger.moved("sewn vertices", old.label(), unit * chief.point().distanceTo(old.point()), true);
        }
        return chief;
    }

    @Override
    protected Geometry newGeometry(Geometry old, Units units) {
        return old;
    }
}
