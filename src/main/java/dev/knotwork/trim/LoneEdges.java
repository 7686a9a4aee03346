package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.Rebuild;
import dev.knotwork.model.edit.Tally;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * An edge that is a loop by itself goes all round its curve, even if it ends at a second vertex just beyond its first.
 * Taken out of its loop it would mean the tiny arc between them, so this gives it one vertex.
 */
final class LoneEdges extends Rebuild {
    private final Set<Edge> misleading = Collections.newSetFromMap(new IdentityHashMap<>());

    private LoneEdges() {}

    /** The same bodies, if they have no such edge. */
    static List<Body> closed(List<Body> bodies, Units units, Tally report) {
        LoneEdges lone = new LoneEdges();
        bodies.stream().flatMap(Body::allFaces).forEach(face -> {
            Cancellation.check();
            for (Loop loop : face.loops()) {
                if (loop instanceof Loop.OfEdges edges && edges.uses().size() == 1) {
                    Edge edge = edges.uses().get(0).edge();
                    if (needsItsLoop(edge, units) && lone.misleading.add(edge)) {
                        report.warn(
                                "edge closed",
                                face.label(),
                                "has a loop of one edge whose two vertices nearly meet; ended the edge at its start");
                    }
                }
            }
        });
        return lone.misleading.isEmpty()
                ? bodies
                : bodies.stream().map(body -> lone.body(body, units)).toList();
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean needsItsLoop(Edge edge, Units units) {
        return edge.start() != edge.end() && !EdgeRange.of(edge, units, true).equals(EdgeRange.of(edge, units, false));
    }

    @Override
    protected Edge newEdge(Edge old, Units units) {
        return misleading.contains(old)
                ? new Edge(old.label(), old.start(), old.start(), old.curve(), old.sameSense())
                : old;
    }

    @Override
    protected Geometry newGeometry(Geometry old, Units units) {
        return old;
    }
}
