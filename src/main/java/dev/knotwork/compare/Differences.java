package dev.knotwork.compare;

import dev.knotwork.codec.Provenance;
import dev.knotwork.compare.Comparison.Difference;
import dev.knotwork.compare.Comparison.Kind;
import dev.knotwork.compare.shape.AppearanceComparison;
import dev.knotwork.compare.shape.Counterparts;
import dev.knotwork.compare.shape.NameComparison;
import dev.knotwork.compare.shape.Shape;
import dev.knotwork.compare.shape.StructureComparison;
import dev.knotwork.model.Model;
import dev.knotwork.report.Diagnostic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What differs between two models besides their shape. */
final class Differences {
    private Differences() {}

    /** Thoroughness is of use only between shapes that are the same, since others fail anyway. */
    static List<Difference> of(Shape first, Shape second, double distance, double tolerance, Set<Kind> required) {
        boolean same = distance <= tolerance;
        boolean thorough = same && !required.isEmpty();
        double near = same ? Math.max(tolerance, 2 * distance) : tolerance;
        Counterparts ofFirst = new Counterparts(first, second, near, distance, thorough);
        Counterparts ofSecond = new Counterparts(second, first, near, distance, thorough);
        return Arrays.stream(Kind.values())
                .flatMap(kind -> Stream.concat(
                                messages(kind, ofFirst, ofSecond, same).stream(),
                                required.contains(kind) ? onRequest(kind, ofFirst, ofSecond).stream() : Stream.empty())
                        .map(message -> new Difference(kind, message)))
                .toList();
    }

    private static List<String> messages(Kind kind, Counterparts ofFirst, Counterparts ofSecond, boolean same) {
        return switch (kind) {
            case STRUCTURE -> StructureComparison.of(ofFirst, ofSecond, same);
            case NAME -> NameComparison.of(ofFirst, ofSecond);
            case COLOUR -> AppearanceComparison.colours(ofFirst, ofSecond);
            case ORIENTATION -> AppearanceComparison.materialSides(ofFirst, ofSecond);
        };
    }

    /** What counts only where its kind is required, since a model may differ in it and still be a right copy. */
    private static List<String> onRequest(Kind kind, Counterparts ofFirst, Counterparts ofSecond) {
        return switch (kind) {
            case STRUCTURE, NAME -> List.of();
            case COLOUR -> AppearanceComparison.layersAndVisibility(ofFirst, ofSecond);
            case ORIENTATION -> AppearanceComparison.normals(ofFirst, ofSecond);
        };
    }

    /** A warning for each thing that was required, and that a model's file holds where no comparison can see it. */
    static List<Diagnostic> unseen(Model model, Set<Kind> required) {
        if (required.isEmpty()) {
            return List.of();
        }
        Set<String> kinds =
                Provenance.leftBehind(model).stream().map(Diagnostic::kind).collect(Collectors.toSet());
        List<String> unseen = new ArrayList<>();
        if (required.size() == Kind.values().length
                && (kinds.contains("PMI") || kinds.contains("dimensions and notes"))) {
            unseen.add("PMI");
        }
        if (required.contains(Kind.NAME) && kinds.contains("names")) {
            unseen.add("names");
        }
        if (required.contains(Kind.COLOUR) && (kinds.contains("colours") || kinds.contains("appearance"))) {
            unseen.add("styles");
        }
        return unseen.stream()
                .map(what -> Diagnostic.warning(
                        "beyond the comparison",
                        model.origin().locate(""),
                        "",
                        "the file has " + what + " that the model has no place for; not compared"))
                .toList();
    }
}
