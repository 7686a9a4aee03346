package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.evaluation.CurveEvaluator;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.numeric.AdaptiveSubdivision;
import dev.knotwork.numeric.Samples;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Projects edges into a chart as polynomial arcs.
 *
 * <p>Lines and circles mostly have the closed forms of {@link PlaneArcs} and {@link Isolines}, and {@link ArcFitter} follows
 * the rest. Tracing starts in the middle of an edge, because at an end a pole or a seam may leave the parameters open.
 */
final class EdgeTracer {
    /** A point that is this many times as far from the surface as its edge's middle may have strayed to another sheet. */
    static final double STRAYED = 10;

    /** A pole or a break within this share of an edge's range from an end is not worth an arc of its own. */
    private static final double END_MARGIN = 1e-4;

    /** At this many times the distance by which an edge misses a pole, its bearing from the pole is good to a few degrees. */
    private static final double CLEAR_OF_POLE = 16;

    /** No more than this share of an edge is replaced by a straight way to a pole. */
    private static final double LONGEST_APPROACH = 0.25;

    /** Arcs whose ends differ by less than this share of the domain are on one sheet. */
    private static final double JUMP = 1e-5;

    /** An edge is followed in so many steps at least, in all and in each span, so that none is near half a turn. */
    private static final int LEAST_STEPS = 64;

    private static final int STEPS_IN_SPAN = 4;

    private final Chart chart;
    private final ChartProjection projection;
    private final RepairLog log;
    private final ArcCheck check;

    private @Nullable Uv last;
    private boolean continues;

    /** An edge, or its part between two poles, with its ends in space. */
    record Trace(UvLoop arcs, Vector3 start, Vector3 end) {}

    EdgeTracer(Chart chart, RepairLog log, boolean closely) {
        this.log = log;
        this.chart = chart;
        this.projection = new ChartProjection(chart);
        this.check = new ArcCheck(projection, log, closely);
    }

    /** From here on each edge goes on where the last one ended, and the first starts at these parameters. */
    void continueFrom(Uv start) {
        last = start;
        continues = true;
    }

    /** Near a pole that an end misses slightly, the edge's projection swings round it, so the last stretch is taken straight. */
    List<Trace> trace(EdgeUse use, EdgeRange range) {
        Curve curve = use.edge().curve();
        if (chart.poles.isEmpty()) {
            return List.of(traceBetween(use, range.from(), range.to()));
        }
        double from = shortOfPole(curve, range.from(), range.to());
        double to = shortOfPole(curve, range.to(), range.from());
        List<Trace> traces = betweenPoles(use, new EdgeRange(from, to, range.guessed()));
        if (from != range.from()) {
            Trace first = traces.get(0);
            List<Arc> arcs = new ArrayList<>(first.arcs.arcs());
            arcs.add(
                    0,
                    approach(new Arc.Stretch(use.reversed(), from, range.from()), first.arcs.start())
                            .reversed());
            traces.set(0, new Trace(new UvLoop(arcs), curve.pointAt(range.from()), first.end));
        }
        if (to != range.to()) {
            Trace closing = traces.remove(traces.size() - 1);
            List<Arc> arcs = new ArrayList<>(closing.arcs.arcs());
            arcs.add(approach(new Arc.Stretch(use, to, range.to()), closing.arcs.end()));
            traces.add(new Trace(new UvLoop(arcs), closing.start, curve.pointAt(range.to())));
        }
        return traces;
    }

    /** Where the straight way to a pole starts; the end itself, unless that misses a pole slightly. */
    private double shortOfPole(Curve curve, double end, double otherEnd) {
        Vector3 point = curve.pointAt(end);
        Optional<Chart.Pole> found = chart.poleAt(point);
        Vector3 pole = found.isPresent() ? found.get().point() : point;
        double miss = pole.distanceTo(point);
        if (miss < chart.tolerances.coincident()) {
            return end;
        }
        double share = END_MARGIN;
        while (share < LONGEST_APPROACH
                && curve.pointAt(end + share * (otherEnd - end)).distanceTo(pole) < CLEAR_OF_POLE * miss) {
            share = Math.min(LONGEST_APPROACH, 2 * share);
        }
        return end + share * (otherEnd - end);
    }

    /** The straight way from some parameters to the pole at which a stretch ends. */
    private Arc approach(Arc.Stretch stretch, Uv from) {
        Vector3 end = stretch.use().edge().curve().pointAt(stretch.to());
        Chart.Pole pole = chart.poleAt(end).orElseThrow();
        Direction fixed = pole.fixed();
        Uv to = Uv.of(fixed, chart.domain(fixed).nearest(pole.value(), from.get(fixed)), from.get(fixed.other()));
        log.measured(Repair.Kind.EDGE_OFF_SURFACE, end.distanceTo(pole.point()));
        return Arc.line(stretch, from, to);
    }

    private List<Trace> betweenPoles(EdgeUse use, EdgeRange range) {
        Curve curve = use.edge().curve();
        double margin = END_MARGIN * (range.high() - range.low());
        double[] atPoles = {};
        for (Chart.Pole pole : chart.poles) {
            double t = curve.domain().nearest(curve.project(pole.point()), (range.from() + range.to()) / 2);
            if (t > range.low() + margin
                    && t < range.high() - margin
                    && Arrays.binarySearch(atPoles, t) < 0
                    && curve.pointAt(t).distanceTo(pole.point()) < chart.tolerances.coincident()) {
                atPoles = Arrays.copyOf(atPoles, atPoles.length + 1);
                atPoles[atPoles.length - 1] = t;
                Arrays.sort(atPoles);
            }
        }
        double[] stops = between(range.from(), range.to(), atPoles);
        List<Trace> traces = new ArrayList<>();
        for (int i = 1; i < stops.length; i++) {
            traces.add(traceBetween(use, stops[i - 1], stops[i]));
        }
        return traces;
    }

    /** The two ends and some ascending parameters between them, in the order from one end to the other. */
    private static double[] between(double from, double to, double[] inner) {
        double[] stops = new double[inner.length + 2];
        stops[0] = from;
        for (int i = 0; i < inner.length; i++) {
            stops[i + 1] = inner[from <= to ? i : inner.length - 1 - i];
        }
        stops[inner.length + 1] = to;
        return stops;
    }

    private Trace traceBetween(EdgeUse use, double from, double to) {
        Curve basis = Isolines.basisOf(use.edge().curve());
        DoubleFunction<Vector3> curve = CurveEvaluator.points(use.edge().curve());
        List<Arc> arcs = chart.surface instanceof Plane plane && PlaneArcs.hasForm(basis, plane)
                ? new PlaneArcs(plane, log, check.accuracy).of(use, basis, from, to)
                : fromMiddle(use, basis, curve, from, to);
        for (int i = 1; i < arcs.size(); i++) {
            join(arcs.get(i - 1), arcs.get(i));
        }
        return new Trace(new UvLoop(arcs), curve.apply(from), curve.apply(to));
    }

    /** Makes two arcs meet halfway between their ends. If the projection jumped between them, that leaves both sheets. */
    private void join(Arc before, Arc after) {
        Uv end = before.end();
        Uv start = after.start();
        for (int axis = 0; axis < 2; axis++) {
            double[] first = before.points[axis];
            double[] second = after.points[axis];
            second[0] = (first[first.length - 1] + second[0]) / 2;
            first[first.length - 1] = second[0];
        }
        if (Math.abs(end.u() - start.u()) > JUMP * chart.domain(Direction.U).length()
                || Math.abs(end.v() - start.v())
                        > JUMP * chart.domain(Direction.V).length()) {
            Vector3 joint = projection.pointAt(after.start());
            double miss = joint.distanceToSegment(projection.pointAt(end), projection.pointAt(start));
            if (miss > chart.tolerances.gross()) {
                log.strayed(miss);
                log.measured(Repair.Kind.ROUGH_EDGE, miss);
            }
        }
    }

    private List<Arc> fromMiddle(EdgeUse use, Curve basis, DoubleFunction<Vector3> curve, double from, double to) {
        double middle = (from + to) / 2;
        Vector3 point = curve.apply(middle);
        Uv seed = continues
                ? followed(use.edge().curve(), from, middle)
                : PcurveSeeds.foot(projection, use.edge().curve(), middle, point, last);
        double expectedGap =
                chart.tolerances.careless() + STRAYED * projection.pointAt(seed).distanceTo(point);
        double[] backwards = stops(use.edge().curve(), curve, middle, from);
        double[] forwards = stops(use.edge().curve(), curve, middle, to);
        List<Arc> arcs = new Isolines(projection, check)
                .of(use, basis, curve, joined(backwards, forwards), middle, seed, expectedGap);
        if (!arcs.isEmpty()) {
            last = arcs.get(arcs.size() - 1).at(ArcFitter.NODES[ArcFitter.NODES.length - 1]);
            return arcs;
        }
        List<Arc> back = new ArcFitter(projection, check, use.reversed(), curve, expectedGap).through(backwards, seed);
        arcs = new ArrayList<>(new UvLoop(back).reversed().arcs());
        ArcFitter onwards = new ArcFitter(projection, check, use, curve, expectedGap);
        arcs.addAll(onwards.through(forwards, seed));
        last = onwards.lastFoot();
        return arcs;
    }

    /** The stops of two ways from one place, from the end of the first to that of the second. */
    private static double[] joined(double[] backwards, double[] forwards) {
        double[] stops = new double[backwards.length + forwards.length - 1];
        for (int i = 0; i < backwards.length; i++) {
            stops[i] = backwards[backwards.length - 1 - i];
        }
        System.arraycopy(forwards, 0, stops, backwards.length - 1, forwards.length);
        return stops;
    }

    /** The foot of a point of a curve, reached in small steps from the last foot, and so on the same sheet. */
    private Uv followed(Curve curve, double from, double to) {
        double[] stops = between(from, to, curve.breaksWithin(Math.min(from, to), Math.max(from, to)));
        int steps = Math.max(STEPS_IN_SPAN, LEAST_STEPS / (stops.length - 1));
        Uv foot = projection.project(curve.pointAt(from), last, Double.POSITIVE_INFINITY);
        for (int i = 1; i < stops.length; i++) {
            Cancellation.check();
            for (int step = 1; step <= steps; step++) {
                Vector3 point = curve.pointAt(stops[i - 1] + (stops[i] - stops[i - 1]) * step / steps);
                foot = projection.project(point, foot, Double.POSITIVE_INFINITY);
            }
        }
        return foot;
    }

    /** The parameters at which arcs must end, on the way from one to another. */
    private double[] stops(Curve edge, DoubleFunction<Vector3> curve, double from, double to) {
        double low = Math.min(from, to);
        double high = Math.max(from, to);
        double margin = END_MARGIN * (high - low);
        double[] breaks = edge.breaksWithin(low, high);
        double first = isPlain(curve, low, low + margin, breaks) ? low + margin : low;
        double end = isPlain(curve, high - margin, high, breaks) ? high - margin : high;
        return between(from, to, AdaptiveSubdivision.breaksWithin(breaks, first, end));
    }

    /** Whether the spans within a short range of parameters keep to its chord, so that they hide no notch. */
    private boolean isPlain(DoubleFunction<Vector3> curve, double from, double to, double[] breaks) {
        double[] within = AdaptiveSubdivision.breaksWithin(breaks, from, to);
        if (within.length == 0) {
            return true;
        }
        Vector3 start = curve.apply(from);
        Vector3 end = curve.apply(to);
        if (!(start.distanceTo(end) <= chart.tolerances.careless())) {
            return false;
        }
        for (double t : Samples.between(from, to, within, ArcFitter.NODES.length)) {
            if (!(curve.apply(t).distanceToSegment(start, end) <= chart.tolerances.freeformTracing())) {
                return false;
            }
        }
        return true;
    }
}
