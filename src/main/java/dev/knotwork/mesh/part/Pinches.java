package dev.knotwork.mesh.part;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.space.Vector3;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds sides that are apart in the parameter plane and the same in space. A coarse mesh can reach one node from both sides
 * of a seam, or twice from a pole. It is then pinched: four triangles share that side.
 */
final class Pinches {
    static final int NONE = -1;

    private final Triangulation mesh;

    /** For each node of the rim, the first that is shown at the same point. */
    private final int[] firsts;

    private final boolean[] repeated;
    private boolean anyRepeated;

    Pinches(Triangulation mesh, List<Site> rim) {
        this.mesh = mesh;
        this.firsts = new int[rim.size()];
        this.repeated = new boolean[rim.size()];
        Map<Vector3, Integer> known = new HashMap<>();
        for (int node = 0; node < firsts.length; node++) {
            Integer first = known.putIfAbsent(rim.get(node).shown().plus(Vector3.ZERO), node);
            firsts[node] = first == null ? node : first;
            repeated[firsts[node]] = first != null;
            anyRepeated |= first != null;
        }
    }

    /** One such side that is not of the outline, or {@link #NONE}. */
    int find() {
        Cancellation.check();
        Map<Long, Integer> seen = new HashMap<>();
        for (int side = 0; anyRepeated && side < mesh.sideCount(); side++) {
            int from = inSpace(mesh.start(side));
            int to = inSpace(mesh.end(side));
            int third = inSpace(mesh.opposite(side));
            if ((isRepeated(from) || isRepeated(to)) && from != to && third != from && third != to) {
                Integer other = seen.putIfAbsent(Triangulation.key(from, to), side);
                if (other != null && (isInner(side) || isInner(other))) {
                    return isInner(side) ? side : other;
                }
            }
        }
        return NONE;
    }

    private boolean isInner(int side) {
        return mesh.twin(side) != Triangulation.OUTLINE;
    }

    private int inSpace(int node) {
        return node < firsts.length ? firsts[node] : node;
    }

    private boolean isRepeated(int node) {
        return node < repeated.length && repeated[node];
    }
}
