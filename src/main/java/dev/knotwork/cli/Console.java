package dev.knotwork.cli;

import dev.knotwork.report.Report;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Map;

/** The streams and the environment of one run. Results go to {@code out}, and messages to {@code err}. */
record Console(InputStream in, OutputStream out, PrintWriter err, Map<String, String> environment) {
    /** The argument that stands for a standard stream. */
    static final String STANDARD_STREAM = "-";

    /** After this many diagnostics of one kind, the rest are only counted. */
    private static final int MOST_OF_A_KIND = 5;

    void tell(String message) {
        err.println(printable(message));
    }

    void tell(Report report) {
        report.byKind().forEach((kind, diagnostics) -> {
            diagnostics.stream().limit(MOST_OF_A_KIND).forEach(diagnostic -> tell(diagnostic.toString()));
            if (diagnostics.size() > MOST_OF_A_KIND) {
                tell("and " + (diagnostics.size() - MOST_OF_A_KIND) + " more of the kind \"" + kind + "\", "
                        + diagnostics.size() + " in all");
            }
        });
    }

    /** Text from a file must not steer the terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }
}
