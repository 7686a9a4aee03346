package dev.knotwork.geometry;

import dev.knotwork.geometry.evaluation.CurveEvaluator;
import dev.knotwork.space.Vector3;
import java.util.List;

/**
 * The part of a curve from one of its parameters to another: backwards if that is the lesser, and across the seam if it
 * lies beyond a periodic domain. Its own parameter starts at 0.
 */
public record TrimmedCurve(Label label, Curve basis, double from, double to) implements Curve {
    public TrimmedCurve {
        Stretch.require(basis.domain(), from, to);
    }

    /** The straight line from one point, at 0, to another, at 1. */
    public static TrimmedCurve line(Label label, Vector3 start, Vector3 end) {
        return new TrimmedCurve(label, new Line(Label.NONE, start, end.minus(start)), 0, 1);
    }

    /** The parameter of the basis for one of its own. */
    public double outer(double t) {
        return t == Math.abs(to - from) ? to : new Stretch(from, to).outer(t);
    }

    @Override
    public Domain domain() {
        return new Stretch(from, to).domain(basis.domain());
    }

    @Override
    public List<Vector3> derivativesAt(double t, int order) {
        return CurveEvaluator.derivativesAt(this, t, order);
    }

    @Override
    public Vector3 pointAt(double t) {
        if (basis instanceof Line line && t >= 0 && t <= Math.abs(to - from)) {
            return line.pointAt(from < to ? from + t : from - t);
        }
        return CurveEvaluator.pointAt(this, t);
    }

    @Override
    public double[] breaksWithin(double low, double high) {
        return new Stretch(from, to).breaksWithin(basis.domain(), basis::breaksWithin, low, high);
    }
}
