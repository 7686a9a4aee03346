package dev.knotwork.spline.kernel;

import dev.knotwork.numeric.Triples;
import dev.knotwork.space.Vector3;
import java.util.List;

/** The derivatives of a net at one place, of any order. For many places, keep a {@link NetEvaluator}. */
public final class Derivatives {
    private Derivatives() {}

    /** The homogeneous derivatives up to these orders, one after another, with the order by v running fastest. A curve ignores v. */
    public static double[] homogeneous(ControlNet net, Site u, Site v, int uOrder, int vOrder) {
        return new NetEvaluator(net, uOrder, vOrder).homogeneous(u, v);
    }

    /** The derivatives in space, as [by u][by v]. */
    public static Vector3[][] inSpace(ControlNet net, Site u, Site v, int uOrder, int vOrder) {
        return Triples.toTable(triples(net, u, v, uOrder, vOrder), vOrder + 1);
    }

    private static double[] triples(ControlNet net, Site u, Site v, int uOrder, int vOrder) {
        double[] out = Triples.forDerivatives(uOrder, vOrder);
        new NetEvaluator(net, uOrder, vOrder).evaluate(u, v, out);
        return out;
    }

    /** A curve's point and its derivatives, up to that order. */
    public static List<Vector3> ofCurve(ControlNet curve, Site at, int order) {
        return Triples.toList(triples(curve, at, at, order, 0));
    }

    public static Vector3[][] ofSurface(ControlNet surface, double u, double v, int uOrder, int vOrder) {
        return inSpace(surface, Site.after(surface.knots(0), u), Site.after(surface.knots(1), v), uOrder, vOrder);
    }
}
