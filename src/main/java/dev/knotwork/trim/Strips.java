package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.numeric.AdaptiveSubdivision;
import dev.knotwork.numeric.Samples;
import dev.knotwork.spline.Direction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Cuts a face into signed strips, each within one cell of the grid of its surface's breaks, where the surface is smooth.
 *
 * <p>Each piece of a loop has a strip between itself and the nearest level, which is a line of the grid on which v is
 * fixed. Moved onto their levels, the pieces form stairs, and what those enclose is rectangles. So the number of strips
 * is about that of the pieces plus that of the cells within the face.
 */
final class Strips {
    /** A spline with few knots can still turn a lot, so each direction is cut into at least this many pieces. */
    private static final int LEAST_FREEFORM_PIECES = 6;

    /** What keeps this close to a break, as a share of the face's range, does not cross it. */
    private static final double MARGIN = 1e-9;

    private final TrimmedFace face;
    private final double[] uBreaks;
    private final double[] vBreaks;
    private final double[] levels;
    private final double uMargin;
    private final double vMargin;
    private final List<Strip> strips = new ArrayList<>();
    private final List<Riser> risers = new ArrayList<>();

    /**
     * The region between a level and the part of an arc between two values of s. It counts as positive where the arc runs
     * towards lesser u above the level.
     *
     * @param rowHeight the range of v of the cell that holds it
     * @param times how often it counts
     */
    record Strip(Arc arc, double from, double to, double level, double rowHeight, int times) {}

    /** A place at which the stairs cross the row above a level: upwards if the sign is 1, and downwards if it is −1. */
    private record Riser(int row, double u, int sign) implements Comparable<Riser> {
        @Override
        public int compareTo(Riser other) {
            return row != other.row ? Integer.compare(row, other.row) : Double.compare(u, other.u);
        }
    }

    static List<Strip> of(TrimmedFace face) {
        Strips cut = new Strips(face);
        for (UvLoop loop : face.loops()) {
            cut.addAlong(loop);
        }
        cut.addRectangles();
        return cut.strips;
    }

    private Strips(TrimmedFace face) {
        Domain range = face.range(Direction.V);
        this.face = face;
        this.uBreaks = breaks(Direction.U);
        this.vBreaks = withAxisCrossings(breaks(Direction.V));
        this.levels = Samples.between(range.start(), range.end(), vBreaks, 1);
        this.uMargin = MARGIN * face.range(Direction.U).length();
        this.vMargin = MARGIN * range.length();
    }

    private double[] breaks(Direction direction) {
        double[] breaks = face.breaks(direction);
        int pieces = (LEAST_FREEFORM_PIECES + breaks.length) / (breaks.length + 1);
        if (pieces == 1
                || face.surface() instanceof Elementary
                || (face.surface() instanceof ExtrudedSurface && direction == Direction.V)) {
            return breaks;
        }
        Domain range = face.range(direction);
        double[] stops = Samples.between(range.start(), range.end(), breaks, pieces);
        return Arrays.copyOfRange(stops, 1, stops.length - 1);
    }

    /** Where a face passes through its axis, the density of its area has a kink. */
    private double[] withAxisCrossings(double[] breaks) {
        Domain range = face.range(Direction.V);
        double margin = SeamCut.MARGIN * range.length();
        double[] all = breaks;
        for (double v : face.axisCrossings()) {
            if (v > range.start() + margin && v < range.end() - margin) {
                all = Arrays.copyOf(all, all.length + 1);
                all[all.length - 1] = v;
                Arrays.sort(all);
            }
        }
        return all;
    }

    /** The stairs end on the level on which they start, so they close. */
    private void addAlong(UvLoop loop) {
        int first = nearestLevel(loop.start().v());
        int level = first;
        for (Arc arc : loop.arcs()) {
            Cancellation.check();
            double[] stops = stops(arc);
            boolean upright = arc.min(Direction.U) == arc.max(Direction.U);
            for (int i = 1; i < stops.length && !upright; i++) {
                double v = arc.value(Direction.V, (stops[i - 1] + stops[i]) / 2);
                int row = rowOf(v);
                int nearest = nearestLevel(v);
                if (nearest != level) {
                    climb(level, nearest, arc.value(Direction.U, stops[i - 1]));
                    level = nearest;
                }
                strips.add(new Strip(arc, stops[i - 1], stops[i], levels[level], levels[row + 1] - levels[row], 1));
            }
        }
        climb(level, first, loop.start().u());
    }

    private int rowOf(double v) {
        int found = Arrays.binarySearch(vBreaks, v);
        return found < 0 ? -found - 1 : found;
    }

    private int nearestLevel(double v) {
        int row = rowOf(v);
        return v - levels[row] <= levels[row + 1] - v ? row : row + 1;
    }

    private void climb(int from, int to, double u) {
        for (int row = Math.min(from, to); row < Math.max(from, to); row++) {
            risers.add(new Riser(row, u, to > from ? 1 : -1));
        }
    }

    /** The values of s at an arc's ends and at the breaks that it crosses, ascending. */
    private double[] stops(Arc arc) {
        double[] us = AdaptiveSubdivision.breaksWithin(
                uBreaks, arc.min(Direction.U) + uMargin, arc.max(Direction.U) - uMargin);
        double[] vs = AdaptiveSubdivision.breaksWithin(
                vBreaks, arc.min(Direction.V) + vMargin, arc.max(Direction.V) - vMargin);
        if (us.length + vs.length == 0) {
            return new double[] {0, 1};
        }
        DoubleStream.Builder found = DoubleStream.builder().add(0).add(1);
        for (double u : us) {
            arc.crossings(Direction.U, u, uMargin, found);
        }
        for (double v : vs) {
            arc.crossings(Direction.V, v, vMargin, found);
        }
        double[] stops = found.build().toArray();
        Arrays.sort(stops);
        return stops;
    }

    /** Follows the winding number of the stairs along each row. It is 0 again at the row's end. */
    private void addRectangles() {
        Collections.sort(risers);
        int winding = 0;
        for (int i = 1; i < risers.size(); i++) {
            Riser left = risers.get(i - 1);
            double right = risers.get(i).u;
            winding -= left.sign;
            if (winding != 0 && left.u < right) {
                Cancellation.check();
                double from = left.u;
                for (double u : AdaptiveSubdivision.breaksWithin(uBreaks, left.u + uMargin, right - uMargin)) {
                    addRectangle(left.row, from, u, winding);
                    from = u;
                }
                addRectangle(left.row, from, right, winding);
            }
        }
    }

    private void addRectangle(int row, double left, double right, int times) {
        Arc top = Arc.line(Arc.Kind.BORDER, new Uv(right, levels[row + 1]), new Uv(left, levels[row + 1]));
        strips.add(new Strip(top, 0, 1, levels[row], levels[row + 1] - levels[row], times));
    }
}
