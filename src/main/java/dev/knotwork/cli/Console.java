package dev.knotwork.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.knotwork.Input;
import dev.knotwork.Knotwork;
import dev.knotwork.codec.UnreadContent;
import dev.knotwork.json.write.Layout;
import dev.knotwork.model.Model;
import dev.knotwork.report.Report;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** The streams and the environment of one run. Results go to {@code out}, and messages to {@code err}. */
record Console(
        InputStream in, OutputStream out, PrintWriter err, Map<String, String> environment, BooleanSupplier terminal) {
    /** The argument that stands for a standard stream. */
    static final String STANDARD_STREAM = "-";

    /** After this many diagnostics of one kind, the rest are only counted. */
    private static final int MOST_OF_A_KIND = 5;

    /** Draws on the current line of a terminal. */
    void show(String text) {
        err.print(text);
        err.flush();
    }

    void tell(String message) {
        err.println(printable(message));
    }

    void tell(Report report) {
        abridged(report.byKind()).forEach(this::tell);
    }

    /** Reads a model for a command that looks at its shape alone, and tells what else the file holds. */
    Model read(Input input) {
        Model model = Knotwork.read(input);
        tell(new Report(UnreadContent.summary(model.origin().beyondTheModel())));
        return model;
    }

    /** Prints results as JSON, in ASCII so that no name can steer a terminal. */
    void print(Layout.Content content) throws IOException {
        Layout.write(out, json -> content.writeTo(json.setHighestNonEscapedChar('~')));
    }

    /** Prints results. */
    void print(List<String> lines) throws IOException {
        out.write(lines.stream()
                .map(line -> printable(line) + System.lineSeparator())
                .collect(Collectors.joining())
                .getBytes(UTF_8));
    }

    /** The first few of each kind, and the count of the rest. */
    static List<String> abridged(Map<String, ? extends List<?>> byKind) {
        List<String> lines = new ArrayList<>();
        byKind.forEach((kind, all) -> {
            all.stream().limit(MOST_OF_A_KIND).forEach(each -> lines.add(each.toString()));
            if (all.size() > MOST_OF_A_KIND) {
                lines.add("and " + (all.size() - MOST_OF_A_KIND) + " more of the kind \"" + kind + "\", " + all.size()
                        + " in all");
            }
        });
        return lines;
    }

    /** Text from a file must not steer the terminal. */
    static String printable(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = Character.isISOControl(letters[i]) ? '?' : letters[i];
        }
        return new String(letters);
    }
}
