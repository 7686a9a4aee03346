package dev.knotwork.geometry.evaluation;

import dev.knotwork.numeric.Triples;

/** The curve (a cos t, b sin t, 0). It keeps its last sine and cosine, since one angle often serves a row of points. */
final class Turning implements CurveEvaluator {
    private final double a;
    private final double b;
    private final int order;
    private double angle = Double.NaN;
    private double cosine = Double.NaN;
    private double sine = Double.NaN;

    Turning(double a, double b, int order) {
        this.a = a;
        this.b = b;
        this.order = order;
    }

    @Override
    public void evaluate(double t, double[] out) {
        if (Double.compare(t, angle) != 0) {
            angle = t;
            cosine = StrictMath.cos(t);
            sine = StrictMath.sin(t);
        }
        double x = cosine;
        double y = sine;
        for (int k = 0; k <= order; k++) {
            Triples.set(out, k, a * x, b * y, 0);
            double next = -y;
            y = x;
            x = next;
        }
    }
}
