package dev.knotwork.validate;

import dev.knotwork.report.Location;
import java.util.Locale;

/**
 * Something that is wrong with a file.
 *
 * @param kind the rule that it breaks, such as {@code vertex off its edge}
 * @param entity its source, or empty
 */
public record Finding(Severity severity, String kind, Location location, String entity, String message) {
    /** Only an error makes a model invalid. */
    public enum Severity {
        /** The file departs from its standard or its own tolerance, and most systems cope. */
        WARNING,

        /** The file does not define the shape that it claims to. */
        ERROR
    }

    @Override
    public String toString() {
        return location + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + (entity + " " + message).strip()
                + " [" + kind + "]";
    }
}
