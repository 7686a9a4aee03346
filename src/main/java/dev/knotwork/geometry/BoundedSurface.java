package dev.knotwork.geometry;

import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import java.util.List;

/**
 * The part of a surface within closed curves. It evaluates and projects as its basis does.
 *
 * @param implicitOuter whether the edges of the basis's domain are the outer boundary
 */
public record BoundedSurface(Label label, Surface basis, List<CompositeCurve> boundaries, boolean implicitOuter)
        implements Surface, Derived {
    public BoundedSurface {
        boundaries = List.copyOf(boundaries);
    }

    @Override
    public Domain domain(Direction direction) {
        return basis.domain(direction);
    }

    @Override
    public Vector3[][] derivativesAt(double u, double v, int order) {
        return basis.derivativesAt(u, v, order);
    }

    @Override
    public Uv project(Vector3 point) {
        return basis.project(point);
    }

    @Override
    public double[] breaksWithin(Direction direction, double from, double to) {
        return basis.breaksWithin(direction, from, to);
    }
}
