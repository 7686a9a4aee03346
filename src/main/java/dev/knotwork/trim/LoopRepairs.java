package dev.knotwork.trim;

import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Writes the directions that a layout mended into the face's own loops, so that they tell which way the face points. */
public final class LoopRepairs {
    private LoopRepairs() {}

    /** The face with its loops and its closed edges running as they were laid out; itself if none was turned. */
    public static Face applied(Face face, FaceLayout layout) {
        if (!(layout instanceof FaceLayout.Done done)
                || done.repairs().stream()
                        .map(Repair::kind)
                        .noneMatch(kind -> kind == Repair.Kind.LOOP_TURNED || kind == Repair.Kind.EDGE_TURNED)) {
            return face;
        }
        TrimmedFace trimmed = done.face();
        IdentityHashMap<Edge, Integer> ways = new IdentityHashMap<>();
        uses(trimmed.arcs())
                .forEach(use -> ways.merge(use.edge(), use.forward() == trimmed.sameSense() ? 1 : -1, Integer::sum));
        Set<Edge> outside = Collections.newSetFromMap(new IdentityHashMap<>());
        uses(trimmed.loops().stream().filter(loop -> loop.area() >= 0).flatMap(loop -> loop.arcs().stream()))
                .forEach(use -> outside.add(use.edge()));
        return new Face(
                face.label(),
                face.surface(),
                face.sameSense(),
                face.loops().stream()
                        .map(loop -> loop instanceof Loop.OfEdges edges ? mended(edges, ways, outside) : loop)
                        .toList());
    }

    private static Stream<EdgeUse> uses(Stream<Arc> arcs) {
        return arcs.flatMap(arc -> arc.stretch().stream()).map(Arc.Stretch::use);
    }

    /** Open edges tell the way of the loop, since each closed one can be turned by itself. A hole is no outer loop. */
    private static Loop mended(Loop.OfEdges loop, IdentityHashMap<Edge, Integer> ways, Set<Edge> outside) {
        int votes = loop.uses().stream()
                .filter(use -> !isClosed(use))
                .mapToInt(use -> agreement(use, ways))
                .sum();
        List<EdgeUse> uses = (votes < 0 ? EdgeUse.backwards(loop.uses()) : loop.uses())
                .stream()
                        .map(use -> isClosed(use) && agreement(use, ways) < 0 ? use.reversed() : use)
                        .toList();
        return new Loop.OfEdges(
                loop.label(), uses, loop.outer() && uses.stream().anyMatch(use -> outside.contains(use.edge())));
    }

    private static int agreement(EdgeUse use, IdentityHashMap<Edge, Integer> ways) {
        return Integer.signum(ways.getOrDefault(use.edge(), 0)) * (use.forward() ? 1 : -1);
    }

    private static boolean isClosed(EdgeUse use) {
        return use.start().point().equals(use.end().point());
    }
}
