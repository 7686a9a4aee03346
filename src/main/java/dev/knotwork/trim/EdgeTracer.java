package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.evaluation.CurveEvaluator;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.numeric.AdaptiveSubdivision;
import dev.knotwork.numeric.Samples;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.basis.BezierInterpolator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Projects edges into a chart as polynomial arcs.
 *
 * <p>Each arc interpolates projections at Gauss nodes, and is halved until it agrees with the projection between them.
 * No node is at an end, and tracing starts in the middle, because at an end a pole or a seam may leave the parameters open.
 */
final class EdgeTracer {
    private static final BezierInterpolator INTERPOLATOR = BezierInterpolator.GAUSS_SEPTIC;
    private static final double[] NODES = INTERPOLATOR.nodes();

    private static final double[] CHECKS = {0.005, 0.5, 0.995};

    private static final int FREEFORM_HALVINGS = 7;

    /** An edge that passes close by a pole turns within a small share of its length. */
    private static final int ELEMENTARY_HALVINGS = 14;

    /** A point that is this many times as far from the surface as its edge's middle may have strayed to another sheet. */
    private static final double STRAYED = 10;

    /** A pole or a break within this share of an edge's range from an end is not worth an arc of its own. */
    private static final double END_MARGIN = 1e-4;

    /** At this many times the distance by which an edge misses a pole, its bearing from the pole is good to a few degrees. */
    private static final double CLEAR_OF_POLE = 16;

    /** No more than this share of an edge is replaced by a straight way to a pole. */
    private static final double LONGEST_APPROACH = 0.25;

    /** Following a projection more closely than this share of the edge's distance from the surface gains nothing. */
    private static final double SHARE_OF_GAP = 1e-3;

    /** An edge is followed in so many steps at least, in all and in each span, so that none is near half a turn. */
    private static final int LEAST_STEPS = 64;

    private static final int STEPS_IN_SPAN = 4;

    private final Chart chart;
    private final ChartProjection projection;
    private final RepairLog log;
    private final double accuracy;

    /** How far away the surface has its origin. On a cylinder of a huge radius, that sets the rounding. */
    private final double reach;

    private @Nullable Uv last;
    private double expectedGap;
    private boolean continues;

    /** An edge, or its part between two poles, with its ends in space. */
    record Trace(UvLoop arcs, Vector3 start, Vector3 end) {}

    EdgeTracer(Chart chart, RepairLog log, boolean closely) {
        this.log = log;
        this.chart = chart;
        this.projection = new ChartProjection(chart);
        this.reach = chart.surface instanceof Elementary surface
                ? surface.frame().origin().length()
                : 0;
        this.accuracy = chart.surface instanceof Elementary
                ? chart.tolerances.elementaryTracing()
                : closely ? chart.tolerances.closeTracing() : chart.tolerances.freeformTracing();
    }

    /** From here on each edge goes on where the last one ended, and the first starts at these parameters. */
    void continueFrom(Uv start) {
        last = start;
        continues = true;
    }

    /** Near a pole that an end misses slightly, the edge's projection swings round it, so the last stretch is taken straight. */
    List<Trace> trace(EdgeUse use, EdgeRange range) {
        Curve curve = use.edge().curve();
        double from = shortOfPole(curve, range.from(), range.to());
        double to = shortOfPole(curve, range.to(), range.from());
        List<Trace> traces = new ArrayList<>(betweenPoles(use, new EdgeRange(from, to, range.guessed())));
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
        if (chart.poles.isEmpty()) {
            return end;
        }
        Vector3 point = curve.pointAt(end);
        Vector3 pole = chart.poleAt(point).map(Chart.Pole::point).orElse(point);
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
        return straight(stretch, from, to);
    }

    private static Arc straight(Arc.Stretch stretch, Uv from, Uv to) {
        return new Arc(Arc.Kind.EDGE, stretch, new double[] {from.u(), to.u()}, new double[] {from.v(), to.v()});
    }

    private List<Trace> betweenPoles(EdgeUse use, EdgeRange range) {
        Curve curve = use.edge().curve();
        double margin = END_MARGIN * (range.high() - range.low());
        DoubleStream atPoles = chart.poles.stream()
                .flatMapToDouble(pole -> DoubleStream.of(
                                curve.domain().nearest(curve.project(pole.point()), (range.from() + range.to()) / 2))
                        .filter(t -> t > range.low() + margin && t < range.high() - margin)
                        .filter(t -> curve.pointAt(t).distanceTo(pole.point()) < chart.tolerances.coincident()));
        double[] stops = between(range.from(), range.to(), atPoles.distinct().toArray());
        return IntStream.range(1, stops.length)
                .mapToObj(i -> new Trace(
                        run(use, stops[i - 1], stops[i]), curve.pointAt(stops[i - 1]), curve.pointAt(stops[i])))
                .toList();
    }

    /** The two ends and some parameters between them, in the order from one to the other. */
    private static double[] between(double from, double to, double[] inner) {
        if (inner.length == 0) {
            return new double[] {from, to};
        }
        double sign = from <= to ? 1 : -1;
        return DoubleStream.concat(DoubleStream.of(from, to), Arrays.stream(inner))
                .map(t -> sign * t)
                .sorted()
                .map(t -> sign * t)
                .toArray();
    }

    private UvLoop run(EdgeUse use, double from, double to) {
        Curve curve = use.edge().curve();
        if (chart.surface instanceof Plane plane && curve instanceof Line) {
            return new UvLoop(List.of(straight(
                    new Arc.Stretch(use, from, to), foot(plane, curve.pointAt(from)), foot(plane, curve.pointAt(to)))));
        }
        double middle = (from + to) / 2;
        Vector3 point = curve.pointAt(middle);
        Uv seed = continues
                ? followed(curve, from, middle)
                : PcurveSeeds.choose(
                        chart,
                        curve,
                        middle,
                        point,
                        projection.project(point, last, chart.tolerances.coincident() / STRAYED));
        expectedGap =
                chart.tolerances.careless() + STRAYED * projection.pointAt(seed).distanceTo(point);
        List<Arc> arcs = new ArrayList<>(
                outwards(use.reversed(), middle, from, seed).reversed().arcs());
        arcs.addAll(outwards(use, middle, to, seed).arcs());
        for (int i = 1; i < arcs.size(); i++) {
            for (int axis = 0; axis < 2; axis++) {
                double[] before = arcs.get(i - 1).points[axis];
                double[] after = arcs.get(i).points[axis];
                after[0] = (before[before.length - 1] + after[0]) / 2;
                before[before.length - 1] = after[0];
            }
        }
        return new UvLoop(arcs);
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

    private Uv foot(Plane plane, Vector3 point) {
        log.measured(
                Repair.Kind.EDGE_OFF_SURFACE,
                Math.abs(point.minus(plane.frame().origin()).dot(plane.frame().z())));
        return plane.project(point);
    }

    private UvLoop outwards(EdgeUse use, double from, double to, Uv seed) {
        DoubleFunction<Vector3> curve = CurveEvaluator.points(use.edge().curve());
        double low = Math.min(from, to);
        double high = Math.max(from, to);
        double margin = END_MARGIN * (high - low);
        double[] breaks = use.edge().curve().breaksWithin(low, high);
        double first = isPlain(curve, low, low + margin, breaks) ? low + margin : low;
        double end = isPlain(curve, high - margin, high, breaks) ? high - margin : high;
        double[] stops = between(
                from,
                to,
                Arrays.stream(breaks).filter(t -> t > first && t < end).toArray());
        List<Arc> arcs = new ArrayList<>();
        last = seed;
        for (int i = 1; i < stops.length; i++) {
            AdaptiveSubdivision.cover(
                    stops[i - 1],
                    stops[i],
                    chart.surface instanceof Elementary ? ELEMENTARY_HALVINGS : FREEFORM_HALVINGS,
                    (a, b, mustKeep) -> tryArc(curve, new Arc.Stretch(use, a, b), mustKeep, arcs));
        }
        return new UvLoop(arcs);
    }

    /** Whether the spans within a short range of parameters keep to its chord, so that they hide no notch. */
    private boolean isPlain(DoubleFunction<Vector3> curve, double from, double to, double[] breaks) {
        double[] within = Arrays.stream(breaks).filter(t -> t > from && t < to).toArray();
        if (within.length == 0) {
            return true;
        }
        Vector3 start = curve.apply(from);
        Vector3 end = curve.apply(to);
        return start.distanceTo(end) <= chart.tolerances.careless()
                && Arrays.stream(Samples.between(from, to, within, NODES.length))
                        .allMatch(t ->
                                curve.apply(t).distanceToSegment(start, end) <= chart.tolerances.freeformTracing());
    }

    /** Adds the arc of a stretch if it is close enough. Its projections go on from the last one. */
    private boolean tryArc(DoubleFunction<Vector3> curve, Arc.Stretch stretch, boolean mustKeep, List<Arc> arcs) {
        Cancellation.check();
        Uv[] nodes = new Uv[NODES.length];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = projection.project(pointAt(curve, stretch, NODES[i]), i == 0 ? last : nodes[i - 1], expectedGap);
        }
        Arc arc = new Arc(Arc.Kind.EDGE, stretch, bezier(nodes, Direction.U), bezier(nodes, Direction.V));
        if (accepts(curve, arc, stretch, nodes, mustKeep)) {
            arcs.add(arc);
            last = nodes[nodes.length - 1];
            return true;
        }
        return false;
    }

    /** Whether an arc agrees with the projection between its nodes, or must do. The gaps of one that is accepted are logged. */
    private boolean accepts(DoubleFunction<Vector3> curve, Arc arc, Arc.Stretch stretch, Uv[] nodes, boolean mustKeep) {
        double widestGap = 0;
        double widestMiss = 0;
        for (double s : CHECKS) {
            Vector3 point = pointAt(curve, stretch, s);
            Vector3 projected =
                    projection.pointAt(projection.project(point, nodes[(int) (s * nodes.length)], expectedGap));
            double gap = projected.distanceTo(point);
            double miss = projection.pointAt(arc.at(s)).distanceTo(projected);
            double allowed = accuracy + SHARE_OF_GAP * gap + STRAYED * STRAYED * Math.ulp(point.length() + reach);
            if (!(miss <= allowed)) {
                if (!mustKeep) {
                    return false;
                }
                log.strayed(miss);
            }
            widestGap = Math.max(widestGap, gap);
            widestMiss = Math.max(widestMiss, miss);
        }
        log.measured(Repair.Kind.EDGE_OFF_SURFACE, widestGap);
        log.measured(Repair.Kind.ROUGH_EDGE, widestMiss);
        return true;
    }

    private static Vector3 pointAt(DoubleFunction<Vector3> curve, Arc.Stretch stretch, double s) {
        return curve.apply(stretch.from() + s * (stretch.to() - stretch.from()));
    }

    private static double[] bezier(Uv[] nodes, Direction direction) {
        double[] values = new double[nodes.length];
        Arrays.setAll(values, i -> nodes[i].get(direction));
        return INTERPOLATOR.coefficients(values);
    }
}
