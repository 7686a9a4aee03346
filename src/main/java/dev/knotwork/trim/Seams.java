package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.edit.Sampling;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Units;
import dev.knotwork.model.Vertex;
import dev.knotwork.model.edit.Rebuild;
import dev.knotwork.model.edit.Tally;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;

/**
 * Gives each face that goes round a closed surface the seam that its file leaves out, so that its loops close in the
 * parameter plane. An edge that a seam ends on is cut there, in every face that has it.
 */
public final class Seams extends Rebuild {
    private static final String NOT_ADDED = "seam not added";

    private final EdgeCuts cuts = new EdgeCuts();
    private final IdentityHashMap<Face, TrimmedFace> open = new IdentityHashMap<>();
    private final Tally report;

    private Seams(List<Face> faces, Units units, FaceLayouts layouts, Tally report) {
        this.report = report;
        List<Optional<TrimmedFace>> trimmed = Parallel.map(faces, face -> lackingSeam(face, units, layouts, report));
        for (int i = 0; i < faces.size(); i++) {
            Face face = faces.get(i);
            trimmed.get(i).ifPresent(loops -> plan(face, loops));
        }
    }

    /**
     * The same bodies, each of which is itself if no face among them lacks a seam or has {@link LoneEdges} to close.
     * A face that cannot be laid out is reported.
     */
    public static List<Body> add(List<Body> given, Units units, FaceLayouts layouts, Tally report) {
        List<Body> bodies = LoneEdges.closed(given, units, report);
        Seams seams = new Seams(bodies.stream().flatMap(Body::allFaces).toList(), units, layouts, report);
        return seams.open.isEmpty()
                ? bodies
                : bodies.stream().map(body -> seams.body(body, units)).toList();
    }

    /** A face that cannot be laid out, or that a seam would cut in two, stays as it is. */
    private static Optional<TrimmedFace> lackingSeam(Face face, Units units, FaceLayouts layouts, Tally report) {
        try {
            if (!Winding.mayLackSeam(face, units)) {
                return Optional.empty();
            }
            TrimmedFace loops = layouts.layOut(face, units).orThrow();
            if (!loops.has(Arc.Kind.SEAM)) {
                return Optional.empty();
            }
            List<List<List<Run>>> regions = loops.regions();
            return Optional.of(loops)
                    .filter(same -> regions.size() == 1
                            && regions.get(0).stream()
                                    .flatMap(List::stream)
                                    .anyMatch(run -> run.kind() == Arc.Kind.SEAM));
        } catch (GeometryException e) {
            report.warn(NOT_ADDED, face.label(), "is left without any seam that it needs: " + e.getMessage());
            return Optional.empty();
        }
    }

    private void plan(Face face, TrimmedFace trimmed) {
        Cancellation.check();
        open.put(face, trimmed);
        trimmed.regions().get(0).stream()
                .flatMap(List::stream)
                .flatMap(run -> run.stretch().stream())
                .forEach(stretch -> {
                    Edge edge = stretch.use().edge();
                    EdgeRange range = trimmed.rangeOf(edge);
                    cuts.follow(edge, range);
                    DoubleStream.of(stretch.from(), stretch.to())
                            .filter(t -> t > range.low() && t < range.high())
                            .forEach(t -> cuts.add(
                                    edge,
                                    t,
                                    new Vertex(Label.NONE, edge.curve().pointAt(t)),
                                    near(trimmed, edge, range)));
                });
    }

    /** No closer than the edge's own vertices are to its curve. */
    private static double near(TrimmedFace face, Edge edge, EdgeRange range) {
        return face.tolerances().coincident()
                + 2
                        * Math.max(
                                edge.curve()
                                        .pointAt(range.from())
                                        .distanceTo(edge.start().point()),
                                edge.curve()
                                        .pointAt(range.to())
                                        .distanceTo(edge.end().point()));
    }

    @Override
    protected Face newFace(Face old, Units units) {
        TrimmedFace trimmed = open.get(old);
        if (trimmed == null) {
            return cuts.apply(old);
        }
        Closing closing = new Closing(old, trimmed, Sampling.reachable(units.tolerance(), trimmed.size()));
        List<Loop> loops = new ArrayList<>();
        for (List<Run> runs : trimmed.regions().get(0)) {
            List<EdgeUse> uses = closing.uses(runs);
            if (!uses.isEmpty()) {
                loops.add(new Loop.OfEdges(
                        Label.NONE, trimmed.sameSense() ? uses : EdgeUse.backwards(uses), loops.isEmpty()));
            }
        }
        if (hasSeam(old) && closing.hasLoneSide()) {
            report.warn(
                    NOT_ADDED,
                    old.label(),
                    "keeps only its own seam, since the two sides of a new one would not match");
            return cuts.apply(old);
        }
        return new Face(old.label(), old.surface(), old.sameSense(), loops);
    }

    private static boolean hasSeam(Face face) {
        Set<Edge> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return !face.uses().allMatch(use -> seen.add(use.edge()));
    }

    @Override
    protected Edge newEdge(Edge old, Units units) {
        return old;
    }

    @Override
    protected Geometry newGeometry(Geometry old, Units units) {
        return old;
    }

    /** Makes the edges of one face's seams, each of which serves both its sides. */
    private final class Closing {
        private final TrimmedFace face;
        private final double tolerance;
        private final List<Vertex> vertices = new ArrayList<>();
        private final List<Map.Entry<Vector3, EdgeUse>> seams = new ArrayList<>();
        private final Set<Edge> loneSides = Collections.newSetFromMap(new IdentityHashMap<>());

        Closing(Face old, TrimmedFace face, double tolerance) {
            this.face = face;
            this.tolerance = tolerance;
            cuts.apply(old).uses().forEach(use -> vertices.add(use.start()));
            old.loops().stream()
                    .filter(Loop.OfVertex.class::isInstance)
                    .forEach(loop -> vertices.add(((Loop.OfVertex) loop).vertex()));
        }

        List<EdgeUse> uses(List<Run> runs) {
            List<List<EdgeUse>> given = runs.stream()
                    .map(run -> run.stretch()
                            .map(stretch -> cuts.uses(
                                    stretch.use(),
                                    piece -> (piece.middle() - stretch.from()) * (piece.middle() - stretch.to()) < 0))
                            .orElse(List.of()))
                    .toList();
            List<EdgeUse> uses = new ArrayList<>();
            for (int i = 0; i < runs.size(); i++) {
                Run run = runs.get(i);
                List<EdgeUse> before = given.get((i + runs.size() - 1) % runs.size());
                List<EdgeUse> after = given.get((i + 1) % runs.size());
                uses.addAll(given.get(i));
                if (run.stretch().isEmpty()) {
                    run.curve(face, tolerance)
                            .ifPresent(curve -> uses.add(seam(
                                    run.kind(),
                                    curve,
                                    before.isEmpty()
                                            ? vertexAt(run.start())
                                            : before.get(before.size() - 1).end(),
                                    after.isEmpty()
                                            ? vertexAt(run.end())
                                            : after.get(0).start())));
                }
            }
            return uses;
        }

        /** Whether a new edge serves one side of a seam only, and so is free. */
        boolean hasLoneSide() {
            return !loneSides.isEmpty();
        }

        private Vertex vertexAt(Uv at) {
            Vector3 point = face.pointAt(at);
            Vertex vertex = vertices.stream()
                    .filter(known -> known.point().distanceTo(point) < face.seamGap())
                    .min(Comparator.comparingDouble(known -> known.point().distanceTo(point)))
                    .orElse(new Vertex(Label.NONE, point));
            vertices.add(vertex);
            return vertex;
        }

        private EdgeUse seam(Arc.Kind kind, Curve curve, Vertex start, Vertex end) {
            Vector3 middle = curve.pointAt(curve.domain().middle());
            for (Map.Entry<Vector3, EdgeUse> known : seams) {
                if (known.getKey().distanceTo(middle) < face.seamGap()
                        && known.getValue().start().equals(end)
                        && known.getValue().end().equals(start)) {
                    loneSides.remove(known.getValue().edge());
                    return known.getValue().reversed();
                }
            }
            EdgeUse use = new EdgeUse(Edge.along(new CompositeCurve.Segment(curve, true), start, end), true);
            seams.add(Map.entry(middle, use));
            if (kind == Arc.Kind.SEAM) {
                loneSides.add(use.edge());
            }
            return use;
        }
    }
}
