package dev.knotwork.numeric;

import java.util.function.DoubleUnaryOperator;

/** Gauss–Legendre quadrature on [0, 1]. With n nodes it is exact for polynomials up to degree 2n − 1. */
public final class GaussRule {
    public static final GaussRule EIGHT = new GaussRule(8);

    /** Newton's method doubles the digits of each node at every step. */
    private static final int NEWTON_STEPS = 8;

    private final double[] nodes;
    private final double[] weights;

    /** For each node, its weight in the Legendre coefficients of the two highest degrees that the nodes can tell. */
    private final double[] inLast;

    private final double[] inLastButOne;

    public GaussRule(int size) {
        inLast = new double[size];
        inLastButOne = new double[size];
        nodes = new double[size];
        weights = new double[size];
        for (int i = 0; i < size; i++) {
            double x = -StrictMath.cos(Math.PI * (i + 0.75) / (size + 0.5));
            double slope = 1;
            for (int step = 0; step < NEWTON_STEPS; step++) {
                double value = 1;
                double previous = 0;
                for (int k = 1; k <= size; k++) {
                    double next = ((2 * k - 1) * x * value - (k - 1) * previous) / k;
                    previous = value;
                    value = next;
                }
                slope = size * (x * value - previous) / (x * x - 1);
                x -= value / slope;
            }
            nodes[i] = (x + 1) / 2;
            weights[i] = 1 / ((1 - x * x) * slope * slope);
            // At a zero of P(n), P(n − 1) follows from its slope, and P(n − 2) from the recurrence.
            double last = slope * (1 - x * x) / size;
            inLast[i] = (2 * size - 1) * weights[i] * last;
            inLastButOne[i] = size == 1 ? 0 : (2 * size - 3) * inLast[i] * x / (size - 1);
        }
    }

    /**
     * The size of the two highest Legendre coefficients of a function, from its values at the nodes. The rule's error is a
     * coefficient of over twice their degree, so for a smooth function its share is below the square of theirs.
     */
    public double tail(double[] values) {
        double last = 0;
        double lastButOne = 0;
        for (int i = 0; i < nodes.length; i++) {
            last += inLast[i] * values[i];
            lastButOne += inLastButOne[i] * values[i];
        }
        return Math.abs(last) + Math.abs(lastButOne);
    }

    public int size() {
        return nodes.length;
    }

    /** The nodes ascend. */
    public double node(int index) {
        return nodes[index];
    }

    public double weight(int index) {
        return weights[index];
    }

    public double integrate(double from, double to, DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = 0; i < nodes.length; i++) {
            sum += weights[i] * function.applyAsDouble(from + nodes[i] * (to - from));
        }
        return sum * (to - from);
    }
}
