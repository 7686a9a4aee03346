package dev.knotwork.spline.analysis;

import dev.knotwork.space.Box;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.CurveFrame;
import dev.knotwork.spline.kernel.ControlNet;
import dev.knotwork.spline.kernel.Derivatives;
import dev.knotwork.spline.kernel.KnotVector;
import dev.knotwork.spline.kernel.Site;
import java.util.List;
import java.util.stream.IntStream;

/** The tangent, normal, curvature and torsion of a curve, from its derivatives. */
public final class FrenetFrames {
    /** A derivative, or a part of one, below this share of its neighbours is rounding. */
    private static final double NEGLIGIBLE = 1e-13;

    private FrenetFrames() {}

    /** Where the curve stands still the tangent is its limit from within the span, and the curvature is NaN. */
    public static CurveFrame at(ControlNet curve, Site site) {
        KnotVector knots = curve.knots(0);
        double span = knots.get(site.span() + 1) - knots.get(site.span());
        List<Vector3> d = Derivatives.ofCurve(curve, site, Math.max(3, knots.degree()));
        double size = Box.of(IntStream.rangeClosed(site.span() - knots.degree(), site.span())
                        .mapToObj(curve::point)
                        .filter(point -> Double.isFinite(point.length()))
                        .toList())
                .diagonal();

        int order = 1;
        while (order < d.size()
                && d.get(order).length() * Math.pow(span, order) <= NEGLIGIBLE * Math.min(1, span) * size) {
            order++;
        }
        if (order == d.size()) {
            throw new GeometryException("the curve is a single point around t = " + site.parameter());
        }
        if (order > 1) {
            boolean arriving = site.parameter() == knots.get(site.span() + 1) && order % 2 == 0;
            return new CurveFrame(d.get(order).unit().times(arriving ? -1 : 1), Vector3.ZERO, Double.NaN, Double.NaN);
        }
        Vector3 tangent = d.get(1).unit();
        double speed = d.get(1).length();
        Vector3 bend = d.get(2).rejectedFrom(tangent);
        if (bend.length() <= NEGLIGIBLE * Math.max(d.get(2).length(), speed / span)) {
            return new CurveFrame(tangent, Vector3.ZERO, 0, 0);
        }
        Vector3 normal = bend.unit();
        return new CurveFrame(
                tangent,
                normal,
                bend.length() / (speed * speed),
                tangent.cross(normal).dot(d.get(3)) / (speed * bend.length()));
    }
}
