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
    private final int uOrder;
    private final int vOrder;
    private final Axis down;

    /** For a curve, the same as {@link #down}. */
    private final Axis across;

    private final double[] column;
    private final double[] homogeneous;

    /** The basis functions of one parameter at its last value. */
    private static final class Axis {
        final KnotVector knots;
        final double[][] basis;
        int span;
        double parameter = Double.NaN;

        Axis(KnotVector knots, int order) {
            this.knots = knots;
            this.basis = Tables.ofNumbers(order + 1, knots.degree() + 1);
            this.span = knots.degree();
        }

        void moveTo(double given) {
            double t = knots.inDomain(given);
            moveTo(t, t >= knots.get(span) && t < knots.get(span + 1) ? span : knots.span(t));
        }

        void moveTo(double t, int newSpan) {
            if (t != parameter || newSpan != span) {
                parameter = t;
                span = newSpan;
                BasisFunctions.derivatives(knots, span, t, basis);
            }
        }

        int firstPoint() {
            return span - knots.degree();
        }
    }

    public NetEvaluator(ControlNet net, int uOrder, int vOrder) {
        Triples.requireOrder(Math.min(uOrder, vOrder));
        this.net = net;
        this.uOrder = uOrder;
        this.vOrder = vOrder;
        this.down = new Axis(net.knots(0), uOrder);
        this.across = net.axes() == 1 ? down : new Axis(net.knots(1), vOrder);
        this.homogeneous = new double[Math.multiplyExact((uOrder + 1) * net.width(), vOrder + 1)];
        this.column = new double[net.axes() == 1 ? 0 : (down.knots.degree() + 1) * net.width()];
    }

    /**
     * Writes the derivatives in space, in the order of {@link Triples#forDerivatives}. At a knot they are those of the
     * span after it. Refuses parameters outside the domain.
     */
    public void evaluate(double u, double v, double[] out) {
        down.moveTo(u);
        if (net.axes() > 1) {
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
        if (net.axes() > 1) {
            across.moveTo(v.parameter(), v.span());
        }
        combine();
        return homogeneous;
    }

    private void combine() {
        int width = net.width();
        if (net.axes() == 1) {
            combineDown(net.values, down.firstPoint(), 0);
            return;
        }
        for (int l = 0; l <= vOrder; l++) {
            for (int i = 0; i <= down.knots.degree(); i++) {
                int corner = (down.firstPoint() + i) * across.knots.pointCount() + across.firstPoint();
                ControlPolygon.combine(net.values, width, corner, across.basis[l], l == 0, column, i * width);
            }
            combineDown(column, 0, l);
        }
    }

    private void combineDown(double[] points, int first, int l) {
        int width = net.width();
        for (int k = 0; k <= uOrder; k++) {
            ControlPolygon.combine(points, width, first, down.basis[k], k == 0, homogeneous, index(k, l) * width);
        }
    }

    /** A rational net's derivatives follow from Leibniz's rule for N = wS. */
    private void project(double[] out) {
        int width = net.width();
        for (int k = 0; k <= uOrder; k++) {
            for (int l = 0; l <= vOrder; l++) {
                int at = index(k, l);
                Triples.set(
                        out,
                        at,
                        homogeneous[at * width],
                        homogeneous[at * width + 1],
                        net.dimension == 2 ? 0 : homogeneous[at * width + 2]);
                if (net.rational) {
                    Checkpoints.at(at, (long) k * (l + 1));
                    for (int i = 0; i <= k; i++) {
                        for (int j = i == 0 ? 1 : 0; j <= l; j++) {
                            double factor = Binomials.of(k, i) * Binomials.of(l, j) * weight(i, j);
                            Triples.add(out, at, out, index(k - i, l - j), -factor);
                        }
                    }
                    // In the plane z is left out, or a negative weight would make it -0.0.
                    for (int c = 0; c < net.dimension; c++) {
                        out[3 * at + c] /= weight(0, 0);
                    }
                }
            }
        }
    }

    private double weight(int k, int l) {
        return homogeneous[index(k, l) * net.width() + net.dimension];
    }

    private int index(int k, int l) {
        return k * (vOrder + 1) + l;
    }
}
