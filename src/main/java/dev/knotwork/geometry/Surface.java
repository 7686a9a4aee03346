package dev.knotwork.geometry;

import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.geometry.evaluation.SurfaceSearch;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.NurbsSurface;

/** A surface. Its normal is along Su × Sv. */
public sealed interface Surface extends Geometry
        permits Elementary,
                SplineSurface,
                RevolvedSurface,
                ExtrudedSurface,
                OffsetSurface,
                TrimmedSurface,
                BoundedSurface {
    Domain domain(Direction direction);

    /** Whether that parameter is an angle, as a cylinder's u is. It is then in radians. */
    default boolean isAngular(Direction direction) {
        return Angles.isAngle(this, direction);
    }

    /** The point and its derivatives up to that order by each parameter, as {@code [by u][by v]}. */
    Vector3[][] derivativesAt(double u, double v, int order);

    default Vector3 pointAt(double u, double v) {
        return SurfaceEvaluator.pointAt(this, u, v);
    }

    default Vector3 pointAt(Uv at) {
        return pointAt(at.u(), at.v());
    }

    /** Su × Sv, which is not of unit length, and is zero where the parameters collapse. */
    default Vector3 normalAt(Uv at) {
        Vector3[][] d = derivativesAt(at.u(), at.v(), 1);
        return d[1][0].cross(d[0][1]);
    }

    /** The parameters of the nearest point. */
    Uv project(Vector3 point);

    /** The parameters of the nearest point around a guess, in the same period as the guess. */
    default Uv project(Vector3 point, Uv guess) {
        return new SurfaceSearch(this).descend(point, guess);
    }

    /** Ascending values of one parameter strictly within a range, between which the surface is smooth and turns little. */
    double[] breaksWithin(Direction direction, double from, double to);

    /** The rectangle between a lower and an upper corner as a spline, as {@link Curve#toNurbs} gives a range. */
    default NurbsForm<NurbsSurface> toNurbs(Uv from, Uv to, double tolerance) {
        return SurfaceForms.of(this, new Stretch(from.u(), to.u()), new Stretch(from.v(), to.v()), tolerance);
    }
}
