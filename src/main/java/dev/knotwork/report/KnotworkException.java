package dev.knotwork.report;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A job could not be done: its input cannot be read, its options do not fit, or its output cannot be written. */
public final class KnotworkException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Location location;
    private final transient @Nullable Report report;

    public KnotworkException(String message) {
        super(message);
        this.location = null;
        this.report = null;
    }

    public KnotworkException(Location location, String message) {
        this(location, message, null);
    }

    public KnotworkException(Location location, String message, @Nullable Throwable cause) {
        super(location + ": " + message, cause);
        this.location = location;
        this.report = null;
    }

    private KnotworkException(KnotworkException refusal, Report report) {
        super(refusal.getMessage(), refusal.getCause());
        this.location = refusal.location;
        this.report = report;
        setStackTrace(refusal.getStackTrace());
    }

    /** What the job had skipped, repaired or guessed before it stopped. Often that is the cause. */
    public Report report() {
        return report == null ? Report.EMPTY : report;
    }

    /** The same refusal, with these diagnostics before those that it has. Each stands once. */
    public KnotworkException after(Report earlier) {
        return new KnotworkException(
                this,
                new Report(earlier.and(report().diagnostics()).diagnostics().stream()
                        .distinct()
                        .toList()));
    }

    /** Where the fault is, if it is in a file. The message begins with it. */
    public Optional<Location> location() {
        return Optional.ofNullable(location);
    }
}
