package dev.knotwork.geometry.evaluation;

import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.OffsetSurface;
import dev.knotwork.numeric.Triples;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.kernel.Binomials;
import java.util.Arrays;

/** Evaluates an offset surface from the derivatives of its basis, which must go one order further. */
final class OffsetEvaluator implements SurfaceEvaluator {
    /** Where the parameters collapse, the normal is taken from this share of the domain further in. */
    private static final double INSET = 1e-9;

    /** A normal shorter than this, beside the squares of the derivatives, is rounding. */
    private static final double COLLAPSED = 1e-12;

    private final int order;
    private final double distance;
    private final Domain us;
    private final Domain vs;
    private final SurfaceEvaluator basis;
    private final UnitField unit;
    private final double[] base;
    private final double[] further;
    private final double[] normal;
    private final double[] cross = Triples.of(1);

    OffsetEvaluator(OffsetSurface surface, int order) {
        this.order = order;
        this.distance = surface.distance();
        this.us = surface.domain(Direction.U);
        this.vs = surface.domain(Direction.V);
        this.basis = SurfaceEvaluator.of(surface.basis(), order + 1);
        this.unit = new UnitField(order, order);
        this.base = Triples.forDerivatives(order + 1, order + 1);
        this.further = Triples.forDerivatives(order + 1, order + 1);
        this.normal = Triples.forDerivatives(order, order);
    }

    @Override
    public void evaluate(double u, double v, double[] out) {
        basis.evaluate(u, v, base);
        boolean collapsed = hasCollapsed();
        if (collapsed) {
            basis.evaluate(inset(us, u), inset(vs, v), further);
        }
        findNormal(collapsed ? further : base);
        unit.of(normal, out);
        for (int k = 0, at = 0; k <= order; k++) {
            for (int l = 0; l <= order; l++, at++) {
                Triples.multiply(out, at, distance);
                // The derivatives come from where the normal does. Else they could turn the normal of this surface.
                Triples.add(out, at, collapsed && at != POINT ? further : base, ofBasis(k, l), 1);
            }
        }
    }

    private boolean hasCollapsed() {
        int byU = ofBasis(1, 0);
        int byV = ofBasis(0, 1);
        Triples.setCross(cross, 0, base, byU, base, byV);
        return Triples.length(cross, 0)
                <= COLLAPSED * (Triples.dot(base, byU, base, byU) + Triples.dot(base, byV, base, byV));
    }

    private static double inset(Domain domain, double t) {
        return domain.isBounded() ? t + 2 * INSET * (domain.middle() - t) : t + INSET * (1 + Math.abs(t));
    }

    /** The derivatives of Su × Sv, by Leibniz's rule. */
    private void findNormal(double[] surface) {
        Arrays.fill(normal, 0);
        for (int k = 0, at = 0; k <= order; k++) {
            for (int l = 0; l <= order; l++, at++) {
                for (int i = 0; i <= k; i++) {
                    for (int j = 0; j <= l; j++) {
                        Triples.setCross(cross, 0, surface, ofBasis(i + 1, j), surface, ofBasis(k - i, l - j + 1));
                        Triples.add(normal, at, cross, 0, Binomials.of(k, i) * Binomials.of(l, j));
                    }
                }
            }
        }
    }

    private int ofBasis(int k, int l) {
        return k * (order + 2) + l;
    }
}
