package dev.knotwork.measure;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Uv;
import dev.knotwork.numeric.Samples;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.TrimmedFace;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;

/** Finds the summits within a face, by climbing from those of a grid. It belongs to one thread at a time. */
final class Summits {
    private static final int LEAST_FACE_SAMPLES = 9;

    /** Halves the step of a climb to 1e-6 of the grid's, where a smooth summit is flat to 1e-12. */
    private static final int CLIMB_HALVINGS = 20;

    /** A summit on the rim of the face's range is tested this share of the way towards its middle. */
    private static final double INSET = 1e-9;

    private final TrimmedFace face;
    private final Function<Uv, Vector3> surface;
    private final double[] us;
    private final double[] vs;
    private final Vector3[] points;

    Summits(TrimmedFace face) {
        this.face = face;
        this.surface = face.points();
        this.us = grid(face, Direction.U);
        this.vs = grid(face, Direction.V);
        this.points = new Vector3[us.length * vs.length];
        for (int i = 0; i < us.length; i++) {
            Cancellation.check();
            for (int j = 0; j < vs.length; j++) {
                points[i * vs.length + j] = surface.apply(new Uv(us[i], vs[j]));
            }
        }
    }

    /** The diagonal of the grid's box. */
    double size() {
        return Box.of(Arrays.asList(points)).diagonal();
    }

    /** The height of the highest along a unit vector; −∞ if there is none. */
    double highest(Vector3 direction) {
        double best = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < points.length; i++) {
            if (isSummit(points, i, vs.length, direction)) {
                Cancellation.check();
                Uv summit = climb(i / vs.length, i % vs.length, direction);
                double height = surface.apply(summit).dot(direction);
                if (height > best && face.contains(new Uv(inset(summit.u(), us), inset(summit.v(), vs)))) {
                    best = height;
                }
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
    private Uv climb(int i, int j, Vector3 direction) {
        Domain uRange = rangeOf(Direction.U);
        Domain vRange = rangeOf(Direction.V);
        Uv at = new Uv(us[i], vs[j]);
        double height = surface.apply(at).dot(direction);
        for (int halvings = 0, moves = 0;
                halvings < CLIMB_HALVINGS && moves < CLIMB_HALVINGS * CLIMB_HALVINGS;
                moves++) {
            Uv from = offPole(at, Math.scalb(1.0, -halvings), direction);
            Uv before = at;
            for (int k = 0; k < 9; k++) {
                int across = k / 3 - 1;
                int along = k % 3 - 1;
                Uv next = new Uv(
                        uRange.inside(from.u() + Math.scalb(across * uRange.length() / us.length, -halvings)),
                        vRange.inside(from.v() + Math.scalb(along * vRange.length() / vs.length, -halvings)));
                double reached = surface.apply(next).dot(direction);
                if (reached > height + 2 * Math.ulp(height)) {
                    at = next;
                    height = reached;
                }
            }
            halvings += at.equals(before) ? 1 : 0;
        }
        return at;
    }

    /** It is periodic where the face goes all round, so that a climb can cross the seam. */
    private Domain rangeOf(Direction direction) {
        Domain range = face.range(direction);
        Domain whole = face.domain(direction);
        return new Domain(
                range.start(),
                range.end(),
                whole.periodic() && Math.abs(range.length() - whole.length()) < INSET * whole.length());
    }

    /** At a pole one parameter is free. Gives it the value from which a small step away from the pole rises most. */
    private Uv offPole(Uv at, double share, Vector3 direction) {
        for (Direction fixed : Direction.values()) {
            double[] along = fixed == Direction.U ? vs : us;
            double[] across = fixed == Direction.U ? us : vs;
            double value = at.get(fixed);
            if (face.isPole(fixed, value)
                    || ((value == across[0] || value == across[across.length - 1]) && isPoint(fixed, value, along))) {
                double off = at.get(fixed)
                        + share * ((across[0] + across[across.length - 1]) / 2 - at.get(fixed)) / across.length;
                return Arrays.stream(along)
                        .boxed()
                        .max(Comparator.comparingDouble(
                                free -> surface.apply(Uv.of(fixed, off, free)).dot(direction)))
                        .map(free -> Uv.of(fixed, at.get(fixed), free))
                        .orElseThrow();
            }
        }
        return at;
    }

    /** Whether a line of the grid has collapsed. The face's range may miss the parameter of a pole by rounding. */
    private boolean isPoint(Direction fixed, double value, double[] along) {
        Vector3 first = surface.apply(Uv.of(fixed, value, along[0]));
        for (double free : along) {
            if (surface.apply(Uv.of(fixed, value, free)).distanceTo(first)
                    > face.tolerances().rounding()) {
                return false;
            }
        }
        return true;
    }

    private static double inset(double value, double[] grid) {
        return value + INSET * ((grid[0] + grid[grid.length - 1]) / 2 - value);
    }
}
