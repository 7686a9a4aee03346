package dev.knotwork.spline.kernel;

import dev.knotwork.numeric.Checkpoints;
import dev.knotwork.numeric.Tables;
import dev.knotwork.numeric.Triples;

/**
 * Evaluates a net and its derivatives up to fixed orders, again and again, and allocates nothing once it is made. It
 * keeps its last spans and basis functions, so it belongs to one thread at a time. A curve ignores v.
 */
public final class NetEvaluator {
    private final ControlNet net;
    private final int width;
    private final boolean isCurve;
    private final int uOrder;
    private final int vOrder;
    private final Axis down;

    /** For a curve, the same as {@link #down}. */
    private final Axis across;

    /** For each order in v, the live control points of that derivative along u. */
    private final double[] columns;

    private final double[] homogeneous;

    /** The basis functions of one parameter at its last value. */
    private static final class Axis {
        final KnotVector knots;
        final double[][] basis;
        int heaviest;
        int span;
        double parameter = Double.NaN;

        Axis(KnotVector knots, int order) {
            this.knots = knots;
            this.basis = Tables.ofNumbers(order + 1, knots.degree() + 1);
            this.span = knots.degree();
        }

        void moveTo(double given) {
            if (given >= knots.get(span) && given < knots.get(span + 1)) {
                moveTo(given + 0.0, span);
            } else {
                double t = knots.inDomain(given);
                moveTo(t, knots.span(t));
            }
        }

        void moveTo(double t, int newSpan) {
            if (t != parameter || newSpan != span) {
                parameter = t;
                span = newSpan;
                BasisFunctions.derivatives(knots, span, t, basis);
                heaviest = Combinations.heaviest(basis[0]);
            }
        }

        /** The derivatives of each order, a stride apart, from the points that are live on the span. */
        void combine(double[] points, int width, int first, double[] target, int offset, int stride) {
            int order = 0;
            if (basis.length > 1 && width >= 3) {
                Combinations.withSlope(points, width, first, basis, heaviest, target, offset, stride);
                order = 2;
            }
            for (; order < basis.length; order++) {
                Combinations.of(
                        points, width, first, basis[order], heaviest, order == 0, target, offset + order * stride);
            }
        }

        int firstPoint() {
            return span - knots.degree();
        }
    }

    public NetEvaluator(ControlNet net, int uOrder, int vOrder) {
        Triples.requireOrder(Math.min(uOrder, vOrder));
        this.net = net;
        this.width = net.width();
        this.isCurve = net.axes() == 1;
        this.uOrder = uOrder;
        this.vOrder = vOrder;
        this.down = new Axis(net.knots(0), uOrder);
        this.across = net.axes() == 1 ? down : new Axis(net.knots(1), vOrder);
        this.homogeneous = new double[Math.multiplyExact((uOrder + 1) * net.width(), vOrder + 1)];
        this.columns = new double[isCurve ? 0 : Math.multiplyExact((down.knots.degree() + 1) * width, vOrder + 1)];
    }

    /**
     * Writes the derivatives in space, in the order of {@link Triples#forDerivatives}. At a knot they are those of the
     * span after it. Refuses parameters outside the domain.
     */
    public void evaluate(double u, double v, double[] out) {
        down.moveTo(u);
        if (!isCurve) {
            across.moveTo(v);
        }
        combine();
        project(out);
    }

    /** The same on given spans. */
    void evaluate(Site u, Site v, double[] out) {
        homogeneous(u, v);
        project(out);
    }

    /** The homogeneous derivatives, in the same order. The array is the evaluator's own, and its next call changes it. */
    double[] homogeneous(Site u, Site v) {
        down.moveTo(u.parameter(), u.span());
        if (!isCurve) {
            across.moveTo(v.parameter(), v.span());
        }
        combine();
        return homogeneous;
    }

    private void combine() {
        if (isCurve) {
            down.combine(net.values, width, down.firstPoint(), homogeneous, 0, (vOrder + 1) * width);
            return;
        }
        int rows = down.knots.degree() + 1;
        int rowLength = across.knots.pointCount();
        int corner = down.firstPoint() * rowLength + across.firstPoint();
        for (int i = 0; i < rows; i++) {
            across.combine(net.values, width, corner + i * rowLength, columns, i * width, rows * width);
        }
        for (int l = 0; l <= vOrder; l++) {
            down.combine(columns, width, l * rows, homogeneous, l * width, (vOrder + 1) * width);
        }
    }

    private void project(double[] out) {
        for (int k = 0, at = 0; k <= uOrder; k++) {
            for (int l = 0; l <= vOrder; l++, at++) {
                out[3 * at] = homogeneous[at * width];
                out[3 * at + 1] = homogeneous[at * width + 1];
                out[3 * at + 2] = net.dimension == 2 ? 0 : homogeneous[at * width + 2];
                if (net.rational) {
                    divide(k, l, out);
                }
            }
        }
    }

    /** A rational net's derivative follows from the lower ones, by Leibniz's rule for N = wS. */
    private void divide(int k, int l, double[] out) {
        int at = index(k, l);
        Checkpoints.at(at, (long) k * (l + 1));
        double x = out[3 * at];
        double y = out[3 * at + 1];
        double z = out[3 * at + 2];
        double[] byU = Binomials.row(k);
        double[] byV = Binomials.row(l);
        for (int i = 0; i <= k; i++) {
            for (int j = i == 0 ? 1 : 0; j <= l; j++) {
                int ofWeight = i * (vOrder + 1) + j;
                double factor = byU[i] * byV[j] * homogeneous[ofWeight * width + width - 1];
                int lower = 3 * (at - ofWeight);
                x -= factor * out[lower];
                y -= factor * out[lower + 1];
                z -= factor * out[lower + 2];
            }
        }
        double weight = homogeneous[width - 1];
        // In the plane z is left out, or a negative weight would make it -0.0.
        Triples.set(out, at, x / weight, y / weight, net.dimension == 2 ? 0 : z / weight);
    }

    private int index(int k, int l) {
        return k * (vOrder + 1) + l;
    }
}
