package dev.knotwork.spline.bezier;

import dev.knotwork.concurrent.Cancellation;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;

/**
 * The largest value of a function over some patches, by branch and bound.
 *
 * @param bound no value is above this
 * @param reached the value at {@code place}, one parameter for each of two axes
 */
@SuppressWarnings("ArrayRecordComponent")
public record Maximum(double bound, double reached, double[] place) {
    /** A ridge of equal values that runs across the parameters is never resolved. The bound holds all the same. */
    private static final int MOST_SPLITS = 20_000;

    /** Whether a bound and a value that was reached are close enough. */
    public interface Goal {
        boolean isMet(double bound, double reached);
    }

    private record Candidate(BezierPatch patch, BernsteinPolynomial grid, double bound) {}

    /**
     * Splits the patch with the highest bound until the goal is met.
     *
     * @param objective gives a grid of numbers whose corners are the function's values at the patch's corners, and whose
     *     largest bounds the function on the patch
     */
    public static Maximum over(
            List<BezierPatch> patches, Function<BezierPatch, BernsteinPolynomial> objective, Goal goal) {
        PriorityQueue<Candidate> open = new PriorityQueue<>(Comparator.comparingDouble(candidate -> -candidate.bound));
        double reached = Double.NEGATIVE_INFINITY;
        double[] place = patches.get(0).low;
        List<BezierPatch> fresh = patches;
        for (int splits = 0; ; splits++) {
            for (BezierPatch patch : fresh) {
                Cancellation.check();
                BernsteinPolynomial grid = objective.apply(patch);
                open.add(new Candidate(patch, grid, largest(grid.values)));
                for (int corner = 0; corner < 4; corner++) {
                    double value =
                            grid.values[corner / 2 * (grid.rows - 1) * grid.columns + corner % 2 * (grid.columns - 1)];
                    if (value > reached) {
                        reached = value;
                        place = new double[] {
                            (corner / 2 == 0 ? patch.low : patch.high)[0], (corner % 2 == 0 ? patch.low : patch.high)[1]
                        };
                    }
                }
            }
            Candidate top = open.remove();
            if (!(top.bound > reached) || goal.isMet(top.bound, reached) || splits == MOST_SPLITS) {
                return new Maximum(Math.max(top.bound, reached), reached, place);
            }
            fresh = top.patch.halves(bulge(top.grid, 0) >= bulge(top.grid, 1) ? 0 : 1);
        }
    }

    private static double largest(double[] values) {
        double largest = values[0];
        for (double value : values) {
            largest = Math.max(largest, value);
        }
        return largest;
    }

    /** How far a grid rises between the ends of its lines along an axis: what splitting along it can take away. */
    private static double bulge(BernsteinPolynomial grid, int axis) {
        double most = 0;
        for (int row = 0, i = 0; row < grid.rows; row++) {
            for (int column = 0; column < grid.columns; column++, i++) {
                int first = axis == 0 ? column : i - column;
                int last = first + (axis == 0 ? (grid.rows - 1) * grid.columns : grid.columns - 1);
                double rise = grid.values[i] - Math.max(grid.values[first], grid.values[last]);
                most = rise > most ? rise : most;
            }
        }
        return most;
    }
}
