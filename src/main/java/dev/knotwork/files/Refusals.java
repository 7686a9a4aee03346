package dev.knotwork.files;

import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Location;
import dev.knotwork.report.LossException;
import dev.knotwork.report.Report;
import java.util.List;
import java.util.regex.Pattern;

/** Puts what ended the work on a file into a report. */
public final class Refusals {
    private Refusals() {}

    /** A failure that is not one of the product's own is called a bug. */
    private static Diagnostic asDiagnostic(Throwable failure, Location input) {
        Location location =
                failure instanceof KnotworkException known ? known.location().orElse(input) : input;
        return Diagnostic.loss(
                "failed file", location, "", problem(failure).replaceFirst("^" + Pattern.quote(location + ": "), ""));
    }

    /** The diagnostics that led to it, and then the failure itself. */
    public static Report report(Throwable failure, Location input) {
        Report before = failure instanceof KnotworkException refusal
                ? refusal.report()
                : failure instanceof LossException loss ? loss.report() : Report.EMPTY;
        return before.and(List.of(asDiagnostic(failure, input)));
    }

    private static String problem(Throwable failure) {
        if (failure instanceof KnotworkException || failure instanceof LossException) {
            return String.valueOf(failure.getMessage());
        }
        return failure instanceof OutOfMemoryError
                ? "out of memory; give the JVM a larger heap (-Xmx)"
                : "internal error, please report it: " + failure;
    }
}
