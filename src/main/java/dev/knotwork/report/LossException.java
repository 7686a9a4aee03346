package dev.knotwork.report;

/** A strict job met a loss, and so wrote nothing. */
public final class LossException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Report report;

    public LossException(Report report) {
        super("something would be lost, so nothing was written");
        this.report = report;
    }

    public Report report() {
        return report;
    }
}
