package dev.knotwork.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.knotwork.Format;
import dev.knotwork.Input;
import dev.knotwork.Knotwork;
import dev.knotwork.Options;
import dev.knotwork.Output;
import dev.knotwork.model.Model;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.LossException;
import dev.knotwork.report.Report;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Jazzer's targets: any bytes give results, or an exception of our own that has a location. See docs/limits.md. */
public final class Targets {
    private static final String BUG = "internal error";

    private Targets() {}

    /** Reads some bytes, with and without recovery, and writes them in each kind of format. */
    static void exercise(byte[] bytes) {
        Supplier<Input> input = () -> Input.of(new ByteArrayInputStream(bytes), "fuzz");
        attempt(() -> Knotwork.info(input.get()).report());
        attempt(() -> {
            Model model = Knotwork.read(input.get().recovering());
            for (Format format : List.of(Format.STEP, Format.IGES, Format.JSON, Format.STL)) {
                attempt(() ->
                        Knotwork.write(model, Output.of(OutputStream.nullOutputStream(), format), Options.DEFAULT));
            }
            return model.report();
        });
    }

    /** Fails on any exception but a refusal of our own, and on a bug that a refusal or a report wraps. */
    static void attempt(Supplier<Report> job) {
        try {
            requireNoBug(job.get());
        } catch (LossException e) {
            requireNoBug(e.report());
        } catch (KnotworkException e) {
            if (e.location().isEmpty() || e.toString().contains(BUG) || wrapsBug(e)) {
                throw e;
            }
            requireNoBug(e.report());
        }
    }

    /** Bad input causes our own exceptions, and the checked ones of streams and parsers. */
    private static boolean wrapsBug(KnotworkException refusal) {
        return Stream.iterate(refusal.getCause(), Objects::nonNull, Throwable::getCause)
                .filter(cause -> cause instanceof RuntimeException || cause instanceof Error)
                .anyMatch(cause -> !cause.getClass().getName().startsWith("dev.knotwork."));
    }

    private static void requireNoBug(Report report) {
        for (Diagnostic diagnostic : report.diagnostics()) {
            if (diagnostic.kind().contains(BUG) || diagnostic.message().contains(BUG)) {
                throw new AssertionError(diagnostic.toString());
            }
        }
    }

    /** Bytes that have strayed into another format are left to its target. */
    private static void exercise(byte[] bytes, String mark) {
        if (new String(bytes, ISO_8859_1).contains(mark)) {
            exercise(bytes);
        }
    }

    public static final class Step {
        public static void fuzzerTestOneInput(byte[] bytes) {
            exercise(bytes, "#");
        }

        private Step() {}
    }

    public static final class Iges {
        public static void fuzzerTestOneInput(byte[] bytes) {
            exercise(bytes, "G");
        }

        private Iges() {}
    }

    public static final class Json {
        public static void fuzzerTestOneInput(byte[] bytes) {
            exercise(bytes, "{");
        }

        private Json() {}
    }
}
