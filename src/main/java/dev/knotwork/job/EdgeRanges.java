package dev.knotwork.job;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Units;
import dev.knotwork.space.GeometryException;
import dev.knotwork.trim.EdgeRange;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ranges of the edges of a part. Where a vertex must be searched for on a curve, the range can be found beforehand, once and
 * in parallel, for a writer that asks for it several times. Threads may share it.
 */
public final class EdgeRanges {
    private final Units units;
    private final IdentityHashMap<Edge, @Nullable EdgeRange> known = new IdentityHashMap<>();

    /** Finds those of some faces beforehand. */
    public EdgeRanges(List<Face> faces, Units units) {
        this.units = units;
        List<Edge> edges = new ArrayList<>();
        for (Face face : faces) {
            Cancellation.check();
            for (Loop loop : face.loops()) {
                for (EdgeUse use : loop instanceof Loop.OfEdges ofEdges ? ofEdges.uses() : List.<EdgeUse>of()) {
                    if (needsSearch(use.edge().curve()) && !known.containsKey(use.edge())) {
                        known.put(use.edge(), null);
                        edges.add(use.edge());
                    }
                }
            }
        }
        List<@Nullable EdgeRange> ranges = Parallel.map(edges, this::ifAny);
        for (int i = 0; i < edges.size(); i++) {
            known.put(edges.get(i), ranges.get(i));
        }
    }

    private static boolean needsSearch(Curve curve) {
        return curve instanceof SurfaceCurve onSurface
                ? needsSearch(onSurface.curve())
                : !(curve instanceof Line || curve instanceof Circle);
    }

    private @Nullable EdgeRange ifAny(Edge edge) {
        try {
            return EdgeRange.of(edge, units, false);
        } catch (GeometryException e) {
            // Whoever asks for this range meets the fault again, and reports it.
            return null;
        }
    }

    /** As {@link EdgeRange#of(Edge, Units, boolean)} gives it, for any edge. */
    public EdgeRange of(Edge edge, boolean alone) {
        EdgeRange range = alone || !needsSearch(edge.curve()) ? null : known.get(edge);
        return range != null ? range : EdgeRange.of(edge, units, alone);
    }
}
