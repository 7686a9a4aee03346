package dev.knotwork.measure;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.Uv;
import dev.knotwork.numeric.Samples;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.TrimmedFace;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How far a point, a curve or a face reaches in any direction. Samples give a quick answer from below, which is refined
 * on the exact geometry only where it could matter.
 *
 * @param margin how far the geometry may lie from the nearest sample
 */
record Reach(List<Vector3> samples, double margin, ToDoubleFunction<Vector3> exact) {
    private static final int SAMPLES_PER_PIECE = 3;
    private static final int LEAST_FACE_SAMPLES = 9;

    /** Halves the step of a climb to 1e-6 of the grid's, where a smooth summit is flat to 1e-12. */
    private static final int CLIMB_HALVINGS = 20;

    /** A summit on the rim of the face's range is tested this share of the way towards its middle. */
    private static final double INSET = 1e-9;

    static Reach of(Vector3 point) {
        return new Reach(List.of(point), 0, point::dot);
    }

    static Reach of(Curve curve, double from, double to) {
        double[] breaks = curve.breaksWithin(from, to);
        List<Vector3> samples = Arrays.stream(Samples.between(from, to, breaks, SAMPLES_PER_PIECE))
                .mapToObj(curve::pointAt)
                .toList();
        double margin = curve instanceof Line
                ? 0
                : IntStream.range(1, samples.size())
                        .mapToDouble(i -> samples.get(i).distanceTo(samples.get(i - 1)))
                        .max()
                        .orElse(0);
        return new Reach(
                samples,
                margin,
                direction -> curve.pointAt(
                                Samples.least(curve::pointAt, from, to, breaks, point -> -point.dot(direction)))
                        .dot(direction));
    }

    /** The inside of a face. Its edges have reaches of their own. */
    static Reach of(TrimmedFace face) {
        double[] us = grid(face, Direction.U);
        double[] vs = grid(face, Direction.V);
        Vector3[] points = new Vector3[us.length * vs.length];
        for (int i = 0; i < us.length; i++) {
            Cancellation.check();
            for (int j = 0; j < vs.length; j++) {
                points[i * vs.length + j] = face.pointAt(new Uv(us[i], vs[j]));
            }
        }
        // Samples outside the face reach too far to stand for it, so they only tell where to climb from.
        List<Vector3> corners =
                face.arcs().map(arc -> face.pointAt(arc.start())).toList();
        Box box = Box.of(Arrays.asList(points));
        return new Reach(corners, 2 * box.diagonal(), direction -> {
            double best = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < points.length; i++) {
                if (isSummit(points, i, vs.length, direction)) {
                    Cancellation.check();
                    Uv summit = climb(face, us, vs, i / vs.length, i % vs.length, direction);
                    Uv inset = new Uv(inset(summit.u(), us), inset(summit.v(), vs));
                    best = face.contains(inset)
                            ? Math.max(best, face.pointAt(summit).dot(direction))
                            : best;
                }
            }
            return best;
        });
    }

    /** The furthest reach of any of these along a unit vector. */
    static double furthest(List<Reach> reaches, Vector3 direction) {
        double[] sampled = reaches.stream()
                .mapToDouble(reach ->
                        reach.samples.stream().mapToDouble(direction::dot).max().orElseThrow())
                .toArray();
        double best = Arrays.stream(sampled).max().orElse(Double.NEGATIVE_INFINITY);
        for (int i = 0; i < sampled.length; i++) {
            if (sampled[i] + reaches.get(i).margin > best) {
                Cancellation.check();
                best = Math.max(best, reaches.get(i).exact.applyAsDouble(direction));
            }
        }
        return best;
    }

    private static double[] grid(TrimmedFace face, Direction direction) {
        Domain range = face.range(direction);
        double[] breaks = face.breaks(direction);
        return Samples.between(
                range.start(), range.end(), breaks, Math.max(2, LEAST_FACE_SAMPLES / (breaks.length + 1)));
    }

    /** Of a level stretch of samples, only the first counts. */
    private static boolean isSummit(Vector3[] points, int index, int rowLength, Vector3 direction) {
        double height = points[index].dot(direction);
        return (index < rowLength || points[index - rowLength].dot(direction) < height)
                && (index % rowLength == 0 || points[index - 1].dot(direction) < height)
                && (index + rowLength >= points.length || points[index + rowLength].dot(direction) <= height)
                && ((index + 1) % rowLength == 0 || points[index + 1].dot(direction) <= height);
    }

    /** Steps to the highest of eight neighbours, and halves the step when none is higher. */
    private static Uv climb(TrimmedFace face, double[] us, double[] vs, int i, int j, Vector3 direction) {
        Domain uRange = new Domain(us[0], us[us.length - 1], false);
        Domain vRange = new Domain(vs[0], vs[vs.length - 1], false);
        Uv at = new Uv(us[i], vs[j]);
        double height = face.pointAt(at).dot(direction);
        for (int halvings = 0, moves = 0;
                halvings < CLIMB_HALVINGS && moves < CLIMB_HALVINGS * CLIMB_HALVINGS;
                moves++) {
            Uv from = offPole(face, at, us, vs, Math.scalb(1.0, -halvings), direction);
            Uv before = at;
            for (int k = 0; k < 9; k++) {
                int across = k / 3 - 1;
                int along = k % 3 - 1;
                Uv next = new Uv(
                        uRange.inside(from.u() + Math.scalb(across * uRange.length() / us.length, -halvings)),
                        vRange.inside(from.v() + Math.scalb(along * vRange.length() / vs.length, -halvings)));
                double reached = face.pointAt(next).dot(direction);
                if (reached > height + 2 * Math.ulp(height)) {
                    at = next;
                    height = reached;
                }
            }
            halvings += at.equals(before) ? 1 : 0;
        }
        return at;
    }

    /** At a pole one parameter is free. Gives it the value from which a small step away from the pole rises most. */
    private static Uv offPole(TrimmedFace face, Uv at, double[] us, double[] vs, double share, Vector3 direction) {
        for (Direction fixed : Direction.values()) {
            double[] along = fixed == Direction.U ? vs : us;
            double[] across = fixed == Direction.U ? us : vs;
            if (face.isPole(fixed, at.get(fixed))) {
                double off = at.get(fixed)
                        + share * ((across[0] + across[across.length - 1]) / 2 - at.get(fixed)) / across.length;
                return Arrays.stream(along)
                        .boxed()
                        .max(Comparator.comparingDouble(
                                free -> face.pointAt(Uv.of(fixed, off, free)).dot(direction)))
                        .map(free -> Uv.of(fixed, at.get(fixed), free))
                        .orElseThrow();
            }
        }
        return at;
    }

    private static double inset(double value, double[] grid) {
        return value + INSET * ((grid[0] + grid[grid.length - 1]) / 2 - value);
    }
}
