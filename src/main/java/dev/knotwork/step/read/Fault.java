package dev.knotwork.step.read;

import dev.knotwork.step.Instance;

/** A problem that has been traced to one instance, on its way to the item that is skipped for it. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    final long number;
    final String description;

    Fault(Instance culprit, String problem) {
        super(problem, null, false, false);
        this.number = culprit.number();
        this.description = Types.of(culprit) + ": " + problem;
    }
}
