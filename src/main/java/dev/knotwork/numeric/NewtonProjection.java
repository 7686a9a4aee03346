package dev.knotwork.numeric;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.space.Vector3;
import java.util.List;

/**
 * Newton's method for the foot of a point on a curve: the zero of (C − P) · C′. It polishes a guess that is near
 * already, and stops at the first step that would lead further from the point. It does not search.
 */
public final class NewtonProjection {
    private NewtonProjection() {}

    /** What the method needs of a curve. */
    public interface Path {
        Vector3 pointAt(double t);

        /** The point, and its first two derivatives. */
        List<Vector3> derivativesAt(double t);

        /** The parameter of the domain that stands for a given one. */
        double inside(double t);

        /** How much rounding can add to a distance that is measured from this point of the curve. */
        double roundingAt(Vector3 point);
    }

    public static double foot(Path curve, Vector3 point, double guess, int mostSteps) {
        Cancellation.check();
        double t = guess;
        for (int step = 0; step < mostSteps; step++) {
            List<Vector3> d = curve.derivativesAt(t);
            Vector3 offset = d.get(0).minus(point);
            double next = curve.inside(t - offset.dot(d.get(1)) / (d.get(1).dot(d.get(1)) + offset.dot(d.get(2))));
            if (next == t
                    || !Double.isFinite(next)
                    || curve.pointAt(next).distanceTo(point) > offset.length() + curve.roundingAt(d.get(0))) {
                break;
            }
            t = next;
        }
        return t;
    }
}
