package dev.knotwork.normalize;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Derived;
import dev.knotwork.geometry.OffsetSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Units;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.EdgeRange;
import dev.knotwork.trim.Seams;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Gives faces the edges that their file leaves implicit, and logs that. Those on an offset surface are approximated. */
final class NewEdges {
    private NewEdges() {}

    /** The bodies, with a seam in each face that goes round a closed surface. */
    static List<Body> withSeams(List<Body> bodies, Units units, ChangeLog log) {
        List<Body> seamed = Seams.add(bodies, units, log.job::layOut, log.job.report);
        List<Face> before = bodies.stream().flatMap(Body::allFaces).toList();
        List<Face> after = seamed.stream().flatMap(Body::allFaces).toList();
        for (int i = 0; i < before.size(); i++) {
            Cancellation.check();
            List<Edge> added = addedEdges(before.get(i), after.get(i));
            if (!added.isEmpty()) {
                record(Change.SEAM, after.get(i), added, units, log);
            }
        }
        return seamed;
    }

    /** Logs a face that {@link Outline} has given all its edges. */
    static void recordOutline(Face face, Units units, ChangeLog log) {
        record(Change.OUTLINED_FACE, face, face.uses().map(EdgeUse::edge).toList(), units, log);
    }

    /** The pieces of an edge that was split keep its curve, and so do not count. */
    private static List<Edge> addedEdges(Face before, Face after) {
        Set<Curve> known = Collections.newSetFromMap(new IdentityHashMap<>());
        before.uses().forEach(use -> known.add(use.edge().curve()));
        return after.uses()
                .map(EdgeUse::edge)
                .filter(edge -> known.add(edge.curve()))
                .toList();
    }

    private static void record(Change change, Face face, List<Edge> edges, Units units, ChangeLog log) {
        if (!isOffset(face.surface())) {
            log.exact(change, face.label());
            return;
        }
        double error = edges.stream()
                .mapToDouble(edge -> distance(edge, face.surface(), units))
                .max()
                .orElse(0);
        log.fitted(change, face.label(), error * units.length().millimetres());
    }

    private static boolean isOffset(Surface surface) {
        return surface instanceof OffsetSurface || (surface instanceof Derived derived && isOffset(derived.basis()));
    }

    private static double distance(Edge edge, Surface surface, Units units) {
        EdgeRange range = EdgeRange.of(edge, units, false);
        return SampledError.along(edge.curve(), range.low(), range.high(), t -> {
            Vector3 point = edge.curve().pointAt(t);
            return surface.pointAt(surface.project(point)).distanceTo(point);
        });
    }
}
