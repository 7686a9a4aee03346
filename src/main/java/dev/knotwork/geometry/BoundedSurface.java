package dev.knotwork.geometry;

import dev.knotwork.numeric.SharedEquality;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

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

    /** By value. What both share within themselves is compared once. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BoundedSurface that
                && SharedEquality.of(
                        this,
                        that,
                        () -> implicitOuter == that.implicitOuter
                                && label.equals(that.label)
                                && basis.equals(that.basis)
                                && boundaries.equals(that.boundaries));
    }

    /** Its boundaries count by their number only. */
    @Override
    public int hashCode() {
        return Objects.hash(label, basis, boundaries.size(), implicitOuter);
    }

    /** Its boundaries are only counted. */
    @Override
    public String toString() {
        return "BoundedSurface[label=" + label + ", basis=" + basis + ", boundaries=" + boundaries.size()
                + ", implicitOuter=" + implicitOuter + "]";
    }
}
