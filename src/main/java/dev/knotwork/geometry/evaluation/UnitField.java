package dev.knotwork.geometry.evaluation;

import dev.knotwork.numeric.Triples;
import dev.knotwork.spline.kernel.Binomials;
import java.util.Arrays;

/** Finds the derivatives of n / r from those of a vector n of length r, by Leibniz's rule for r · r = n · n and r · unit = n. */
final class UnitField {
    private final int uOrder;
    private final int vOrder;
    private final double[] r;

    UnitField(int uOrder, int vOrder) {
        this.uOrder = uOrder;
        this.vOrder = vOrder;
        this.r = new double[(uOrder + 1) * (vOrder + 1)];
    }

    /** Both arrays are in the order of {@link Triples#forDerivatives}. */
    void of(double[] n, double[] unit) {
        Arrays.fill(r, 0);
        r[0] = Triples.length(n, 0);
        for (int k = 0; k <= uOrder; k++) {
            for (int l = 0; l <= vOrder; l++) {
                int at = index(k, l);
                double square = 0;
                for (int i = 0; i <= k && at > 0; i++) {
                    for (int j = 0; j <= l; j++) {
                        // The terms with r[at] itself are still zero.
                        int part = index(i, j);
                        square += Binomials.of(k, i)
                                * Binomials.of(l, j)
                                * (Triples.dot(n, part, n, at - part) - r[part] * r[at - part]);
                    }
                }
                r[at] += square / (2 * r[0]);
                Triples.set(unit, at, n, at);
                for (int i = 0; i <= k; i++) {
                    for (int j = i == 0 ? 1 : 0; j <= l; j++) {
                        int part = index(i, j);
                        Triples.add(unit, at, unit, at - part, -Binomials.of(k, i) * Binomials.of(l, j) * r[part]);
                    }
                }
                Triples.divide(unit, at, r[0]);
            }
        }
    }

    private int index(int k, int l) {
        return k * (vOrder + 1) + l;
    }
}
