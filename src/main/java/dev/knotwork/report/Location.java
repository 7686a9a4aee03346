package dev.knotwork.report;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A place in a file.
 *
 * @param line counted from 1, or 0 for the file as a whole
 * @param column counted from 1, in characters
 */
public record Location(String file, long line, long column) {
    public static Location of(String file) {
        return new Location(file, 0, 0);
    }

    /** As compilers print it: {@code wing.step:4182:31}. */
    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line + ":" + column;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Location that && file.equals(that.file) && line == that.line && column == that.column;
    }

    @Override
    public int hashCode() {
        return Objects.hash(file, line, column);
    }
}
