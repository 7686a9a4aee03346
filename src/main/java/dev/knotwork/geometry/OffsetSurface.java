package dev.knotwork.geometry;

import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.geometry.evaluation.SurfaceSearch;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;

/** A surface moved by a distance along its normal. */
public record OffsetSurface(Label label, Surface basis, double distance) implements Surface, Derived {
    @Override
    public Domain domain(Direction direction) {
        return basis.domain(direction);
    }

    @Override
    public Vector3[][] derivativesAt(double u, double v, int order) {
        return SurfaceEvaluator.derivativesAt(this, u, v, order);
    }

    @Override
    public Uv project(Vector3 point) {
        return SurfaceSearch.inside(this, project(point, basis.project(point)));
    }

    @Override
    public double[] breaksWithin(Direction direction, double from, double to) {
        return basis.breaksWithin(direction, from, to);
    }
}
