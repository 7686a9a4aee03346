package dev.knotwork.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** An edge as a loop runs through it: from its start to its end, or backwards. */
public record EdgeUse(Edge edge, boolean forward) {
    public Vertex start() {
        return forward ? edge.start() : edge.end();
    }

    public Vertex end() {
        return forward ? edge.end() : edge.start();
    }

    public EdgeUse reversed() {
        return new EdgeUse(edge, !forward);
    }

    /** The same way from its end to its start. */
    public static List<EdgeUse> backwards(List<EdgeUse> uses) {
        List<EdgeUse> back = new ArrayList<>(uses.size());
        for (EdgeUse use : uses) {
            back.add(use.reversed());
        }
        Collections.reverse(back);
        return back;
    }
}
