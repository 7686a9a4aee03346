package dev.knotwork.spline;

import java.util.List;
import java.util.stream.IntStream;

/** Exact degree reduction: undoes an elevation, and changes nothing else. */
final class DegreeReduction {
    private DegreeReduction() {}

    /** The net with each axis at the lowest degree that holds it, but not below {@code floor}. */
    static Net exact(Net net, int floor) {
        Net clamped = net.alongAll(Strip::clamp);
        Slack slack = Slack.rounding(clamped);
        List<Knots> lowest = IntStream.range(0, net.axes())
                .mapToObj(axis -> lowestKnots(clamped.strip(axis), floor, slack))
                .toList();
        return lowest.equals(clamped.knots) ? net : Projection.of(clamped, lowest, slack);
    }

    private static Knots lowestKnots(Strip strip, int floor, Slack slack) {
        Knots lowest = strip.knots;
        for (int degree = strip.degree() - 1; degree >= floor; degree--) {
            Knots lower = strip.knots.withDegree(degree);
            if (IntStream.range(0, strip.size()).anyMatch(new Projection(strip, lower, slack)::misses)) {
                break;
            }
            lowest = lower;
        }
        return lowest;
    }
}
