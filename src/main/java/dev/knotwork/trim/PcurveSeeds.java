package dev.knotwork.trim;

import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.Uv;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lets a file's pcurves choose the sheet that an edge is traced on, where a surface touches or overlaps itself. A pcurve
 * is only ever a seed for a projection, and one that does not lead to the edge is ignored.
 */
final class PcurveSeeds {
    /** Parameters that differ by less than this share of their domain are on one sheet. */
    private static final double SAME_SHEET = 1e-2;

    private PcurveSeeds() {}

    /**
     * The foot of a point of a curve.
     *
     * @param last where the edge before it ended, if there is one
     */
    static Uv foot(ChartProjection projection, Curve curve, double t, Vector3 point, @Nullable Uv last) {
        Chart chart = projection.chart;
        Tolerances tolerances = chart.tolerances;
        List<Uv> seeds = chart.surface instanceof Elementary ? List.of() : seeds(chart, curve, t);
        if (seeds.size() == 1 && projection.pointAt(seeds.get(0)).distanceTo(point) < tolerances.meeting()) {
            Uv foot = projection.descend(point, seeds.get(0));
            // No other foot can be so much nearer that it would be taken, so none is searched for.
            if (projection.pointAt(foot).distanceTo(point) <= tie(tolerances)) {
                return last == null ? chart.inside(foot) : chart.near(foot, last);
            }
        }
        Uv found = projection.project(point, last, tolerances.coincident() / EdgeTracer.STRAYED);
        return choose(projection, seeds, point, found);
    }

    @SuppressWarnings("ReferenceEquality")
    private static List<Uv> seeds(Chart chart, Curve curve, double t) {
        List<Uv> seeds = new ArrayList<>();
        for (Geometry known : curve instanceof SurfaceCurve lying ? lying.on() : List.<Geometry>of(curve)) {
            if (known instanceof Pcurve pcurve && pcurve.surface() == chart.surface) {
                seeds.add(chart.inside(pcurve.uvAt(pcurve.domain().inside(t))));
            }
        }
        return seeds;
    }

    /** What projection found stands, unless a seed leads to another sheet that is as near. */
    private static Uv choose(ChartProjection projection, List<Uv> seeds, Vector3 point, Uv found) {
        Chart chart = projection.chart;
        Uv chosen = found;
        for (Uv seed : seeds) {
            Uv foot = areOnOneSheet(chart, seed, found) ? found : projection.descend(point, seed);
            if (areOnOneSheet(chart, foot, found)) {
                return found;
            }
            chosen = isBetter(chart, point, seed, foot, found) ? chart.near(foot, found) : chosen;
        }
        return chosen;
    }

    /** A pcurve that passes through the point wins a tie. Any other must lead to a foot that is plainly nearer. */
    private static boolean isBetter(Chart chart, Vector3 point, Uv seed, Uv foot, Uv found) {
        Tolerances tolerances = chart.tolerances;
        double own = chart.pointAt(foot).distanceTo(point);
        double other = chart.pointAt(found).distanceTo(point);
        return chart.pointAt(seed).distanceTo(point) < tolerances.meeting()
                ? own <= other + tie(tolerances)
                : other > tolerances.meeting() && own < other / 2;
    }

    /** Feet whose distances differ by no more than this are equally near. */
    private static double tie(Tolerances tolerances) {
        return Math.max(tolerances.coincident(), tolerances.allowedGap());
    }

    private static boolean areOnOneSheet(Chart chart, Uv one, Uv other) {
        return areOnOneSheet(chart, one, other, SAME_SHEET);
    }

    /** Whether the parameters differ by no more than a share of their domains. */
    static boolean areOnOneSheet(Chart chart, Uv one, Uv other, double share) {
        Uv near = chart.near(one, other);
        for (Direction direction : Direction.values()) {
            Domain domain = chart.domain(direction);
            if (domain.isBounded() && Math.abs(near.get(direction) - other.get(direction)) > share * domain.length()) {
                return false;
            }
        }
        return true;
    }
}
