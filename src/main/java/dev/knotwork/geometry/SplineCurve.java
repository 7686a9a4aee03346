package dev.knotwork.geometry;

import dev.knotwork.geometry.evaluation.CurveEvaluator;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.Spline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A spline as a curve of a model. One that ends where it starts has a periodic domain. */
public final class SplineCurve extends Freeform<NurbsCurve> implements Curve {
    private @Nullable Domain domain;

    public SplineCurve(Label label, Spline<NurbsCurve> spline, Form form) {
        super(label, spline, form);
    }

    /** With no label, in the first form that holds it. */
    public static SplineCurve of(Spline<NurbsCurve> spline) {
        return new SplineCurve(Label.NONE, spline, Form.of(spline));
    }

    @Override
    public SplineCurve with(Spline<NurbsCurve> other, Form otherForm) {
        return new SplineCurve(label(), other, otherForm);
    }

    @Override
    public Domain domain() {
        Domain known = domain;
        if (known == null) {
            NurbsCurve curve = nurbs();
            boolean closed = curve.startPoint().distanceTo(curve.endPoint())
                    < CLOSURE * curve.hullBox().diagonal();
            known = new Domain(curve.knots().start(), curve.knots().end(), closed);
            domain = known;
        }
        return known;
    }

    @Override
    public List<Vector3> derivativesAt(double t, int order) {
        return CurveEvaluator.derivativesAt(this, t, order);
    }

    @Override
    public Vector3 pointAt(double t) {
        return nurbs().pointAt(domain().inside(t));
    }

    @Override
    public double project(Vector3 point) {
        return nurbs().closestPoint(point).t();
    }

    @Override
    public double[] breaksWithin(double from, double to) {
        return domain().breaksWithin(nurbs().knots().breaks(), from, to);
    }
}
