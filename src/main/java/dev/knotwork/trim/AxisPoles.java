package dev.knotwork.trim;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.BoundedSurface;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.OffsetSurface;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Torus;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.visit.SurfaceVisitor;
import dev.knotwork.numeric.Samples;
import dev.knotwork.space.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The values of v at which a surface of revolution meets its axis. Other surfaces can collapse only at a side of their
 * domain, where {@link Chart} looks for itself.
 *
 * @param near a point of the face, which tells where to search a profile that has no end
 * @param within the distance from the axis at which a surface meets it
 */
record AxisPoles(Vector3 near, double within) implements SurfaceVisitor<List<Double>> {
    @Override
    public List<Double> sphere(Sphere sphere) {
        return List.of(-Math.PI / 2, Math.PI / 2);
    }

    @Override
    public List<Double> cone(Cone cone) {
        return List.of(cone.apex());
    }

    @Override
    public List<Double> torus(Torus torus) {
        return torus.minorRadius() > torus.majorRadius() - within
                ? List.of(torus.crossing(), (torus.sheet() == Torus.Sheet.INNER ? 2 * Math.PI : 0) - torus.crossing())
                : List.of();
    }

    /** A profile may cross the axis twice, so each stretch between its breaks is searched. */
    @Override
    public List<Double> revolvedSurface(RevolvedSurface revolved) {
        Domain range = revolved.profileAround(near);
        double[] ends = Samples.between(
                range.start(), range.end(), revolved.profile().breaksWithin(range.start(), range.end()), 1);
        ToDoubleFunction<Vector3> radius = point -> point.distanceTo(revolved.foot(point));
        List<Double> poles = new ArrayList<>();
        for (int i = 1; i < ends.length; i++) {
            Cancellation.check();
            double[] breaks = revolved.profile().breaksWithin(ends[i - 1], ends[i]);
            double v = Samples.least(revolved.profile()::pointAt, ends[i - 1], ends[i], breaks, radius);
            if (radius.applyAsDouble(revolved.profile().pointAt(v)) < within) {
                poles.add(v);
            }
        }
        return poles;
    }

    @Override
    public List<Double> plane(Plane surface) {
        return List.of();
    }

    @Override
    public List<Double> cylinder(Cylinder surface) {
        return List.of();
    }

    @Override
    public List<Double> splineSurface(SplineSurface surface) {
        return List.of();
    }

    @Override
    public List<Double> extrudedSurface(ExtrudedSurface surface) {
        return List.of();
    }

    @Override
    public List<Double> offsetSurface(OffsetSurface surface) {
        return List.of();
    }

    @Override
    public List<Double> trimmedSurface(TrimmedSurface surface) {
        return List.of();
    }

    @Override
    public List<Double> boundedSurface(BoundedSurface surface) {
        return List.of();
    }
}
