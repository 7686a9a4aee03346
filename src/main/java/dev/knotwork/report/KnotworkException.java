package dev.knotwork.report;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A job could not be done: its input cannot be read, its options do not fit, or its output cannot be written. */
public final class KnotworkException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Location location;

    public KnotworkException(String message) {
        super(message);
        this.location = null;
    }

    public KnotworkException(Location location, String message) {
        this(location, message, null);
    }

    public KnotworkException(Location location, String message, @Nullable Throwable cause) {
        super(location + ": " + message, cause);
        this.location = location;
    }

    /** Where the fault is, if it is in a file. The message begins with it. */
    public Optional<Location> location() {
        return Optional.ofNullable(location);
    }
}
