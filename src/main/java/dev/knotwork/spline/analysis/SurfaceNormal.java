package dev.knotwork.spline.analysis;

import dev.knotwork.space.Vector3;
import dev.knotwork.spline.kernel.Binomials;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.Derivatives;
import dev.knotwork.spline.kernel.KnotVector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The unit normal along Su × Sv. Where that vanishes, as on a collapsed edge, it is the limit from inside the domain. */
public final class SurfaceNormal {
    /** A vector below this share of those that it is compared with is rounding. */
    private static final double NEGLIGIBLE = 1e-9;

    private SurfaceNormal() {}

    static boolean collapses(Vector3[][] d, KnotVector u, KnotVector v) {
        Vector3 a = d[1][0].times(u.end() - u.start());
        Vector3 b = d[0][1].times(v.end() - v.start());
        return a.cross(b).length() <= NEGLIGIBLE * (a.dot(a) + b.dot(b));
    }

    /** Expands Su × Sv in powers of h along a way into the domain, and takes the first term that is there. */
    public static Optional<Vector3> at(ControlNet surface, double u, double v) {
        Vector3[][] first = Derivatives.ofSurface(surface, u, v, 1, 1);
        if (!collapses(first, surface.knots(0), surface.knots(1))) {
            return Optional.of(first[1][0].cross(first[0][1]).unit());
        }
        int order = surface.knots(0).degree() + surface.knots(1).degree();
        Vector3[][] d = Derivatives.ofSurface(surface, u, v, order + 1, order + 1);
        double du = inwards(surface.knots(0), u);
        double dv = inwards(surface.knots(1), v);
        List<Vector3> alongU = new ArrayList<>();
        List<Vector3> alongV = new ArrayList<>();
        double scale = 0;
        double factorial = 1;
        for (int n = 0; n <= order; n++) {
            factorial *= Math.max(1, n);
            Vector3 a = Vector3.ZERO;
            Vector3 b = Vector3.ZERO;
            for (int k = 0; k <= n; k++) {
                double factor = Binomials.of(n, k) * Math.pow(du, k) * Math.pow(dv, n - k) / factorial;
                a = a.plus(d[k + 1][n - k], factor * Math.abs(du));
                b = b.plus(d[k][n - k + 1], factor * Math.abs(dv));
            }
            alongU.add(a);
            alongV.add(b);
            scale = Math.max(scale, n <= 2 ? a.dot(a) + b.dot(b) : 0);
        }
        for (int n = 0; n <= order; n++) {
            Vector3 term = Vector3.ZERO;
            for (int k = 0; k <= n; k++) {
                term = term.plus(alongU.get(k).cross(alongV.get(n - k)));
            }
            if (term.length() > NEGLIGIBLE * scale) {
                return Optional.of(term.unit());
            }
        }
        return Optional.empty();
    }

    /** The length of a parameter's span, negative at the end of the domain. */
    private static double inwards(KnotVector knots, double parameter) {
        int span = knots.span(parameter);
        return (knots.get(span + 1) - knots.get(span)) * (parameter >= knots.end() ? -1 : 1);
    }
}
