package dev.knotwork.mesh.part;

import static dev.knotwork.mesh.part.Triangulation.next;
import static dev.knotwork.mesh.part.Triangulation.previous;

import dev.knotwork.concurrent.Cancellation;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a polygon with holes into triangles on its own nodes. The nodes go one by one into a large triangle (Lawson), flips
 * bring back the sides that are then missing (Sloan), and what lies to the left of the sides is kept.
 *
 * <p>The nodes are taken from coarse to fine, in the order of their reversed bits (van der Corput). So each is found a few
 * steps from an earlier one and takes a few flips, where the ring's own order would take quadratic work on a long strip.
 */
final class ConstrainedDelaunay {
    /** In sizes of the polygon. The further away the large triangle is, the fewer sides are missing. */
    private static final double MARGIN = 1024;

    /** So many nodes take well under a millisecond. */
    private static final int NODES_PER_STEP = 64;

    private static final int NONE = -1;

    private final Polygon polygon;
    private final Triangulation mesh;

    private ConstrainedDelaunay(Polygon polygon) {
        this.polygon = polygon;
        int count = polygon.size();
        double[] xs = Arrays.copyOf(polygon.xs, count + 3);
        double[] ys = Arrays.copyOf(polygon.ys, count + 3);
        double reach = 0;
        for (int i = 1; i < count; i++) {
            reach = Math.max(reach, MARGIN * (Math.abs(xs[i] - xs[0]) + Math.abs(ys[i] - ys[0])));
        }
        xs[count] = xs[0] - reach;
        xs[count + 1] = xs[0] + reach;
        xs[count + 2] = xs[0];
        ys[count] = ys[0] - reach;
        ys[count + 1] = ys[0] - reach;
        ys[count + 2] = ys[0] + reach;
        this.mesh = new Triangulation(xs, ys, new int[] {count, count + 1, count + 2});
    }

    /** Null if the polygon touches or crosses itself, or has a ring that runs the wrong way or lies in the wrong place. */
    static @Nullable Triangulation of(Polygon polygon) {
        ConstrainedDelaunay builder = new ConstrainedDelaunay(polygon);
        return builder.insertNodes() && builder.recoverSides() ? builder.inside() : null;
    }

    private boolean insertNodes() {
        int count = polygon.size();
        int shift = Integer.numberOfLeadingZeros(count - 1);
        for (int turn = 0; turn <= -1 >>> shift; turn++) {
            if (turn % NODES_PER_STEP == 0) {
                Cancellation.check();
            }
            int node = Integer.reverse(turn) >>> shift;
            if (node < count && !insert(node, mesh.sideFrom(node - Integer.lowestOneBit(node)))) {
                return false;
            }
        }
        return true;
    }

    /** Walks from a side's triangle to the node. False if another node is in its place. */
    private boolean insert(int node, int start) {
        int side = start;
        // A walk may go in circles where Delaunay's rule holds only to rounding, so its turns vary, and it has an end.
        for (int step = 0; step <= mesh.sideCount() && side != Triangulation.OUTLINE; step++) {
            int beyond = NONE;
            int through = NONE;
            int lines = 0;
            boolean leftFirst = (Integer.bitCount(step) & 1) == 0;
            for (int k = 0; k < 3 && beyond == NONE; k++) {
                side = leftFirst ? previous(side) : next(side);
                int orientation = mesh.orientation(mesh.start(side), mesh.end(side), node);
                if (orientation < 0) {
                    beyond = side;
                } else if (orientation == 0) {
                    through = side;
                    lines++;
                }
            }
            if (beyond != NONE) {
                side = mesh.twin(beyond);
            } else if (lines == 0) {
                mesh.insert(side / 3, node);
                return true;
            } else if (lines == 1 && mesh.twin(through) != Triangulation.OUTLINE) {
                mesh.split(through, node);
                return true;
            } else {
                return false;
            }
        }
        return false;
    }

    private boolean recoverSides() {
        for (int from = 0; from < polygon.size(); from++) {
            int to = polygon.after(from);
            if (sideBetween(from, to) == NONE && !recover(from, to)) {
                return false;
            }
        }
        return true;
    }

    /** Turns about both nodes at once, since one of them may have very many sides. */
    private int sideBetween(int from, int to) {
        if (from >= polygon.size()) {
            return mesh.twin(sideAbout(to, from));
        }
        if (to >= polygon.size()) {
            return sideAbout(from, to);
        }
        int out = mesh.sideFrom(from);
        int back = mesh.sideFrom(to);
        do {
            if (mesh.end(out) == to) {
                return out;
            }
            if (mesh.end(back) == from) {
                return mesh.twin(back);
            }
            out = turn(out);
            back = turn(back);
        } while (out != mesh.sideFrom(from) && back != mesh.sideFrom(to));
        return NONE;
    }

    /** A side that is known to exist, from a node of the polygon. */
    private int sideAbout(int from, int to) {
        int side = mesh.sideFrom(from);
        while (mesh.end(side) != to) {
            side = turn(side);
        }
        return side;
    }

    /** The next side anticlockwise about the same node. */
    private int turn(int side) {
        return mesh.twin(previous(side));
    }

    /** Flips away the sides that cross a missing one. Among them there is always one whose two triangles are convex. */
    private boolean recover(int from, int to) {
        IntList crossing = new IntList();
        if (!findCrossing(from, to, crossing)) {
            return false;
        }
        for (int refused = 0; !crossing.isEmpty(); ) {
            Cancellation.check();
            int a = crossing.removeFirst();
            int b = crossing.removeFirst();
            int side = sideBetween(a, b);
            if (mesh.canFlip(side)) {
                a = mesh.opposite(side);
                b = mesh.opposite(mesh.twin(side));
                mesh.flip(side);
                refused = 0;
            } else if (refused++ > crossing.size()) {
                return false;
            }
            if (mesh.orientation(from, to, a) * mesh.orientation(from, to, b) < 0) {
                crossing.add(a);
                crossing.add(b);
            }
        }
        return true;
    }

    /** Lists the two nodes of each side in the way. False if a node, or a side of the polygon, is in the way. */
    private boolean findCrossing(int from, int to, IntList crossing) {
        int out = mesh.sideFrom(from);
        while (mesh.orientation(from, to, mesh.end(out)) >= 0 || mesh.orientation(from, to, mesh.opposite(out)) <= 0) {
            out = turn(out);
            if (out == mesh.sideFrom(from)) {
                return false;
            }
        }
        for (int side = next(out); ; ) {
            int right = mesh.start(side);
            int left = mesh.end(side);
            if (polygon.hasSide(right, left) || polygon.hasSide(left, right)) {
                return false;
            }
            crossing.add(right);
            crossing.add(left);
            int twin = mesh.twin(side);
            int orientation = mesh.orientation(from, to, mesh.opposite(twin));
            if (orientation == 0) {
                return mesh.opposite(twin) == to;
            }
            side = orientation > 0 ? next(twin) : previous(twin);
        }
    }

    /** The triangles that the first side reaches. They must have every side of the polygon, and none from behind. */
    private @Nullable Triangulation inside() {
        boolean[] reached = new boolean[mesh.sideCount() / 3];
        IntList waiting = new IntList();
        IntList kept = new IntList();
        int first = sideBetween(0, 1) / 3;
        reached[first] = true;
        waiting.add(first);
        int sides = 0;
        while (!waiting.isEmpty()) {
            int triangle = waiting.removeLast();
            kept.add(triangle);
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                int twin = mesh.twin(side);
                if (polygon.hasSide(mesh.start(side), mesh.end(side))) {
                    sides++;
                } else if (twin == Triangulation.OUTLINE || polygon.hasSide(mesh.end(side), mesh.start(side))) {
                    return null;
                } else if (!reached[twin / 3]) {
                    reached[twin / 3] = true;
                    waiting.add(twin / 3);
                }
            }
        }
        return sides == polygon.size() ? mesh.part(kept.toArray(), polygon.size()) : null;
    }
}
