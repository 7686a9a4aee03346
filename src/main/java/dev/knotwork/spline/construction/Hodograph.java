package dev.knotwork.spline.construction;

import dev.knotwork.spline.bezier.BernsteinPolynomial;
import dev.knotwork.spline.bezier.BezierPatch;
import dev.knotwork.spline.bounds.ErrorBudget;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.ControlPolygon;
import dev.knotwork.spline.kernel.KnotVector;
import dev.knotwork.spline.reduction.KnotRemoval;
import dev.knotwork.spline.refinement.Compatibility;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The derivative along one axis, as a spline. */
public final class Hodograph {
    private Hodograph() {}

    /** A rational spline's is (N′w − Nw′) / w², of twice the degrees. */
    public static ControlNet of(ControlNet net, int axis) {
        ControlNet slope = net.along(axis, polygon -> differentiate(polygon.clamp()));
        if (!net.rational) {
            return slope;
        }
        List<BezierPatch> values = BezierPatch.of(net);
        int degree = net.knots(axis).degree();
        List<BezierPatch> slopes =
                BezierPatch.of(Compatibility.onBreaksOf(slope.along(axis, polygon -> polygon.elevate(degree)), net));
        List<BezierPatch> quotients = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            BezierPatch value = values.get(i);
            List<BernsteinPolynomial> coordinates =
                    new ArrayList<>(slopes.get(i).plus(value, -1).coordinates);
            coordinates.set(3, value.weights().times(value.weights()));
            quotients.add(new BezierPatch(coordinates, value.low, value.high));
        }
        ControlNet pieces = BezierPatch.join(quotients, net);
        return KnotRemoval.apply(pieces, ErrorBudget.rounding(pieces));
    }

    private static ControlPolygon differentiate(ControlPolygon polygon) {
        int degree = polygon.degree();
        if (degree == 0) {
            return new ControlPolygon(polygon.knots, new double[polygon.values.length], polygon.width);
        }
        DoubleStream.Builder knots = DoubleStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        for (int i = 1; i < polygon.size(); i++) {
            double length = polygon.knots.get(i + degree) - polygon.knots.get(i);
            // Across a jump there is no slope, and the knot stands once less.
            if (length > 0) {
                knots.add(polygon.knots.get(i));
                for (int c = i * polygon.width; c < (i + 1) * polygon.width; c++) {
                    values.add(degree * (polygon.values[c] - polygon.values[c - polygon.width]) / length);
                }
            }
        }
        IntStream.range(0, degree).forEach(i -> knots.add(polygon.knots.end()));
        return new ControlPolygon(
                new KnotVector(degree - 1, knots.build().toArray()),
                values.build().toArray(),
                polygon.width);
    }
}
