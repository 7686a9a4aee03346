package dev.knotwork.step.read;

import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Diagnostic.Severity;
import dev.knotwork.report.Location;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Gathers what the model lacks into one diagnostic for each cause and entity type. */
final class Omissions {
    record Cause(Severity severity, String kind, String text) {
        static Cause loss(String kind, String text) {
            return new Cause(Severity.LOSS, kind, text);
        }

        static Cause warning(String kind, String text) {
            return new Cause(Severity.WARNING, kind, text);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Cause that
                    && severity == that.severity
                    && kind.equals(that.kind)
                    && text.equals(that.text);
        }

        @Override
        public int hashCode() {
            return Objects.hash(severity, kind, text);
        }
    }

    private record Line(Cause cause, String type) {

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Line that && cause.equals(that.cause) && type.equals(that.type);
        }

        @Override
        public int hashCode() {
            return Objects.hash(cause, type);
        }
    }

    private final Reading reading;
    private final InstanceGraph graph;
    private final Map<Line, Set<Integer>> places = new LinkedHashMap<>();

    /** For each line, what its first instance said. */
    private final Map<Line, String> examples = new LinkedHashMap<>();

    Omissions(Reading reading, InstanceGraph graph) {
        this.reading = reading;
        this.graph = graph;
    }

    void add(Cause cause, int place) {
        add(cause, place, "");
    }

    /** With the text that was dropped. */
    void add(Cause cause, int place, String text) {
        Line line = new Line(cause, graph.type(place));
        places.computeIfAbsent(line, key -> new LinkedHashSet<>()).add(place);
        examples.putIfAbsent(line, text);
    }

    List<Diagnostic> diagnostics(LongFunction<Location> locate) {
        return places.entrySet().stream()
                .map(entry -> {
                    Line line = entry.getKey();
                    long first = graph.number(entry.getValue().iterator().next());
                    int more = entry.getValue().size() - 1;
                    String example = examples.getOrDefault(line, "");
                    return new Diagnostic(
                            line.cause.severity,
                            line.cause.kind,
                            locate.apply(first),
                            reading.source(first),
                            line.type + (example.isEmpty() ? "" : " '" + example + "'")
                                    + (more == 0 ? "" : " and " + more + " more") + ": " + line.cause.text);
                })
                .toList();
    }
}
