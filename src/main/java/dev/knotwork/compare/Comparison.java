package dev.knotwork.compare;

import dev.knotwork.compare.shape.AppearanceComparison;
import dev.knotwork.compare.shape.Completeness;
import dev.knotwork.compare.shape.Gap;
import dev.knotwork.compare.shape.Hausdorff;
import dev.knotwork.compare.shape.Shape;
import dev.knotwork.compare.shape.Site;
import dev.knotwork.job.Job;
import dev.knotwork.model.Model;
import dev.knotwork.model.edit.Placed;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Report;
import dev.knotwork.space.Vector3;
import dev.knotwork.text.Lengths;
import dev.knotwork.trim.RoughBox;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * How two models differ. Lengths are in millimetres.
 *
 * @param same whether the shapes are within the tolerance; the differences do not count. It is false too if that is not
 *     known, because some shape was not read or could not be compared.
 * @param distance the two-sided Hausdorff distance between the placed, trimmed faces, free curves and points; infinite
 *     if only one model has any. It is a distance that really occurs, so the true one is no less.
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

    /** Of a model's size: what the trimming of its faces can be trusted to. */
    private static final double FINEST = 1e-7;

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

    /** What a difference is in. The orientation is the side of a solid's face that its material is on. */
    public enum Kind {
        STRUCTURE,
        NAME,
        COLOUR,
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
     * is false, the budget of work ran out, and sampling found no point beyond the tolerance.
     */
    public boolean proved() {
        return same && bound <= tolerance;
    }

    /** Compares within the widest tolerance that either model states, and no less than 1e-7 of their size. */
    public static Comparison of(Model first, Model second) {
        return of(
                first,
                second,
                Stream.of(first, second)
                        .mapToDouble(model -> model.parts().stream()
                                .filter(part -> !part.bodies().isEmpty())
                                .mapToDouble(part -> part.units().tolerance()
                                        * part.units().length().millimetres())
                                .reduce(FINEST * RoughBox.of(Placed.all(model)).diagonal(), Math::max))
                        .max()
                        .orElseThrow());
    }

    public static Comparison of(Model first, Model second, double tolerance) {
        if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
            throw new IllegalArgumentException("the tolerance must be a number that is not negative, not " + tolerance);
        }
        return Job.run(first.origin(), job -> of(first, second, tolerance, job));
    }

    private static Comparison of(Model first, Model second, double tolerance, Job job) {
        Shape a = new Shape(first, job);
        Shape b = new Shape(second, job);
        Hausdorff.Result result = Hausdorff.between(a, b, tolerance);
        List<Deviation> worst = Stream.concat(
                        deviations(result.fromFirst(), true), deviations(result.fromSecond(), false))
                .sorted(Comparator.comparingDouble(Deviation::distance).reversed())
                .toList();
        double distance = result.distance();
        List<Diagnostic> incomplete = Completeness.reasons(a, b);
        boolean near = distance <= tolerance;
        List<Difference> differences = Differences.of(
                first, second, AppearanceComparison.of(a, b, near ? Math.max(tolerance, 2 * distance) : tolerance));
        List<Diagnostic> diagnostics = Stream.of(
                        first.report().diagnostics(),
                        a.diagnostics(),
                        second.report().diagnostics(),
                        b.diagnostics(),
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
                result.bound());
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
                        ? "the same shape"
                        : distance <= tolerance ? "not known to be the same shape" : "different shapes")
                + ": "
                + (Double.isFinite(distance) ? "the distance is " + Lengths.rounded(distance) : "only one has any")
                + ", and the tolerance " + Lengths.rounded(tolerance)
                + (incomplete.isEmpty() ? "" : ", but not all of the shape was compared");
        return Stream.of(
                        Stream.of(verdict),
                        incomplete.stream(),
                        worst.stream().filter(each -> each.distance > tolerance),
                        differences.stream())
                .flatMap(lines -> lines)
                .map(Object::toString)
                .toList();
    }

    @Override
    public String toString() {
        return String.join("\n", lines());
    }
}
