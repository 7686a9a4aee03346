package dev.knotwork.spline.reduction;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.numeric.BandedLeastSquares;
import dev.knotwork.numeric.Checkpoints;
import dev.knotwork.spline.bounds.ErrorBudget;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.ControlPolygon;
import dev.knotwork.spline.kernel.KnotVector;
import java.util.Arrays;
import java.util.List;

/**
 * The spline on fewer knots, or of a lower degree, that comes nearest to a given one and has its end points.
 *
 * <p>Refinement and elevation are a banded matrix from coarse control points to fine ones. This undoes it by least
 * squares, whose condition depends on the degree alone and not on the knots. So a spline that lies in the coarse space
 * comes back to rounding, where the usual recurrences lose digits on uneven knots.
 */
public final class LeastSquaresProjection {
    private final ControlPolygon fine;
    private final KnotVector coarse;
    private final ErrorBudget budget;
    private final int order;
    /** The first coarse point that each fine point depends on. */
    private final int[] firsts;
    /** The matrix, {@code order} entries for each fine point. */
    private final double[] entries;

    private final double[] points;

    /** Both knot vectors are clamped, and the coarse space lies within the fine one. */
    public LeastSquaresProjection(ControlPolygon fine, KnotVector coarse, ErrorBudget budget) {
        this.fine = fine;
        this.coarse = coarse;
        this.budget = budget;
        this.order = coarse.degree() + 1;
        this.firsts = new int[fine.size()];
        Arrays.setAll(firsts, row -> coarse.span(fine.knots.get(row)) - coarse.degree());
        this.entries = matrix();
        this.points = nearestFinePoints();
        // Each row of a rational surface has weights, and so a budget, of its own.
        int laneWidth = budget.isRational() ? budget.width() : fine.width;
        for (int lane = 0; lane < fine.width; lane += laneWidth) {
            Cancellation.check();
            correct(lane, laneWidth);
            if (budget.isRational()) {
                // The first guess may be off by the largest weight, whose rounding would swamp the smallest.
                correct(lane, laneWidth);
            }
        }
    }

    /** Projects a clamped net onto one knot vector for each axis. */
    static ControlNet of(ControlNet net, List<KnotVector> coarse, ErrorBudget budget) {
        ControlNet projected = net;
        for (int axis = 0; axis < net.axes(); axis++) {
            KnotVector knots = coarse.get(axis);
            if (!knots.equals(net.knots(axis))) {
                projected =
                        projected.along(axis, polygon -> new LeastSquaresProjection(polygon, knots, budget).result());
            }
        }
        return projected;
    }

    public ControlPolygon result() {
        return new ControlPolygon(coarse, points, fine.width);
    }

    /** Whether the fine control point of that index is missed by more than its budget. */
    public boolean misses(int row) {
        Checkpoints.at(row, (long) order * fine.width);
        double[] residual = new double[fine.width];
        residual(row, 0, residual);
        return !budget.covers(residual, fine.values, row * fine.width);
    }

    /** Basis functions that are an order apart do not overlap, so refining {@code order} combs of them gives all. */
    private double[] matrix() {
        double[] combs = new double[coarse.pointCount() * order];
        for (int i = 0; i < coarse.pointCount(); i++) {
            combs[i * order + i % order] = 1;
        }
        double[] refined = new ControlPolygon(coarse, combs, order).refineTo(fine.knots).values;
        double[] rows = new double[refined.length];
        for (int row = 0; row < fine.size(); row++) {
            for (int k = 0; k < order; k++) {
                rows[row * order + k] = refined[row * order + (firsts[row] + k) % order];
            }
        }
        return rows;
    }

    /** A first guess, which is exact at the ends and wherever no knot was taken out. */
    private double[] nearestFinePoints() {
        double[] guess = new double[coarse.pointCount() * fine.width];
        double[] best = new double[coarse.pointCount()];
        for (int row = 0; row < fine.size(); row++) {
            for (int k = 0; k < order; k++) {
                int column = firsts[row] + k;
                if (entries[row * order + k] > best[column] || (row == fine.size() - 1 && k == order - 1)) {
                    best[column] = entries[row * order + k];
                    System.arraycopy(fine.values, row * fine.width, guess, column * fine.width, fine.width);
                }
            }
        }
        return guess;
    }

    /** Solves for the change to the inner points, in some of their coordinates. */
    private void correct(int lane, int laneWidth) {
        int last = coarse.pointCount() - 1;
        BandedLeastSquares system = new BandedLeastSquares(last + 1, order, laneWidth);
        double[] equation = new double[order];
        double[] residual = new double[laneWidth];
        double unit = budget.scale(fine.values, lane);
        for (int row = 0; row < fine.size(); row++) {
            Checkpoints.at(row, (long) order * (order + laneWidth));
            double emphasis = unit / budget.scale(fine.values, row * fine.width + lane);
            for (int k = 0; k < order; k++) {
                int column = firsts[row] + k;
                equation[k] = column == 0 || column == last ? 0 : emphasis * entries[row * order + k];
            }
            residual(row, lane, residual);
            for (int c = 0; c < laneWidth; c++) {
                residual[c] *= emphasis;
            }
            system.add(firsts[row], equation, residual);
        }
        double[] change = system.solve();
        for (int i = 1; i < last; i++) {
            for (int c = 0; c < laneWidth; c++) {
                points[i * fine.width + lane + c] += change[i * laneWidth + c];
            }
        }
    }

    /** A row's entries add up to one, so the residual is a sum of differences and loses nothing far from the origin. */
    private void residual(int row, int lane, double[] residual) {
        Arrays.fill(residual, 0);
        int wanted = row * fine.width + lane;
        for (int k = 0; k < order; k++) {
            int point = (firsts[row] + k) * fine.width + lane;
            for (int c = 0; c < residual.length; c++) {
                residual[c] += entries[row * order + k] * (fine.values[wanted + c] - points[point + c]);
            }
        }
    }
}
