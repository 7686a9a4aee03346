package dev.knotwork.spline;

import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/** Boxes around a spline. */
final class Extent {
    private Extent() {}

    static Box hull(Net net) {
        return Box.of(PositiveWeights.apply(net).points());
    }

    /** Holds the spline, and each side is within the accuracy of touching it. */
    static Box tight(Net net, double accuracy) {
        List<Patch> patches = Patch.of(PositiveWeights.apply(net));
        double allowed = Math.max(
                ToleranceException.requireNotNegative(accuracy),
                Slack.rounding(net).distance());
        ToDoubleFunction<Vector3> reach = direction -> Maximum.over(
                        patches, patch -> patch.map(direction::dot), (bound, reached) -> bound - reached <= allowed)
                .bound();
        DoubleFunction<Vector3> corner = sign -> new Vector3(
                        reach.applyAsDouble(Vector3.X.times(sign)),
                        reach.applyAsDouble(Vector3.Y.times(sign)),
                        reach.applyAsDouble(Vector3.Z.times(sign)))
                .times(sign);
        return new Box(corner.apply(-1), corner.apply(1));
    }
}
