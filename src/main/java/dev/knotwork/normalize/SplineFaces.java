package dev.knotwork.normalize;

import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.edit.Sampling;
import dev.knotwork.geometry.evaluation.CurveEvaluator;
import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.Rebuild;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.trim.Arc;
import dev.knotwork.trim.Cover;
import dev.knotwork.trim.Pcurves;
import dev.knotwork.trim.Run;
import dev.knotwork.trim.TrimmedFace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * Puts faces whose edges are splines on splines too. An edge gets new pcurves if it had any, or if it bounds a face that is not plane, where projection is
 * costly and cannot tell the sides of a seam apart.
 */
final class SplineFaces extends Rebuild {
    /**
     * How an edge runs on a face's new surface.
     *
     * @param on a pcurve, or else the surface alone
     * @param error the largest sampled distance between the pcurve and the edge's curve, in the part's unit
     * @param strayed the part of that which comes from fitting, and not from a gap that the face had
     */
    private record Trace(EdgeUse use, Geometry on, double error, double strayed) {}

    private record Moved(
            Label label,
            SplineSurface surface,
            boolean sameSense,
            List<Trace> traces,
            boolean isNew,
            boolean needsPcurves,
            double grossGap) {}

    private record Side(Moved face, Trace trace) {}

    private final SplineEdges edges;
    private final SplineConversion conversion;
    private final IdentityHashMap<Face, Moved> moved = new IdentityHashMap<>();
    private final IdentityHashMap<Edge, List<Side>> sides = new IdentityHashMap<>();

    SplineFaces(List<Body> bodies, Units units, SplineEdges edges, SplineConversion conversion) {
        this.edges = edges;
        this.conversion = conversion;
        List<Face> faces = bodies.stream().flatMap(Body::allFaces).toList();
        List<Optional<Moved>> results = Parallel.map(faces, face -> conversion.attempt(face, () -> move(face, units)));
        for (int i = 0; i < faces.size(); i++) {
            Face face = faces.get(i);
            results.get(i)
                    .filter(result -> moved.putIfAbsent(face, result) == null)
                    .ifPresent(result -> result.traces.forEach(
                            trace -> sides.computeIfAbsent(trace.use.edge(), edge -> new ArrayList<>())
                                    .add(new Side(result, trace))));
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private Moved move(Face face, Units units) {
        TrimmedFace trimmed = conversion.log().job.layOut(face, units).orThrow();
        SplineConversion.Carrier carrier = conversion.cover(trimmed, units);
        SplineSurface surface = carrier.surface();
        if (Cover.winds(trimmed)) {
            conversion
                    .log()
                    .job
                    .report
                    .warn(
                            "overlapping spline",
                            face.label(),
                            "goes more than once round its surface, and so does its spline; only its pcurves tell the turns apart");
        }
        double accuracy = conversion.pcurveAccuracy(units, trimmed.size());
        Pcurves pcurves = new Pcurves(trimmed, carrier.parameters(), accuracy);
        List<Trace> traces = new ArrayList<>();
        for (List<Run> loop : trimmed.regions().stream().flatMap(List::stream).toList()) {
            List<Sampling.Result> fits = pcurves.of(loop);
            for (int i = 0; i < loop.size(); i++) {
                NurbsCurve fit = fits.get(i).curve();
                // A fit is looser than was asked only where its edge is off the surface by more than that.
                double strayed = Math.min(accuracy, fits.get(i).error());
                loop.get(i).stretch().ifPresent(stretch -> traces.add(trace(stretch, fit, strayed, surface, units)));
            }
        }
        // An edge that crosses a seam is in pieces here, and has no one pcurve.
        IdentityHashMap<Edge, Integer> spare = new IdentityHashMap<>();
        traces.forEach(trace -> spare.merge(trace.use.edge(), 1, Integer::sum));
        face.uses().forEach(use -> spare.merge(use.edge(), -1, Integer::sum));
        traces.removeIf(trace -> spare.getOrDefault(trace.use.edge(), 0) != 0);
        face.uses()
                .filter(use -> spare.getOrDefault(use.edge(), 0) != 0)
                .forEach(use -> traces.add(new Trace(use, surface, 0, 0)));
        return new Moved(
                face.label(),
                surface,
                trimmed.sameSense(),
                traces,
                surface != face.surface(),
                !(trimmed.surface() instanceof Plane),
                trimmed.tolerances().gross());
    }

    /** The error is measured against the edge itself, so it includes that of the layout, and the edge's distance from the surface. */
    private static Trace trace(
            Arc.Stretch stretch, NurbsCurve fit, double strayed, SplineSurface surface, Units units) {
        SplineCurve flat = SplineCurve.of((stretch.from() > stretch.to() ? fit.reverse() : fit).planar());
        DoubleFunction<Vector3> curve =
                CurveEvaluator.points(stretch.use().edge().curve());
        DoubleFunction<Vector3> inPlane = CurveEvaluator.points(flat);
        Function<Uv, Vector3> lifted = SurfaceEvaluator.points(surface);
        Domain domain = flat.domain();
        double low = Math.min(stretch.from(), stretch.to());
        double rate = Math.abs(stretch.to() - stretch.from()) / domain.length();
        double error = SampledError.along(flat, domain.start(), domain.end(), t -> {
            Vector3 at = inPlane.apply(t);
            return lifted.apply(new Uv(at.x(), at.y())).distanceTo(curve.apply(low + rate * (t - domain.start())));
        });
        return new Trace(
                stretch.use(), new Pcurve(Label.NONE, surface, flat, units.angle()), error, Math.min(error, strayed));
    }

    @Override
    protected Face newFace(Face old, Units units) {
        Face face = super.newFace(old, units);
        Moved result = moved.get(old);
        return result == null ? face : new Face(old.label(), result.surface, result.sameSense, face.loops());
    }

    @Override
    protected Edge newEdge(Edge edge, Units units) {
        Edge original = edges.original(edge);
        Edge result = withPcurves(edge, original, units);
        conversion.reportLostPcurves(original.curve(), result.curve(), edge.label());
        return result;
    }

    @SuppressWarnings("ReferenceEquality")
    private Edge withPcurves(Edge edge, Edge original, Units units) {
        Curve given = original.curve();
        List<Side> all = sides.getOrDefault(edge, List.of());
        Curve spline = inSpace(edge.curve());
        boolean sameCurve = spline == inSpace(given);
        if (sameCurve && SplineConversion.isDone(given) && all.stream().noneMatch(side -> side.face.isNew)) {
            return original;
        }
        if (all.isEmpty()
                || !(given instanceof SurfaceCurve || all.stream().anyMatch(side -> side.face.needsPcurves))) {
            return edge;
        }
        List<Side> two = all.stream()
                .sorted(Comparator.comparing(side -> !side.trace.use.forward()))
                .limit(2)
                .toList();
        boolean seam = two.size() == 2 && two.get(0).face == two.get(1).face;
        Side worst = Collections.max(two, Comparator.comparingDouble(side -> side.trace.error));
        conversion
                .log()
                .fitted(
                        Change.NEW_PCURVES,
                        ChangeLog.within(edge.label(), worst.face.label),
                        worst.trace.error * conversion.millimetres(units));
        two.forEach(side -> conversion.log().reserve(side.trace.strayed * conversion.millimetres(units)));
        if (worst.trace.error > Math.max(units.tolerance(), worst.face.grossGap)) {
            // A receiver would merge features of the face within so wide a tolerance.
            conversion
                    .log()
                    .job
                    .report
                    .warn(
                            "pcurve beyond the tolerance",
                            ChangeLog.within(edge.label(), worst.face.label),
                            "has a new pcurve that is too far from its edge for the file's tolerance to cover that");
        } else if (worst.trace.error > units.tolerance()) {
            conversion.log().beyondTolerance(worst.trace.error * units.length().millimetres());
        }
        return new Edge(
                edge.label(),
                edge.start(),
                edge.end(),
                new SurfaceCurve(
                        given instanceof SurfaceCurve ? given.label() : Label.NONE,
                        seam ? SurfaceCurve.Kind.SEAM : SurfaceCurve.Kind.SURFACE,
                        spline,
                        two.stream().map(side -> side.trace.on).toList()),
                edge.sameSense());
    }

    private static Curve inSpace(Curve curve) {
        return curve instanceof SurfaceCurve onSurface ? onSurface.curve() : curve;
    }

    @Override
    protected Geometry newGeometry(Geometry old, Units units) {
        return old;
    }
}
