package dev.knotwork.spline;

import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.construction.PointGrid;
import java.util.Arrays;
import java.util.List;

/** How parameters are given to a row of points. They run from 0 to 1. */
public enum Spacing {
    /** Equal steps. */
    UNIFORM(0),
    /** Steps in proportion to the distances between the points. */
    CHORD_LENGTH(1),
    /** Steps in proportion to the square roots of the distances, which follows sharp turns best. */
    CENTRIPETAL(0.5);

    private final double exponent;

    Spacing(double exponent) {
        this.exponent = exponent;
    }

    /** The parameter of each point. */
    public double[] parameters(List<Vector3> points) {
        return parameters(PointGrid.ofCurve(points), 0, false);
    }

    /** The mean over the lines of a grid along an axis. Closed lines have one more step, back to their start. */
    double[] parameters(PointGrid grid, int axis, boolean closed) {
        int count = grid.count(axis);
        if (count < 2) {
            throw new GeometryException("at least 2 points are needed, found " + count);
        }
        double[] sums = new double[closed ? count + 1 : count];
        for (int line = 0; line < grid.count(1 - axis); line++) {
            double[] lengths = new double[sums.length];
            for (int i = 1; i < lengths.length; i++) {
                double distance = grid.point(axis, i % count, line).distanceTo(grid.point(axis, i - 1, line));
                lengths[i] = lengths[i - 1] + StrictMath.pow(distance, exponent);
            }
            // A line that collapses to a point, as at a pole, has no say.
            for (int i = 1; i < lengths.length && lengths[lengths.length - 1] > 0; i++) {
                sums[i] += lengths[i] / lengths[lengths.length - 1];
            }
        }
        for (int i = 1; i < sums.length; i++) {
            if (!(sums[i] > sums[i - 1])) {
                throw new GeometryException("points " + (i - 1) + " and " + i % count + " are the same, or not finite");
            }
        }
        return Arrays.stream(sums).map(sum -> sum / sums[sums.length - 1]).toArray();
    }
}
