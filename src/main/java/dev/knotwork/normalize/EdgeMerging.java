package dev.knotwork.normalize;

import dev.knotwork.concurrent.Cancellation;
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
import dev.knotwork.text.Lengths;
import dev.knotwork.trim.EdgePath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Merges the edges that were matched, and their vertices. No vertex moves further than a limit. */
final class EdgeMerging extends Rebuild {
    private final double limit;
    private final double rounding;
    private final double unit;
    private final ChangeLog log;

    /** The vertices that are one. The first stands for them all. */
    private final IdentityHashMap<Vertex, List<Vertex>> groups = new IdentityHashMap<>();

    private final IdentityHashMap<Edge, EdgeUse> replaced = new IdentityHashMap<>();
    private final Set<Vertex> reported = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Edge> shared = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Edge> collapsed = new ArrayList<>();
    private final Set<Edge> leftOut = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The face that is being rebuilt. It is named for an edge or a vertex that has no entity of its own. */
    private Label holder = Label.NONE;

    /**
     * Lengths are in a unit of so many millimetres.
     *
     * @param rounding an edge that is no longer than this is a point, and no shape is lost with it
     */
    EdgeMerging(double limit, double rounding, double unit, ChangeLog log) {
        this.rounding = rounding;
        this.limit = limit;
        this.unit = unit;
        this.log = log;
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

    /** Takes a join back, unless a later one took its place. Its vertices stay merged. */
    @SuppressWarnings("ReferenceEquality")
    void part(Edge gone, Edge kept) {
        replaced.computeIfPresent(gone, (edge, use) -> use.edge() == kept ? null : use);
    }

    /** Takes back all joins, and parts all vertices. */
    void partAll() {
        replaced.clear();
        shared.clear();
        groups.clear();
    }

    /** Repeats each {@link #collapse} after {@link #partAll}. */
    void collapseAgain() {
        collapsed.forEach(this::mergeEnds);
    }

    /** Takes an edge out of the one loop that has it. */
    void leaveOut(Edge edge) {
        leftOut.add(edge);
    }

    boolean leavesOut(EdgeUse use) {
        return leftOut.contains(use.edge()) || vanishes(keptFor(use).edge());
    }

    /** Whether the second of two open edges ends where the first starts, or within a distance of that. */
    boolean turnsBack(EdgeUse out, EdgeUse back, double near) {
        return (areOne(out.start(), back.end())
                        || out.start().point().distanceTo(back.end().point()) <= near)
                && !areOne(out.start(), out.end());
    }

    /** Whether every edge of a face has collapsed, which is reported. */
    boolean drops(Face face) {
        Cancellation.check();
        boolean gone = face.uses().findAny().isPresent()
                && face.uses().allMatch(use -> vanishes(keptFor(use).edge()));
        if (gone) {
            log.job.report.loseOne(
                    "collapsed face",
                    face.label(),
                    "is a face that is smaller than the gaps that sewing closes; dropped it");
        }
        return gone;
    }

    /** Merges the two ends of an edge, unless a vertex would move too far. */
    void collapse(Edge edge) {
        collapsed.add(edge);
        mergeEnds(edge);
    }

    private void mergeEnds(Edge edge) {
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
            Cancellation.check();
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
        holder = old.label();
        List<Loop> loops = new ArrayList<>();
        for (Loop loop : old.loops()) {
            if (loop instanceof Loop.OfEdges edges) {
                List<EdgeUse> uses = new ArrayList<>();
                for (EdgeUse given : edges.uses()) {
                    EdgeUse use = keptFor(given);
                    reportMerged(given.edge().start());
                    reportMerged(given.edge().end());
                    if (vanishes(use.edge())) {
                        reportDropped(use.edge());
                    } else if (!leftOut.contains(given.edge())) {
                        uses.add(new EdgeUse(edge(use.edge(), units), use.forward()));
                    }
                }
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

    private void reportMerged(Vertex vertex) {
        if (reported.add(vertex)) {
            log.replaced(
                    ChangeLog.within(vertex.label(), holder),
                    group(vertex).get(0).label(),
                    "when it is merged with another vertex");
        }
    }

    private void reportDropped(Edge edge) {
        double length = new EdgePath(edge).length();
        if (length <= rounding) {
            log.changed(Change.DEGENERATE_EDGE, holder);
            log.replaced(ChangeLog.within(edge.label(), holder), Label.NONE, "when sewing removes it");
        } else {
            log.job.report.lose(
                    "collapsed edges dropped",
                    holder,
                    "is a face with an edge of " + Lengths.roundedUp(length * unit)
                            + ", which is shorter than the gaps that sewing closes; dropped the edge");
        }
    }

    private EdgeUse keptFor(EdgeUse use) {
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
        if (!(isShort && new EdgePath(edge).length() > new EdgePath(old).length() + 2 * limit)) {
            return edge;
        }
        log.fitted(
                Change.STRAIGHTENED_EDGE,
                ChangeLog.within(old.label(), holder),
                unit
                        * SampledError.fromSegment(
                                old, units, edge.start().point(), edge.end().point()));
        return new Edge(
                edge.label(),
                edge.start(),
                edge.end(),
                new Line(Label.NONE, edge.start().point(), chord),
                true);
    }

    @Override
    protected Vertex newVertex(Vertex old, Units units) {
        Vertex chief = group(old).get(0);

        if (!chief.point().equals(old.point())) {
            log.moved(
                    Change.SEWN_VERTEX,
                    ChangeLog.within(old.label(), holder),
                    unit * chief.point().distanceTo(old.point()),
                    true);
        }

        return chief;
    }

    @Override
    protected Geometry newGeometry(Geometry old, Units units) {
        return old;
    }
}
