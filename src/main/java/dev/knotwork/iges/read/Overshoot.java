package dev.knotwork.iges.read;

import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.geometry.CompositeCurve.Segment;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.model.Units;
import dev.knotwork.numeric.Samples;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.text.Lengths;
import java.util.List;

/**
 * How far curves in a parameter plane run beyond the border of their surface, by samples. Their image in space stays on
 * that border, so a model shows nothing of it.
 *
 * @param distance in space, at the speed that the surface has at its border
 * @param from the point of the border beyond which they run furthest
 */
record Overshoot(double distance, Vector3 from) {
    static final String RULE = "pcurve off its surface";

    private static final int STEPS_PER_SPAN = 4;

    static Overshoot of(Parametric surface, List<Segment> flat) {
        Overshoot worst = new Overshoot(0, Vector3.ZERO);
        for (Segment segment : flat) {
            Curve curve = segment.curve();
            Domain domain = curve.domain();
            double[] breaks = curve.breaksWithin(domain.start(), domain.end());
            for (double t : Samples.between(domain.start(), domain.end(), breaks, STEPS_PER_SPAN)) {
                Cancellation.check();
                worst = worst.orFurther(surface.whole(), surface.uvAt(curve.pointAt(t)));
            }
        }
        return worst;
    }

    private Overshoot orFurther(Surface surface, Uv at) {
        double du = beyond(surface.domain(Direction.U), at.u());
        double dv = beyond(surface.domain(Direction.V), at.v());
        if (du == 0 && dv == 0) {
            return this;
        }
        Vector3[][] d = surface.derivativesAt(at.u() - du, at.v() - dv, 1);
        double own = d[1][0].times(du).plus(d[0][1], dv).length();
        return own > distance ? new Overshoot(own, d[0][0]) : this;
    }

    private static double beyond(Domain domain, double t) {
        return domain.periodic() ? 0 : t - domain.inside(t);
    }

    /** What to say of the boundary. */
    String message(Units units) {
        double unit = units.length().millimetres();
        return "has a curve in its parameter plane that runs " + Lengths.rounded(distance * unit)
                + " beyond the border of its surface at " + from.times(unit).rounded();
    }
}
