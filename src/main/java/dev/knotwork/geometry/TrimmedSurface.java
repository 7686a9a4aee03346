package dev.knotwork.geometry;

import dev.knotwork.geometry.evaluation.SurfaceEvaluator;
import dev.knotwork.geometry.evaluation.SurfaceSearch;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;

/** The rectangle of a surface between two corners, with each parameter trimmed as a {@link TrimmedCurve}'s is. */
public record TrimmedSurface(Label label, Surface basis, Uv from, Uv to) implements Surface, Derived {
    public TrimmedSurface {
        for (Direction direction : Direction.values()) {
            Stretch.require(basis.domain(direction), from.get(direction), to.get(direction));
        }
    }

    /** Whether its normal is that of its basis. */
    public boolean keepsNormal() {
        return (from.u() < to.u()) == (from.v() < to.v());
    }

    Stretch stretch(Direction direction) {
        return new Stretch(from.get(direction), to.get(direction));
    }

    @Override
    public Domain domain(Direction direction) {
        return stretch(direction).domain(basis.domain(direction));
    }

    @Override
    public Vector3[][] derivativesAt(double u, double v, int order) {
        return SurfaceEvaluator.derivativesAt(this, u, v, order);
    }

    @Override
    public Uv project(Vector3 point) {
        Uv outer = basis.project(point);
        Uv guess = new Uv(
                stretch(Direction.U).inner(basis.domain(Direction.U), outer.u()),
                stretch(Direction.V).inner(basis.domain(Direction.V), outer.v()));
        return SurfaceSearch.inside(this, project(point, guess));
    }

    @Override
    public double[] breaksWithin(Direction direction, double low, double high) {
        return stretch(direction)
                .breaksWithin(basis.domain(direction), (a, b) -> basis.breaksWithin(direction, a, b), low, high);
    }
}
