package dev.knotwork.model;

import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.space.GeometryException;
import java.util.List;

/** A boundary of a face. */
public sealed interface Loop extends Labelled {
    /** Edges end to end. The face lies to their left, seen from the side that its normal points to. */
    record OfEdges(Label label, List<EdgeUse> uses, boolean outer) implements Loop {
        public OfEdges {
            uses = List.copyOf(uses);
            if (uses.isEmpty()) {
                throw new GeometryException("a loop needs an edge");
            }
        }

        public OfEdges reversed() {
            return new OfEdges(label, EdgeUse.backwards(uses), outer);
        }
    }

    /** A single point: the apex of a cone, or any point of a whole sphere. */
    record OfVertex(Label label, Vertex vertex) implements Loop {}
}
