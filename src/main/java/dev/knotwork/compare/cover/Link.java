package dev.knotwork.compare.cover;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.trim.Arc;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a closed chain in the plane of a face. The loops of the face count forwards, and those of its covers backwards.
 *
 * @param cover the one that it comes from, if any
 * @param bridges whether it only joins the ends of two that have cancelled
 */
record Link(BezierPatch curve, Node from, Node to, @Nullable Cover cover, boolean bridges) {
    /** A place at which links meet. They meet there exactly, though their curves may miss it by rounding. */
    static final class Node {
        final Vector3 place;

        /** The one whose loop it lies on, if any. */
        final @Nullable Cover cover;

        Node(Vector3 place, @Nullable Cover cover) {
            this.place = place;
            this.cover = cover;
        }
    }

    /** Adds the links of a loop. Wherever it has a gap, a line closes that. */
    static void addLoop(List<BezierPatch> loop, @Nullable Cover cover, double rounding, List<Link> links) {
        if (loop.isEmpty()) {
            return;
        }
        Node start = new Node(loop.get(0).start(), cover);
        Node reached = start;
        for (int i = 0; i < loop.size(); i++) {
            Cancellation.check();
            BezierPatch curve = loop.get(i);
            Node next = i + 1 < loop.size() ? new Node(loop.get(i + 1).start(), cover) : start;
            Node end = curve.end().distanceTo(next.place) <= rounding ? next : new Node(curve.end(), cover);
            links.add(new Link(curve, reached, end, cover, false));
            if (!end.equals(next)) {
                links.add(new Link(PlaneCurves.line(end.place, next.place), end, next, cover, false));
            }
            reached = next;
        }
    }

    static Link bridge(Node from, Node to) {
        return new Link(PlaneCurves.line(from.place, to.place), from, to, null, true);
    }

    Link reversed() {
        return new Link(curve.part(0, 1, 0), to, from, cover, bridges);
    }

    /** The part between two values of s. What is left of it is added to a list. */
    Link cut(double start, double end, List<Link> rest) {
        BezierPatch part = curve.part(0, start, end);
        Node first = start == 0 ? from : new Node(part.start(), cover);
        Node last = end == 1 ? to : new Node(part.end(), cover);
        if (start > 0) {
            rest.add(new Link(curve.part(0, 0, start), from, first, cover, bridges));
        }
        if (end < 1) {
            rest.add(new Link(curve.part(0, end, 1), last, to, cover, bridges));
        }
        return new Link(part, first, last, cover, bridges);
    }

    Arc arc() {
        double[] xs = curve.coordinates.get(0).values.clone();
        double[] ys = curve.coordinates.get(1).values.clone();
        xs[0] = from.place.x();
        ys[0] = from.place.y();
        xs[xs.length - 1] = to.place.x();
        ys[ys.length - 1] = to.place.y();
        return Arc.of(xs, ys);
    }

    /** Links are told apart by their nodes, since a cover is large. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Link that && from.equals(that.from) && to.equals(that.to) && curve.equals(that.curve);
    }

    @Override
    public int hashCode() {
        return curve.hashCode();
    }
}
