package dev.knotwork.compare.shape;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.numeric.BoxTree;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.Arc;
import dev.knotwork.trim.TrimmedFace;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The loops of a face in space, on its own surface, as short pieces. */
final class Boundary {
    /** A piece is halved until its middle is within this share of its length from its chord. */
    private static final double STRAIGHT = 0.06;

    private static final int MOST_HALVINGS = 6;
    private static final int MOST_STEPS = 12;

    /** A step along a piece of less than this share of it is rounding. */
    private static final double SETTLED = 1e-13;

    /** Of an edge's length: how far beyond it to look for a wide opening, and for a slit. */
    private static final double[] STRIDES = {1.0 / 8, 1.0 / 128};

    /** Of the least distance that matters: how far beyond an edge to look for the narrowest opening. */
    static final double LEAST_STRIDE = 1.25;

    /** A way beside a piece, just outside the face. */
    interface Rim {
        Vector3 at(double share);
    }

    private record Piece(Arc arc, FaceSpot start, FaceSpot middle, FaceSpot end, Box box) {}

    private final TrimmedFace face;
    private final List<Piece> pieces = new ArrayList<>();
    private final BoxTree<Piece> tree;

    Boundary(TrimmedFace face) {
        this.face = face;
        for (Arc arc : face.arcs().toList()) {
            Cancellation.check();
            add(arc, FaceSpot.on(face, arc, 0), FaceSpot.on(face, arc, 1), MOST_HALVINGS);
        }
        tree = BoxTree.of(pieces, Piece::box);
    }

    private void add(Arc arc, FaceSpot start, FaceSpot end, int halvings) {
        FaceSpot middle = FaceSpot.on(face, arc, (start.s() + end.s()) / 2);
        double sag = Math.max(
                middle.point().distanceToSegment(start.point(), end.point()),
                face.pointAt(arc.at((start.s() + middle.s()) / 2)).distanceToSegment(start.point(), end.point()));
        if (halvings > 0
                && arc.kind() != Arc.Kind.POLE
                && sag > STRAIGHT * start.point().distanceTo(end.point())) {
            add(arc, start, middle, halvings - 1);
            add(arc, middle, end, halvings - 1);
        } else {
            pieces.add(new Piece(
                    arc,
                    start,
                    middle,
                    end,
                    Box.of(List.of(start.point(), end.point())).grownBy(2 * sag)));
        }
    }

    Stream<Spot> samples() {
        return pieces.stream().flatMap(piece -> Stream.of(piece.start, piece.middle));
    }

    Optional<Spot> nearest(Vector3 point, double limit, double enough) {
        Nearest<Spot> best = new Nearest<>();
        tree.least(point, limit, enough, (piece, within) -> {
            FaceSpot spot = descend(piece, point);
            return best.offer(spot, spot.point().distanceTo(point));
        });
        return best.item();
    }

    /**
     * Gauss–Newton steps from the nearest point of the chord, each halved until it gains. Unlike {@link
     * dev.knotwork.numeric.NewtonProjection}, this starts from a rough guess and needs no second derivatives.
     */
    private FaceSpot descend(Piece piece, Vector3 point) {
        double low = piece.start.s();
        double high = piece.end.s();
        Vector3 chord = piece.end.point().minus(piece.start.point());
        double share = point.minus(piece.start.point()).dot(chord) / chord.dot(chord);
        FaceSpot spot = share >= 1
                ? piece.end
                : share > 0 ? FaceSpot.on(face, piece.arc, low + share * (high - low)) : piece.start;
        double damping = 1;
        for (int step = 0; step < MOST_STEPS; step++) {
            Vector3 velocity = FaceSpot.velocity(
                    face.derivativesAt(spot.at().u(), spot.at().v(), 1), piece.arc, spot.s());
            double s = Math.max(
                    low,
                    Math.min(
                            high,
                            spot.s() + damping * point.minus(spot.point()).dot(velocity) / velocity.dot(velocity)));
            if (!(Math.abs(s - spot.s())
                    > SETTLED + Math.sqrt(SETTLED) * point.distanceTo(spot.point()) / velocity.length())) {
                break;
            }
            FaceSpot next = FaceSpot.on(face, piece.arc, s);
            if (next.point().distanceTo(point) < spot.point().distanceTo(point)) {
                spot = next;
            } else {
                damping /= 2;
            }
        }
        return spot;
    }

    /** Outwards from the middle of each edge and border, in the plane that touches the face there. */
    List<Vector3> beyond(double least) {
        IdentityHashMap<Object, List<Piece>> byEdge = new IdentityHashMap<>();
        List<List<Piece>> edges = new ArrayList<>();
        pieces.forEach(piece -> edgeOf(piece.arc)
                .ifPresent(key -> byEdge.computeIfAbsent(key, unused -> {
                            edges.add(new ArrayList<>());
                            return edges.get(edges.size() - 1);
                        })
                        .add(piece)));
        List<Vector3> points = new ArrayList<>();
        for (List<Piece> edge : edges) {
            double length = edge.stream()
                    .mapToDouble(piece -> piece.start.point().distanceTo(piece.end.point()))
                    .sum();
            Piece piece = edge.get(edge.size() / 2);
            Vector3 outwards = outwards(piece.arc, piece.middle);
            DoubleStream.of(STRIDES[0] * length, STRIDES[1] * length, LEAST_STRIDE * least)
                    .forEach(stride -> points.add(piece.middle.point().plus(outwards, stride)));
        }
        return points;
    }

    /** One for each piece of an edge or a border, a little further out than the least distance that matters. */
    List<Rim> rims(double least) {
        return pieces.stream()
                .filter(piece -> edgeOf(piece.arc).isPresent())
                .<Rim>map(piece -> share -> {
                    FaceSpot spot =
                            FaceSpot.on(face, piece.arc, piece.start.s() + share * (piece.end.s() - piece.start.s()));
                    return spot.point().plus(outwards(piece.arc, spot), LEAST_STRIDE * least);
                })
                .toList();
    }

    /** Of unit length, or zero where the arc stands still or the face has no normal. */
    private Vector3 outwards(Arc arc, FaceSpot spot) {
        Vector3[][] d = face.derivativesAt(spot.at().u(), spot.at().v(), 1);
        Vector3 outwards = FaceSpot.velocity(d, arc, spot.s()).cross(d[1][0].cross(d[0][1]));
        return outwards.length() > 0 ? outwards.unit() : Vector3.ZERO;
    }

    /** What the arcs of one edge share. A border of the surface ends a face as an edge does; seams and poles do not. */
    private static Optional<Object> edgeOf(Arc arc) {
        return arc.kind() == Arc.Kind.BORDER ? Optional.of(arc) : arc.stretch().map(Arc.Stretch::use);
    }
}
