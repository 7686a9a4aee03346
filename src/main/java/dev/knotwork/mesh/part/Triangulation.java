package dev.knotwork.mesh.part;

import dev.knotwork.concurrent.Cancellation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;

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

    /** The triangles that have changed since they were last taken. */
    private final IntList changed = new IntList();

    private final IntList doubtful = new IntList();
    private double[] xs;
    private double[] ys;
    private int[] sidesFrom;
    private int nodeCount;
    private int[] starts;
    private int[] twins;
    private boolean[] waiting;
    private int size;
    private long flipped;

    /** From the nodes, not all of which need be in use yet, and three of them for each triangle. It keeps the arrays. */
    Triangulation(double[] xs, double[] ys, int[] starts) {
        this(xs, ys, starts, twinsOf(starts));
    }

    private Triangulation(double[] xs, double[] ys, int[] starts, int[] twins) {
        this.xs = xs;
        this.ys = ys;
        this.nodeCount = xs.length;
        this.sidesFrom = new int[nodeCount];
        this.starts = starts;
        this.twins = twins;
        this.size = starts.length;
        this.waiting = new boolean[size / 3];
        for (int side = 0; side < size; side++) {
            sidesFrom[starts[side]] = side;
            touch(side / 3);
            if (twins[side] > side) {
                doubtful.add(side);
            }
        }
        settle();
    }

    private static int[] twinsOf(int[] starts) {
        int[] twins = new int[starts.length];
        Arrays.fill(twins, OUTLINE);
        Map<Long, Integer> open = new HashMap<>();
        for (int side = 0; side < starts.length; side++) {
            Integer twin = open.remove(key(starts[next(side)], starts[side]));
            if (twin == null) {
                open.put(key(starts[side], starts[next(side)]), side);
            } else {
                twins[side] = twin;
                twins[twin] = side;
            }
        }
        return twins;
    }

    /** One of its own for each pair. The multiplier is odd, and spreads the hash codes. */
    static long key(int from, int to) {
        return (((long) from << Integer.SIZE) | to) * 0x9E3779B97F4A7C15L;
    }

    /** Some of the triangles, which use only so many of the first nodes. */
    Triangulation part(int[] triangles, int nodes) {
        int[] places = new int[size];
        Arrays.fill(places, OUTLINE);
        int[] keptStarts = new int[3 * triangles.length];
        int[] keptTwins = new int[keptStarts.length];
        for (int i = 0; i < keptStarts.length; i++) {
            places[3 * triangles[i / 3] + i % 3] = i;
        }
        for (int side = 0; side < size; side++) {
            if (places[side] != OUTLINE) {
                keptStarts[places[side]] = starts[side];
                keptTwins[places[side]] = twins[side] == OUTLINE ? OUTLINE : places[twins[side]];
            }
        }
        return new Triangulation(Arrays.copyOf(xs, nodes), Arrays.copyOf(ys, nodes), keptStarts, keptTwins);
    }

    static int next(int side) {
        return side % 3 == 2 ? side - 2 : side + 1;
    }

    static int previous(int side) {
        return side % 3 == 0 ? side + 2 : side - 1;
    }

    int start(int side) {
        return starts[side];
    }

    int end(int side) {
        return starts[next(side)];
    }

    /** The third node of a side's triangle. */
    int opposite(int side) {
        return starts[previous(side)];
    }

    int twin(int side) {
        return twins[side];
    }

    /** One of the sides that start at a node. */
    int sideFrom(int node) {
        return sidesFrom[node];
    }

    int sideCount() {
        return size;
    }

    /** Three nodes for each. */
    int[] triangles() {
        return Arrays.copyOf(starts, size);
    }

    /** Negative if it is clockwise. */
    double area(int triangle) {
        return cross(starts[3 * triangle], starts[3 * triangle + 1], starts[3 * triangle + 2]) / 2;
    }

    double longestSide(int triangle) {
        int a = starts[3 * triangle];
        int b = starts[3 * triangle + 1];
        int c = starts[3 * triangle + 2];
        return Math.sqrt(Math.max(dot(a, b, b), Math.max(dot(b, c, c), dot(c, a, a))));
    }

    /** As {@link Polygon#orientation}. */
    int orientation(int a, int b, int c) {
        return CGAlgorithmsDD.orientationIndex(xs[a], ys[a], xs[b], ys[b], xs[c], ys[c]);
    }

    boolean hasChanged() {
        return !changed.isEmpty();
    }

    int takeChanged() {
        int triangle = changed.removeFirst();
        waiting[triangle] = false;
        return triangle;
    }

    private void touch(int triangle) {
        if (!waiting[triangle]) {
            waiting[triangle] = true;
            changed.add(triangle);
        }
    }

    /** The number of a new node, which is in no triangle yet. */
    int addNode(double x, double y) {
        if (nodeCount == xs.length) {
            xs = Arrays.copyOf(xs, 2 * nodeCount);
            ys = Arrays.copyOf(ys, xs.length);
            sidesFrom = Arrays.copyOf(sidesFrom, xs.length);
        }
        xs[nodeCount] = x;
        ys[nodeCount] = y;
        return nodeCount++;
    }

    /** Takes in a node that lies within a triangle. */
    void insert(int triangle, int node) {
        fan(node, new int[] {3 * triangle, 3 * triangle + 1, 3 * triangle + 2}, triangle, added(), added());
    }

    /** Takes in a node that lies on a side that is not of the outline. */
    void split(int side, int node) {
        int twin = twins[side];
        int[] ring = {next(side), previous(side), next(twin), previous(twin)};
        fan(node, ring, side / 3, twin / 3, added(), added());
    }

    private int added() {
        if (size + 3 > starts.length) {
            starts = Arrays.copyOf(starts, 2 * size + 3);
            twins = Arrays.copyOf(twins, starts.length);
            waiting = Arrays.copyOf(waiting, starts.length / 3);
        }
        size += 3;
        return size / 3 - 1;
    }

    /** Fills a ring of sides with triangles about a node. */
    private void fan(int node, int[] ring, int... triangles) {
        int[] corners = new int[ring.length];
        int[] outside = new int[ring.length];
        for (int i = 0; i < ring.length; i++) {
            corners[i] = starts[ring[i]];
            outside[i] = twins[ring[i]];
        }
        for (int i = 0; i < ring.length; i++) {
            int after = (i + 1) % ring.length;
            set(triangles[i], corners[i], corners[after], node);
            link(3 * triangles[i], outside[i]);
            link(3 * triangles[i] + 1, 3 * triangles[after] + 2);
            doubtful.add(3 * triangles[i]);
        }
        settle();
    }

    private void set(int triangle, int a, int b, int c) {
        int side = 3 * triangle;
        starts[side] = a;
        starts[side + 1] = b;
        starts[side + 2] = c;
        sidesFrom[a] = side;
        sidesFrom[b] = side + 1;
        sidesFrom[c] = side + 2;
        touch(triangle);
    }

    private void link(int side, int twin) {
        twins[side] = twin;
        if (twin != OUTLINE) {
            twins[twin] = side;
        }
    }

    /** Flips must end, even where a sloppy outline has folded the triangles over. */
    private void settle() {
        for (long flips = (long) size * size; !doubtful.isEmpty(); ) {
            int side = doubtful.removeLast();
            int twin = twins[side];
            if (twin != OUTLINE && gains(side) && canFlip(side) && flips-- > 0) {
                flip(side);
                doubtful.add(side - side % 3);
                doubtful.add(side - side % 3 + 1);
                doubtful.add(twin - twin % 3);
                doubtful.add(twin - twin % 3 + 1);
                if (++flipped % FLIPS_PER_STEP == 0) {
                    Cancellation.check();
                }
            }
        }
    }

    /** The two angles that face a side add up to more than a half turn if the sine of their sum is negative. */
    private boolean gains(int side) {
        int a = starts[side];
        int b = end(side);
        int c = opposite(side);
        int d = opposite(twins[side]);
        double atC = dot(c, a, b);
        double atD = dot(d, b, a);
        if (atC >= 0 && atD >= 0 && cross(c, a, b) >= 0 && cross(d, b, a) >= 0) {
            return false;
        }
        double sine = cross(c, a, b) * atD + atC * cross(d, b, a);
        double scale = Math.sqrt(dot(c, a, a) * dot(c, b, b) * dot(d, a, a) * dot(d, b, b));
        return sine < -GAIN * scale || (sine < GAIN * scale && atC < 0 && atD < 0);
    }

    private double cross(int at, int a, int b) {
        return (xs[a] - xs[at]) * (ys[b] - ys[at]) - (ys[a] - ys[at]) * (xs[b] - xs[at]);
    }

    private double dot(int at, int a, int b) {
        return (xs[a] - xs[at]) * (xs[b] - xs[at]) + (ys[a] - ys[at]) * (ys[b] - ys[at]);
    }

    /** Whether both triangles that a flip would make are anticlockwise. */
    boolean canFlip(int side) {
        int c = opposite(side);
        int d = opposite(twins[side]);
        return orientation(c, starts[side], d) > 0 && orientation(d, end(side), c) > 0;
    }

    /** Replaces a side with the other diagonal of its two triangles, which becomes the last side of each. */
    void flip(int side) {
        int twin = twins[side];
        int a = starts[side];
        int b = starts[twin];
        int c = opposite(side);
        int d = opposite(twin);
        int beyondBc = twins[next(side)];
        int beyondCa = twins[previous(side)];
        int beyondAd = twins[next(twin)];
        int beyondDb = twins[previous(twin)];
        int one = side - side % 3;
        int other = twin - twin % 3;
        set(one / 3, c, a, d);
        set(other / 3, d, b, c);
        link(one, beyondCa);
        link(one + 1, beyondAd);
        link(other, beyondDb);
        link(other + 1, beyondBc);
        link(one + 2, other + 2);
    }
}
