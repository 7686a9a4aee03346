package dev.knotwork.model;

import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Labelled;
import dev.knotwork.geometry.TrimmedCurve;

/**
 * The part of a curve between two vertices. If they are the same, it is the whole curve.
 *
 * <p>Identity counts, though {@code equals} compares values: faces are joined only where they use the same edge object.
 * Two equal edges are two borders, each of them free.
 *
 * @param sameSense whether the curve runs from the start to the end
 */
public record Edge(Label label, Vertex start, Vertex end, Curve curve, boolean sameSense) implements Labelled {
    /** The whole of a bounded curve, between vertices of its own. */
    public static Edge along(Curve curve) {
        Vertex start = new Vertex(Label.NONE, curve.pointAt(curve.domain().start()));
        Vertex end = curve.domain().periodic()
                ? start
                : new Vertex(Label.NONE, curve.pointAt(curve.domain().end()));
        return new Edge(Label.NONE, start, end, curve, true);
    }

    /** A bounded curve between given vertices. They do the trimming, so a trimmed curve gives way to its basis. */
    public static Edge along(CompositeCurve.Segment segment, Vertex start, Vertex end) {
        Curve curve = segment.curve();
        boolean sameSense = segment.forward();
        while (curve instanceof TrimmedCurve trimmed) {
            sameSense ^= trimmed.from() > trimmed.to();
            curve = trimmed.basis();
        }
        return new Edge(Label.NONE, start, end, curve, sameSense);
    }
}
