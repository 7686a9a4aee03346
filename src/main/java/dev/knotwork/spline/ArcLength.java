package dev.knotwork.spline;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.numeric.GaussRule;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.spline.bounds.ErrorBudget;
import dev.knotwork.spline.bounds.Tolerance;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.Derivatives;
import dev.knotwork.spline.kernel.KnotVector;
import dev.knotwork.spline.kernel.NetTransforms;
import dev.knotwork.spline.kernel.Site;
import dev.knotwork.spline.refinement.PositiveWeights;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The lengths along a curve, to a given accuracy.
 *
 * <p>A piece's length lies between its chord and its control polygon, which settles pieces around a cusp. Those that
 * are nearly straight and evenly weighted are integrated by Gauss's rule, halved until the estimate stops changing.
 */
public final class ArcLength {
    private static final double NEARLY_STRAIGHT = 1.05;
    private static final double EVENLY_WEIGHTED = 2;
    private static final int BISECTIONS = 60;

    /** A piece is integrated over [0, 1], since the parameters within a very short span are too coarse. */
    private static final ControlNet UNIT_PIECE =
            new ControlNet(List.of(KnotVector.of(0, 0, 1)), new double[3], 3, false);

    private final ControlNet curve;
    private final double rounding;
    private final List<Stretch> stretches = new ArrayList<>();

    /** A range of parameters, with the length of the curve before it and up to its end. */
    private record Stretch(double start, double end, double before, double after) {}

    ArcLength(ControlNet net, double accuracy) {
        ControlNet positive = PositiveWeights.apply(net);
        curve = NetTransforms.translate(
                positive, positive.pointAt(positive.starts()).times(-1));
        rounding = ErrorBudget.rounding(curve).distance();
        List<BezierPatch> pieces = BezierPatch.of(curve);
        pieces.forEach(piece -> measure(piece, Tolerance.requireValid(accuracy) / (2 * pieces.size())));
    }

    private void measure(BezierPatch piece, double accuracy) {
        Cancellation.check();
        List<Vector3> points = piece.points();
        double chord = points.get(0).distanceTo(points.get(points.size() - 1));
        double polygon = IntStream.range(1, points.size())
                .mapToDouble(i -> points.get(i - 1).distanceTo(points.get(i)))
                .sum();
        double allowed = Math.max(accuracy, rounding);
        double start = piece.low[0];
        double end = piece.high[0];
        if (polygon <= allowed || !piece.canSplit(0)) {
            add(start, end, (chord + polygon) / 2);
            return;
        }
        if (polygon <= NEARLY_STRAIGHT * chord + allowed && piece.weightRatio() <= EVENLY_WEIGHTED) {
            ControlNet alone = BezierPatch.join(List.of(piece), UNIT_PIECE);
            double halves = integral(alone, 0, 0.5) + integral(alone, 0.5, 1);
            if (Math.abs(halves - integral(alone, 0, 1)) <= allowed) {
                add(start, end, Math.max(chord, Math.min(polygon, halves)));
                return;
            }
        }
        piece.halves(0).forEach(half -> measure(half, accuracy / 2));
    }

    private void add(double start, double end, double length) {
        double before = stretches.isEmpty() ? 0 : total();
        stretches.add(new Stretch(start, end, before, before + length));
    }

    private static double integral(ControlNet curve, double from, double to) {
        int span = curve.knots(0).span(from);
        return GaussRule.EIGHT.integrate(
                from,
                to,
                t -> Derivatives.ofCurve(curve, new Site(t, span), 1).get(1).length());
    }

    /** The length of the whole curve. Jumps do not count. */
    public double total() {
        return stretches.get(stretches.size() - 1).after;
    }

    /** The length from the start to a parameter. */
    public double at(double t) {
        double inside = curve.knots(0).inDomain(t);
        return within(first(stretch -> stretch.end >= inside), inside);
    }

    private double within(Stretch stretch, double t) {
        return t >= stretch.end
                ? stretch.after
                : Math.min(stretch.after, stretch.before + integral(curve, stretch.start, t));
    }

    /** The parameter at a length from the start. A length beyond either end gives that end. */
    public double parameterAt(double length) {
        if (Double.isNaN(length)) {
            throw new GeometryException("the length is NaN");
        }
        Stretch stretch = first(each -> each.after >= length);
        double low = stretch.start;
        double high = length <= stretch.before ? low : stretch.end;
        for (int step = 0; step < BISECTIONS && length < stretch.after; step++) {
            double middle = (low + high) / 2;
            if (within(stretch, middle) < length) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** The first stretch that passes a test which all later ones pass too, or else the last. */
    private Stretch first(Predicate<Stretch> test) {
        int low = 0;
        int high = stretches.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(stretches.get(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return stretches.get(low);
    }
}
