package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.edit.Sampling;
import dev.knotwork.model.Edge;
import dev.knotwork.numeric.Samples;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.NurbsCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives the loops of a face as pairs of curves, one in a plane of parameters and one in space. In the plane each starts
 * at the very point where the last one ends. In space the edges keep their curves and their slight gaps, which are
 * sampled. A gross gap gets a pair of its own, and an edge that is grossly off the surface gives way to its image there.
 */
public final class Contours {
    /** A gap of this share of a loop is a feature of it, whatever the tolerance. */
    private static final double WIDEST_GAP = 0.04;

    /** The fitting of pcurves leaves this share of the tolerance to the gaps that the face has already. */
    private static final double SHARE_FOR_PCURVES = 0.5;

    /** A gap below this share of the tolerance need not be known better. */
    private static final double SLIGHT = 0.5;

    /** A loop that is only so many times as wide as its tiny edges are long would lose much of its area with them. */
    private static final double SLIVER = 10;

    private static final int LEAST_STEPS = 8;
    private static final int STEPS_PER_SPAN = 4;

    /** A side whose first samples are not all slight is sampled again, so many times as densely. */
    private static final int DENSER = 3;

    /**
     * One pair. The curve in space runs from one parameter to the other, as its pcurve does.
     *
     * @param edge the one that it stands for, if any
     * @param error of the pcurve, sampled
     * @param moved how far the curve in space is from the edge's own, sampled
     * @param stops parameters of the pcurve that separate the knots of the surface; empty if its own breaks do
     */
    public record Side(
            NurbsCurve pcurve,
            double error,
            Curve curve,
            double from,
            double to,
            @Nullable Edge edge,
            double moved,
            List<Double> stops) {
        Vector3 at(double share) {
            return curve.pointAt(share == 1 ? to : from + share * (to - from));
        }

        Side with(NurbsCurve other) {
            return new Side(other, error, curve, from, to, edge, moved, stops);
        }
    }

    /**
     * A closed loop, in the direction of its runs.
     *
     * @param gap the widest that was sampled between two sides in space, or between the two curves of one
     */
    public record Contour(List<Side> sides, double gap) {}

    private final TrimmedFace face;
    private final Function<Uv, Vector3> surface;
    private final double tolerance;
    private final double accuracy;
    private final Pcurves pcurves;
    private final KnotLines lines;

    /**
     * For one thread.
     *
     * @param map from the parameters of the face's loops to those of the plane
     * @param surface the point for parameters of the plane
     */
    public Contours(TrimmedFace face, UnaryOperator<Uv> map, Function<Uv, Vector3> surface, double tolerance) {
        this.face = face;
        this.surface = surface;
        this.lines = new KnotLines(face.surface());
        this.tolerance = tolerance;
        this.accuracy = Sampling.reachable(tolerance, face.size());
        this.pcurves = new Pcurves(face, map, Sampling.reachable(SHARE_FOR_PCURVES * tolerance, face.size()));
    }

    public Contour of(List<Run> loop) {
        List<Side> given = loop.stream().map(this::side).toList();
        List<Box> boxes = given.stream()
                .map(side -> Box.of(List.of(side.at(0), side.at(1.0 / 3), side.at(2.0 / 3), side.at(1))))
                .toList();
        double size = Box.of(boxes.stream()
                        .flatMap(box -> Stream.of(box.min(), box.max()))
                        .toList())
                .diagonal();
        Tolerances tolerances = face.tolerances().forSize(size);
        double gross = Math.min(tolerances.gross(), WIDEST_GAP * size);
        List<Side> kept = new ArrayList<>();
        double dropped = 0;
        for (int i = 0; i < given.size(); i++) {
            // A receiver takes so short an edge for a point, and so its neighbours might as well meet.
            if (given.get(i).edge == null || boxes.get(i).diagonal() > 2 * tolerances.rounding() || size == 0) {
                kept.add(given.get(i));
            } else {
                dropped += boxes.get(i).diagonal();
            }
        }
        boolean collapses = kept.isEmpty() || (dropped > tolerance && lieAlongEachOther(kept, SLIVER * dropped));
        List<Side> sides = new ArrayList<>();
        double widest = 0;
        for (Side side : joined(collapses ? given : kept, gross)) {
            double gap = gap(side);
            Side fitting = gap > Math.max(gross, accuracy) ? lifted(side, gap) : side;
            widest = Math.max(widest, gap > Math.max(gross, accuracy) ? gap(fitting) : gap);
            sides.add(fitting);
        }
        for (int i = 0; i < sides.size(); i++) {
            widest = Math.max(
                    widest,
                    sides.get(i)
                            .at(1)
                            .distanceTo(sides.get((i + 1) % sides.size()).at(0)));
        }
        return new Contour(sides, widest);
    }

    /** Whether the middle of each side is within a distance of another side. */
    private static boolean lieAlongEachOther(List<Side> sides, double distance) {
        for (int i = 0; i < sides.size(); i++) {
            Vector3 middle = sides.get(i).at(0.5);
            boolean beside = false;
            for (int j = 1; j < sides.size() && !beside; j++) {
                Side other = sides.get((i + j) % sides.size());
                double nearest = Samples.least(other::at, 0, 1, new double[0], middle::distanceTo);
                beside = other.at(nearest).distanceTo(middle) <= distance;
            }
            if (!beside) {
                return false;
            }
        }
        return true;
    }

    private Side side(Run run) {
        Cancellation.check();
        Sampling.Result fit = pcurves.of(run);
        if (run.stretch().isPresent()) {
            Arc.Stretch stretch = run.stretch().orElseThrow();
            Edge edge = stretch.use().edge();
            return new Side(
                    fit.curve(),
                    fit.error(),
                    edge.curve(),
                    stretch.from(),
                    stretch.to(),
                    edge,
                    0,
                    stops(fit.curve(), run));
        }
        Vector3 point = face.pointAt(run.start());
        Curve curve = run.curve(face, accuracy).orElseGet(() -> SplineCurve.of(NurbsCurve.bezier(point, point)));
        return new Side(fit.curve(), fit.error(), curve, 0, curve.domain().end(), null, 0, List.of());
    }

    /** Where two pcurves miss each other slightly, the less exact one gives way. Anywhere else a line joins them. */
    private List<Side> joined(List<Side> given, double gross) {
        List<Side> sides = new ArrayList<>(given);
        @Nullable Side[] bridges = new Side[sides.size()];
        for (int i = 0; i < sides.size(); i++) {
            Cancellation.check();
            int next = (i + 1) % sides.size();
            Side before = sides.get(i);
            Side after = sides.get(next);
            Vector3 end = before.pcurve.endPoint();
            Vector3 start = after.pcurve.startPoint();
            if (!end.equals(start)) {
                boolean last =
                        (before.edge == null) == (after.edge == null) ? before.error > after.error : after.edge == null;
                Side yielding = last ? before : after;
                NurbsCurve moved = withEnd(yielding.pcurve, last, last ? start : end);
                Vector3 middle = point(end.towards(start, 0.5));
                double way = point(end).distanceTo(middle) + middle.distanceTo(point(start));
                if (way <= gross && sway(yielding.pcurve, moved, last) <= 2 * way + accuracy) {
                    sides.set(last ? i : next, yielding.with(moved));
                } else {
                    bridges[i] = bridge(end, start);
                }
            }
        }
        List<Side> all = new ArrayList<>();
        for (int i = 0; i < sides.size(); i++) {
            all.add(sides.get(i));
            Side bridge = bridges[i];
            if (bridge != null) {
                all.add(bridge);
            }
        }
        return all;
    }

    private static NurbsCurve withEnd(NurbsCurve curve, boolean last, Vector3 target) {
        NurbsCurve clamped = curve.knots().isClamped()
                ? curve
                : curve.trim(curve.knots().start(), curve.knots().end());
        List<Vector3> points = new ArrayList<>(clamped.points());
        points.set(last ? points.size() - 1 : 0, target);
        NurbsCurve moved = NurbsCurve.of(clamped.knots(), points);
        return clamped.isRational() ? moved.withWeights(clamped.weights()) : moved;
    }

    /** How far moving an end moves the span beside it in space. Near a pole that is far more than the end itself moves. */
    private double sway(NurbsCurve old, NurbsCurve moved, boolean last) {
        double[] breaks = old.knots().breaks();
        double end = breaks[last ? breaks.length - 1 : 0];
        double t = end + (breaks[last ? breaks.length - 2 : 1] - end) / (old.degree() + 1);
        return point(old.pointAt(t)).distanceTo(point(moved.pointAt(t)));
    }

    /** A line in the plane, and its image. */
    private Side bridge(Vector3 from, Vector3 to) {
        return imageOf(NurbsCurve.bezier(from, to), 0, null, 0, List.of());
    }

    private Side lifted(Side side, double gap) {
        return imageOf(side.pcurve, side.error, side.edge, gap, side.stops);
    }

    private Side imageOf(NurbsCurve pcurve, double error, @Nullable Edge edge, double moved, List<Double> stops) {
        NurbsCurve image = Sampling.of(
                        t -> point(pcurve.pointAt(t)),
                        stops.isEmpty() ? pcurve.knots().breaks() : unboxed(stops),
                        Vector3::distanceTo,
                        accuracy / 2)
                .curve();
        Curve curve = image.degree() == 1 && image.startPoint().distanceTo(image.endPoint()) > accuracy
                ? TrimmedCurve.line(Label.NONE, image.startPoint(), image.endPoint())
                : SplineCurve.of(image);
        return new Side(
                pcurve, error, curve, curve.domain().start(), curve.domain().end(), edge, moved, stops);
    }

    private double gap(Side side) {
        int spans = side.pcurve.knots().breaks().length - 1;
        boolean straight = face.surface() instanceof Plane && side.pcurve.degree() == 1;
        int steps = straight ? 1 : Math.max(STEPS_PER_SPAN, LEAST_STEPS / spans);
        double rough = gap(side, steps);
        double own = rough > SLIGHT * tolerance && !straight ? gap(side, DENSER * steps) : rough;
        return side.stops.isEmpty() ? own : Math.max(own, gapAtStops(side));
    }

    private double gapAtStops(Side side) {
        double start = side.pcurve.knots().start();
        double length = side.pcurve.knots().end() - start;
        double slight = SLIGHT * SLIGHT * tolerance;
        DoubleUnaryOperator gap = s -> distance(
                side, point(side.pcurve.pointAt(s)), side.from + (s - start) / length * (side.to - side.from), slight);
        double rough = side.stops.stream().mapToDouble(gap::applyAsDouble).max().orElse(0);
        return rough > slight ? KnotLines.widest(unboxed(side.stops), gap) : rough;
    }

    /** The pcurve's breaks, with more that separate the surface's knots. Empty if no more are needed. */
    private List<Double> stops(NurbsCurve pcurve, Run run) {
        if (!lines.areSeveral()) {
            return List.of();
        }
        Arc.Stretch stretch = run.stretch().orElseThrow();
        double[] breaks = pcurve.knots().breaks();
        double pace = (stretch.to() - stretch.from()) / (breaks[breaks.length - 1] - breaks[0]);
        DoubleFunction<Uv> feet = run.path();
        double[] stops = lines.separating(breaks, s -> feet.apply(stretch.from() + (s - breaks[0]) * pace));
        return stops.length > breaks.length ? Arrays.stream(stops).boxed().toList() : List.of();
    }

    private static double[] unboxed(List<Double> stops) {
        return stops.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** The two curves keep pace, except for conics and the like, whose splines have other parameters. */
    private double gap(Side side, int steps) {
        double[] breaks = side.pcurve.knots().breaks();
        double start = breaks[0];
        double end = breaks[breaks.length - 1];
        double widest = Math.max(
                point(side.pcurve.startPoint()).distanceTo(side.at(0)),
                point(side.pcurve.endPoint()).distanceTo(side.at(1)));
        double[] samples = Samples.between(start, end, Arrays.copyOfRange(breaks, 1, breaks.length - 1), steps);
        for (int i = 1; i < samples.length - 1; i++) {
            Cancellation.check();
            Vector3 point = point(side.pcurve.pointAt(samples[i]));
            double t = side.from + (samples[i] - start) / (end - start) * (side.to - side.from);
            widest = Math.max(widest, distance(side, point, t, Math.max(widest, SLIGHT * SLIGHT * tolerance)));
        }
        return widest;
    }

    /** From a point to the curve in space, by Newton's method from a guess. The search ends once it is near enough. */
    private static double distance(Side side, Vector3 point, double guess, double enough) {
        double least = side.curve.pointAt(guess).distanceTo(point);
        double t = guess;
        for (int step = 0; step < LEAST_STEPS && least > enough; step++) {
            List<Vector3> jet = side.curve.derivativesAt(t, 1);
            double shift = point.minus(jet.get(0)).dot(jet.get(1)) / jet.get(1).dot(jet.get(1));
            if (!Double.isFinite(shift)) {
                break;
            }
            t = Math.max(Math.min(side.from, side.to), Math.min(Math.max(side.from, side.to), t + shift));
            least = Math.min(least, side.curve.pointAt(t).distanceTo(point));
        }
        return least > enough
                ? Math.min(least, side.curve.pointAt(side.curve.project(point)).distanceTo(point))
                : least;
    }

    private Vector3 point(Vector3 flat) {
        return surface.apply(new Uv(flat.x(), flat.y()));
    }
}
