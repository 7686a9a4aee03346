package dev.knotwork.mesh.part;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.numeric.BoxTree;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;

/** Closed rings of numbered nodes in a plane: the outer one anticlockwise, and then the holes clockwise. */
final class Polygon {
    /** Of a corner's shorter side: far beyond rounding, and far below the width of a face. */
    private static final double CUT = 1e-6;

    /** A convex corner moves into the face, where a hole may touch it, so it must move far less than the hole does. */
    private static final double CONVEX_CUT = 1e-10;

    final double[] xs;
    final double[] ys;

    /** The first node of each ring, and then the number of nodes. */
    final int[] firsts;

    private final int[] successors;

    /** It keeps the arrays. Each ring has three nodes or more. */
    Polygon(double[] xs, double[] ys, int[] firsts) {
        this.xs = xs;
        this.ys = ys;
        this.firsts = firsts;
        this.successors = new int[xs.length];
        for (int ring = 0; ring < rings(); ring++) {
            for (int node = firsts[ring]; node < firsts[ring + 1]; node++) {
                successors[node] = node + 1;
            }
            successors[firsts[ring + 1] - 1] = firsts[ring];
        }
    }

    int size() {
        return xs.length;
    }

    int rings() {
        return firsts.length - 1;
    }

    int after(int node) {
        return successors[node];
    }

    /** Whether a side runs from one node to another. Numbers beyond its nodes have no side. */
    boolean hasSide(int from, int to) {
        return from < successors.length && successors[from] == to;
    }

    /** 1 if three nodes run anticlockwise, −1 if clockwise, and 0 if they are in line. Rounding does not mislead it. */
    int orientation(int a, int b, int c) {
        return CGAlgorithmsDD.orientationIndex(xs[a], ys[a], xs[b], ys[b], xs[c], ys[c]);
    }

    boolean coincide(int a, int b) {
        return xs[a] == xs[b] && ys[a] == ys[b];
    }

    double squaredDistance(int a, int b) {
        return (xs[a] - xs[b]) * (xs[a] - xs[b]) + (ys[a] - ys[b]) * (ys[a] - ys[b]);
    }

    /** With each node moved a little into its own corner, which parts the rings where they touch. */
    Polygon withBluntCorners() {
        double[] movedXs = xs.clone();
        double[] movedYs = ys.clone();
        for (int before = 0; before < size(); before++) {
            int node = after(before);
            int[] neighbours = {before, after(node)};
            double back = squaredDistance(node, before);
            double ahead = squaredDistance(node, after(node));
            double shorter = back == 0 || ahead == 0 ? back + ahead : Math.min(back, ahead);
            double cut = orientation(before, node, after(node)) > 0 ? CONVEX_CUT : CUT;
            for (int neighbour : neighbours) {
                double share =
                        coincide(node, neighbour) ? 0 : cut * Math.sqrt(shorter / squaredDistance(node, neighbour));
                movedXs[node] += share * (xs[neighbour] - xs[node]);
                movedYs[node] += share * (ys[neighbour] - ys[node]);
            }
        }
        return new Polygon(movedXs, movedYs, firsts);
    }

    /** Whether its triangles overlap, since one is clockwise or two sides cross. Sides that only touch do not cross. */
    boolean overlap(int[] triangles) {
        for (int i = 0; i < triangles.length; i += 3) {
            if (orientation(triangles[i], triangles[i + 1], triangles[i + 2]) < 0) {
                return true;
            }
        }
        BoxTree<Integer> sides = BoxTree.of(IntStream.range(0, size()).boxed().toList(), this::boxOf);
        for (int side = 0; side < size(); side++) {
            Cancellation.check();
            for (int other : sides.near(boxOf(side), 0)) {
                if (other < side && straddles(side, other) && straddles(other, side)) {
                    return true;
                }
            }
        }
        return false;
    }

    private Box boxOf(int side) {
        return Box.of(List.of(new Vector3(xs[side], ys[side], 0), new Vector3(xs[after(side)], ys[after(side)], 0)));
    }

    private boolean straddles(int side, int line) {
        return orientation(line, after(line), side) * orientation(line, after(line), after(side)) < 0;
    }
}
