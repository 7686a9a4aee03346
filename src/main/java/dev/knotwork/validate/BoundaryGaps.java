package dev.knotwork.validate;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.model.Edge;
import dev.knotwork.numeric.BoxTree;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.Arc;
import dev.knotwork.trim.EdgeRange;
import dev.knotwork.trim.TrimmedFace;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Tells how well a file knows the boundary of a face near a point, by the gaps of the edges there. */
final class BoundaryGaps {
    private static final int CHORDS = 4;

    /** A part of an edge on the face keeps within about the sag of this line. */
    private record Chord(Edge edge, Vector3 start, Vector3 end, double sag) {
        Box box() {
            return new Box(start, start).with(end).grownBy(sag);
        }
    }

    private final IdentityHashMap<Edge, Double> gaps = new IdentityHashMap<>();
    private final BoxTree<Chord> tree;
    private final double widest;

    BoundaryGaps(TrimmedFace face) {
        List<Chord> chords = new ArrayList<>();
        face.arcs().forEach(arc -> arc.stretch().ifPresent(stretch -> sample(face, arc, stretch, chords)));
        tree = BoxTree.of(chords, Chord::box);
        widest = gaps.values().stream().mapToDouble(gap -> gap).max().orElse(0);
    }

    private void sample(TrimmedFace face, Arc arc, Arc.Stretch stretch, List<Chord> chords) {
        Cancellation.check();
        Edge edge = stretch.use().edge();
        double gap = gaps.computeIfAbsent(edge, unseen -> gapAtVertices(edge, face.rangeOf(edge)));
        Vector3[] points = new Vector3[2 * CHORDS + 1];
        for (int i = 0; i < points.length; i++) {
            double s = i / (2.0 * CHORDS);
            points[i] = face.pointAt(arc.at(s));
            Vector3 onEdge = edge.curve().pointAt(stretch.from() + s * (stretch.to() - stretch.from()));
            gap = Math.max(gap, points[i].distanceTo(onEdge));
        }
        gaps.put(edge, gap);
        for (int i = 2; i < points.length; i += 2) {
            double sag = points[i - 1].distanceToSegment(points[i - 2], points[i]);
            chords.add(new Chord(edge, points[i - 2], points[i], 2 * sag));
        }
    }

    private static double gapAtVertices(Edge edge, EdgeRange range) {
        return Math.max(
                edge.curve().pointAt(range.from()).distanceTo(edge.start().point()),
                edge.curve().pointAt(range.to()).distanceTo(edge.end().point()));
    }

    /** The widest sampled gap, to a vertex or to the surface, of the edges that pass near a point. */
    double near(Vector3 point) {
        return tree.near(new Box(point, point), 2 * widest).stream()
                .filter(chord -> point.distanceToSegment(chord.start, chord.end) <= chord.sag + 2 * widest)
                .mapToDouble(chord -> gaps.getOrDefault(chord.edge, 0.0))
                .max()
                .orElse(0);
    }
}
