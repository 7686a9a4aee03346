package dev.knotwork.numeric;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.space.Vector3;

/**
 * Newton's method for the foot of a point on a curve: the zero of (C − P) · C′. It polishes a guess that is near
 * already, and stops at the first step that would lead further from the point. It does not search.
 */
public final class NewtonProjection {
    private NewtonProjection() {}

    /** What the method needs of a curve. */
    public interface Path {
        /** Writes the point. */
        void pointAt(double t, double[] out);

        /** Writes the point, and its first two derivatives. */
        void derivativesAt(double t, double[] out);

        /** The parameter of the domain that stands for a given one. */
        double inside(double t);

        /** How much rounding can add to a distance that is measured from a point of the curve this far from the origin. */
        double roundingAt(double size);
    }

    public static double foot(Path curve, Vector3 point, double guess, int mostSteps) {
        Cancellation.check();
        double[] d = Triples.of(3);
        double[] offset = Triples.of(1);
        double t = guess;
        for (int step = 0; step < mostSteps; step++) {
            curve.derivativesAt(t, d);
            Triples.set(offset, 0, d, 0);
            Triples.add(offset, 0, point, -1);
            double next = curve.inside(
                    t - Triples.dot(offset, 0, d, 1) / (Triples.dot(d, 1, d, 1) + Triples.dot(offset, 0, d, 2)));
            if (next == t || !Double.isFinite(next)) {
                break;
            }
            double allowed = Triples.length(offset, 0) + curve.roundingAt(Triples.length(d, 0));
            curve.pointAt(next, offset);
            Triples.add(offset, 0, point, -1);
            if (Triples.length(offset, 0) > allowed) {
                break;
            }
            t = next;
        }
        return t;
    }
}
