package dev.knotwork.geometry;

import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;

/** A surface moved by a distance along its normal. */
public record OffsetSurface(Label label, Surface basis, double distance) implements Surface, Derived {
    /** Where the parameters collapse, the normal is taken from this share of the domain further in. */
    private static final double INSET = 1e-9;

    /** A normal shorter than this, beside the squares of the derivatives, is rounding. */
    private static final double COLLAPSED = 1e-12;

    @Override
    public Domain domain(Direction direction) {
        return basis.domain(direction);
    }

    @Override
    public Vector3[][] derivativesAt(double u, double v, int order) {
        Vector3[][] base = basis.derivativesAt(u, v, order + 1);
        double across = base[1][0].cross(base[0][1]).length();
        boolean collapsed = across <= COLLAPSED * (base[1][0].dot(base[1][0]) + base[0][1].dot(base[0][1]));
        Vector3[][] normal = Jets.unit(Jets.normal(
                collapsed ? basis.derivativesAt(inset(Direction.U, u), inset(Direction.V, v), order + 1) : base));
        return Jets.of(order, order, (k, l) -> base[k][l].plus(normal[k][l], distance));
    }

    private double inset(Direction direction, double t) {
        Domain domain = domain(direction);
        return domain.isBounded()
                ? t + 2 * INSET * ((domain.start() + domain.end()) / 2 - t)
                : t + INSET * (1 + Math.abs(t));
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
