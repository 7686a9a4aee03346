package dev.knotwork.report;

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
}
