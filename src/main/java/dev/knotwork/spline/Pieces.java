package dev.knotwork.spline;

import dev.knotwork.space.GeometryException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The pieces of a curve or a surface in some basis. They are a net whose knots stand degree + 1 times at every break,
 * so that in the Bézier basis they are a spline on knots as they are.
 */
final class Pieces {
    private static final double EPSILON = Math.ulp(1.0);

    /** However vague a basis leaves the points at a high degree, no larger change passes for rounding. */
    private static final double LOOSEST_ROUNDING = 1e-9;

    final Basis basis;
    final Net coefficients;

    /** Derived on first use. Threads that race derive equal values, and a net's fields are final. */
    private @Nullable Net bezier;

    private Pieces(Basis basis, Net coefficients) {
        this.basis = basis;
        this.coefficients = coefficients;
    }

    /** Cuts a spline on knots at its breaks. */
    static Pieces of(Net spline, Basis basis) {
        Net bezier = spline.alongAll(
                strip -> strip.elevate(basis.degreeFor(strip.degree())).pieces());
        if (basis.equals(Basis.BEZIER)) {
            return new Pieces(basis, bezier);
        }
        return new Pieces(
                basis,
                bezier.alongAll(strip -> basis.fromBezier(strip.degree()).times(strip))
                        .requireFinite());
    }

    /** Takes coefficients from a caller, in the order of a net's points, and refuses what makes no spline. */
    static Pieces given(Basis basis, List<Knots> knots, List<double[]> coefficients, boolean rational) {
        for (Knots each : knots) {
            if (!basis.has(each.degree())) {
                throw new GeometryException("the " + basis + " basis has no degree " + each.degree());
            }
        }
        int width = coefficients.get(0).length;
        int dimension = rational ? width - 1 : width;
        if (dimension < 2 || dimension > 3 || coefficients.stream().anyMatch(each -> each.length != width)) {
            throw new GeometryException("the coefficients must all be "
                    + (rational ? "(wx, wy, wz, w), or all (wx, wy, w)" : "(x, y, z), or all (x, y)"));
        }
        double[] values = coefficients.stream().flatMapToDouble(Arrays::stream).toArray();
        Pieces pieces = new Pieces(basis, new Net(knots, values, dimension, rational).requireFinite());
        if (rational) {
            PositiveWeights.requireNoPole(pieces.matchedWeights(pieces.slack()));
        }
        return pieces;
    }

    /** The knots of that many pieces, each with that many coefficients, between these breaks. */
    static Knots knots(double[] breaks, int pieces, int order) {
        if (pieces == 0 || order == 0) {
            throw new GeometryException("there are no coefficients");
        }
        if (breaks.length != pieces + 1) {
            throw new GeometryException(pieces + " segments need " + (pieces + 1) + " breaks, found " + breaks.length);
        }
        return Knots.clamped(order - 1, order, breaks);
    }

    /** One coefficient, by its running index. */
    double[] coefficient(int index) {
        int width = coefficients.width();
        return Arrays.copyOfRange(coefficients.values, index * width, (index + 1) * width);
    }

    Net bezier() {
        Net known = bezier;
        if (known == null) {
            known = basis.equals(Basis.BEZIER)
                    ? coefficients
                    : coefficients
                            .alongAll(strip -> basis.toBezier(strip.degree()).times(strip))
                            .requireFinite();
            bezier = known;
        }
        return known;
    }

    Pieces to(Basis other) {
        return other.equals(basis) ? this : of(bezier(), other);
    }

    Pieces elevate(int degree) {
        boolean lower = coefficients.knots.stream().anyMatch(knots -> knots.degree() < degree);
        return lower ? of(bezier().alongAll(strip -> strip.elevate(degree)), basis) : this;
    }

    /** The spline on the fewest knots that hold it. */
    Net smoothest() {
        Slack slack = slack();
        return KnotRemoval.apply(matchedWeights(slack), slack);
    }

    /** The spline on knots that stand degree times at every break where the pieces meet, and once more elsewhere. */
    Net joined() {
        Slack slack = slack();
        Net net = matchedWeights(slack);
        for (int axis = 0; axis < net.axes(); axis++) {
            net = net.along(axis, strip -> join(strip, slack));
        }
        return net;
    }

    private static Strip join(Strip pieces, Slack slack) {
        int width = pieces.width;
        double[] breaks = pieces.knots.distinct();
        int[] counts = pieces.knots.multiplicities();
        int order = pieces.degree() + 1;
        double[] points = new double[pieces.values.length];
        int filled = 0;
        for (int piece = 0; piece < breaks.length - 1; piece++) {
            int shared = piece > 0 && meets(pieces, piece * order, slack) ? 1 : 0;
            counts[piece] -= shared;
            System.arraycopy(pieces.values, (piece * order + shared) * width, points, filled, (order - shared) * width);
            filled += (order - shared) * width;
        }
        return new Strip(
                new Knots(pieces.degree(), Knots.repeat(breaks, counts)), Arrays.copyOf(points, filled), width);
    }

    /** Whether a control point is the same as the one before it. */
    private static boolean meets(Strip strip, int point, Slack slack) {
        int offset = point * strip.width;
        double[] gap = new double[strip.width];
        Arrays.setAll(gap, c -> strip.values[offset + c] - strip.values[offset - strip.width + c]);
        return slack.covers(gap, strip.values, offset);
    }

    /** Rounding, including what the rounding of these coefficients does to the Bézier points. */
    private Slack slack() {
        Slack slack = uncappedSlack();
        return slack.atLevel(Math.min(LOOSEST_ROUNDING, slack.level()));
    }

    /** About how far the rounding of the coefficients can move a point. */
    double vagueness() {
        return uncappedSlack().distance();
    }

    private Slack uncappedSlack() {
        Net points = bezier();
        Slack rounding = Slack.rounding(points);
        if (basis.equals(Basis.BEZIER)) {
            return rounding;
        }
        Net noise =
                coefficients.alongAll(strip -> basis.toBezier(strip.degree()).magnitudes(strip));
        Slack unit = rounding.atLevel(1);
        double most = 0;
        for (int offset = 0; offset < points.values.length; offset += points.width()) {
            most = Math.max(most, unit.used(noise.values, offset, unit.scale(points.values, offset)));
        }
        return rounding.atLevel(rounding.level() + 2 * EPSILON * most);
    }

    /**
     * The Bézier net, with each rational piece scaled so that its first weight is that of the piece before. Scaling a
     * piece moves none of its points, and without it pieces that meet in space might not meet in homogeneous space.
     */
    private Net matchedWeights(Slack slack) {
        Net net = bezier();
        if (!net.rational) {
            return net;
        }
        Net matched = net.with(net.values.clone());
        Knots across = net.knots(net.axes() - 1);
        int rowLength = across.pointCount();
        int columns = across.degree() + 1;
        int rows = net.axes() == 1 ? 1 : net.knots(0).degree() + 1;
        for (int top = 0; top < net.size(); top += rows * rowLength) {
            for (int corner = Math.max(top, columns); corner < top + rowLength; corner += columns) {
                double factor =
                        matched.weight(corner == top ? corner - rowLength : corner - 1) / matched.weight(corner);
                if (Math.abs(factor - 1) > slack.level() && factor != 0 && Double.isFinite(factor)) {
                    for (int row = 0; row < rows; row++) {
                        int first = (corner + row * rowLength) * net.width();
                        for (int i = first; i < first + columns * net.width(); i++) {
                            matched.values[i] *= factor;
                        }
                    }
                }
            }
        }
        return matched;
    }
}
