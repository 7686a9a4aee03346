package dev.knotwork.trim;

import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Uv;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.numeric.AdaptiveSubdivision;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.basis.BezierInterpolator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

    // The accuracy, as a share of the face's size. A spline's knots leave kinks that no halving smooths.
    private static final double ELEMENTARY_ACCURACY = 1e-11;
    private static final double FREEFORM_ACCURACY = 1e-7;

    private static final int FREEFORM_HALVINGS = 7;

    /** An edge that passes close by a pole turns within a small share of its length. */
    private static final int ELEMENTARY_HALVINGS = 14;

    /** A point that is this many times as far from the surface as its edge's middle may have strayed to another sheet. */
    private static final double STRAYED = 10;

    /** A pole this near to an end of an edge, as a share of its range, is at that end. */
    private static final double AT_END = 1e-4;

    private final Chart chart;
    private final double accuracy;

    /** How far away the surface has its origin. On a cylinder of a huge radius, that sets the rounding. */
    private final double reach;

    private @Nullable Uv last;
    private double expectedGap;

    /** An edge, or its part between two poles, with its ends in space. */
    record Trace(UvLoop arcs, Vector3 start, Vector3 end) {}

    EdgeTracer(Chart chart) {
        this.chart = chart;
        this.reach = chart.surface instanceof Elementary surface
                ? surface.frame().origin().length()
                : 0;
        this.accuracy = chart.size * (chart.surface instanceof Elementary ? ELEMENTARY_ACCURACY : FREEFORM_ACCURACY);
    }

    List<Trace> trace(EdgeUse use, EdgeRange range) {
        Curve curve = use.edge().curve();
        double margin = AT_END * (range.high() - range.low());
        DoubleStream atPoles = chart.poles.stream()
                .flatMapToDouble(pole -> DoubleStream.of(
                                curve.domain().nearest(curve.project(pole.point()), (range.from() + range.to()) / 2))
                        .filter(t -> t > range.low() + margin && t < range.high() - margin)
                        .filter(t -> curve.pointAt(t).distanceTo(pole.point()) < chart.close));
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
            Uv start = plane.project(curve.pointAt(from));
            Uv end = plane.project(curve.pointAt(to));
            return new UvLoop(List.of(new Arc(
                    Arc.Kind.EDGE, new Arc.Stretch(use, from, to), new double[] {start.u(), end.u()}, new double[] {
                        start.v(), end.v()
                    })));
        }
        double middle = (from + to) / 2;
        Vector3 point = curve.pointAt(middle);
        Uv seed = chart.project(point, last, chart.close / STRAYED);
        expectedGap = Chart.LOOSE * chart.size + STRAYED * chart.pointAt(seed).distanceTo(point);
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

    private UvLoop outwards(EdgeUse use, double from, double to, Uv seed) {
        double margin = AT_END * Math.abs(to - from);
        double[] stops = between(
                from, to, use.edge().curve().breaksWithin(Math.min(from, to) + margin, Math.max(from, to) - margin));
        List<Arc> arcs = new ArrayList<>();
        last = seed;
        for (int i = 1; i < stops.length; i++) {
            AdaptiveSubdivision.cover(
                    stops[i - 1],
                    stops[i],
                    chart.surface instanceof Elementary ? ELEMENTARY_HALVINGS : FREEFORM_HALVINGS,
                    (start, end, mustKeep) -> tryArc(new Arc.Stretch(use, start, end), mustKeep, arcs));
        }
        return new UvLoop(arcs);
    }

    /** Adds the arc of a stretch if it is close enough. Its projections go on from the last one. */
    private boolean tryArc(Arc.Stretch stretch, boolean mustKeep, List<Arc> arcs) {
        Uv[] nodes = new Uv[NODES.length];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = chart.project(pointAt(stretch, NODES[i]), i == 0 ? last : nodes[i - 1], expectedGap);
        }
        Arc arc = new Arc(Arc.Kind.EDGE, stretch, bezier(nodes, Direction.U), bezier(nodes, Direction.V));
        if (mustKeep || Arrays.stream(CHECKS).allMatch(s -> agrees(arc, stretch, s, nodes[(int) (s * nodes.length)]))) {
            arcs.add(arc);
            last = nodes[nodes.length - 1];
            return true;
        }
        return false;
    }

    private boolean agrees(Arc arc, Arc.Stretch stretch, double s, Uv guess) {
        Vector3 point = pointAt(stretch, s);
        Vector3 projected = chart.pointAt(chart.project(point, guess, expectedGap));
        // Following the projection much more closely than the edge follows the surface gains nothing.
        double allowed = accuracy
                + Chart.LOOSE * projected.distanceTo(point)
                + STRAYED * STRAYED * Math.ulp(point.length() + reach);
        return chart.pointAt(arc.at(s)).distanceTo(projected) <= allowed;
    }

    private static Vector3 pointAt(Arc.Stretch stretch, double s) {
        return stretch.use().edge().curve().pointAt(stretch.from() + s * (stretch.to() - stretch.from()));
    }

    private static double[] bezier(Uv[] nodes, Direction direction) {
        double[] values = new double[nodes.length];
        Arrays.setAll(values, i -> nodes[i].get(direction));
        return INTERPOLATOR.coefficients(values);
    }
}
