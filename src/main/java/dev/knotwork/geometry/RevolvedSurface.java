package dev.knotwork.geometry;

import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.geometry.evaluation.SurfaceSearch;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import java.util.Optional;

/** A profile, with the parameter v, turned by u about the axis through a point. */
public record RevolvedSurface(Label label, Curve profile, Vector3 origin, Vector3 axis) implements Surface {
    public RevolvedSurface {
        Frames.requirePositive("length of the axis", axis.length());
    }

    /**
     * The same surface, parameter for parameter, unless it is a plane.
     *
     * @throws dev.knotwork.space.GeometryException if its frame is skewed or scales x and y unequally, so that it is not round
     */
    public static Optional<RevolvedSurface> of(Elementary surface) {
        Transform frame = surface.frame();
        return Meridians.of(surface)
                .map(profile -> new RevolvedSurface(
                        surface.label(), profile, frame.origin(), frame.x().cross(frame.y())));
    }

    @Override
    public Domain domain(Direction direction) {
        return direction == Direction.U ? Domain.TURN : profile.domain();
    }

    @Override
    public Vector3[][] derivativesAt(double u, double v, int order) {
        return SurfaceEvaluator.derivativesAt(this, u, v, order);
    }

    /** The point on the axis at the height of a given one. */
    public Vector3 foot(Vector3 point) {
        return point.minus(point.minus(origin).rejectedFrom(axis.unit()));
    }

    /** A bounded range of the profile that holds what is nearest to a point. */
    public Domain profileAround(Vector3 point) {
        return CurveSearch.around(
                profile,
                point,
                4 * (point.distanceTo(foot(point)) + point.distanceTo(profile.pointAt(profile.project(point)))));
    }

    @Override
    public Uv project(Vector3 point) {
        Vector3 centre = foot(point);
        Vector3 radial = point.minus(centre);
        Domain range = profileAround(point);
        double v = CurveSearch.least(
                profile,
                range.start(),
                range.end(),
                at -> Math.hypot(at.distanceTo(foot(at)) - radial.length(), foot(at).distanceTo(centre)));
        Vector3 start = profile.pointAt(v).minus(centre).rejectedFrom(axis.unit());
        double u = Frames.angle(start.dot(radial), axis.unit().cross(start).dot(radial));
        return SurfaceSearch.inside(this, project(point, new Uv(u, v)));
    }

    @Override
    public double[] breaksWithin(Direction direction, double from, double to) {
        return direction == Direction.U ? Domain.anglesWithin(from, to) : profile.breaksWithin(from, to);
    }
}
