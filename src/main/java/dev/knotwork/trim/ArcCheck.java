package dev.knotwork.trim;

import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.evaluation.SurfaceSearch.Foot;
import dev.knotwork.space.Vector3;

/** Compares samples of arcs with the projection of their edge, and logs the gaps of those arcs that are kept. */
final class ArcCheck {
    /** A sample keeps this share of an arc from its end, where a pole or a seam may leave the parameters open. */
    static final double NEAR_END = 0.005;

    /** Following a projection more closely than this share of the edge's distance from the surface gains nothing. */
    private static final double SHARE_OF_GAP = 1e-3;

    /** Evaluating and projecting lose up to so many units in the last place. */
    private static final double ROUNDING = 100;

    private final ChartProjection projection;
    private final RepairLog log;

    /** How closely arcs follow the projection, in space. */
    final double accuracy;

    /** A step of a projection that is this short is the last. */
    final double settled;

    /** How far away the surface has its origin. On a cylinder of a huge radius, that sets the rounding. */
    private final double reach;

    private double widestGap;
    private double widestMiss;
    private double stray;

    ArcCheck(ChartProjection projection, RepairLog log, boolean closely) {
        Chart chart = projection.chart;
        this.projection = projection;
        this.log = log;
        this.reach = chart.surface instanceof Elementary surface
                ? surface.frame().origin().length()
                : 0;
        this.accuracy = chart.surface instanceof Elementary
                ? chart.tolerances.elementaryTracing()
                : closely ? chart.tolerances.closeTracing() : chart.tolerances.freeformTracing();
        this.settled = accuracy / 4;
    }

    /** Forgets the samples so far. */
    void begin() {
        widestGap = 0;
        widestMiss = 0;
        stray = 0;
    }

    /**
     * Whether some parameters are near enough to the foot of a point.
     *
     * @param guess parameters near that foot, on its sheet
     */
    boolean passes(Vector3 point, Uv at, Uv guess, double expectedGap) {
        Foot foot = projection.settle(point, at.u(), at.v(), settled);
        double gap;
        double miss;
        if (foot != null && foot.gap() <= expectedGap && foot.moved() <= allowed(point, foot.gap())) {
            gap = foot.gap();
            miss = foot.moved();
        } else {
            Vector3 projected = projection.pointAt(projection.project(point, guess, expectedGap));
            gap = projected.distanceTo(point);
            miss = projection.pointAt(at).distanceTo(projected);
        }
        widestGap = Math.max(widestGap, gap);
        widestMiss = Math.max(widestMiss, miss);
        if (miss <= allowed(point, gap)) {
            return true;
        }
        stray = Math.max(stray, miss);
        return false;
    }

    /** The most by which an arc may miss the foot of a point that is this far from the surface. */
    double allowed(Vector3 point, double gap) {
        return accuracy + SHARE_OF_GAP * gap + ROUNDING * Math.ulp(point.length() + reach);
    }

    /** Logs what the samples showed. */
    void keep() {
        log.strayed(stray);
        log.measured(Repair.Kind.EDGE_OFF_SURFACE, widestGap);
        log.measured(Repair.Kind.ROUGH_EDGE, widestMiss);
    }
}
