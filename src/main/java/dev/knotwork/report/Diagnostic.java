package dev.knotwork.report;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One thing that was skipped, repaired, guessed or approximated.
 *
 * @param kind what all diagnostics of one cause share, such as {@code unreadable entity}
 * @param entity what it concerns, such as {@code #912}; empty for the file as a whole
 */
public record Diagnostic(Severity severity, String kind, Location location, String entity, String message) {
    /** Whether the result is still whole. */
    public enum Severity {
        /** The result is whole, but took a guess, a repair or an approximation within the tolerance. */
        WARNING,
        /** Something in the input, or something that was asked for, is not in the result. */
        LOSS
    }

    public static Diagnostic warning(String kind, Location location, String entity, String message) {
        return new Diagnostic(Severity.WARNING, kind, location, entity, message);
    }

    public static Diagnostic loss(String kind, Location location, String entity, String message) {
        return new Diagnostic(Severity.LOSS, kind, location, entity, message);
    }

    /** One line. Text from a file cannot break it, or steer a terminal. */
    @Override
    public String toString() {
        return (location + ": " + (entity.isEmpty() ? "" : entity + " ") + message).replaceAll("\\p{Cc}", "?");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Diagnostic that
                && severity == that.severity
                && kind.equals(that.kind)
                && location.equals(that.location)
                && entity.equals(that.entity)
                && message.equals(that.message);
    }

    @Override
    public int hashCode() {
        return Objects.hash(severity, kind, location, entity, message);
    }
}
