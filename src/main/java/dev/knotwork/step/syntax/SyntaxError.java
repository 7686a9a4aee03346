package dev.knotwork.step.syntax;

/** A fault at an offset of a window, which does not yet know its line. */
final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int offset;
    final String problem;

    SyntaxError(int offset, String problem) {
        super(problem, null, false, false);
        this.offset = offset;
        this.problem = problem;
    }
}
