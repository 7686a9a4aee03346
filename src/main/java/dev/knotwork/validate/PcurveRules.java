package dev.knotwork.validate;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Units;
import dev.knotwork.numeric.Samples;
import dev.knotwork.space.Box;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import dev.knotwork.text.Lengths;
import dev.knotwork.trim.EdgeRange;
import dev.knotwork.trim.PcurveLimits;
import java.util.Arrays;
import java.util.List;

/**
 * Checks that each pcurve of an edge follows that edge. A layout ignores a pcurve that does not, but other programs trust
 * it. Many files give a pcurve another parameterisation than its edge, so only its points count.
 */
final class PcurveRules {
    private static final String RULE = PcurveLimits.RULE;

    /** The fewest steps along an edge, and for each span of it or of its pcurve. */
    private static final int STEPS = 8;

    private static final int STEPS_PER_SPAN = 2;

    private record Miss(Vector3 point, double gap, double excess) {}

    private final Units units;
    private final double size;
    private final Findings found;

    /** The size is that of the part. */
    PcurveRules(Units units, double size, Findings found) {
        this.units = units;
        this.size = size;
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
        int wanted = Math.max(STEPS, STEPS_PER_SPAN * spansOf(pcurve.curve()));
        int steps = Math.max(STEPS_PER_SPAN, wanted / (breaks.length + 1));
        double[] samples = Samples.between(range.low(), range.high(), breaks, steps);
        List<Vector3> points =
                Arrays.stream(samples).mapToObj(edge.curve()::pointAt).toList();
        PcurveLimits limits = PcurveLimits.of(units, size, Box.of(points).diagonal());
        double gross = limits.notable();
        double wrong = limits.wrong();
        Miss worst = new Miss(Vector3.ZERO, 0, 0);
        double reached = Double.NaN;
        for (int i = 0; i < samples.length; i++) {
            Cancellation.check();
            Vector3 point = points.get(i);
            double enough = Math.max(gross, worst.excess);
            if (distance(point, pcurve, pcurve.domain().inside(samples[i])) <= enough) {
                continue;
            }
            reached = Double.isNaN(reached) ? reached : descend(point, pcurve, reached);
            if (!Double.isNaN(reached) && distance(point, pcurve, reached) <= enough) {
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

    private static int spansOf(Curve curve) {
        Domain domain = curve.domain();
        return domain.isBounded() ? curve.breaksWithin(domain.start(), domain.end()).length + 1 : 1;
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
