package dev.knotwork.normalize;

import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.edit.Sampling;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.Rebuild;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.trim.Pcurves;
import dev.knotwork.trim.Run;
import dev.knotwork.trim.TrimmedFace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Puts faces whose edges are splines on splines too. An edge gets new pcurves if it had any, or if it bounds a face that is not plane, where projection is
 * costly and cannot tell the sides of a seam apart.
 */
final class SplineFaces extends Rebuild {
    private record Moved(
            SplineSurface surface,
            boolean sameSense,
            List<Map.Entry<EdgeUse, Geometry>> traces,
            boolean isNew,
            boolean needsPcurves) {}

    private record Side(Moved face, boolean forward, Geometry trace) {}

    private final SplineEdges edges;
    private final Splining splining;
    private final IdentityHashMap<Face, Moved> moved = new IdentityHashMap<>();
    private final IdentityHashMap<Edge, List<Side>> sides = new IdentityHashMap<>();

    SplineFaces(List<Body> bodies, Units units, SplineEdges edges, Splining splining) {
        this.edges = edges;
        this.splining = splining;
        List<Face> faces = bodies.stream().flatMap(Body::allFaces).toList();
        List<Optional<Moved>> results = faces.parallelStream()
                .map(face -> splining.attempt(face, () -> move(face, units)))
                .toList();
        for (int i = 0; i < faces.size(); i++) {
            Face face = faces.get(i);
            results.get(i)
                    .filter(result -> moved.putIfAbsent(face, result) == null)
                    .ifPresent(result -> result.traces.forEach(
                            trace -> sides.computeIfAbsent(trace.getKey().edge(), edge -> new ArrayList<>())
                                    .add(new Side(result, trace.getKey().forward(), trace.getValue()))));
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private Moved move(Face face, Units units) {
        TrimmedFace trimmed = TrimmedFace.of(face);
        Splining.Carrier carrier = splining.cover(trimmed, units);
        SplineSurface surface = carrier.surface();
        Pcurves pcurves = new Pcurves(trimmed, carrier.parameters(), splining.accuracy(units, trimmed.size()));
        List<Map.Entry<EdgeUse, Geometry>> traces = new ArrayList<>();
        for (List<Run> loop : trimmed.regions().stream().flatMap(List::stream).toList()) {
            List<Sampling.Result> fits = pcurves.of(loop);
            for (int i = 0; i < loop.size(); i++) {
                NurbsCurve fit = fits.get(i).curve();
                loop.get(i)
                        .stretch()
                        .ifPresent(stretch -> traces.add(Map.entry(
                                stretch.use(),
                                new Pcurve(
                                        Label.NONE,
                                        surface,
                                        SplineCurve.of((stretch.from() > stretch.to() ? fit.reverse() : fit).planar()),
                                        units.angle()))));
            }
        }
        // An edge that crosses a seam is in pieces here, and has no one pcurve.
        IdentityHashMap<Edge, Integer> spare = new IdentityHashMap<>();
        traces.forEach(trace -> spare.merge(trace.getKey().edge(), 1, Integer::sum));
        face.uses().forEach(use -> spare.merge(use.edge(), -1, Integer::sum));
        traces.removeIf(trace -> spare.getOrDefault(trace.getKey().edge(), 0) != 0);
        face.uses()
                .filter(use -> spare.getOrDefault(use.edge(), 0) != 0)
                .forEach(use -> traces.add(Map.entry(use, surface)));
        return new Moved(
                surface, trimmed.sameSense(), traces, surface != face.surface(), !(trimmed.surface() instanceof Plane));
    }

    @Override
    protected Face newFace(Face old, Units units) {
        Face face = super.newFace(old, units);
        Moved result = moved.get(old);
        return result == null ? face : new Face(old.label(), result.surface, result.sameSense, face.loops());
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    protected Edge newEdge(Edge edge, Units units) {
        Edge original = edges.original(edge);
        Curve given = original.curve();
        List<Side> all = sides.getOrDefault(edge, List.of());
        boolean sameCurve = edge.curve() == (given instanceof SurfaceCurve onSurface ? onSurface.curve() : given);
        if (sameCurve && Splining.isDone(given) && all.stream().noneMatch(side -> side.face.isNew)) {
            return original;
        }
        if (all.isEmpty()
                || !(given instanceof SurfaceCurve || all.stream().anyMatch(side -> side.face.needsPcurves))) {
            return edge;
        }
        List<Side> two = all.stream()
                .sorted(Comparator.comparing(side -> !side.forward))
                .limit(2)
                .toList();
        boolean seam = two.size() == 2 && two.get(0).face == two.get(1).face;
        splining.ledger().changed("edges with new pcurves", edge.label());
        return new Edge(
                edge.label(),
                edge.start(),
                edge.end(),
                new SurfaceCurve(
                        given instanceof SurfaceCurve ? given.label() : Label.NONE,
                        seam ? SurfaceCurve.Kind.SEAM : SurfaceCurve.Kind.SURFACE,
                        edge.curve(),
                        two.stream().map(Side::trace).toList()),
                edge.sameSense());
    }

    @Override
    protected Geometry newGeometry(Geometry old, Units units) {
        return old;
    }
}
