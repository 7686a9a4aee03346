package dev.knotwork.json.read;

import dev.knotwork.report.Location;

/** Well-formed JSON holds something other than the format says. */
final class BadValue extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Location location;
    final String problem;

    BadValue(Location location, String problem) {
        super(problem, null, false, false);
        this.location = location;
        this.problem = problem;
    }
}
