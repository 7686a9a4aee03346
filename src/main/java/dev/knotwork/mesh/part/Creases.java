package dev.knotwork.mesh.part;

import dev.knotwork.geometry.Uv;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.TrimmedFace;
import java.util.Arrays;

/** The lines of a face's parameter plane on which one parameter is fixed, and along which its surface has a sharp bend. */
final class Creases {
    /** In radians. */
    private static final double SHARP = 0.02;

    /** Of the face's range: how far beside a line its normals are taken, and how near to it a node is on it. */
    private static final double BESIDE = 1e-9;

    private final double margin;
    private final double[] levels;

    /** Looks among the face's breaks. */
    Creases(TrimmedFace face, Direction fixed, double[] breaks) {
        this.margin = BESIDE * face.range(fixed).length();
        double[] found = new double[breaks.length];
        int count = 0;
        for (double at : breaks) {
            if (normal(face, fixed, at - margin).angleTo(normal(face, fixed, at + margin)) > SHARP) {
                found[count++] = at;
            }
        }
        this.levels = Arrays.copyOf(found, count);
    }

    private static Vector3 normal(TrimmedFace face, Direction fixed, double at) {
        return face.surface()
                .normalAt(
                        face.inDomain(Uv.of(fixed, at, face.range(fixed.other()).middle())));
    }

    /** The share of the way between two values at which it crosses the one nearest to its middle; infinite if none. */
    double between(double from, double to) {
        int above = Division.countBelow(levels, (from + to) / 2);
        double best = Double.POSITIVE_INFINITY;
        for (int i = Math.max(0, above - 1); i <= above && i < levels.length; i++) {
            if (Math.min(from, to) < levels[i] - margin && Math.max(from, to) > levels[i] + margin) {
                best = nearerToTheMiddle(best, (levels[i] - from) / (to - from));
            }
        }
        return best;
    }

    static double nearerToTheMiddle(double share, double other) {
        return Math.abs(other - 0.5) < Math.abs(share - 0.5) ? other : share;
    }
}
