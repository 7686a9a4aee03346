package dev.knotwork.validate.crossing;

import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Vertex;
import dev.knotwork.numeric.BoxTree;
import dev.knotwork.trim.Tolerances;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** Faces that may not cross each other, with their cells in a box tree. Threads may share it. */
final class Skin {
    /** Gaps are sampled, so the widest may have been missed. */
    private static final double GAP_FACTOR = 2;

    private record Side(Cells face, boolean forward) {}

    final List<Cells> faces;
    final BoxTree<Cells.Cell> cells;
    private final double least;
    private final double widest;
    private final IdentityHashMap<Edge, List<Side>> sides = new IdentityHashMap<>();
    private final IdentityHashMap<Vertex, List<Cells>> corners = new IdentityHashMap<>();

    Skin(List<Cells> faces, double stated) {
        this.faces = faces;
        this.cells =
                BoxTree.of(faces.stream().flatMap(face -> face.all.stream()).toList(), cell -> cell.piece().box);
        this.least = Math.max(stated, new Tolerances(stated, cells.box().diagonal()).rounding());
        this.widest =
                faces.stream().mapToDouble(face -> tolerance(face, face)).max().orElse(least);
        faces.forEach(face -> face.face.uses().forEach(use -> {
            sides.computeIfAbsent(use.edge(), edge -> new ArrayList<>()).add(new Side(face, use.forward()));
            corners.computeIfAbsent(use.start(), vertex -> new ArrayList<>()).add(face);
        }));
    }

    /** How deeply two faces may pass through each other and still only touch. */
    double tolerance(Cells one, Cells other) {
        return least + GAP_FACTOR * (one.gap + other.gap);
    }

    /** The greatest tolerance between any two of its faces. */
    double widestTolerance() {
        return widest;
    }

    /** Whether a face runs through an edge, in the same direction as a use of it. */
    boolean uses(Cells face, EdgeUse use) {
        return sides.getOrDefault(use.edge(), List.of()).contains(new Side(face, use.forward()));
    }

    /** The face that runs through an edge against a use of it, if the edge has just these two uses. */
    Optional<Cells> beyond(EdgeUse use) {
        List<Side> both = sides.getOrDefault(use.edge(), List.of());
        return both.stream()
                .filter(side -> both.size() == 2 && side.forward != use.forward())
                .map(Side::face)
                .findFirst();
    }

    boolean has(Cells face, Vertex vertex) {
        return corners.getOrDefault(vertex, List.of()).contains(face);
    }
}
