package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Elementary;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.numeric.Samples;
import dev.knotwork.spline.Direction;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * The lines at which the pieces of a surface meet. A curve with few spans may cross many of them, and samples that follow
 * its own spans then miss what the surface does between them.
 */
public final class KnotLines {
    /** Feet that jump, as at a pole, are never separated. */
    private static final int MOST_HALVINGS = 16;

    private static final int STEPS_PER_SAMPLE = 4;

    /** Each halves the step round the widest sample. A peak on a knot is then met to a hundredth of its height. */
    private static final int CLOSING_STEPS = 6;

    private final Lines us;
    private final Lines vs;

    private record Lines(Domain domain, int count, DoubleUnaryOperator below) {
        static Lines of(Surface surface, Direction direction) {
            Domain domain = surface.domain(direction);
            double[] knots = domain.isBounded() && !(surface instanceof Elementary)
                    ? surface.breaksWithin(direction, domain.start(), domain.end())
                    : new double[0];
            return new Lines(domain, knots.length, t -> {
                double turns = domain.periodic() ? Math.floor((t - domain.start()) / domain.length()) : 0;
                int found = Arrays.binarySearch(knots, turns == 0 ? t : t - turns * domain.length());
                return turns * (knots.length + 1) + (found < 0 ? -found - 1 : found);
            });
        }

        boolean severalBetween(double from, double to) {
            return count > 1 && Math.abs(below.applyAsDouble(domain.nearest(to, from)) - below.applyAsDouble(from)) > 1;
        }
    }

    public KnotLines(Surface surface) {
        us = Lines.of(surface, Direction.U);
        vs = Lines.of(surface, Direction.V);
    }

    /** Whether two samples can have a whole piece of the surface between them. */
    public boolean areSeveral() {
        return us.count > 1 || vs.count > 1;
    }

    /**
     * The parameters of samples along a curve, with more wherever neighbours have several lines between them.
     *
     * @param feet where the curve is on the surface; it is asked once for each parameter of the result
     */
    public double[] separating(double[] samples, DoubleFunction<Uv> feet) {
        DoubleStream.Builder all = DoubleStream.builder().add(samples[0]);
        Uv before = feet.apply(samples[0]);
        for (int i = 1; i < samples.length; i++) {
            Uv after = feet.apply(samples[i]);
            halve(samples[i - 1], before, samples[i], after, MOST_HALVINGS, feet, all);
            before = after;
        }
        return all.build().toArray();
    }

    private void halve(
            double from, Uv before, double to, Uv after, int left, DoubleFunction<Uv> feet, DoubleStream.Builder all) {
        Cancellation.check();
        if (left > 0 && (us.severalBetween(before.u(), after.u()) || vs.severalBetween(before.v(), after.v()))) {
            double middle = (from + to) / 2;
            Uv foot = feet.apply(middle);
            halve(from, before, middle, foot, left - 1, feet, all);
            halve(middle, foot, to, after, left - 1, feet, all);
        } else {
            all.add(to);
        }
    }

    /** The widest gap that denser samples between these find, once they have closed in on it. */
    public static double widest(double[] separated, DoubleUnaryOperator gap) {
        int last = separated.length - 1;
        double[] t = Samples.between(
                separated[0], separated[last], Arrays.copyOfRange(separated, 1, last), STEPS_PER_SAMPLE);
        int best = 0;
        double widest = 0;
        for (int i = 0; i < t.length; i++) {
            Cancellation.check();
            double found = gap.applyAsDouble(t[i]);
            if (found > widest) {
                widest = found;
                best = i;
            }
        }
        double low = t[Math.max(0, best - 1)];
        double peak = t[best];
        double high = t[Math.min(t.length - 1, best + 1)];
        for (int step = 0; step < CLOSING_STEPS; step++) {
            double left = (low + peak) / 2;
            double right = (peak + high) / 2;
            double atLeft = gap.applyAsDouble(left);
            double atRight = gap.applyAsDouble(right);
            if (atLeft > Math.max(widest, atRight)) {
                high = peak;
                peak = left;
                widest = atLeft;
            } else if (atRight > widest) {
                low = peak;
                peak = right;
                widest = atRight;
            } else {
                low = left;
                high = right;
            }
        }
        return widest;
    }
}
