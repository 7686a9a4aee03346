package dev.knotwork.validate;

import dev.knotwork.geometry.Labelled;
import dev.knotwork.model.Origin;
import dev.knotwork.report.Diagnostic;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Gathers findings from many threads. */
final class Findings {
    private final Origin origin;
    private final Set<Finding> found = ConcurrentHashMap.newKeySet();

    Findings(Origin origin) {
        this.origin = origin;
    }

    void add(boolean error, Diagnostic diagnostic) {
        add(error, diagnostic.kind(), diagnostic);
    }

    void add(boolean error, String rule, Diagnostic diagnostic) {
        found.add(new Finding(
                error ? Finding.Severity.ERROR : Finding.Severity.WARNING,
                rule,
                diagnostic.location(),
                diagnostic.entity(),
                diagnostic.message()));
    }

    /** The entity is the first of some items that has a source. */
    void add(boolean error, String rule, String message, Labelled... items) {
        String source = Arrays.stream(items)
                .map(item -> item.label().source())
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElse("");
        found.add(new Finding(
                error ? Finding.Severity.ERROR : Finding.Severity.WARNING,
                rule,
                origin.locate(source),
                source,
                message));
    }

    /** In the order of the file. */
    List<Finding> all() {
        return found.stream()
                .sorted(Comparator.<Finding>comparingLong(
                                finding -> finding.location().line())
                        .thenComparing(Finding::toString))
                .toList();
    }
}
