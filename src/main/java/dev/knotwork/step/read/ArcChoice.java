package dev.knotwork.step.read;

import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Units;
import dev.knotwork.trim.EdgeReplacement;
import dev.knotwork.trim.FaceLayout;
import dev.knotwork.trim.Overlaps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Chooses the arc of an edge that its loop had to turn round. Either the loop's flag was wrong, or the edge's vertices
 * have changed places; on a closed curve, those are two different arcs. The edge keeps its own unless the face is
 * sounder with the other, and its flags agree with those of the face beyond it. The first face that has the edge decides for all.
 */
final class ArcChoice {
    private final Reading reading;
    private final Units units;
    private final Set<Edge> decided = Collections.newSetFromMap(new IdentityHashMap<>());
    private final IdentityHashMap<Edge, Edge> swapped = new IdentityHashMap<>();

    /** The faces whose edges have yet to be added to those that are decided. Most files never ask. */
    private final List<Face> settled = new ArrayList<>();

    ArcChoice(Reading reading, Units units) {
        this.reading = reading;
        this.units = units;
    }

    /** A use of an edge as the file states it, on the arc that was chosen. */
    EdgeUse current(EdgeUse use) {
        Edge other = swapped.isEmpty() ? null : swapped.get(use.edge());
        return other == null ? use : new EdgeUse(other, use.forward());
    }

    /** The face with the arcs that suit it, given the edges that were turned round in its loops. */
    Face apply(Face face, List<Edge> turned) {
        IdentityHashMap<Edge, Edge> others = new IdentityHashMap<>();
        for (Edge edge : turned) {
            if (!isDecided(edge) && edge.curve().domain().periodic() && !reading.edgeFlags.conflict(edge)) {
                others.put(
                        edge,
                        new Edge(
                                edge.label(),
                                /* start= */ edge.end(),
                                /* end= */ edge.start(),
                                edge.curve(),
                                edge.sameSense()));
            }
        }
        Face chosen = face;
        if (!others.isEmpty()) {
            Face other = withArcs(face, others);
            if (faults(other) < faults(face)) {
                chosen = other;
                swapped.putAll(others);
                others.keySet().stream()
                        .filter(edge -> !edge.label().source().isEmpty())
                        .forEach(edge -> reading.markRepaired(reading.number(edge.label())));
            }
        }
        settle(chosen);
        return chosen;
    }

    /** Notes a face whose edges keep their arcs from now on. */
    void settle(Face face) {
        settled.add(face);
    }

    boolean hasSwapped() {
        return !swapped.isEmpty();
    }

    private boolean isDecided(Edge edge) {
        settled.forEach(face -> face.uses().forEach(use -> decided.add(use.edge())));
        settled.clear();
        return decided.contains(edge);
    }

    private static Face withArcs(Face face, IdentityHashMap<Edge, Edge> others) {
        return EdgeReplacement.in(face, use -> {
            Edge other = others.get(use.edge());
            return List.of(other == null ? use : new EdgeUse(other, !use.forward()));
        });
    }

    /** The face is a draft, so its layout is neither kept nor reported. */
    private int faults(Face face) {
        return FaceLayout.of(face, units) instanceof FaceLayout.Done done
                ? done.repairs().size() + (Overlaps.areFound(done.face()) ? 1 : 0)
                : Integer.MAX_VALUE;
    }
}
