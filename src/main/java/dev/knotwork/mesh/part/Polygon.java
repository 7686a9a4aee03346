package dev.knotwork.mesh.part;

import org.locationtech.jts.algorithm.CGAlgorithmsDD;

/** Closed rings of numbered nodes in a plane: the outer one anticlockwise, and then the holes clockwise. */
final class Polygon {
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
}
