package dev.knotwork.spline.basis;

import dev.knotwork.space.GeometryException;
import dev.knotwork.spline.bounds.ErrorBudget;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.ControlPolygon;
import dev.knotwork.spline.kernel.KnotVector;
import dev.knotwork.spline.reduction.KnotRemoval;
import dev.knotwork.spline.refinement.PositiveWeights;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The pieces of a curve or a surface in some basis. They are a net whose knots stand degree + 1 times at every break,
 * so that in the Bézier basis they are a spline on knots as they are.
 */
public final class PolynomialPieces {
    private static final double EPSILON = Math.ulp(1.0);

    /** However vague a basis leaves the points at a high degree, no larger change passes for rounding. */
    private static final double LOOSEST_ROUNDING = 1e-9;

    private final PolynomialBasis basis;
    public final ControlNet coefficients;

    /** Derived on first use. Threads that race derive equal values, and a net's fields are final. */
    private @Nullable ControlNet bezier;

    private PolynomialPieces(PolynomialBasis basis, ControlNet coefficients) {
        this.basis = basis;
        this.coefficients = coefficients;
    }

    /** Cuts a spline on knots at its breaks. */
    public static PolynomialPieces of(ControlNet spline, PolynomialBasis basis) {
        ControlNet bezier = spline.alongAll(
                polygon -> polygon.elevate(basis.degreeFor(polygon.degree())).pieces());
        if (basis.equals(PolynomialBasis.BEZIER)) {
            return new PolynomialPieces(basis, bezier);
        }
        return new PolynomialPieces(
                basis,
                bezier.alongAll(polygon -> basis.fromBezier(polygon.degree()).times(polygon))
                        .requireFinite());
    }

    /** Takes coefficients from a caller, in the order of a net's points, and refuses what makes no spline. */
    public static PolynomialPieces given(
            PolynomialBasis basis, List<KnotVector> knots, List<double[]> coefficients, boolean rational) {
        for (KnotVector each : knots) {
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
        PolynomialPieces pieces =
                new PolynomialPieces(basis, new ControlNet(knots, values, dimension, rational).requireFinite());
        if (rational) {
            PositiveWeights.requireNoPole(pieces.matchedWeights(pieces.budget()));
        }
        return pieces;
    }

    /** The knots of that many pieces, each with that many coefficients, between these breaks. */
    public static KnotVector knots(double[] breaks, int pieces, int order) {
        if (pieces == 0 || order == 0) {
            throw new GeometryException("there are no coefficients");
        }
        if (breaks.length != pieces + 1) {
            throw new GeometryException(pieces + " segments need " + (pieces + 1) + " breaks, found " + breaks.length);
        }
        return KnotVector.clamped(order - 1, order, breaks);
    }

    /** One coefficient, by its running index. */
    public double[] coefficient(int index) {
        int width = coefficients.width();
        return Arrays.copyOfRange(coefficients.values, index * width, (index + 1) * width);
    }

    public ControlNet bezier() {
        ControlNet known = bezier;
        if (known == null) {
            known = basis.equals(PolynomialBasis.BEZIER)
                    ? coefficients
                    : coefficients
                            .alongAll(
                                    polygon -> basis.toBezier(polygon.degree()).times(polygon))
                            .requireFinite();
            bezier = known;
        }
        return known;
    }

    public PolynomialPieces to(PolynomialBasis other) {
        return other.equals(basis) ? this : of(bezier(), other);
    }

    public PolynomialPieces elevate(int degree) {
        boolean lower = coefficients.knots.stream().anyMatch(knots -> knots.degree() < degree);
        return lower ? of(bezier().alongAll(polygon -> polygon.elevate(degree)), basis) : this;
    }

    /** The spline on the fewest knots that hold it. */
    public ControlNet smoothest() {
        ErrorBudget budget = budget();
        return KnotRemoval.apply(matchedWeights(budget), budget);
    }

    /** The spline on knots that stand degree times at every break where the pieces meet, and once more elsewhere. */
    public ControlNet joined() {
        ErrorBudget budget = budget();
        ControlNet net = matchedWeights(budget);
        for (int axis = 0; axis < net.axes(); axis++) {
            net = net.along(axis, polygon -> join(polygon, budget));
        }
        return net;
    }

    private static ControlPolygon join(ControlPolygon pieces, ErrorBudget budget) {
        int width = pieces.width;
        double[] breaks = pieces.knots.distinct();
        int[] counts = pieces.knots.multiplicities();
        int order = pieces.degree() + 1;
        double[] points = new double[pieces.values.length];
        int filled = 0;
        for (int piece = 0; piece < breaks.length - 1; piece++) {
            int shared = piece > 0 && meets(pieces, piece * order, budget) ? 1 : 0;
            counts[piece] -= shared;
            System.arraycopy(pieces.values, (piece * order + shared) * width, points, filled, (order - shared) * width);
            filled += (order - shared) * width;
        }
        return new ControlPolygon(
                new KnotVector(pieces.degree(), KnotVector.repeat(breaks, counts)),
                Arrays.copyOf(points, filled),
                width);
    }

    /** Whether a control point is the same as the one before it. */
    private static boolean meets(ControlPolygon polygon, int point, ErrorBudget budget) {
        int offset = point * polygon.width;
        double[] gap = new double[polygon.width];
        Arrays.setAll(gap, c -> polygon.values[offset + c] - polygon.values[offset - polygon.width + c]);
        return budget.covers(gap, polygon.values, offset);
    }

    /** Rounding, including what the rounding of these coefficients does to the Bézier points. */
    private ErrorBudget budget() {
        ErrorBudget budget = uncappedBudget();
        return budget.atLevel(Math.min(LOOSEST_ROUNDING, budget.level()));
    }

    /** About how far the rounding of the coefficients can move a point. */
    public double roundingError() {
        return uncappedBudget().distance();
    }

    private ErrorBudget uncappedBudget() {
        ControlNet points = bezier();
        ErrorBudget rounding = ErrorBudget.rounding(points);
        if (basis.equals(PolynomialBasis.BEZIER)) {
            return rounding;
        }
        ControlNet noise = coefficients.alongAll(
                polygon -> basis.toBezier(polygon.degree()).magnitudes(polygon));
        ErrorBudget unit = rounding.atLevel(1);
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
    private ControlNet matchedWeights(ErrorBudget budget) {
        ControlNet net = bezier();
        if (!net.rational) {
            return net;
        }
        ControlNet matched = net.with(net.values.clone());
        KnotVector across = net.knots(net.axes() - 1);
        int rowLength = across.pointCount();
        int columns = across.degree() + 1;
        int rows = net.axes() == 1 ? 1 : net.knots(0).degree() + 1;
        for (int top = 0; top < net.size(); top += rows * rowLength) {
            for (int corner = Math.max(top, columns); corner < top + rowLength; corner += columns) {
                double factor =
                        matched.weight(corner == top ? corner - rowLength : corner - 1) / matched.weight(corner);
                if (Math.abs(factor - 1) > budget.level() && factor != 0 && Double.isFinite(factor)) {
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
