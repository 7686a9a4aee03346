package dev.knotwork.numeric;

import java.util.function.DoubleUnaryOperator;

/** Gauss–Legendre quadrature on [0, 1]. With n nodes it is exact for polynomials up to degree 2n − 1. */
public final class GaussRule {
    public static final GaussRule EIGHT = new GaussRule(8);

    /** Newton's method doubles the digits of each node at every step. */
    private static final int NEWTON_STEPS = 8;

    private final double[] nodes;
    private final double[] weights;

    public GaussRule(int size) {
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
        }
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
