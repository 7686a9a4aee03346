package dev.knotwork.spline.bounds;

import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bezier.BernsteinPolynomial;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.spline.bezier.Maximum;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.NetTransforms;
import dev.knotwork.spline.refinement.Compatibility;
import dev.knotwork.spline.refinement.PositiveWeights;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An upper bound on the distance between the points of equal parameter of two splines.
 *
 * <p>On common breaks, their difference is piece by piece the rational Bézier patch (N₁w₂ − N₂w₁) / (w₁w₂), or with no
 * weights just the difference of the points. A patch with positive weights lies in the convex hull of its points, so its
 * longest point bounds it. Halving the worst patch closes in on the true error from above, while its corners, which are
 * true values, close in from below. An allowance for the rounding of these steps is added at the end.
 */
public final class DistanceBound {
    /** Halving stops when the bound is within this factor of an error that really occurs. */
    private static final double TIGHTNESS = 1.05;

    public final List<BezierPatch> differences;
    public final double rounding;

    public DistanceBound(ControlNet first, ControlNet second) {
        rounding = ErrorBudget.rounding(first).distance();
        // Working about a point of the spline keeps the products free of the distance from the origin.
        Vector3 shift = first.pointAt(first.starts()).times(-1);
        ControlNet a = NetTransforms.translate(PositiveWeights.signed(first), shift);
        ControlNet b = NetTransforms.translate(PositiveWeights.signed(second), shift);
        if (a.rational || b.rational) {
            List<BezierPatch> ours = BezierPatch.of(Compatibility.onBreaksOf(a, b));
            List<BezierPatch> theirs = BezierPatch.of(Compatibility.onBreaksOf(b, a));
            differences = IntStream.range(0, ours.size())
                    .mapToObj(i -> ours.get(i).plus(theirs.get(i), -1))
                    .toList();
        } else {
            List<ControlNet> common = Compatibility.of(List.of(a, b));
            double[] values = common.get(0).values.clone();
            Arrays.setAll(values, i -> values[i] - common.get(1).values[i]);
            differences = BezierPatch.of(common.get(0).with(values));
        }
    }

    /** Whether the splines differ by rounding alone. */
    public boolean isRounding() {
        return differences.stream().allMatch(difference -> excess(difference, 0).isEmpty());
    }

    /** The bound, or 0 if the splines differ by rounding alone. */
    public double value() {
        double bound = Maximum.over(
                        differences,
                        DistanceBound::lengths,
                        (above, reached) -> above <= rounding || above <= TIGHTNESS * reached)
                .bound();
        return bound <= rounding ? 0 : bound + rounding;
    }

    /** Settles only whether one of the differences keeps within a tolerance, with the room that {@link #value} needs. */
    public Optional<Maximum> excess(BezierPatch difference, double tolerance) {
        double allowed = Math.max(rounding, (tolerance - rounding) / TIGHTNESS);
        Maximum worst = Maximum.over(
                List.of(difference),
                DistanceBound::lengths,
                (above, reached) -> above <= allowed || above <= TIGHTNESS * reached);
        return worst.bound() <= allowed ? Optional.empty() : Optional.of(worst);
    }

    /** A point whose weight is not positive has no hull to offer, so it bounds nothing until halving removes it. */
    private static BernsteinPolynomial lengths(BezierPatch patch) {
        BernsteinPolynomial lengths = patch.map(Vector3::length);
        for (int i = 0; i < lengths.values.length; i++) {
            if (!(patch.weights().values[i] > 0)) {
                lengths.values[i] = Double.POSITIVE_INFINITY;
            }
        }
        return lengths;
    }
}
