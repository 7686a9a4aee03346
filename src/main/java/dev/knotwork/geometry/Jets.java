package dev.knotwork.geometry;

import dev.knotwork.numeric.Tables;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.kernel.Binomials;
import java.util.List;
import java.util.stream.IntStream;

/** Arithmetic on tables of derivatives, {@code [by u][by v]}, by Leibniz's rule. */
final class Jets {
    private Jets() {}

    interface Entry {
        Vector3 at(int k, int l);
    }

    static Vector3[][] of(int uOrder, int vOrder, Entry entry) {
        Vector3[][] table = Tables.ofVectors(uOrder + 1, vOrder + 1);
        for (int k = 0; k <= uOrder; k++) {
            for (int l = 0; l <= vOrder; l++) {
                table[k][l] = entry.at(k, l);
            }
        }
        return table;
    }

    /** The derivatives of a curve that is run backwards. */
    static List<Vector3> reversed(List<Vector3> derivatives) {
        Vector3[] turned = new Vector3[derivatives.size()];
        for (int k = 0; k < turned.length; k++) {
            turned[k] = derivatives.get(k).times(k % 2 == 0 ? 1 : -1);
        }
        return List.of(turned);
    }

    /** The derivatives of a surface along a path (u, v, 0), from d/dt F = Fu u′ + Fv v′. */
    static List<Vector3> along(Vector3[][] surface, List<Vector3> path) {
        return IntStream.range(0, path.size())
                .mapToObj(order -> along(surface, path, 0, 0, order))
                .toList();
    }

    private static Vector3 along(Vector3[][] surface, List<Vector3> path, int k, int l, int order) {
        Vector3 sum = order == 0 ? surface[k][l] : Vector3.ZERO;
        for (int i = 0; i < order; i++) {
            Vector3 step = path.get(order - i).times(Binomials.of(order - 1, i));
            sum = sum.plus(along(surface, path, k + 1, l, i), step.x())
                    .plus(along(surface, path, k, l + 1, i), step.y());
        }
        return sum;
    }
}
