package dev.knotwork.compare;

import dev.knotwork.compare.shape.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a comparison looks at, and what it takes to pass. Each method returns a changed copy. */
public final class Criteria {
    /** All faces, free curves and points, within the tolerance that the models state. Only the shape has to agree. */
    public static final Criteria DEFAULT = new Criteria(OptionalDouble.empty(), Selection.ALL, Set.of(), false);

    final OptionalDouble tolerance;
    final Selection selection;
    final Set<Comparison.Kind> required;
    private final boolean proof;

    private Criteria(OptionalDouble tolerance, Selection selection, Set<Comparison.Kind> required, boolean proof) {
        this.tolerance = tolerance;
        this.selection = selection;
        this.required = required;
        this.proof = proof;
    }

    /**
     * The distance within which shapes are the same.
     *
     * @throws IllegalArgumentException if it is negative or not finite
     */
    public Criteria tolerance(double millimetres) {
        if (!(millimetres >= 0 && Double.isFinite(millimetres))) {
            throw new IllegalArgumentException(
                    "the tolerance must be a number that is not negative, not " + millimetres);
        }
        return new Criteria(OptionalDouble.of(millimetres), selection, required, proof);
    }

    /** Leaves out free curves and points. It undoes {@link #onlyCurves}. */
    public Criteria onlyFaces() {
        return of(new Selection(Selection.Items.FACES, selection.hidden()));
    }

    /** Leaves out faces, with their edges, and points. It undoes {@link #onlyFaces}. */
    public Criteria onlyCurves() {
        return of(new Selection(Selection.Items.CURVES, selection.hidden()));
    }

    /** Leaves out of each model what it marks as hidden. */
    public Criteria skipHidden() {
        return of(new Selection(selection.items(), false));
    }

    private Criteria of(Selection other) {
        return new Criteria(tolerance, other, required, proof);
    }

    /** Differences of these kinds fail too, beside those that are required already, and are sought more thoroughly. */
    public Criteria require(Comparison.Kind... kinds) {
        return new Criteria(
                tolerance,
                selection,
                Stream.concat(required.stream(), Arrays.stream(kinds)).collect(Collectors.toUnmodifiableSet()),
                proof);
    }

    /** Sameness that was only sampled fails too. */
    public Criteria prove() {
        return new Criteria(tolerance, selection, required, true);
    }

    /** Why a comparison that was made by these criteria fails them, a line for each reason. It is empty if that passes. */
    public List<String> failures(Comparison comparison) {
        List<String> failures = new ArrayList<>();
        if (!comparison.same()) {
            failures.add(
                    comparison.distance() <= comparison.tolerance()
                            ? "the shapes are not known to be the same"
                            : "the shapes differ");
        } else if (proof && !comparison.proved()) {
            failures.add("the shapes are not proved to be the same");
        }
        comparison.differences().stream()
                .map(Comparison.Difference::kind)
                .filter(required::contains)
                .distinct()
                .forEach(kind ->
                        failures.add("the models differ in " + kind.name().toLowerCase(Locale.ROOT)));
        return List.copyOf(failures);
    }
}
