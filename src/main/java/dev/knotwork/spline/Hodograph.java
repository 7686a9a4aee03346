package dev.knotwork.spline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The derivative along one axis, as a spline. */
final class Hodograph {
    private Hodograph() {}

    /** A rational spline's is (N′w − Nw′) / w², of twice the degrees. */
    static Net of(Net net, int axis) {
        Net slope = net.along(axis, strip -> differentiate(strip.clamp()));
        if (!net.rational) {
            return slope;
        }
        List<Patch> values = Patch.of(net);
        int degree = net.knots(axis).degree();
        List<Patch> slopes = Patch.of(Compatibility.onBreaksOf(slope.along(axis, strip -> strip.elevate(degree)), net));
        List<Patch> quotients = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            Patch value = values.get(i);
            List<Bernstein> coordinates = new ArrayList<>(slopes.get(i).plus(value, -1).coordinates);
            coordinates.set(3, value.weights().times(value.weights()));
            quotients.add(new Patch(coordinates, value.low, value.high));
        }
        Net pieces = Patch.join(quotients, net);
        return KnotRemoval.apply(pieces, Slack.rounding(pieces));
    }

    private static Strip differentiate(Strip strip) {
        int degree = strip.degree();
        if (degree == 0) {
            return new Strip(strip.knots, new double[strip.values.length], strip.width);
        }
        DoubleStream.Builder knots = DoubleStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        for (int i = 1; i < strip.size(); i++) {
            double length = strip.knots.get(i + degree) - strip.knots.get(i);
            // Across a jump there is no slope, and the knot stands once less.
            if (length > 0) {
                knots.add(strip.knots.get(i));
                for (int c = i * strip.width; c < (i + 1) * strip.width; c++) {
                    values.add(degree * (strip.values[c] - strip.values[c - strip.width]) / length);
                }
            }
        }
        IntStream.range(0, degree).forEach(i -> knots.add(strip.knots.end()));
        return new Strip(
                new Knots(degree - 1, knots.build().toArray()), values.build().toArray(), strip.width);
    }
}
