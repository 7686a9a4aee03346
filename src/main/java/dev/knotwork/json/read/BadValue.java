package dev.knotwork.json.read;

import dev.knotwork.report.Location;

/** Well-formed JSON holds something other than the format says. */
final class BadValue extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Location location;
    final String problem;

    /** Whether it names a type of item that is not known. */
    final boolean unknownType;

    BadValue(Location location, String problem) {
        this(location, problem, false);
    }

    BadValue(Location location, String problem, boolean unknownType) {
        super(problem, null, false, false);
        this.unknownType = unknownType;
        this.location = location;
        this.problem = problem;
    }
}
