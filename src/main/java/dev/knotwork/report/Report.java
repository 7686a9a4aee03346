package dev.knotwork.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Everything that a job skipped, repaired, guessed or approximated. An empty report means that it did none of these. */
public record Report(List<Diagnostic> diagnostics) {
    public static final Report EMPTY = new Report(List.of());

    public Report {
        diagnostics = List.copyOf(diagnostics);
    }

    public boolean hasLosses() {
        return diagnostics.stream().anyMatch(diagnostic -> diagnostic.severity() == Diagnostic.Severity.LOSS);
    }

    /** This report, followed by more. */
    public Report and(List<Diagnostic> more) {
        return new Report(Stream.concat(diagnostics.stream(), more.stream()).toList());
    }

    /** The diagnostics of each kind, in the order in which the kinds first came up. */
    public Map<String, List<Diagnostic>> byKind() {
        return diagnostics.stream()
                .collect(Collectors.groupingBy(Diagnostic::kind, LinkedHashMap::new, Collectors.toList()));
    }
}
