package dev.knotwork.iges.read;

import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.NurbsForm;
import dev.knotwork.numeric.Samples;
import dev.knotwork.spline.ArcLength;
import dev.knotwork.spline.NurbsCurve;
import java.util.Arrays;

/** A bounded curve with its NURBS form, and the lengths along it. */
final class Rail {
    /** Lengths are found to this share of the curve's size. */
    private static final double ACCURACY = 1e-11;

    final Curve curve;
    final NurbsForm<NurbsCurve> form;
    private final ArcLength lengths;

    Rail(Curve curve, double tolerance) {
        this.curve = curve;
        this.form = curve.toNurbs(curve.domain().start(), curve.domain().end(), tolerance);
        this.lengths = form.nurbs().arcLength(ACCURACY * size() + Double.MIN_NORMAL);
    }

    double size() {
        return form.nurbs().hullBox().diagonal();
    }

    double lengthAt(double t) {
        return lengths.at(curve.domain().inside(form.parameter(t)));
    }

    /** The spline's parameter at a share of the length, or else of the curve's own parameter. */
    double parameter(double share, boolean ofLength) {
        Domain domain = curve.domain();
        return domain.inside(
                ofLength && lengths.total() > 0
                        ? lengths.parameterAt(share * lengths.total())
                        : form.parameter(domain.start() + share * domain.length()));
    }

    /** The same as a share of the spline's domain. */
    double share(double share, boolean ofLength) {
        return (parameter(share, ofLength) - curve.domain().start())
                / curve.domain().length();
    }

    /** The shares at which it may have a kink, and its ends. */
    double[] breaks(boolean ofLength) {
        Domain domain = curve.domain();
        double[] inner = Arrays.stream(curve.breaksWithin(domain.start(), domain.end()))
                .map(t -> ofLength ? lengthAt(t) / lengths.total() : (t - domain.start()) / domain.length())
                .filter(s -> s > 0 && s < 1)
                .distinct()
                .toArray();
        return Samples.between(0, 1, inner, 1);
    }
}
