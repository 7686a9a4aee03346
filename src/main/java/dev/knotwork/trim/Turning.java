package dev.knotwork.trim;

import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import java.util.IdentityHashMap;
import dev.knotwork.model.Loop;

/** Turns loops whose direction a file leaves open. */
public final class Turning {
    private Turning() {}

    /** The same face with each loop running so that the face is to its left, by what {@link TrimmedFace} finds. */
    public static Face toTheLeft(Face face) {
        TrimmedFace trimmed = TrimmedFace.of(face);
        IdentityHashMap<Edge, Integer> ways = new IdentityHashMap<>();
        trimmed.arcs().flatMap(arc -> arc.stretch().stream())
                .forEach(stretch -> ways.merge(stretch.use().edge(), stretch.use().forward() == trimmed.sameSense() ? 1 : -1, Integer::sum));
        return new Face(face.label(), face.surface(), face.sameSense(), face.loops().stream().map(loop ->
                loop instanceof Loop.OfEdges edges && edges.uses().stream().mapToInt(use -> Integer.signum(ways.getOrDefault(use.edge(), 0)) * (use.forward() ? 1 : -1)).sum() < 0
                        ? edges.reversed() : loop).toList());
    }
}
