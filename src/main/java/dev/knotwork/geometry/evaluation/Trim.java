package dev.knotwork.geometry.evaluation;

import dev.knotwork.geometry.Domain;

/** The parameter of a trimmed curve or surface, which starts at 0 and runs either way through that of its basis. */
record Trim(Domain own, double from, double to) {
    double outer(double t) {
        return from + sign(1) * own.inside(t);
    }

    /** The factor that a derivative of that order takes. */
    double sign(int order) {
        return order % 2 == 0 || from < to ? 1 : -1;
    }
}
