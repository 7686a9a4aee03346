package dev.knotwork.model;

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
}
