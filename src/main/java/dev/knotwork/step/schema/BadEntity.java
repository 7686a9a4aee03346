package dev.knotwork.step.schema;

/** An instance breaks its schema, or describes nothing. It costs only what depends on it. */
public final class BadEntity extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadEntity(String problem) {
        super(problem, null, false, false);
    }
}
