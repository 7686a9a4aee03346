package dev.knotwork.spline;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.construction.InterpolationConditions;
import dev.knotwork.spline.construction.PointGrid;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.KnotVector;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Least-squares splines over [0, 1], with fewer control points than there are data. Each span gets an equal share of the
 * data. A result's error is its largest distance from a data point, at that point's parameter.
 */
public record Fitting(int degree, Spacing spacing) {
    public Approximation<NurbsCurve> curve(List<Vector3> points, int controlPoints) {
        return fit(PointGrid.ofCurve(points), controlPoints).map(NurbsCurve::new);
    }

    /** Point (i, j) is {@code rows.get(i).get(j)}, with i along u and j along v. */
    public Approximation<NurbsSurface> surface(List<List<Vector3>> rows, int controlPointsInU, int controlPointsInV) {
        return fit(PointGrid.ofSurface(rows), controlPointsInU, controlPointsInV)
                .map(NurbsSurface::new);
    }

    private Approximation<ControlNet> fit(PointGrid grid, int... counts) {
        List<double[]> parameters = IntStream.range(0, counts.length)
                .mapToObj(axis -> spacing.parameters(grid, axis, false))
                .toList();
        ControlNet net = grid.spline(
                (axis, data) -> conditions(parameters.get(axis), counts[axis]).solve(data));
        double error = 0;
        for (int i = 0; i < grid.count(0); i++) {
            for (int j = 0; j < grid.count(1); j++) {
                Cancellation.check();
                Vector3 fitted = net.pointAt(parameters.get(0)[i], parameters.get(counts.length - 1)[j]);
                error = Math.max(error, fitted.distanceTo(grid.point(0, i, j)));
            }
        }
        return new Approximation<>(net, error);
    }

    /** The knots are the running means of evenly chosen parameters, which leaves no basis function without data. */
    private InterpolationConditions conditions(double[] parameters, int count) {
        if (degree < 1 || count <= degree || count > parameters.length) {
            throw new IllegalArgumentException("degree " + degree + " on " + parameters.length
                    + " points allows no fit with " + count + " control points");
        }
        double[] breaks = new double[count - degree + 1];
        Arrays.setAll(
                breaks,
                k -> IntStream.range(k, k + degree)
                        .mapToDouble(
                                i -> parameters[(int) Math.round((double) i * (parameters.length - 1) / (count - 1))])
                        .average()
                        .orElseThrow());
        breaks[0] = 0;
        breaks[breaks.length - 1] = 1;
        InterpolationConditions conditions = new InterpolationConditions(KnotVector.clamped(degree, 1, breaks));
        Arrays.stream(parameters).forEach(t -> conditions.add(t, false, 0));
        return conditions;
    }
}
