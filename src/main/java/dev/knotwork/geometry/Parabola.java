package dev.knotwork.geometry;

import dev.knotwork.geometry.evaluation.CurveEvaluator;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.Arrays;
import java.util.List;

/** The points f · (t², 2t), for the focal distance f. */
public record Parabola(Label label, Transform frame, double focalDistance) implements Conic {
    public Parabola {
        Frames.requirePositive("size of the focal distance", Math.abs(focalDistance));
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
        double reach = Math.abs(Frames.local(Frames.flat(frame), point).length() / focalDistance);
        return CurveSearch.nearest(this, point, -Math.sqrt(2 * reach), Math.sqrt(2 * reach));
    }

    /** It straightens as it leaves its vertex, so the steps grow. */
    @Override
    public double[] breaksWithin(double from, double to) {
        return Arrays.stream(Domain.anglesWithin(Hyperbola.asinh(from), Hyperbola.asinh(to)))
                .map(StrictMath::sinh)
                .filter(t -> t > from && t < to)
                .toArray();
    }
}
