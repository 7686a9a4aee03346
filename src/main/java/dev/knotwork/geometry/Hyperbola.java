package dev.knotwork.geometry;

import dev.knotwork.geometry.evaluation.CurveEvaluator;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.List;

/** The points (a cosh t, b sinh t): one branch. */
public record Hyperbola(Label label, Transform frame, double a, double b) implements Conic {
    public Hyperbola {
        Frames.requirePositive("semi-axis", Math.min(a, b));
    }

    @Override
    public Domain domain() {
        return Domain.ENDLESS;
    }

    @Override
    public List<Vector3> derivativesAt(double t, int order) {
        return CurveEvaluator.derivativesAt(this, t, order);
    }

    @Override
    public double project(Vector3 point) {
        double reach = asinh((2 * Frames.local(Frames.flat(frame), point).length() + a) / b);
        return CurveSearch.nearest(this, point, -reach, reach);
    }

    static double asinh(double x) {
        return Math.copySign(StrictMath.log(Math.abs(x) + StrictMath.hypot(x, 1)), x);
    }
}
