package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.NurbsForm;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.edit.Sampling;
import dev.knotwork.geometry.evaluation.CurveEvaluator;
import dev.knotwork.numeric.Samples;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.NurbsCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Follows the runs of a face's loops with splines, in a plane of parameters that a map leads to. Their errors are sampled. It belongs to one thread at a time. */
public final class Pcurves {
    private static final int STEPS = 4;

    /** Following an edge's projection more closely than this share of its distance from the surface only follows noise. */
    private static final double SHARE_OF_GAP = 0.5;

    private final TrimmedFace face;
    private final Function<Uv, Vector3> surface;
    private final UnaryOperator<Uv> map;
    private final double tolerance;

    /** How far a step of 1 along each axis of that plane moves a point in space: the most on some ways across the face. */
    private final double[] speeds = new double[2];

    /** The tolerance is in space. */
    public Pcurves(TrimmedFace face, UnaryOperator<Uv> map, double tolerance) {
        this.face = face;
        this.surface = face.points();
        this.map = map;
        this.tolerance = tolerance;
        for (Direction direction :
                face.surface() instanceof Plane ? List.<Direction>of() : List.of(Direction.values())) {
            Domain range = face.range(direction);
            Domain across = face.range(direction.other());
            for (double level : new double[] {across.start(), across.middle(), across.end()}) {
                for (int i = 0; i < STEPS; i++) {
                    addSpeed(
                            Uv.of(direction, range.start() + range.length() * i / STEPS, level),
                            Uv.of(direction, range.start() + range.length() * (i + 1) / STEPS, level));
                }
            }
        }
    }

    private void addSpeed(Uv from, Uv to) {
        Vector3 step = image(to).minus(image(from));
        int axis = Math.abs(step.x()) > Math.abs(step.y()) ? 0 : 1;
        if (step.length() > 0) {
            speeds[axis] = Math.max(speeds[axis], surface.apply(from).distanceTo(surface.apply(to)) / step.length());
        }
    }

    private Vector3 image(Uv at) {
        Uv mapped = map.apply(at);
        return new Vector3(mapped.u(), mapped.v(), 0);
    }

    /** A spline for each run of a loop, in its direction. Where two miss each other slightly, the less exact one gives way. */
    public List<Sampling.Result> of(List<Run> loop) {
        List<Sampling.Result> fits = new ArrayList<>();
        for (Run run : loop) {
            Cancellation.check();
            fits.add(of(run));
        }
        for (int i = 0; i < fits.size() && !(face.surface() instanceof Plane); i++) {
            int next = (i + 1) % fits.size();
            Vector3 end = fits.get(i).curve().endPoint();
            Vector3 start = fits.get(next).curve().startPoint();
            if (!end.equals(start) && distance(end, start) < face.tolerances().shortStep()) {
                boolean last = fits.get(i).error() > fits.get(next).error();
                fits.set(last ? i : next, moved(fits.get(last ? i : next), last, last ? start : end));
            }
        }
        return fits;
    }

    /** The spline of one run, in its direction. */
    Sampling.Result of(Run run) {
        Sampling.Result fit = ascending(run);
        return run.stretch().filter(edge -> edge.from() > edge.to()).isPresent()
                ? new Sampling.Result(fit.curve().reverse(), fit.error())
                : fit;
    }

    private static Sampling.Result moved(Sampling.Result fit, boolean last, Vector3 target) {
        List<Vector3> points = new ArrayList<>(fit.curve().points());
        points.set(last ? points.size() - 1 : 0, target);
        return new Sampling.Result(NurbsCurve.of(fit.curve().knots(), points), fit.error());
    }

    private double distance(Vector3 a, Vector3 b) {
        return Math.abs(a.x() - b.x()) * speeds[0] + Math.abs(a.y() - b.y()) * speeds[1];
    }

    /** Over the run's parameters. On a plane it is the image of the edge's own spline, with that one's parameters. */
    private Sampling.Result ascending(Run run) {
        Optional<Arc.Stretch> edge = run.stretch();
        double[] stops = sortedOnce(run.stops());
        if (edge.isEmpty() || stops.length == 1) {
            return new Sampling.Result(NurbsCurve.bezier(image(run.start()), image(run.end())), 0);
        }
        Curve curve = edge.get().use().edge().curve();
        if (face.surface() instanceof Plane plane) {
            NurbsForm<NurbsCurve> form = curve.toNurbs(stops[0], stops[stops.length - 1], tolerance);
            NurbsCurve nurbs = form.nurbs().withPositiveWeights();
            NurbsCurve flat = NurbsCurve.of(
                    nurbs.knots(),
                    nurbs.points().stream()
                            .map(point -> image(plane.project(point)))
                            .toList());
            return new Sampling.Result(
                    nurbs.isRational() ? flat.withWeights(nurbs.weights()) : flat, form.errorBound());
        }
        DoubleFunction<Uv> path = run.path();
        double from = stops[0];
        double to = stops[stops.length - 1];
        double gap = gap(curve, path, from, to);
        if (gap > face.tolerances().careless()) {
            // So far from a surface, the nearest point may jump about, and a straight way may be as near.
            Uv first = path.apply(from);
            Uv last = path.apply(to);
            double straight = gap(curve, t -> first.towards(last, (t - from) / (to - from)), from, to);
            if (straight <= (1 + SHARE_OF_GAP) * gap) {
                return new Sampling.Result(
                        NurbsCurve.bezier(image(first), image(last)).withDomain(from, to), straight);
            }
        }
        return Sampling.of(t -> image(path.apply(t)), stops, this::distance, Math.max(tolerance, SHARE_OF_GAP * gap));
    }

    private double gap(Curve curve, DoubleFunction<Uv> path, double from, double to) {
        DoubleFunction<Vector3> points = CurveEvaluator.points(curve);
        double widest = 0;
        for (double t : Samples.between(from, to, new double[0], 2 * STEPS)) {
            widest = Math.max(widest, points.apply(t).distanceTo(surface.apply(path.apply(t))));
        }
        return widest;
    }

    /** Sorts some values, and gives each once. */
    private static double[] sortedOnce(double[] values) {
        Arrays.sort(values);
        int count = 1;
        for (int i = 1; i < values.length; i++) {
            if (values[i] != values[count - 1]) {
                values[count++] = values[i];
            }
        }
        return Arrays.copyOf(values, count);
    }
}
