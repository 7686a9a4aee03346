package dev.knotwork.mesh.part;

import dev.knotwork.concurrent.Cancellation;
import org.locationtech.jts.algorithm.PolygonNodeTopology;
import org.locationtech.jts.geom.Coordinate;

/**
 * Cuts any polygon into triangles that have each of its sides once, even if it touches or crosses itself as those of sloppy
 * faces do. It bridges each hole to the nearest node, and clips ears; where there is none, the shortest corner. The mesh
 * may fold, but has no gap. The work is quadratic, so this is for what {@link ConstrainedDelaunay} refuses.
 */
final class EarClipping {
    private final Polygon polygon;
    private final int[] ring;
    private int count;

    private EarClipping(Polygon polygon) {
        this.polygon = polygon;
        this.ring = new int[polygon.size() + 2 * (polygon.rings() - 1)];
        while (count < polygon.firsts[1]) {
            ring[count] = count;
            count++;
        }
    }

    /** Three nodes for each triangle. */
    static int[] of(Polygon polygon) {
        EarClipping clipping = new EarClipping(polygon);
        for (int hole = 1; hole < polygon.rings(); hole++) {
            clipping.bridge(polygon.firsts[hole], polygon.firsts[hole + 1]);
        }
        return clipping.clip();
    }

    private int node(int place) {
        return ring[place % count];
    }

    private void bridge(int first, int end) {
        int from = 0;
        int to = first;
        double least = polygon.squaredDistance(ring[0], first);
        for (int i = 0; i < count; i++) {
            Cancellation.check();
            for (int k = first; k < end; k++) {
                double distance = polygon.squaredDistance(ring[i], k);
                if (distance < least && looksAt(i, k)) {
                    least = distance;
                    from = i;
                    to = k;
                }
            }
        }
        int size = end - first;
        System.arraycopy(ring, from, ring, from + size + 2, count - from);
        for (int k = 0; k <= size; k++) {
            ring[from + 1 + k] = first + (to - first + k) % size;
        }
        count += size + 2;
    }

    /** Whether the way from a place of the ring to a node starts into the polygon. */
    private boolean looksAt(int place, int target) {
        int at = ring[place];
        int before = node(place + count - 1);
        int after = node(place + 1);
        return polygon.coincide(at, after)
                || polygon.coincide(at, before)
                || polygon.coincide(at, target)
                || PolygonNodeTopology.isInteriorSegment(point(at), point(after), point(before), point(target));
    }

    private Coordinate point(int node) {
        return new Coordinate(polygon.xs[node], polygon.ys[node]);
    }

    private int[] clip() {
        int[] triangles = new int[3 * (count - 2)];
        for (int at = 0, size = 0; count > 2; at++) {
            at = nextEar(at);
            for (int k = 0; k < 3; k++) {
                triangles[size++] = node(at + k);
            }
            int tip = (at + 1) % count;
            count--;
            System.arraycopy(ring, tip + 1, ring, tip, count - tip);
        }
        return triangles;
    }

    private int nextEar(int start) {
        for (int i = 0; i < count; i++) {
            if (isEar((start + i) % count)) {
                return (start + i) % count;
            }
        }
        int shortest = 0;
        for (int i = 1; i < count; i++) {
            if (polygon.squaredDistance(ring[i], node(i + 2))
                    < polygon.squaredDistance(ring[shortest], node(shortest + 2))) {
                shortest = i;
            }
        }
        return shortest;
    }

    /** Whether the corner after a place is convex, and holds no other. */
    private boolean isEar(int place) {
        int a = node(place);
        int b = node(place + 1);
        int c = node(place + 2);
        if (polygon.orientation(a, b, c) <= 0) {
            return false;
        }
        Cancellation.check();
        double[] xs = polygon.xs;
        double left = Math.min(xs[a], Math.min(xs[b], xs[c]));
        double right = Math.max(xs[a], Math.max(xs[b], xs[c]));
        for (int i = 0; i < count; i++) {
            int other = ring[i];
            if (xs[other] >= left && xs[other] <= right && holds(a, b, c, other)) {
                return false;
            }
        }
        return true;
    }

    private boolean holds(int a, int b, int c, int node) {
        return !polygon.coincide(node, a)
                && !polygon.coincide(node, b)
                && !polygon.coincide(node, c)
                && polygon.orientation(c, a, node) >= 0
                && polygon.orientation(a, b, node) >= 0
                && polygon.orientation(b, c, node) >= 0;
    }
}
