package dev.knotwork.spline.refinement;

import dev.knotwork.space.GeometryException;
import dev.knotwork.spline.kernel.BasisFunctions;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.ControlPolygon;
import dev.knotwork.spline.kernel.KnotVector;
import java.util.Arrays;
import java.util.List;

/** Changes of a spline's domain along one axis: cutting, turning and stretching. */
public final class DomainChanges {
    private DomainChanges() {}

    public static ControlNet trim(ControlNet net, int axis, double from, double to) {
        double start = net.knots(axis).inDomain(from);
        double end = net.knots(axis).inDomain(to);
        requireRange(start, end);
        return net.along(axis, polygon -> polygon.trim(start, end));
    }

    public static List<ControlNet> split(ControlNet net, int axis, double at) {
        return List.of(
                trim(net, axis, net.knots(axis).start(), at),
                trim(net, axis, at, net.knots(axis).end()));
    }

    /** Runs through the same domain backwards. */
    public static ControlNet reverse(ControlNet net, int axis) {
        return net.along(axis, polygon -> {
            KnotVector knots = polygon.knots;
            double[] mirrored = new double[knots.size()];
            Arrays.setAll(
                    mirrored,
                    i -> stretch(
                            knots.get(knots.size() - 1 - i), knots.end(), knots.start(), knots.start(), knots.end()));
            double[] values = new double[polygon.values.length];
            for (int i = 0; i < polygon.size(); i++) {
                System.arraycopy(
                        polygon.values,
                        i * polygon.width,
                        values,
                        (polygon.size() - 1 - i) * polygon.width,
                        polygon.width);
            }
            return new ControlPolygon(KnotVector.of(knots.degree(), mirrored), values, polygon.width);
        });
    }

    public static ControlNet withDomain(ControlNet net, int axis, double start, double end) {
        requireRange(start, end);
        return net.along(axis, polygon -> {
            KnotVector knots = polygon.knots;
            double[] moved = Arrays.stream(knots.toArray())
                    .map(knot -> stretch(knot, knots.start(), knots.end(), start, end))
                    .toArray();
            return new ControlPolygon(KnotVector.of(knots.degree(), moved), polygon.values, polygon.width);
        });
    }

    /** The affine map that takes a to start and b to end, both exactly. */
    public static double stretch(double value, double a, double b, double start, double end) {
        if (value == b || (a == start && b == end)) {
            return value == b ? end : value;
        }
        double moved = start + (value - a) * ((end - start) / (b - a));
        return (value - a) / (b - a) <= 1 ? Math.min(moved, end) : Math.max(moved, end);
    }

    public static ControlNet transpose(ControlNet surface) {
        return new ControlNet(
                List.of(surface.knots(1), surface.knots(0)),
                surface.polygon(1).values,
                surface.dimension,
                surface.rational);
    }

    /** The curve on which one parameter of a surface is fixed. */
    public static ControlNet isoCurve(ControlNet surface, int axis, double at) {
        ControlPolygon polygon = surface.polygon(axis);
        double inside = polygon.knots.inDomain(at);
        int span = polygon.knots.span(inside);
        double[] row = new double[polygon.width];
        polygon.blend(span - polygon.degree(), BasisFunctions.values(polygon.knots, span, inside), row, 0);
        return new ControlNet(List.of(surface.knots(1 - axis)), row, surface.dimension, surface.rational);
    }

    private static void requireRange(double start, double end) {
        if (!(start < end)) {
            throw new GeometryException("[" + start + ", " + end + "] is no range");
        }
    }
}
