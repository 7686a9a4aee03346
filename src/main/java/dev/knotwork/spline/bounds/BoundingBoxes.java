package dev.knotwork.spline.bounds;

import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.spline.bezier.Maximum;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.refinement.PositiveWeights;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/** Boxes around a spline. */
public final class BoundingBoxes {
    private BoundingBoxes() {}

    public static Box hull(ControlNet net) {
        return Box.of(PositiveWeights.apply(net).points());
    }

    /** Holds the spline, and each side is within the accuracy of touching it. */
    public static Box tight(ControlNet net, double accuracy) {
        List<BezierPatch> patches = BezierPatch.of(PositiveWeights.apply(net));
        double allowed = Math.max(
                Tolerance.requireValid(accuracy), ErrorBudget.rounding(net).distance());
        ToDoubleFunction<Vector3> reach = direction -> Maximum.over(
                        patches, patch -> patch.map(direction::dot), (bound, reached) -> bound - reached <= allowed)
                .bound();
        return ofReach(reach);
    }

    /** The box of a shape that reaches so far in each direction. */
    public static Box ofReach(ToDoubleFunction<Vector3> reach) {
        DoubleFunction<Vector3> corner = sign -> new Vector3(
                        reach.applyAsDouble(Vector3.X.times(sign)),
                        reach.applyAsDouble(Vector3.Y.times(sign)),
                        reach.applyAsDouble(Vector3.Z.times(sign)))
                .times(sign);
        return new Box(corner.apply(-1), corner.apply(1));
    }
}
