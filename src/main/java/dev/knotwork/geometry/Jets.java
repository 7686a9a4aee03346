package dev.knotwork.geometry;

import dev.knotwork.numeric.Tables;
import dev.knotwork.space.Vector3;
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

    /** The derivatives of Su × Sv, which go one order less far than the surface's. */
    static Vector3[][] normal(Vector3[][] surface) {
        return of(surface.length - 2, surface.length - 2, (k, l) -> {
            Vector3 sum = Vector3.ZERO;
            for (int i = 0; i <= k; i++) {
                for (int j = 0; j <= l; j++) {
                    sum = sum.plus(surface[i + 1][j].cross(surface[k - i][l - j + 1]), binomial(k, i) * binomial(l, j));
                }
            }
            return sum;
        });
    }

    /** The derivatives of n / r, from r · r = n · n and r · unit = n. */
    static Vector3[][] unit(Vector3[][] n) {
        double[][] r = new double[n.length][n[0].length];
        Vector3[][] unit = new Vector3[n.length][n[0].length];
        r[0][0] = n[0][0].length();
        for (int k = 0; k < n.length; k++) {
            for (int l = 0; l < n[0].length; l++) {
                double square = 0;
                for (int i = 0; i <= k && k + l > 0; i++) {
                    for (int j = 0; j <= l; j++) {
                        // The terms with r[k][l] itself are still zero.
                        square += binomial(k, i)
                                * binomial(l, j)
                                * (n[i][j].dot(n[k - i][l - j]) - r[i][j] * r[k - i][l - j]);
                    }
                }
                r[k][l] += square / (2 * r[0][0]);
                Vector3 rest = n[k][l];
                for (int i = 0; i <= k; i++) {
                    for (int j = i == 0 ? 1 : 0; j <= l; j++) {
                        rest = rest.plus(unit[k - i][l - j], -binomial(k, i) * binomial(l, j) * r[i][j]);
                    }
                }
                unit[k][l] = rest.dividedBy(r[0][0]);
            }
        }
        return unit;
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
            Vector3 step = path.get(order - i).times(binomial(order - 1, i));
            sum = sum.plus(along(surface, path, k + 1, l, i), step.x())
                    .plus(along(surface, path, k, l + 1, i), step.y());
        }
        return sum;
    }

    static double binomial(int n, int k) {
        return k == 0 ? 1 : binomial(n - 1, k - 1) * n / k;
    }
}
