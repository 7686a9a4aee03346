package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.geometry.evaluation.SurfaceSearch;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The way from space to a chart, and back. It has evaluators, so unlike its chart it belongs to one thread at a time. */
final class ChartProjection {
    private static final int SEEDS = 4;

    final Chart chart;
    private final Surface surface;
    private final Function<Uv, Vector3> points;

    /** An elementary surface needs none, since it projects in closed form. */
    private final @Nullable SurfaceSearch descent;

    /** The last point for which the whole surface was searched. */
    private Vector3 searched = Vector3.ZERO;

    /** Its distance from the surface, which bounds that of its neighbours from below. */
    private double clearance;

    ChartProjection(Chart chart) {
        this.chart = chart;
        this.surface = chart.surface;
        this.points = SurfaceEvaluator.points(surface);
        this.descent = surface instanceof Elementary ? null : new SurfaceSearch(surface);
    }

    Vector3 pointAt(Uv at) {
        return points.apply(chart.inside(at));
    }

    /** Projects from a guess, and searches the whole surface only if that ends further away than expected, or is stuck at a fold. */
    Uv project(Vector3 point, @Nullable Uv guess, double expectedGap) {
        if (guess == null) {
            return search(point);
        }
        Uv local = descend(point, chart.inside(guess));
        if (!(surface instanceof Elementary)) {
            double gap = points.apply(local).distanceTo(point);
            if ((gap > expectedGap || (gap > chart.tolerances.coincident() && local.equals(chart.inside(guess))))
                    && !(clearance - point.distanceTo(searched) >= gap / 2)) {
                Uv global = search(point);
                local = points.apply(global).distanceTo(point) < gap / 2 ? global : local;
            }
        }
        return chart.near(local, guess);
    }

    /**
     * The foot that a good guess leads to in a few steps, to within an accuracy. Null if it does not, or where other ways
     * are needed: on an elementary surface, and across a seam that only the chart closes.
     */
    SurfaceSearch.@Nullable Foot settle(Vector3 point, double u, double v, double accuracy) {
        return descent == null || chart.closesSeam() ? null : descent.settle(point, u, v, accuracy);
    }

    /** A descent from the nearest node of a grid that ends on the point spares the search of the whole surface, which costs far more. */
    private Uv search(Vector3 point) {
        if (descent == null) {
            return surface.project(point);
        }
        Cancellation.check();
        Uv nearest = new Uv(
                chart.domain(Direction.U).middle(), chart.domain(Direction.V).middle());
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < SEEDS * SEEDS; i++) {
            Uv node = new Uv(seed(chart.domain(Direction.U), i / SEEDS), seed(chart.domain(Direction.V), i % SEEDS));
            double distance = points.apply(node).distanceTo(point);
            nearest = distance < least ? node : nearest;
            least = Math.min(least, distance);
        }
        Uv local = chart.inside(descend(point, nearest));
        if (points.apply(local).distanceTo(point) < chart.tolerances.onSurface()) {
            return local;
        }
        Uv global = surface.project(point);
        searched = point;
        clearance = points.apply(global).distanceTo(point);
        return global;
    }

    private static double seed(Domain domain, int index) {
        return domain.isBounded() ? domain.start() + domain.length() * (index + 0.5) / SEEDS : domain.middle();
    }

    Uv descend(Vector3 point, Uv guess) {
        return descent == null ? surface.project(point, guess) : descent.descend(point, guess);
    }
}
