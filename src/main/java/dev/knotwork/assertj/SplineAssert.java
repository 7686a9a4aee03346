package dev.knotwork.assertj;

import dev.knotwork.Format;
import dev.knotwork.Knotwork;
import dev.knotwork.compare.Comparison;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.spline.Continuity;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.Nurbs;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.assertj.core.api.AbstractAssert;
import org.assertj.core.data.Offset;

/**
 * What can be asserted of curves and surfaces alike. Lengths are in their own unit.
 *
 * @param <S> the assertion itself
 * @param <N> the kind of spline
 */
@SuppressWarnings("exports") // AssertJ is optional, so the module cannot pass it on.
public abstract sealed class SplineAssert<S extends SplineAssert<S, N>, N extends Nurbs<N>> extends AbstractAssert<S, N>
        permits CurveAssert, SurfaceAssert {
    /** Of a spline's size: what a conversion may move by rounding. */
    private static final double ROUNDING = 1e-9;

    SplineAssert(N actual, Class<?> self) {
        super(actual, self);
    }

    abstract Body asBody(N spline);

    /** The continuity at each inner knot, by a name for that. */
    abstract Map<String, Continuity> joints(double tolerance);

    private Model model(N spline) {
        return Model.of(Part.of("", LengthUnit.MILLIMETRE, List.of(asBody(spline)), List.of()));
    }

    private N spline() {
        isNotNull();
        return actual;
    }

    /** The same set of points, whatever the parameters. */
    public S hasSameShapeAs(N expected, Offset<Double> tolerance) {
        Comparison comparison = Comparison.of(model(spline()), model(expected), tolerance.value);
        return require(comparison.same(), "the same shape as the second spline", comparison);
    }

    /** The same point at each parameter, by a bound that is proved. */
    public S isCloseTo(N expected, Offset<Double> tolerance) {
        double bound = spline().distanceBound(expected);
        return require(
                bound <= tolerance.value,
                "a distance of at most " + tolerance.value + " at each parameter",
                "a bound of " + bound);
    }

    public S survivesRoundTripThrough(Format format) {
        Comparison comparison = Knotwork.roundTrip(
                        model(spline()), format, ROUNDING * actual.hullBox().diagonal())
                .comparison();
        return require(comparison.same(), "the same shape back from " + format, comparison);
    }

    /** That its derivatives up to this order are continuous at each inner knot. */
    public S hasContinuity(int order, Offset<Double> tolerance) {
        return hasJoints("C" + order, tolerance, joint -> joint.parametric() >= order);
    }

    /** That its points (0), its tangents too (1), or its curvature too (2) are continuous at each inner knot. */
    public S hasGeometricContinuity(int order, Offset<Double> tolerance) {
        return hasJoints("G" + order, tolerance, joint -> joint.geometric() >= order);
    }

    private S hasJoints(String wanted, Offset<Double> tolerance, Predicate<Continuity> good) {
        isNotNull();
        List<String> bad = joints(tolerance.value).entrySet().stream()
                .filter(joint -> !good.test(joint.getValue()))
                .map(joint -> joint.getValue() + " at " + joint.getKey())
                .toList();
        return require(bad.isEmpty(), wanted + " continuity", String.join("\n", bad));
    }

    public S hasDegreeAtMost(int degree) {
        return require(
                Collections.max(spline().degrees()) <= degree, "a degree of at most " + degree, actual.degrees());
    }

    /** That it has no weights. */
    public S isPolynomial() {
        return require(!spline().isRational(), "no weights", Arrays.toString(actual.weights()));
    }

    private S require(boolean holds, String expected, Object found) {
        if (!holds) {
            failWithMessage("%nExpected %s, but found:%n%s", expected, found);
        }
        return myself;
    }

    static DoubleStream inner(Knots knots) {
        return Arrays.stream(knots.breaks()).filter(at -> at > knots.start() && at < knots.end());
    }
}
