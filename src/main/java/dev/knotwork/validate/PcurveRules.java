package dev.knotwork.validate;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Units;
import dev.knotwork.numeric.Samples;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import dev.knotwork.text.Lengths;
import dev.knotwork.trim.EdgeRange;
import java.util.List;

/**
 * Checks that each pcurve of an edge follows that edge. A layout ignores a pcurve that does not, but other programs trust
 * it. Many files give a pcurve another parameterisation than its edge, so only its points count.
 */
final class PcurveRules {
    private static final String RULE = "pcurve off its edge";

    /** The fewest steps along an edge, and in each of its spans. */
    private static final int STEPS = 8;

    private static final int STEPS_PER_SPAN = 2;

    private record Miss(Vector3 point, double gap, double excess) {}

    private final Units units;
    private final double gross;
    private final double wrong;
    private final Findings found;

    /**
     * Sets the limits. The curve in space defines an edge, so exporters take less care of its pcurves.
     *
     * @param gross the gap beyond which a pcurve is worth a warning
     * @param wrong the gap that no carelessness explains, beyond which it is an error
     */
    PcurveRules(Units units, double gross, double wrong, Findings found) {
        this.units = units;
        this.gross = gross;
        this.wrong = wrong;
        this.found = found;
    }

    void check(Edge edge) {
        Curve curve = edge.curve();
        while (curve instanceof TrimmedCurve trimmed) {
            curve = trimmed.basis();
        }
        if (curve instanceof SurfaceCurve lying) {
            for (Geometry known : lying.on()) {
                if (known instanceof Pcurve pcurve) {
                    try {
                        check(edge, pcurve);
                    } catch (GeometryException e) {
                        found.add(false, RULE, "could not be held against its edge: " + e.getMessage(), pcurve, edge);
                    }
                }
            }
        }
    }

    private void check(Edge edge, Pcurve pcurve) {
        EdgeRange range = EdgeRange.of(edge, units, false);
        double[] breaks = edge.curve().breaksWithin(range.low(), range.high());
        int steps = Math.max(STEPS_PER_SPAN, STEPS / (breaks.length + 1));
        double[] samples = Samples.between(range.low(), range.high(), breaks, steps);
        Miss worst = new Miss(Vector3.ZERO, 0, 0);
        double reached = Double.NaN;
        for (double t : samples) {
            Cancellation.check();
            Vector3 point = edge.curve().pointAt(t);
            if (distance(point, pcurve, pcurve.domain().inside(t)) <= gross) {
                continue;
            }
            reached = Double.isNaN(reached) ? reached : descend(point, pcurve, reached);
            if (!Double.isNaN(reached) && distance(point, pcurve, reached) <= gross) {
                continue;
            }
            reached = pcurve.project(point);
            double gap = distance(point, pcurve, reached);
            // No pcurve can come nearer to the edge than its surface does, and that gap has a rule of its own.
            Surface surface = pcurve.surface();
            double excess = gap <= gross
                    ? 0
                    : gap - surface.pointAt(surface.project(point)).distanceTo(point);
            if (excess > worst.excess) {
                worst = new Miss(point, gap, excess);
            }
            if (excess > wrong) {
                break;
            }
        }
        if (worst.excess > gross) {
            double unit = units.length().millimetres();
            found.add(
                    worst.excess > wrong,
                    RULE,
                    ("is " + Lengths.rounded(worst.gap * unit) + " from its edge "
                                            + edge.label().source())
                                    .strip()
                            + " at " + worst.point.times(unit).rounded() + "; the tolerance is "
                            + Lengths.rounded(units.tolerance() * unit),
                    pcurve,
                    edge.curve(),
                    edge);
        }
    }

    private static double distance(Vector3 point, Pcurve pcurve, double t) {
        return pcurve.pointAt(t).distanceTo(point);
    }

    /** A few Gauss-Newton steps from the foot of the sample before, which spare most searches of the whole pcurve. */
    private static double descend(Vector3 point, Pcurve pcurve, double from) {
        double t = from;
        for (int step = 0; step < STEPS; step++) {
            List<Vector3> d = pcurve.derivativesAt(t, 1);
            double way = point.minus(d.get(0)).dot(d.get(1)) / d.get(1).dot(d.get(1));
            t = Double.isFinite(way) ? pcurve.domain().inside(t + way) : t;
        }
        return t;
    }
}
