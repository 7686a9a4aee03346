package dev.knotwork.spline;

import dev.knotwork.space.Box;
import dev.knotwork.space.GeometryException;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a curve runs and bends at one point: its Frenet frame.
 *
 * @param tangent a unit vector
 * @param normal the unit vector towards the centre of curvature; zero where the curve is straight
 * @param curvature one over the radius of curvature
 * @param torsion the rate at which the plane of the curve turns; 0 where the curve is straight
 */
public record CurveFrame(Vector3 tangent, Vector3 normal, double curvature, double torsion) {
    /** A derivative, or a part of one, below this share of its neighbours is rounding. */
    private static final double NEGLIGIBLE = 1e-13;

    /** The tangent across the normal. */
    public Vector3 binormal() {
        return tangent.cross(normal);
    }

    /** Where the curve stands still the tangent is its limit from within the span, and the curvature is NaN. */
    static CurveFrame of(Net curve, Derivatives.Site site) {
        Knots knots = curve.knots(0);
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
