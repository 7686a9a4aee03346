package dev.knotwork.compare;

import dev.knotwork.compare.shape.Completeness;
import dev.knotwork.compare.shape.Gap;
import dev.knotwork.compare.shape.Hausdorff;
import dev.knotwork.compare.shape.Shape;
import dev.knotwork.compare.shape.Site;
import dev.knotwork.compare.shape.StatedTolerance;
import dev.knotwork.job.Job;
import dev.knotwork.model.Model;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Report;
import dev.knotwork.space.Vector3;
import dev.knotwork.text.Lengths;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How two models differ. Lengths are in millimetres.
 *
 * @param same whether the shapes are within the tolerance; the differences do not count. It is false too if that is not
 *     known, because some shape was not read or could not be compared.
 * @param distance the two-sided Hausdorff distance between the placed, trimmed faces, free curves and points; infinite
 *     if only one model has any. It is a distance that really occurs, so the true one is no less,
 *     but for the 1e-7 of a free-form face's size to which its loops are traced.
 * @param worst the places of each model that are furthest from the other, furthest first
 * @param report what could not be read or compared. Where that leaves the verdict open, a loss of the kind {@code
 *     incomplete comparison} says why.
 * @param bound no point of either model that was compared is further than this from the other. It is proved, up to
 *     rounding, and is infinite if none is known.
 */
public record Comparison(
        boolean same,
        double distance,
        double tolerance,
        List<Deviation> worst,
        List<Difference> differences,
        Report report,
        double bound) {

    /**
     * A point of a model.
     *
     * @param part the names along the path to its part, with slashes between them
     * @param entity the source of its face, curve or point
     */
    public record Place(String part, String entity, Vector3 point) {
        @Override
        public String toString() {
            return (part + " " + entity).strip() + " at " + point.rounded();
        }
    }

    /**
     * A place of one model, and the nearest place of the other.
     *
     * @param fromFirst whether it is the first that is far from the second
     */
    public record Deviation(double distance, boolean fromFirst, Place first, Place second) {
        @Override
        public String toString() {
            return (fromFirst ? "first: " + first : "second: " + second) + " is " + Lengths.rounded(distance) + " from "
                    + (fromFirst ? second : first);
        }
    }

    /** What a difference is in. */
    public enum Kind {
        /** How many parts, places, solids, faces, curves and points there are, and which holds which. */
        STRUCTURE,
        /** The names of parts, places, bodies, shells, faces, free curves and points, and what each is given to. */
        NAME,
        /** The colours of faces, free curves and points. Where it is required, also their layers, and whether they are hidden. */
        COLOUR,
        /** The side of a solid's face that its material is on. Where it is required, also the normal of any other face. */
        ORIENTATION
    }

    /** Something other than the shape. */
    public record Difference(Kind kind, String message) {
        @Override
        public String toString() {
            return kind.name().toLowerCase(Locale.ROOT) + ": " + message;
        }
    }

    public Comparison {
        worst = List.copyOf(worst);
        differences = List.copyOf(differences);
    }

    /** One with no known bound. */
    public Comparison(
            boolean same,
            double distance,
            double tolerance,
            List<Deviation> worst,
            List<Difference> differences,
            Report report) {
        this(same, distance, tolerance, worst, differences, report, Double.POSITIVE_INFINITY);
    }

    /**
     * Whether the shapes are proved to be the same: the bound is within the tolerance. Where they are {@link #same} and this
     * is false, the budget of work ran out or reading closed an opening, and sampling found no point beyond the tolerance.
     */
    public boolean proved() {
        return same && bound <= tolerance;
    }

    /** Compares within the widest tolerance that either model states, and no less than 1e-7 of their size. */
    public static Comparison of(Model first, Model second) {
        return of(first, second, Criteria.DEFAULT);
    }

    public static Comparison of(Model first, Model second, double tolerance) {
        return of(first, second, Criteria.DEFAULT.tolerance(tolerance));
    }

    /** Compares what the criteria select. {@link Criteria#failures} tells whether the result meets them. */
    public static Comparison of(Model first, Model second, Criteria criteria) {
        return Job.run(first.origin(), job -> of(first, second, criteria, job));
    }

    private static Comparison of(Model first, Model second, Criteria criteria, Job job) {
        Shape a = new Shape(first, criteria.selection, job);
        Shape b = new Shape(second, criteria.selection, job);
        Optional<StatedTolerance> stated =
                criteria.tolerance.isPresent() ? Optional.empty() : Optional.of(StatedTolerance.of(a, b));
        double tolerance = stated.map(StatedTolerance::millimetres).orElseGet(criteria.tolerance::getAsDouble);
        Hausdorff.Result result = Hausdorff.between(a, b, tolerance);
        // A verdict that the tracing of loops could explain is not given before they are traced more closely.
        if (result.distance() > tolerance && result.distance() <= tolerance + a.tracingError() + b.tracingError()) {
            a = new Shape(first, criteria.selection, job, true);
            b = new Shape(second, criteria.selection, job, true);
            result = Hausdorff.between(a, b, tolerance);
        }
        List<Deviation> worst = Stream.concat(
                        deviations(result.fromFirst(), true), deviations(result.fromSecond(), false))
                .sorted(Comparator.comparingDouble(Deviation::distance).reversed())
                .toList();
        double distance = result.distance();
        List<Diagnostic> incomplete = Completeness.reasons(a, b, criteria.selection);
        boolean near = distance <= tolerance;
        List<Difference> differences = Differences.of(a, b, distance, tolerance, criteria.required);
        List<Diagnostic> diagnostics = Stream.of(
                        first.report().diagnostics(),
                        a.diagnostics(),
                        second.report().diagnostics(),
                        b.diagnostics(),
                        stated.map(StatedTolerance::warnings).orElse(List.of()),
                        Differences.unseen(first, criteria.required),
                        Differences.unseen(second, criteria.required),
                        incomplete)
                .flatMap(List::stream)
                .distinct()
                .toList();
        return new Comparison(
                near && incomplete.isEmpty(),
                distance,
                tolerance,
                worst,
                differences,
                new Report(diagnostics),
                Completeness.hasClosedOpening(first) || Completeness.hasClosedOpening(second)
                        ? Double.POSITIVE_INFINITY
                        : result.bound());
    }

    private static Stream<Deviation> deviations(List<Gap> gaps, boolean fromFirst) {
        return gaps.stream()
                .map(gap -> new Deviation(
                        gap.distance(),
                        fromFirst,
                        place(fromFirst ? gap.from() : gap.to()),
                        place(fromFirst ? gap.to() : gap.from())));
    }

    private static Place place(Site site) {
        return new Place(site.item.part(), site.item.entity(), site.point);
    }

    /** The verdict, why it is incomplete if it is, the places that are beyond the tolerance, and the other differences, a line each. */
    public List<String> lines() {
        List<Diagnostic> incomplete = Completeness.reasonsIn(report);
        String verdict = (same
                        ? (proved() ? "the same shape" : "the same shape, but only sampled")
                        : distance <= tolerance ? "not known to be the same shape" : "different shapes")
                + ": "
                + (Double.isFinite(distance) ? "the distance is " + Lengths.rounded(distance) : "only one has any")
                + ", and the tolerance " + Lengths.rounded(tolerance)
                + (incomplete.isEmpty() ? boundInWords() : ", but not all of the shape was compared");
        return Stream.of(
                        Stream.of(verdict),
                        incomplete.stream(),
                        worst.stream().filter(each -> each.distance > tolerance),
                        differences.stream())
                .flatMap(lines -> lines)
                .map(Object::toString)
                .toList();
    }

    private String boundInWords() {
        if (!Double.isFinite(bound)) {
            return same ? "; no bound is known" : "";
        }
        return (same && !proved() ? "; the budget of work ran out at a bound of " : "; the proved bound is ")
                + Lengths.roundedUp(bound);
    }

    @Override
    public String toString() {
        return String.join("\n", lines());
    }
}
