package dev.knotwork.compare.hull;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.evaluation.SurfaceBounds;
import dev.knotwork.numeric.Samples;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.TrimmedFace;

/**
 * The spans at the ends of an extent, or at its seams, that are too narrow for patches of their own. A span that is narrow
 * in its parameter may still be wide in space.
 */
final class Slivers {
    private static final SurfaceBounds BOUNDS = SurfaceBounds.of();

    private Slivers() {}

    /** How far the surface moves across all of them at most. The extents are those of u and v. */
    static double reach(TrimmedFace face, Extent... extents) {
        if (face.surface() instanceof Elementary) {
            return 0;
        }
        double sum = 0;
        for (int axis = 0; axis < 2; axis++) {
            Extent extent = extents[axis];
            double[] periods = extent.cutAt(extent.seams());
            for (int p = 1; p < periods.length; p++) {
                sum += reach(face, extents, axis, cuts(face, axis, periods[p - 1], periods[p]));
            }
        }
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    }

    private static double reach(TrimmedFace face, Extent[] extents, int axis, double[] all) {
        Extent other = extents[1 - axis];
        double[] across = cuts(face, 1 - axis, other.from(), other.to());
        double sum = 0;
        for (int i = 1; i < all.length; i++) {
            if (all[i] <= all[0] + extents[axis].slack() || all[i - 1] >= all[all.length - 1] - extents[axis].slack()) {
                double fastest = 0;
                for (int j = 1; j < across.length; j++) {
                    Cancellation.check();
                    double[] own = span(extents[axis], all[i - 1], all[i]);
                    double[] cross = span(other, across[j - 1], across[j]);
                    double[] us = axis == 0 ? own : cross;
                    double[] vs = axis == 0 ? cross : own;
                    double[][] bounds = BOUNDS.over(face.surface(), new Uv(us[0], vs[0]), new Uv(us[1], vs[1]), 1);
                    fastest = Math.max(fastest, bounds[1 - axis][axis]);
                }
                sum += fastest * (all[i] - all[i - 1]);
            }
        }
        return sum;
    }

    private static double[] cuts(TrimmedFace face, int axis, double from, double to) {
        return Samples.between(from, to, face.breaksWithin(axis == 0 ? Direction.U : Direction.V, from, to), 1);
    }

    /** In the surface's own parameter. */
    private static double[] span(Extent extent, double from, double to) {
        double shift = extent.shift(from, to);
        return new double[] {extent.inDomain(from, shift), extent.inDomain(to, shift)};
    }
}
