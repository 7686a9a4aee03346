package dev.knotwork.model.edit;

import dev.knotwork.geometry.Label;
import dev.knotwork.model.Origin;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.text.Lengths;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Gathers what happens to many items of a model into one diagnostic for each kind. Threads may share it. */
public final class Tally {
    private record Entry(
            Diagnostic.Severity severity, String source, String message, int count, double error, boolean proved) {
        /** The item that stands for both is the same whichever came first. */
        Entry and(Entry other) {
            Entry chief = other.comesBefore(this) ? other : this;
            return new Entry(
                    severity, chief.source, chief.message, count + other.count, chief.error, proved && other.proved);
        }

        /** The largest error goes first, then the first item that has a source, and then the first message. */
        private boolean comesBefore(Entry other) {
            if (Double.compare(error, other.error) != 0) {
                return Double.compare(error, other.error) > 0;
            } else if (source.length() != other.source.length()) {
                return other.source.isEmpty() || (!source.isEmpty() && source.length() < other.source.length());
            }
            return (source.equals(other.source) ? message.compareTo(other.message) : source.compareTo(other.source))
                    < 0;
        }
    }

    private final Origin origin;
    private final Map<String, Entry> kinds = new ConcurrentHashMap<>();
    private final Set<Diagnostic> singles = ConcurrentHashMap.newKeySet();

    public Tally(Origin origin) {
        this.origin = origin;
    }

    public void warn(String kind, Label item, String message) {
        kinds.merge(kind, new Entry(Diagnostic.Severity.WARNING, item.source(), message, 1, -1, true), Entry::and);
    }

    public void lose(String kind, Label item, String message) {
        kinds.merge(kind, new Entry(Diagnostic.Severity.LOSS, item.source(), message, 1, -1, true), Entry::and);
    }

    /** A change that moved points by up to so many millimetres. The diagnostic names the item that moved furthest. */
    public void approximate(String kind, Label item, double error, boolean proved) {
        kinds.merge(kind, new Entry(Diagnostic.Severity.WARNING, item.source(), "", 1, error, proved), Entry::and);
    }

    /** A loss that is worth a diagnostic of its own, however many there are. */
    public void loseOne(String kind, Label item, String message) {
        singles.add(Diagnostic.loss(kind, origin.locate(item.source()), item.source(), message));
    }

    public void warnOne(String kind, Label item, String message) {
        singles.add(Diagnostic.warning(kind, origin.locate(item.source()), item.source(), message));
    }

    /** In an order that does not depend on that of the calls. */
    public List<Diagnostic> diagnostics() {
        if (singles.isEmpty() && kinds.isEmpty()) {
            return List.of();
        }
        return Stream.concat(singles.stream(), kinds.entrySet().stream().map(kind -> {
                    Entry entry = kind.getValue();
                    return new Diagnostic(
                            entry.severity,
                            kind.getKey(),
                            origin.locate(entry.source),
                            entry.source,
                            message(kind.getKey(), entry));
                }))
                .sorted(Comparator.comparing(Diagnostic::kind)
                        .thenComparingLong(each -> each.location().line())
                        .thenComparing(Diagnostic::toString))
                .toList();
    }

    private static String message(String kind, Entry entry) {
        if (entry.error < 0) {
            return entry.message + (entry.count == 1 ? "" : " (" + entry.count + " in all)");
        }
        return kind + ": " + entry.count + " in all, "
                + (entry.error == 0
                        ? "exact"
                        : "the largest " + (entry.proved ? "error bound " : "sampled error ")
                                + Lengths.roundedUp(entry.error));
    }
}
