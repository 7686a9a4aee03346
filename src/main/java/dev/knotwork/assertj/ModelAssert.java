package dev.knotwork.assertj;

import dev.knotwork.Format;
import dev.knotwork.Knotwork;
import dev.knotwork.RoundTrip;
import dev.knotwork.compare.Comparison;
import dev.knotwork.compare.Criteria;
import dev.knotwork.compare.shape.Completeness;
import dev.knotwork.measure.Measures;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.model.edit.Placed;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.space.Vector3;
import dev.knotwork.text.Lengths;
import dev.knotwork.validate.Finding;
import dev.knotwork.validate.Verdict;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    /** What the round trips that were asserted so far reported. */
    private final Set<Diagnostic> ofTrips = new LinkedHashSet<>();

    ModelAssert(Model actual) {
        super(actual, ModelAssert.class);
    }

    /** Within the tolerance that the models state. */
    public ModelAssert hasSameShapeAs(Model expected) {
        return hasSameShapeAs(expected, Criteria.DEFAULT);
    }

    public ModelAssert hasSameShapeAs(Model expected, Offset<Double> tolerance) {
        return hasSameShapeAs(expected, Criteria.DEFAULT.tolerance(tolerance.value));
    }

    /** The same shape, and all else that the criteria require. */
    public ModelAssert hasSameShapeAs(Model expected, Criteria criteria) {
        return meets(
                criteria, Comparison.of(isNotNull().actual, expected, criteria), "the same shape as the second model");
    }

    /** The same shape by a proved bound. Sameness that was only sampled fails. */
    public ModelAssert hasProvablySameShapeAs(Model expected, Offset<Double> tolerance) {
        return hasSameShapeAs(
                expected, Criteria.DEFAULT.tolerance(tolerance.value).prove());
    }

    /**
     * The same shape, and the same structure, names, colours and solid orientation too. Layers, visibility and the normals of
     * sheets do not count; {@link #hasSameShapeAs(Model, Criteria)} can require those.
     */
    public ModelAssert isEquivalentTo(Model expected, Offset<Double> tolerance) {
        // To require these two makes the search for every kind thorough, and brings in nothing more.
        Criteria criteria =
                Criteria.DEFAULT.tolerance(tolerance.value).require(Comparison.Kind.STRUCTURE, Comparison.Kind.NAME);
        Comparison comparison = Comparison.of(isNotNull().actual, expected, criteria);
        return require(
                comparison.same() && comparison.differences().isEmpty(),
                "no difference from the second model",
                comparison);
    }

    /**
     * The same shape as a STEP, IGES or JSON file, within the tolerance that the file states. With the system property
     * {@code knotwork.updateGolden} set to {@code true}, the model is first written to that file. Without it, a missing file fails.
     */
    public ModelAssert matchesGolden(Path file) {
        return matchesGolden(file, Criteria.DEFAULT);
    }

    /** As {@link #matchesGolden(Path)}, with all else that the criteria require, and within their tolerance if they have one. */
    public ModelAssert matchesGolden(Path file, Criteria criteria) {
        isNotNull();
        if (GoldenFile.isToBeWritten()) {
            GoldenFile.write(isWhollyRead().actual, file);
        }
        String remedy = "-D" + GoldenFile.UPDATE + "=true writes it";
        require(Files.exists(file), "the golden file " + file, "no such file; " + remedy);
        Model golden = Knotwork.read(file);
        // The tolerance that the model under test states plays no part, or that could excuse itself.
        Criteria fixed =
                criteria.tolerance(Comparison.of(golden, golden, criteria).tolerance());
        return meets(
                fixed,
                Comparison.of(actual, golden, fixed),
                "a match with the golden file " + file + " (" + remedy + " anew)");
    }

    /** That its shape comes back when it is written in a format and read again. A later {@link #hasNoLosses} sees what the trip lost. */
    public ModelAssert survivesRoundTripThrough(Format format) {
        return survivesRoundTripThrough(format, Criteria.DEFAULT);
    }

    public ModelAssert survivesRoundTripThrough(Format format, Offset<Double> tolerance) {
        return survivesRoundTripThrough(format, Criteria.DEFAULT.tolerance(tolerance.value));
    }

    /** That its shape comes back, and all else that the criteria require. */
    public ModelAssert survivesRoundTripThrough(Format format, Criteria criteria) {
        RoundTrip trip = Knotwork.roundTrip(isNotNull().actual, format, criteria);
        ofTrips.addAll(trip.report().diagnostics());
        return meets(criteria, trip.comparison(), "the same shape back from " + format);
    }

    /** That a check finds no error. */
    public ModelAssert isValid() {
        Verdict verdict = Verdict.of(isNotNull().actual);
        return require(verdict.valid(), "a valid model", lines(verdict.findings()))
                .isWhollyRead();
    }

    /** That a check finds no error, and no warning either. */
    public ModelAssert isValidWithoutWarnings() {
        List<Finding> findings = Verdict.of(isNotNull().actual).findings();
        return require(findings.isEmpty(), "a valid model with no warnings", lines(findings))
                .isWhollyRead();
    }

    /** That a check finds an error of this {@link Finding#kind kind}, such as {@code open shell}. */
    public ModelAssert isInvalidBecauseOf(String kind) {
        List<Finding> findings = Verdict.of(isWhollyRead().actual).findings();
        return require(
                findings.stream()
                        .anyMatch(each -> each.severity() == Finding.Severity.ERROR
                                && each.kind().equals(kind)),
                "an error of the kind \"" + kind + "\"",
                findings.isEmpty() ? "nothing wrong" : lines(findings));
    }

    /** That nothing was skipped on the way to it, or on a round trip that was asserted before. */
    public ModelAssert hasNoLosses() {
        List<Diagnostic> losses = Stream.concat(isNotNull().actual.report().diagnostics().stream(), ofTrips.stream())
                .filter(each -> each.severity() == Diagnostic.Severity.LOSS)
                .distinct()
                .toList();
        return require(losses.isEmpty(), "no losses", lines(losses));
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

    private ModelAssert meets(Criteria criteria, Comparison comparison, String expected) {
        List<String> failures = criteria.failures(comparison);
        return require(failures.isEmpty(), expected, String.join("; ", failures) + "\n" + comparison);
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
