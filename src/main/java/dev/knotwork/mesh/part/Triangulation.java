package dev.knotwork.mesh.part;

import dev.knotwork.concurrent.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;

/**
 * Triangles in a plane that take new nodes and keep to Delaunay's rule, and never lose a side of their outline.
 *
 * <p>Triangle t has the sides 3t, 3t + 1 and 3t + 2, each known by the node that it starts at.
 */
final class Triangulation {
    static final int OUTLINE = -1;

    /** So many flips take well under a millisecond. */
    private static final int FLIPS_PER_STEP = 1024;

    /** A side is flipped only for a gain beyond rounding, since the nodes of a grid lie on common circles. */
    private static final double GAIN = 1e-9;

    final List<Coordinate> nodes;

    /** Whether the outline crosses itself or has a hole outside, so that triangles overlap. */
    final boolean forced;

    /** The triangles that have changed since they were last taken. */
    final Deque<Integer> changed = new ArrayDeque<>();

    private final BitSet waiting = new BitSet();
    private final Deque<Integer> doubtful = new ArrayDeque<>();
    private int[] starts;
    private int[] twins;
    private int size;
    private long flipped;

    Triangulation(List<List<Coordinate>> rings) {
        nodes = new ArrayList<>(rings.stream().flatMap(List::stream).toList());
        Optional<int[]> regular = Polygons.triangulate(rings);
        starts = regular.orElseGet(() -> Polygons.byForce(rings));
        size = starts.length;
        forced = regular.isEmpty()
                && (IntStream.range(0, size / 3).anyMatch(this::isClockwise) || Polygons.crossesItself(rings));
        twins = new int[size];
        Arrays.fill(twins, OUTLINE);
        Map<Long, Integer> open = new HashMap<>();
        for (int side = 0; side < size; side++) {
            Integer twin = open.remove(key(end(side), start(side)));
            if (twin == null) {
                open.put(key(start(side), end(side)), side);
            } else {
                link(side, twin);
                doubtful.push(side);
            }
            touch(side / 3);
        }
        settle();
    }

    private boolean isClockwise(int triangle) {
        return Orientation.index(
                        nodes.get(start(3 * triangle)),
                        nodes.get(start(3 * triangle + 1)),
                        nodes.get(start(3 * triangle + 2)))
                == Orientation.CLOCKWISE;
    }

    /** The multiplier spreads the hash codes. */
    static long key(int from, int to) {
        return (((long) from << Integer.SIZE) | to) * 0x9E3779B97F4A7C15L;
    }

    static int next(int side) {
        return side % 3 == 2 ? side - 2 : side + 1;
    }

    int start(int side) {
        return starts[side];
    }

    int end(int side) {
        return starts[next(side)];
    }

    int twin(int side) {
        return twins[side];
    }

    int[] triangles() {
        return Arrays.copyOf(starts, size);
    }

    int takeChanged() {
        int triangle = changed.removeFirst();
        waiting.clear(triangle);
        return triangle;
    }

    private void touch(int triangle) {
        if (!waiting.get(triangle)) {
            waiting.set(triangle);
            changed.addLast(triangle);
        }
    }

    private void link(int side, int twin) {
        twins[side] = twin;
        if (twin != OUTLINE) {
            twins[twin] = side;
        }
    }

    /** Adds a node within a triangle. */
    void insert(int triangle, Coordinate node) {
        fan(node, new int[] {3 * triangle, 3 * triangle + 1, 3 * triangle + 2}, triangle, added(), added());
    }

    /** Adds a node on a side that is not of the outline. */
    void split(int side, Coordinate node) {
        int twin = twins[side];
        fan(
                node,
                new int[] {next(side), next(next(side)), next(twin), next(next(twin))},
                side / 3,
                twin / 3,
                added(),
                added());
    }

    private int added() {
        if (size + 3 > starts.length) {
            starts = Arrays.copyOf(starts, 2 * size + 3);
            twins = Arrays.copyOf(twins, starts.length);
        }
        size += 3;
        return size / 3 - 1;
    }

    /** Fills a ring of sides with triangles about a new node. */
    private void fan(Coordinate node, int[] ring, int... triangles) {
        nodes.add(node);
        int[] corners = Arrays.stream(ring).map(this::start).toArray();
        int[] outside = Arrays.stream(ring).map(this::twin).toArray();
        for (int i = 0; i < ring.length; i++) {
            set(triangles[i], corners[i], corners[(i + 1) % ring.length], nodes.size() - 1);
            link(3 * triangles[i], outside[i]);
            link(3 * triangles[i] + 1, 3 * triangles[(i + 1) % ring.length] + 2);
            doubtful.push(3 * triangles[i]);
        }
        settle();
    }

    private void set(int triangle, int a, int b, int c) {
        starts[3 * triangle] = a;
        starts[3 * triangle + 1] = b;
        starts[3 * triangle + 2] = c;
        touch(triangle);
    }

    /** Flips must end, even where a sloppy outline has folded the triangles over. */
    private void settle() {
        for (long flips = (long) size * size; !doubtful.isEmpty(); ) {
            int side = doubtful.pop();
            if (twins[side] != OUTLINE && gains(side) && flips-- > 0) {
                flip(side);
                if (++flipped % FLIPS_PER_STEP == 0) {
                    Cancellation.check();
                }
            }
        }
    }

    private boolean gains(int side) {
        Coordinate a = nodes.get(start(side));
        Coordinate b = nodes.get(end(side));
        Coordinate c = nodes.get(end(next(side)));
        Coordinate d = nodes.get(end(next(twins[side])));
        if (cross(c, a, d) <= 0 || cross(d, b, c) <= 0) {
            return false;
        }
        // The angles at c and d add up to more than a half turn if the sine of their sum is negative.
        double sine = cross(c, a, b) * dot(d, b, a) + dot(c, a, b) * cross(d, b, a);
        double scale = Math.sqrt(dot(c, a, a) * dot(c, b, b) * dot(d, a, a) * dot(d, b, b));
        return sine < -GAIN * scale || (sine < GAIN * scale && dot(c, a, b) < 0 && dot(d, b, a) < 0);
    }

    private static double cross(Coordinate at, Coordinate a, Coordinate b) {
        return (a.x - at.x) * (b.y - at.y) - (a.y - at.y) * (b.x - at.x);
    }

    private static double dot(Coordinate at, Coordinate a, Coordinate b) {
        return (a.x - at.x) * (b.x - at.x) + (a.y - at.y) * (b.y - at.y);
    }

    private void flip(int side) {
        int twin = twins[side];
        int[] ring = {next(side), next(next(side)), next(twin), next(next(twin))};
        int[] corners = Arrays.stream(ring).map(this::start).toArray();
        int[] outside = Arrays.stream(ring).map(this::twin).toArray();
        int[] triangles = {side / 3, twin / 3};
        for (int i = 0; i < 2; i++) {
            int first = 1 + 2 * i;
            set(triangles[i], corners[first], corners[(first + 1) % 4], corners[(first + 2) % 4]);
            for (int k = 0; k < 2; k++) {
                link(3 * triangles[i] + k, outside[(first + k) % 4]);
                doubtful.push(3 * triangles[i] + k);
            }
        }
        link(3 * triangles[0] + 2, 3 * triangles[1] + 2);
    }
}
