package dev.knotwork.normalize;

import dev.knotwork.model.Edge;
import dev.knotwork.space.Box;
import dev.knotwork.trim.EdgePath;
import java.util.List;

/**
 * An edge that has a face on one side only.
 *
 * @param face the index of that face
 * @param forward whether its loop runs along the edge
 */
record Border(EdgePath path, int face, boolean forward) {
    Edge edge() {
        return path.edge();
    }

    /** Halfway between its ends, which is the same whichever way it runs. */
    Box middle() {
        return Box.of(List.of(edge().start().point().towards(edge().end().point(), 0.5)));
    }
}
