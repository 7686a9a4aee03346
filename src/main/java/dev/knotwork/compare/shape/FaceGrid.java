package dev.knotwork.compare.shape;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Uv;
import dev.knotwork.numeric.Samples;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.trim.TrimmedFace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Samples of a face in the middles of the cells of a grid, with some in each span of its surface. */
final class FaceGrid {
    private static final int LEAST_CELLS = 4;
    private static final int LEAST_FREEFORM_CELLS = 8;
    private static final int CELLS_PER_SPAN = 2;

    /** Those that lie within the loops. */
    final List<Spot> inner = new ArrayList<>();

    private double spacing;

    FaceGrid(TrimmedFace face) {
        double[] vs = middles(face, Direction.V);
        List<FaceSpot> before = List.of();
        for (double u : middles(face, Direction.U)) {
            Cancellation.check();
            List<FaceSpot> row = Arrays.stream(vs)
                    .mapToObj(v -> FaceSpot.within(face, new Uv(u, v)))
                    .toList();
            for (int j = 0; j < row.size(); j++) {
                Vector3 point = row.get(j).point();
                if (face.contains(row.get(j).at())) {
                    inner.add(row.get(j));
                }
                spacing = Math.max(
                        spacing, point.distanceTo(row.get(Math.max(0, j - 1)).point()));
                spacing = Math.max(
                        spacing,
                        before.isEmpty() ? 0 : point.distanceTo(before.get(j).point()));
            }
            before = row;
        }
    }

    /** The longest step from a sample to the next. */
    double spacing() {
        return spacing;
    }

    /** The spots of a face in the middles of the sides of its spans, and at their corners. */
    static List<Spot> onBreaks(TrimmedFace face) {
        if (face.surface() instanceof Elementary) {
            return List.of();
        }
        double[] us = lines(face, Direction.U);
        double[] vs = lines(face, Direction.V);
        List<Spot> spots = new ArrayList<>();
        for (int i = 1; i < us.length - 1; i++) {
            Cancellation.check();
            for (int j = 1; j < vs.length - 1; j++) {
                Uv at = new Uv(us[i], vs[j]);
                if ((i % 2 == 0 || j % 2 == 0) && face.contains(at)) {
                    spots.add(FaceSpot.within(face, at));
                }
            }
        }
        return spots;
    }

    /** A point within each jump of the surface that is wider than a distance, as where its profile has a gap. */
    static List<Vector3> inJumps(TrimmedFace face, double least) {
        List<Vector3> points = new ArrayList<>();
        for (Direction direction : Direction.values()) {
            boolean alongU = direction == Direction.U;
            Domain range = face.range(direction);
            Domain across = face.range(alongU ? Direction.V : Direction.U);
            double middle = (across.start() + across.end()) / 2;
            double inset = 8 * Math.ulp(Math.abs(range.start()) + Math.abs(range.end()));
            DoubleFunction<Vector3> at = t -> face.pointAt(alongU ? new Uv(t, middle) : new Uv(middle, t));
            for (double t : face.breaks(direction)) {
                Cancellation.check();
                Vector3 before = at.apply(t - inset);
                Vector3 after = at.apply(t + inset);
                if (before.distanceTo(after) > least) {
                    points.add(before.towards(after, 0.5));
                }
            }
        }
        return points;
    }

    /** The ends and the breaks at the even indices, and the middles between them at the odd. */
    private static double[] lines(TrimmedFace face, Direction direction) {
        return Samples.between(
                face.range(direction).start(), face.range(direction).end(), face.breaks(direction), 2);
    }

    private static double[] middles(TrimmedFace face, Direction direction) {
        double[] breaks = face.breaks(direction);
        boolean elementary = face.surface() instanceof Elementary;
        int perSpan = Math.max(
                elementary ? 1 : CELLS_PER_SPAN,
                ((elementary ? LEAST_CELLS : LEAST_FREEFORM_CELLS) + breaks.length) / (breaks.length + 1));
        double[] lines = Samples.between(
                face.range(direction).start(), face.range(direction).end(), breaks, perSpan);
        return IntStream.range(1, lines.length)
                .mapToDouble(i -> (lines[i - 1] + lines[i]) / 2)
                .toArray();
    }
}
