package dev.knotwork.iges.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.CompositeCurve.Segment;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.numeric.Samples;
import dev.knotwork.space.Vector3;
import java.util.List;

/** What some curves in a parameter plane trace in space. It is quick for points that follow each other along that. */
final class Trace {
    private static final int NEWTON_STEPS = 6;

    /** The share of a curve's range over which its tangent is taken. */
    private static final double CHORD = 1e-7;

    private final Parametric surface;
    private final List<Curve> curves;

    /** The foot of the point before. */
    private int current;

    private double reached;

    Trace(Parametric surface, List<Segment> flat) {
        this.surface = surface;
        this.curves = flat.stream().map(Segment::curve).toList();
        this.reached = curves.get(0).domain().start();
    }

    /** The distance to a point. The search ends at the first foot that is near enough, and then gives that of the foot. */
    double distance(Vector3 point, double enough) {
        int from = current;
        double least = descend(point, from, reached, enough);
        for (int step : new int[] {1, -1, 0}) {
            int index = Math.floorMod(from + step, curves.size());
            Domain domain = curves.get(index).domain();
            for (double t : new double[] {domain.start(), domain.end()}) {
                least = least <= enough ? least : Math.min(least, descend(point, index, t, enough));
            }
        }
        // The nearest curves in the chain come first, on both sides in turn.
        for (int i = 0; i < curves.size() && least > enough; i++) {
            Cancellation.check();
            int index = Math.floorMod(from + (i % 2 == 0 ? -i / 2 : i / 2 + 1), curves.size());
            Curve curve = curves.get(index);
            Domain domain = curve.domain();
            double t = Samples.least(
                    each -> pointAt(curve, each),
                    domain.start(),
                    domain.end(),
                    curve.breaksWithin(domain.start(), domain.end()),
                    point::distanceTo);
            double found = pointAt(curve, t).distanceTo(point);
            if (found <= least) {
                least = found;
                current = index;
                reached = t;
            }
        }
        return least;
    }

    private Vector3 pointAt(Curve curve, double t) {
        return surface.pointAt(curve.pointAt(t));
    }

    /** The least distance on a few Gauss-Newton steps along one curve. */
    private double descend(Vector3 point, int index, double from, double enough) {
        Curve curve = curves.get(index);
        Domain domain = curve.domain();
        double least = Double.POSITIVE_INFINITY;
        double t = from;
        for (int step = 0; step < NEWTON_STEPS && Double.isFinite(t); step++) {
            Vector3 at = pointAt(curve, t);
            least = Math.min(least, at.distanceTo(point));
            if (least <= enough) {
                current = index;
                reached = t;
                break;
            }
            double h = (t < domain.middle() ? CHORD : -CHORD) * domain.length();
            Vector3 chord = pointAt(curve, t + h).minus(at);
            t = domain.inside(t + h * point.minus(at).dot(chord) / chord.dot(chord));
        }
        return least;
    }
}
