package dev.knotwork.spline;

import dev.knotwork.space.GeometryException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Changes of a spline's domain along one axis: cutting, turning, stretching and joining. */
final class Domains {
    private Domains() {}

    static Net trim(Net net, int axis, double from, double to) {
        double start = net.knots(axis).inDomain(from);
        double end = net.knots(axis).inDomain(to);
        requireRange(start, end);
        return net.along(axis, strip -> strip.trim(start, end));
    }

    static List<Net> split(Net net, int axis, double at) {
        return List.of(
                trim(net, axis, net.knots(axis).start(), at),
                trim(net, axis, at, net.knots(axis).end()));
    }

    /** Runs through the same domain backwards. */
    static Net reverse(Net net, int axis) {
        return net.along(axis, strip -> {
            Knots knots = strip.knots;
            double[] mirrored = new double[knots.size()];
            Arrays.setAll(
                    mirrored,
                    i -> stretch(
                            knots.get(knots.size() - 1 - i), knots.end(), knots.start(), knots.start(), knots.end()));
            double[] values = new double[strip.values.length];
            for (int i = 0; i < strip.size(); i++) {
                System.arraycopy(
                        strip.values, i * strip.width, values, (strip.size() - 1 - i) * strip.width, strip.width);
            }
            return new Strip(Knots.of(knots.degree(), mirrored), values, strip.width);
        });
    }

    static Net withDomain(Net net, int axis, double start, double end) {
        requireRange(start, end);
        return net.along(axis, strip -> {
            Knots knots = strip.knots;
            double[] moved = Arrays.stream(knots.toArray())
                    .map(knot -> stretch(knot, knots.start(), knots.end(), start, end))
                    .toArray();
            return new Strip(Knots.of(knots.degree(), moved), strip.values, strip.width);
        });
    }

    /** The affine map that takes a to start and b to end, both exactly. */
    static double stretch(double value, double a, double b, double start, double end) {
        if (value == b || (a == start && b == end)) {
            return value == b ? end : value;
        }
        double moved = start + (value - a) * ((end - start) / (b - a));
        return (value - a) / (b - a) <= 1 ? Math.min(moved, end) : Math.max(moved, end);
    }

    static Net transpose(Net surface) {
        return new Net(
                List.of(surface.knots(1), surface.knots(0)),
                surface.strip(1).values,
                surface.dimension,
                surface.rational);
    }

    /** The curve on which one parameter of a surface is fixed. */
    static Net isoCurve(Net surface, int axis, double at) {
        Strip strip = surface.strip(axis);
        double inside = strip.knots.inDomain(at);
        int span = strip.knots.span(inside);
        double[] row = new double[strip.width];
        strip.blend(span - strip.degree(), strip.knots.basis(span, inside), row, 0);
        return new Net(List.of(surface.knots(1 - axis)), row, surface.dimension, surface.rational);
    }

    /** One net after another. The second's domain is shifted to follow on, and its start is moved to the first's end. */
    static Approximation<Net> join(Net first, Net second, int axis, double tolerance) {
        List<Net> pair = Compatibility.ofOneKind(List.of(first, second));
        if (first.axes() == 2) {
            Knots across = first.knots(1 - axis);
            pair = Compatibility.along(
                    List.of(pair.get(0), withDomain(pair.get(1), 1 - axis, across.start(), across.end())), 1 - axis);
        }
        int degree = Math.max(
                1, Math.max(first.knots(axis).degree(), second.knots(axis).degree()));
        Strip head = pair.get(0).strip(axis).clamp().elevate(degree);
        double joint = head.knots.end();
        double shift = joint - second.knots(axis).start();
        Net next = withDomain(pair.get(1), axis, joint, second.knots(axis).end() + shift)
                .along(axis, strip -> strip.clamp().elevate(degree));
        Strip tail = next.strip(axis);
        int lastRow = head.values.length - head.width;
        double scale = next.rational ? head.values[lastRow + next.dimension] / tail.values[next.dimension] : 1;
        double[] moved = Arrays.stream(tail.values).map(value -> value * scale).toArray();
        System.arraycopy(head.values, lastRow, moved, 0, head.width);
        double bound = new ErrorBound(next, next.with(axis, new Strip(tail.knots, moved, tail.width))).value();
        if (!(bound <= ToleranceException.requireNotNegative(tolerance))) {
            throw new ToleranceException(
                    "joining moves points by up to " + bound + ", which is more than " + tolerance);
        }
        double[] knots = DoubleStream.concat(
                        Arrays.stream(head.knots.toArray(), 0, head.knots.size() - 1),
                        Arrays.stream(tail.knots.toArray()).skip(degree + 1L))
                .toArray();
        double[] values = Arrays.copyOf(head.values, lastRow + moved.length);
        System.arraycopy(moved, 0, values, lastRow, moved.length);
        return new Approximation<>(
                pair.get(0).with(axis, new Strip(new Knots(degree, knots), values, head.width)), bound);
    }

    private static void requireRange(double start, double end) {
        if (!(start < end)) {
            throw new GeometryException("[" + start + ", " + end + "] is no range");
        }
    }
}
