package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.Knots;
import java.util.ArrayList;
import java.util.List;

/** Finds where a spline that overlaps itself, as that of a thread does, passes through a point. */
final class Sheets {
    /** A turn takes at least three control points, so with one seed for each, every turn gets some. This bounds the cost. */
    private static final int MOST_SEEDS = 1024;

    private Sheets() {}

    /** One foot on each sheet that was found within a distance of the point. */
    static List<Uv> through(Chart chart, SplineSurface spline, Vector3 point, double reach) {
        ChartProjection projection = new ChartProjection(chart);
        Uv known = spline.project(point);
        List<Uv> feet = new ArrayList<>(List.of(known));
        for (Direction direction : Direction.values()) {
            Knots knots = spline.nurbs().knots(direction);
            int seeds = Math.min(MOST_SEEDS, knots.pointCount());
            double length = knots.end() - knots.start();
            for (int i = 0; i <= seeds; i++) {
                Cancellation.check();
                Uv seed = Uv.of(direction, knots.start() + length * i / seeds, known.get(direction.other()));
                Uv foot = projection.project(point, seed, Double.POSITIVE_INFINITY);
                if (chart.pointAt(foot).distanceTo(point) < reach
                        && feet.stream()
                                .noneMatch(other -> PcurveSeeds.areOnOneSheet(chart, foot, other, 0.5 / seeds))) {
                    feet.add(foot);
                }
            }
        }
        return feet;
    }
}
