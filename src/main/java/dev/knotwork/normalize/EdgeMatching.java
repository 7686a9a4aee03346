package dev.knotwork.normalize;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Plane;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Units;
import dev.knotwork.model.Vertex;
import dev.knotwork.numeric.BoxTree;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.Arc;
import dev.knotwork.trim.EdgeCuts;
import dev.knotwork.trim.EdgePath;
import dev.knotwork.trim.FaceLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds which open edges of some faces are the same. Narrow gaps are closed first, so that fine detail keeps its own neighbours. */
final class EdgeMatching {
    /** The first pass closes gaps up to this share of the size, and each later one gaps that are so many times wider. */
    private static final double NARROWEST = 1e-7;

    static final double GROWTH = 5;

    /** A vertex that misses an edge's end by less than so many gaps, along the edge, is that end. */
    private static final double SHORTEST_PIECE = 100;

    private final double limit;
    private final double narrowest;
    private final double unit;
    private final ChangeLog log;
    private final EdgeMerging merging;
    private final BorderComparison comparison;
    private final IdentityHashMap<Edge, EdgePath> paths = new IdentityHashMap<>();
    private final IdentityHashMap<Edge, Match> closed = new IdentityHashMap<>();
    private final List<Match> sewn = new ArrayList<>();
    private final Set<Match> undone = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Face> given;
    private List<Face> faces;

    /** Lengths are in a unit of so many millimetres. */
    EdgeMatching(List<Face> faces, Units units, double size, double limit, double unit, ChangeLog log) {
        this.given = faces;
        this.faces = faces;
        this.limit = limit;
        this.narrowest = Math.min(limit, NARROWEST * size);
        this.unit = unit;
        this.log = log;
        this.merging = new EdgeMerging(limit, NARROWEST * size, unit, log);
        this.comparison = new BorderComparison(merging, narrowest, limit);
        for (double gap = narrowest;
                gap > 0 && !borders().isEmpty();
                gap = gap < limit ? Math.min(limit, GROWTH * gap) : 0) {
            match(gap);
            cut(gap, Math.min(limit, SHORTEST_PIECE * gap));
            match(gap);
            collapse(gap);
        }
        pairAtJunctions();
        removeSpikes(units);
        reportSewnEdges();
        OpenEdges.report(borders(), this::name, limit, unit, log.job.report);
    }

    boolean changedAnything() {
        return !closed.isEmpty() || merging.hasCollapsedAny();
    }

    List<Face> faces(Units units) {
        return faces.stream()
                .filter(face -> !merging.drops(face))
                .map(face -> merging.face(face, units))
                .toList();
    }

    /** Logs each place where an edge was split, for a job that keeps the sewn faces. */
    void recordSplits() {
        for (int i = 0; i < faces.size(); i++) {
            long splits = faces.get(i).uses().count() - given.get(i).uses().count();
            for (int split = 0; split < splits; split++) {
                log.changed(Change.SPLIT_EDGE, faces.get(i).label());
            }
        }
    }

    /** The edges that have a face on one side only. */
    private List<Border> borders() {
        IdentityHashMap<Edge, Integer> uses = new IdentityHashMap<>();
        faces.stream().flatMap(Face::uses).forEach(use -> uses.merge(use.edge(), 1, Integer::sum));
        List<Border> borders = new ArrayList<>();
        for (int i = 0; i < faces.size(); i++) {
            Cancellation.check();
            for (EdgeUse use : faces.get(i).uses().toList()) {
                Edge edge = use.edge();
                if (uses.getOrDefault(edge, 0) == 1 && !closed.containsKey(edge)) {
                    EdgePath path = paths.computeIfAbsent(edge, EdgePath::new);
                    borders.addAll(
                            merging.hasCollapsed(path) ? List.of() : List.of(new Border(path, i, use.forward())));
                }
            }
        }
        return borders;
    }

    private void match(double gap) {
        List<Border> borders = borders();
        BoxTree<Integer> middles = BoxTree.of(
                IntStream.range(0, borders.size()).boxed().toList(),
                i -> borders.get(i).middle());
        List<Match> matches = Parallel.mapRange(
                        borders.size(),
                        i -> middles.near(borders.get(i).middle(), gap).stream()
                                .filter(other -> other > i)
                                .flatMap(other -> match(borders.get(i), borders.get(other), gap).stream())
                                .toList())
                .stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(Match::rank).thenComparingDouble(Match::sampled))
                .toList();
        for (Match match : matches) {
            Cancellation.check();
            if (!closed.containsKey(match.kept().edge())
                    && !closed.containsKey(match.gone().edge())) {
                sew(match);
            }
        }
    }

    /** False, with nothing done, if a vertex would move too far. */
    private boolean sew(Match match) {
        boolean joined =
                merging.join(match.gone().edge(), new EdgeUse(match.kept().edge(), match.forward()));
        if (joined) {
            closed.put(match.kept().edge(), match);
            closed.put(match.gone().edge(), match);
            sewn.add(match);
        }
        return joined;
    }

    /** Vertices that wrong pairs have merged must part again, so all is merged anew. */
    private void pairAtJunctions() {
        Junctions junctions = new Junctions(faces, this::match, narrowest, limit);
        List<Match> matches = junctions.paired(sewn, borders()).orElse(sewn);
        if (matches.size() >= sewn.size() && !matches.stream().allMatch(this::isSewn)) {
            sewn.clear();
            closed.clear();
            merging.partAll();
            matches.forEach(this::sew);
            merging.collapseAgain();
        }
        junctions
                .guesses()
                .forEach(
                        match -> log.job.report.warn(
                                "junction guessed",
                                name(match.kept()),
                                "has an edge at which more than two faces meet; paired those with the least angle between them"));
        junctions
                .crowded()
                .forEach(
                        border -> log.job.report.warn(
                                "crowded junction",
                                name(border),
                                "has an edge at which too many faces meet to compare them; paired them by their gaps, which may turn a solid inside out"));
    }

    private boolean isSewn(Match match) {
        Match known = closed.get(match.kept().edge());
        return known != null && known.across(match.kept().edge()).equals(match.gone());
    }

    /**
     * A loop that runs out along one edge and back along the next has a spike of no width, and so touches itself. If
     * both edges have neighbours, those are sewn to each other and the face lets go of the spike.
     */
    private void removeSpikes(Units units) {
        for (Face face : faces) {
            for (Loop loop : face.loops()) {
                Cancellation.check();
                if (loop instanceof Loop.OfEdges edges) {
                    removeSpikes(face, edges, units);
                }
            }
        }
    }

    private void removeSpikes(Face face, Loop.OfEdges loop, Units units) {
        List<EdgeUse> uses = new ArrayList<>(loop.uses());
        uses.removeIf(merging::leavesOut);
        int i = 0;
        while (i < uses.size() && uses.size() > 2) {
            Cancellation.check();
            int next = (i + 1) % uses.size();
            if (merging.turnsBack(uses.get(i), uses.get(next), Math.max(narrowest, units.tolerance()))
                    && removeSpike(face, uses.get(i).edge(), uses.get(next).edge(), units)) {
                uses.remove(Math.max(i, next));
                uses.remove(Math.min(i, next));
                // What led to the spike may be its base, and a spike too.
                i = Math.max(0, Math.min(i, uses.size()) - 1);
            } else {
                i++;
            }
        }
    }

    /** False, with nothing done, if the edges are no spike, or their neighbours do not match. */
    private boolean removeSpike(Face face, Edge out, Edge back, Units units) {
        Match one = closed.get(out);
        Match other = closed.get(back);
        if (one == null || other == null || one.isSeam() || other.isSeam()) {
            return false;
        }
        Optional<Match> sides = comparison.of(one.sideOf(out), other.sideOf(back), limit);
        Optional<Match> neighbours = sides.flatMap(same -> match(one.across(out), other.across(back), limit));
        if (neighbours.isEmpty() || hasPole(face, units)) {
            return false;
        }
        // Each side of the spike goes to its neighbour, and that to the edge that stays.
        Match joined = neighbours.get();
        List<EdgeGap> gaps = List.of(
                one.gap(), other.gap(), joined.gap(), sides.orElseThrow().gap());
        double moved = Math.max(one.gap().width(), other.gap().width())
                + joined.gap().width()
                + sides.orElseThrow().gap().width();
        if (moved > limit || !sew(joined)) {
            return false;
        }
        for (Match match : List.of(one, other)) {
            merging.part(match.gone().edge(), match.kept().edge());
            undone.add(match);
        }
        for (Border side : List.of(one.sideOf(out), other.sideOf(back))) {
            merging.leaveOut(side.edge());
            log.replaced(name(side), Label.NONE, "when sewing removes it");
        }
        log.moved(Change.SPIKE, face.label(), moved * unit, gaps.stream().allMatch(EdgeGap::proved));
        return true;
    }

    /** The two sides of a seam also turn back, at a pole. */
    private static boolean hasPole(Face face, Units units) {
        return !(FaceLayout.of(face, units) instanceof FaceLayout.Done done)
                || done.face().has(Arc.Kind.POLE);
    }

    private void reportSewnEdges() {
        for (Match match : sewn) {
            if (!undone.contains(match)) {
                log.moved(
                        Change.SEWN_EDGE,
                        name(match.gone()),
                        match.gap().width() * unit,
                        match.gap().proved());
                log.replaced(name(match.gone()), match.kept().edge().label(), "when it is sewn to another edge");
            }
        }
    }

    private Optional<Match> match(Border a, Border b, double widest) {
        return a.face() == b.face() && faces.get(a.face()).surface() instanceof Plane
                ? Optional.empty()
                : comparison.of(a, b, widest);
    }

    /** A border that is shorter than a gap, and has no match, is none. */
    private void collapse(double gap) {
        borders().stream()
                .filter(border -> border.path().length() <= gap)
                .forEach(border -> merging.collapse(border.edge()));
    }

    /** Cuts each border where another that runs along it ends. */
    private void cut(double gap, double shortest) {
        List<Border> borders = borders();
        BoxTree<Border> tree = BoxTree.of(borders, border -> border.path().box());
        EdgeCuts cuts = new EdgeCuts();
        for (Border border : borders) {
            for (Vertex end : List.of(border.edge().start(), border.edge().end())) {
                for (Border other : tree.near(Box.of(List.of(end.point())), gap)) {
                    Cancellation.check();
                    if (other.face() != border.face()
                            && other.edge().start().point().distanceTo(end.point()) > shortest
                            && other.edge().end().point().distanceTo(end.point()) > shortest) {
                        double t = other.path().project(end.point());
                        Vector3 foot = other.edge().curve().pointAt(t);
                        if (foot.distanceTo(end.point()) <= gap
                                && Math.min(
                                                foot.distanceTo(other.path().at(0)),
                                                foot.distanceTo(other.path().at(1)))
                                        > shortest
                                && BorderComparison.runsAlong(border.path(), other.path(), gap)) {
                            cuts.add(other.edge(), t, new Vertex(Label.NONE, foot), shortest);
                        }
                    }
                }
            }
        }
        faces = faces.stream().map(cuts::apply).toList();
    }

    private Label name(Border border) {
        return ChangeLog.within(border.edge().label(), faces.get(border.face()).label());
    }
}
