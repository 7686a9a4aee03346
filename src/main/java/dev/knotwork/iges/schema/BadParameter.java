package dev.knotwork.iges.schema;

/** An entity is malformed: a value of the wrong kind, a count of items that are not there, a pointer to nothing. */
public final class BadParameter extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadParameter(String problem) {
        super(problem);
    }
}
