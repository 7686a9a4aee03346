package dev.knotwork.geometry;

import dev.knotwork.geometry.evaluation.CurveEvaluator;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.NurbsCurve;
import java.util.List;

/** A curve in space, or in the parameter plane of a surface, where it has z = 0. */
public sealed interface Curve extends Geometry
        permits Line, Conic, Polyline, SplineCurve, TrimmedCurve, CompositeCurve, OffsetCurve, SurfaceCurve, Pcurve {
    Domain domain();

    /** Whether the parameter is an angle, as a circle's is. It is then in radians. */
    default boolean isAngular() {
        return Angles.isAngle(this);
    }

    /** The point and its derivatives, up to that order. A parameter beyond the domain is taken {@link Domain#inside} it. */
    List<Vector3> derivativesAt(double t, int order);

    default Vector3 pointAt(double t) {
        return CurveEvaluator.pointAt(this, t);
    }

    /** The parameter of the nearest point. */
    default double project(Vector3 point) {
        return CurveSearch.nearest(this, point);
    }

    /** Ascending parameters strictly within a range, between which the curve is smooth and turns little. */
    double[] breaksWithin(double from, double to);

    /**
     * An ascending range as a spline: exactly where it can be, else within a tolerance. On a closed curve the range may
     * cross the seam.
     */
    default NurbsForm<NurbsCurve> toNurbs(double from, double to, double tolerance) {
        return CurveForms.of(this, from, to, tolerance);
    }
}
