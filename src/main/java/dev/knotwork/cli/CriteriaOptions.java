package dev.knotwork.cli;

import dev.knotwork.compare.Comparison;
import dev.knotwork.compare.Criteria;
import dev.knotwork.report.KnotworkException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a comparison looks at, and what it takes to pass. */
final class CriteriaOptions {
    @Option(
            names = "--tolerance",
            paramLabel = "MM",
            description = "The distance within which shapes are the same. By default, the widest that the files state.")
    private @Nullable Double tolerance;

    @Option(names = "--prove", description = "End with status 1 if sameness was only sampled, and not proved.")
    private boolean prove;

    @Option(
            names = "--require",
            paramLabel = "KINDS",
            description =
                    "Differences that give status 1 too: all, or any of orientation, structure, name and colour, with commas between them.")
    private List<String> required = new ArrayList<>();

    @Option(
            names = "--only",
            paramLabel = "WHAT",
            description = "Compare only the faces, or only the free curves: faces or curves.")
    private @Nullable String only;

    @Option(names = "--skip-hidden", description = "Do not compare what a file marks as hidden.")
    private boolean skipHidden;

    Criteria criteria() {
        if (tolerance != null && !(tolerance >= 0 && Double.isFinite(tolerance))) {
            throw new KnotworkException("the tolerance must be a number that is not negative, not " + tolerance);
        }
        Criteria criteria = tolerance == null ? Criteria.DEFAULT : Criteria.DEFAULT.tolerance(tolerance);
        for (String list : required) {
            for (String word : list.split(",", -1)) {
                criteria = criteria.require(kinds(word));
            }
        }
        if (only != null) {
            criteria = switch (only.toLowerCase(Locale.ROOT)) {
                case "faces" -> criteria.onlyFaces();
                case "curves" -> criteria.onlyCurves();
                default -> throw new KnotworkException("--only takes faces or curves, not '" + only + "'");
            };
        }
        criteria = skipHidden ? criteria.skipHidden() : criteria;
        return prove ? criteria.prove() : criteria;
    }

    private static Comparison.Kind[] kinds(String word) {
        String name = word.strip().toUpperCase(Locale.ROOT);
        for (Comparison.Kind kind : Comparison.Kind.values()) {
            if (kind.name().equals(name)) {
                return new Comparison.Kind[] {kind};
            }
        }
        return switch (name) {
            case "ALL" -> Comparison.Kind.values();
            case "PMI" ->
                throw new KnotworkException(
                        "--require pmi cannot be met: PMI is not read into the model, so it cannot be compared");
            default ->
                throw new KnotworkException(
                        "--require takes orientation, structure, name, colour or all, not '" + word + "'");
        };
    }
}
