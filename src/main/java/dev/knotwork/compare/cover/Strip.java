package dev.knotwork.compare.cover;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bezier.BezierCurves;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.spline.bezier.Chord;

/**
 * A bound on the width of the strip between two pieces of curves that run side by side. They are cut at points of the
 * first and their feet on the second, until the bound of each pair is close to a gap that was seen.
 */
public final class Strip {
    /** Cutting stops when the bound is within this factor of a gap that was seen. */
    private static final double TIGHTNESS = 1.1;

    private static final int MOST_CUTS = 512;

    /** A bound for any pair of pieces, which closes in on their gap as they get short. */
    public interface Metric {
        double between(BezierPatch a, BezierPatch b);
    }

    private final Metric metric;
    private final double enough;
    private final double limit;
    private int cutsLeft = MOST_CUTS;
    private double width;
    private double seen;
    private Chord widest;

    /** A width of {@code enough} is not sharpened, and the work stops at a gap beyond the limit. */
    public Strip(BezierPatch a, BezierPatch b, Metric metric, double enough, double limit) {
        this.metric = metric;
        this.enough = Math.min(enough, limit);
        this.limit = limit;
        this.widest = new Chord(a.start(), b.start());
        double whole = metric.between(a, b);
        if (!(whole <= this.enough)) {
            see(a.start(), b.start());
            see(a.end(), b.end());
        }
        cover(a, b, whole);
    }

    private void cover(BezierPatch a, BezierPatch b, double bound) {
        Cancellation.check();
        if (bound <= Math.min(limit, Math.max(enough, TIGHTNESS * seen)) || !(seen <= limit) || --cutsLeft < 0) {
            width = Math.max(width, bound);
            return;
        }
        Vector3 middle = BezierCurves.pointAt(a, 0.5);
        double foot = BezierCurves.foot(b, middle);
        see(middle, BezierCurves.pointAt(b, foot));
        for (int half = 0; half < 2; half++) {
            BezierPatch ofA = a.part(0, half / 2.0, (half + 1) / 2.0);
            BezierPatch ofB = half == 0 ? b.part(0, 0, foot) : b.part(0, foot, 1);
            cover(ofA, ofB, metric.between(ofA, ofB));
        }
    }

    private void see(Vector3 a, Vector3 b) {
        double gap = gap(metric, a, b);
        if (!(gap <= seen)) {
            seen = gap;
            widest = new Chord(a, b);
        }
    }

    static double gap(Metric metric, Vector3 a, Vector3 b) {
        return metric.between(BezierPatch.polynomial(1, a, a), BezierPatch.polynomial(1, b, b));
    }

    /** It may be beyond the limit. */
    public double width() {
        return width;
    }

    /** From the first piece to the second, where the widest gap was seen. */
    public Chord widest() {
        return widest;
    }
}
