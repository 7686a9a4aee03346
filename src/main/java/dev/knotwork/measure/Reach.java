package dev.knotwork.measure;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.concurrent.Lazy;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.evaluation.CurveEvaluator;
import dev.knotwork.numeric.Samples;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.kernel.Nets;
import dev.knotwork.trim.Arc;
import dev.knotwork.trim.TrimmedFace;
import dev.knotwork.trim.UvLoop;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * How far a point, a curve or a face reaches in any direction. Samples give a quick answer from below, which is refined
 * on the exact geometry only where it could matter.
 *
 * @param ceiling an answer from above, given that from the samples
 */
record Reach(List<Vector3> samples, Ceiling ceiling, ToDoubleFunction<Vector3> exact) {
    private static final int SAMPLES_PER_PIECE = 3;

    interface Ceiling {
        double along(Vector3 direction, double sampled);
    }

    /** For geometry that keeps within a distance of its samples. */
    private record Margin(double width) implements Ceiling {
        @Override
        public double along(Vector3 direction, double sampled) {
            return sampled + width;
        }
    }

    /** For a spline with positive weights, which keeps within the hull of its control points. */
    private record Hull(List<Vector3> points) implements Ceiling {
        @Override
        public double along(Vector3 direction, double sampled) {
            return highest(points, direction);
        }
    }

    static Reach of(Vector3 point) {
        return new Reach(List.of(point), new Margin(0), point::dot);
    }

    static Reach of(Curve curve, double from, double to) {
        double[] breaks = curve.breaksWithin(from, to);
        DoubleFunction<Vector3> points = CurveEvaluator.points(curve);
        List<Vector3> samples = new ArrayList<>();
        for (double t : Samples.between(from, to, breaks, SAMPLES_PER_PIECE)) {
            samples.add(points.apply(t));
        }
        double margin = 0;
        for (int i = 1; i < samples.size() && !(curve instanceof Line); i++) {
            margin = Math.max(margin, samples.get(i).distanceTo(samples.get(i - 1)));
        }
        return new Reach(samples, new Margin(margin), direction -> {
            DoubleFunction<Vector3> own = CurveEvaluator.points(curve);
            return own.apply(Samples.least(own, from, to, breaks, point -> -point.dot(direction)))
                    .dot(direction);
        });
    }

    /** The inside of a face. Its edges have reaches of their own. */
    static Reach of(TrimmedFace face) {
        // Samples outside the face reach too far to stand for it, so those of the grid only tell where to climb from.
        Function<Uv, Vector3> surface = face.points();
        List<Vector3> corners = new ArrayList<>();
        for (UvLoop loop : face.loops()) {
            for (Arc arc : loop.arcs()) {
                corners.add(surface.apply(arc.start()));
            }
        }
        Lazy<Summits> summits = new Lazy<>(() -> new Summits(face));
        Ceiling ceiling = face.surface() instanceof SplineSurface spline
                        && (!spline.nurbs().isRational()
                                || Nets.of(spline.nurbs()).hasWeightsAbove(0))
                ? new Hull(spline.nurbs().points())
                : new Margin(2 * summits.get().size());
        return new Reach(corners, ceiling, direction -> summits.get().highest(direction));
    }

    /** The furthest reach of any of these along a unit vector. */
    static double furthest(List<Reach> reaches, Vector3 direction) {
        double[] sampled = new double[reaches.size()];
        double best = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < sampled.length; i++) {
            sampled[i] = highest(reaches.get(i).samples, direction);
            best = Math.max(best, sampled[i]);
        }
        for (int i = 0; i < sampled.length; i++) {
            if (reaches.get(i).ceiling.along(direction, sampled[i]) > best) {
                Cancellation.check();
                best = Math.max(best, reaches.get(i).exact.applyAsDouble(direction));
            }
        }
        return best;
    }

    private static double highest(List<Vector3> points, Vector3 direction) {
        double height = Double.NEGATIVE_INFINITY;
        for (Vector3 point : points) {
            height = Math.max(height, point.dot(direction));
        }
        return height;
    }
}
