package dev.knotwork.spline.construction;

import dev.knotwork.numeric.BandedLeastSquares;
import dev.knotwork.numeric.Checkpoints;
import dev.knotwork.spline.kernel.BasisFunctions;
import dev.knotwork.spline.kernel.ControlPolygon;
import dev.knotwork.spline.kernel.KnotVector;
import dev.knotwork.spline.kernel.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Values and derivatives that a spline on some knots has to take, and the banded system that finds its points. */
public final class InterpolationConditions {
    /** The derivative of some order at a parameter. At a knot, it is that of the span before or after it. */
    public record Condition(double parameter, boolean before, int order) {
        public Site site(KnotVector knots) {
            return before ? Site.before(knots, parameter) : Site.after(knots, parameter);
        }
    }

    public final KnotVector knots;
    public final List<Condition> list = new ArrayList<>();

    public InterpolationConditions(KnotVector knots) {
        this.knots = knots;
    }

    public void add(double parameter, boolean before, int order) {
        list.add(new Condition(parameter, before, order));
    }

    /** The spline that takes one row of data for each condition: exactly, or by least squares if there are too many. */
    public ControlPolygon solve(double[] data) {
        return new ControlPolygon(
                knots, solve(data, knots.pointCount(), point -> point, knots.degree() + 1), data.length / list.size());
    }

    /**
     * As {@link #solve}, for points that repeat. Numbering them from both ends inwards puts the last beside the first,
     * which keeps the system banded.
     */
    public ControlPolygon solvePeriodic(double[] data) {
        int count = knots.pointCount() - knots.degree();
        IntUnaryOperator slot = point -> Math.min(2 * (point % count), 2 * (count - point % count) - 1);
        double[] solved = solve(data, count, slot, 2 * knots.degree() + 2);
        int width = data.length / list.size();
        double[] period = new double[solved.length];
        Arrays.setAll(period, i -> solved[slot.applyAsInt(i / width) * width + i % width]);
        return Periodicity.wrap(knots, period, width);
    }

    private double[] solve(double[] data, int unknowns, IntUnaryOperator slot, int band) {
        int width = data.length / list.size();
        int degree = knots.degree();
        List<List<Integer>> byFirst =
                Stream.<List<Integer>>generate(ArrayList::new).limit(unknowns).toList();
        for (int row = 0; row < list.size(); row++) {
            int span = list.get(row).site(knots).span();
            byFirst.get(IntStream.rangeClosed(span - degree, span)
                            .map(slot)
                            .min()
                            .orElseThrow())
                    .add(row);
        }
        BandedLeastSquares system = new BandedLeastSquares(unknowns, band, width);
        for (int first = 0; first < unknowns; first++) {
            for (int row : byFirst.get(first)) {
                Checkpoints.at(row, (long) band * (band + width));
                Condition condition = list.get(row);
                Site site = condition.site(knots);
                double[] basis = BasisFunctions.derivatives(knots, site, condition.order)[condition.order];
                // The rows of derivatives grow as spans shrink, and would drown the others.
                double scale = 1 / Arrays.stream(basis).map(Math::abs).sum();
                double[] equation = new double[band];
                for (int k = 0; k <= degree; k++) {
                    equation[slot.applyAsInt(site.span() - degree + k) - first] += scale * basis[k];
                }
                double[] value = new double[width];
                Arrays.setAll(value, c -> scale * data[row * width + c]);
                system.add(first, equation, value);
            }
        }
        return system.solve();
    }
}
