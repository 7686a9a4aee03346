package dev.knotwork.assertj;

import dev.knotwork.Format;
import dev.knotwork.Knotwork;
import dev.knotwork.compare.Comparison;
import dev.knotwork.compare.shape.Completeness;
import dev.knotwork.measure.Measures;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.model.edit.Placed;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Report;
import dev.knotwork.space.Vector3;
import dev.knotwork.text.Lengths;
import dev.knotwork.validate.Verdict;
import java.util.List;
import java.util.stream.Collectors;
import org.assertj.core.api.AbstractAssert;
import org.assertj.core.data.Offset;

/**
 * Assertions on a model. Lengths are in millimetres.
 *
 * <p>None passes on a model that lacks some of the shape of its file, or whose faces could not all be compared or measured.
 */
@SuppressWarnings("exports") // AssertJ is optional, so the module cannot pass it on.
public final class ModelAssert extends AbstractAssert<ModelAssert, Model> {
    private static final int MOST_LINES = 10;

    ModelAssert(Model actual) {
        super(actual, ModelAssert.class);
    }

    /** Within the tolerance that the models state. */
    public ModelAssert hasSameShapeAs(Model expected) {
        return isSame(Comparison.of(isNotNull().actual, expected), "the same shape as the second model");
    }

    public ModelAssert hasSameShapeAs(Model expected, Offset<Double> tolerance) {
        return isSame(
                Comparison.of(isNotNull().actual, expected, tolerance.value), "the same shape as the second model");
    }

    /** The same shape, and the same structure, names, colours and solid orientation too. */
    public ModelAssert isEquivalentTo(Model expected, Offset<Double> tolerance) {
        Comparison comparison = Comparison.of(isNotNull().actual, expected, tolerance.value);
        return require(
                comparison.same() && comparison.differences().isEmpty(),
                "no difference from the second model",
                comparison);
    }

    /** That its shape comes back when it is written in a format and read again. */
    public ModelAssert survivesRoundTripThrough(Format format) {
        return isSame(
                Knotwork.roundTrip(isNotNull().actual, format).comparison(), "the same shape back from " + format);
    }

    public ModelAssert survivesRoundTripThrough(Format format, Offset<Double> tolerance) {
        return isSame(
                Knotwork.roundTrip(isNotNull().actual, format, tolerance.value).comparison(),
                "the same shape back from " + format);
    }

    /** That a check finds no error. */
    public ModelAssert isValid() {
        Verdict verdict = Verdict.of(isNotNull().actual);
        return require(verdict.valid(), "a valid model", lines(verdict.findings()))
                .isWhollyRead();
    }

    /** That nothing was skipped on the way to it. */
    public ModelAssert hasNoLosses() {
        Report report = isNotNull().actual.report();
        return require(!report.hasLosses(), "no losses", lines(report.diagnostics()));
    }

    public ModelAssert hasVolumeCloseTo(double expected, Offset<Double> tolerance) {
        return isClose("a volume", measures().volume(), expected, tolerance, " mm3");
    }

    public ModelAssert hasAreaCloseTo(double expected, Offset<Double> tolerance) {
        return isClose("an area", measures().area(), expected, tolerance, " mm2");
    }

    public ModelAssert hasCentroidCloseTo(Vector3 expected, Offset<Double> tolerance) {
        Vector3 found = measures().centroid();
        return require(
                found.distanceTo(expected) <= tolerance.value,
                "a centroid within " + tolerance.value + " mm of " + expected.rounded(),
                found.rounded() + ", which is " + Lengths.rounded(found.distanceTo(expected)) + " away");
    }

    /** With each placement counted. */
    public ModelAssert hasSolidCount(long expected) {
        long found = Placed.all(isWhollyRead().actual).stream()
                .flatMap(place -> place.part().bodies().stream())
                .filter(Body.Solid.class::isInstance)
                .count();
        return require(found == expected, expected + " solids", found);
    }

    private ModelAssert isWhollyRead() {
        List<Diagnostic> unread = Completeness.unreadShape(isNotNull().actual);
        return require(unread.isEmpty(), "a model with all the shape of its file", lines(unread));
    }

    /** Endless construction geometry is left out of the measures too, but is no part of the shape. */
    private Measures measures() {
        Model model = isWhollyRead().actual;
        Measures measures = Measures.of(model);
        require(
                !measures.report().hasLosses() || Completeness.canLayOut(model),
                "a model that can be measured in full",
                lines(measures.report().diagnostics()));
        return measures;
    }

    private ModelAssert isClose(String what, double found, double expected, Offset<Double> tolerance, String unit) {
        return require(
                Math.abs(found - expected) <= tolerance.value,
                what + " within " + tolerance.value + " of " + expected + unit,
                found + unit + ", which differs by " + Math.abs(found - expected));
    }

    private ModelAssert isSame(Comparison comparison, String expected) {
        return require(comparison.same(), expected, comparison);
    }

    private static String lines(List<?> items) {
        return items.stream().limit(MOST_LINES).map(Object::toString).collect(Collectors.joining("\n"))
                + (items.size() > MOST_LINES ? "\nand " + (items.size() - MOST_LINES) + " more" : "");
    }

    private ModelAssert require(boolean holds, String expected, Object found) {
        if (!holds) {
            failWithMessage("%nExpected %s, but found:%n%s", expected, found);
        }
        return this;
    }
}
