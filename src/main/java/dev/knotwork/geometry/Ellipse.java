package dev.knotwork.geometry;

import dev.knotwork.geometry.evaluation.CurveEvaluator;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.List;

/** The points (a cos t, b sin t). Either semi-axis may be the longer. */
public record Ellipse(Label label, Transform frame, double a, double b) implements Conic {
    public Ellipse {
        Frames.requirePositive("semi-axis", Math.min(a, b));
    }

    @Override
    public Domain domain() {
        return Domain.TURN;
    }

    @Override
    public List<Vector3> derivativesAt(double t, int order) {
        return CurveEvaluator.derivativesAt(this, t, order);
    }
}
