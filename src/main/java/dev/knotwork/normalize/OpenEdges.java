package dev.knotwork.normalize;

import dev.knotwork.concurrent.Parallel;
import dev.knotwork.geometry.Label;
import dev.knotwork.model.edit.Tally;
import dev.knotwork.numeric.BoxTree;
import dev.knotwork.space.Vector3;
import dev.knotwork.text.Lengths;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reports the edges that sewing left open, each with its gap. */
final class OpenEdges {
    private OpenEdges() {}

    /** An edge's gap is the furthest that it gets from the open edges of other faces. Lengths are in a unit of so many millimetres. */
    static void report(List<Border> borders, Function<Border, Label> names, double limit, double unit, Tally report) {
        BoxTree<Border> tree = BoxTree.of(borders, border -> border.path().box());
        Parallel.forEach(borders, border -> {
            double gap = furthest(DoubleStream.of(0, 0.5, 1).mapToObj(border.path()::at), border, tree);
            if (gap <= limit) {
                // What kept it open may be a notch in any of its spans.
                Stream<Vector3> points = Arrays.stream(border.path().samples())
                        .mapToObj(border.edge().curve()::pointAt);
                gap = Math.max(gap, furthest(points, border, tree));
            }
            report.warnOne(
                    "open edge",
                    names.apply(border),
                    "the edge through " + border.path().at(0.5).times(unit).rounded() + " is left open; "
                            + (Double.isFinite(gap)
                                    ? "its gap is " + Lengths.roundedUp(gap * unit)
                                            + (gap <= limit ? ", but no edge matches it" : "")
                                    : "no other face has an open edge"));
        });
    }

    private static double furthest(Stream<Vector3> points, Border border, BoxTree<Border> tree) {
        return points.mapToDouble(point -> tree.least(
                        point,
                        Double.POSITIVE_INFINITY,
                        0,
                        (other, best) -> other.face() == border.face()
                                ? best
                                : other.path().distanceTo(point)))
                .max()
                .orElseThrow();
    }
}
