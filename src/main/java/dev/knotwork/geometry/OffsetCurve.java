package dev.knotwork.geometry;

import dev.knotwork.geometry.evaluation.CurveEvaluator;
import dev.knotwork.space.Vector3;
import java.util.List;

/** A curve moved by a distance along direction × tangent. In the plane the direction is z, so positive is to the left. */
public record OffsetCurve(Label label, Curve basis, double distance, Vector3 direction) implements Curve {
    @Override
    public Domain domain() {
        return basis.domain();
    }

    @Override
    public List<Vector3> derivativesAt(double t, int order) {
        return CurveEvaluator.derivativesAt(this, t, order);
    }

    @Override
    public double project(Vector3 point) {
        return domain().isBounded()
                ? Curve.super.project(point)
                : CurveSearch.descend(this, point, basis.project(point));
    }

    @Override
    public double[] breaksWithin(double from, double to) {
        return basis.breaksWithin(from, to);
    }
}
