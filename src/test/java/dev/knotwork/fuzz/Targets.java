package dev.knotwork.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.knotwork.Format;
import dev.knotwork.Input;
import dev.knotwork.Knotwork;
import dev.knotwork.Options;
import dev.knotwork.Output;
import dev.knotwork.model.Model;
import dev.knotwork.report.KnotworkException;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Supplier;

/** Jazzer's targets: any bytes give results, or an exception of our own that has a location. See docs/limits.md. */
public final class Targets {
    private Targets() {}

    /** Reads some bytes, with and without recovery, and writes them in each kind of format. */
    static void exercise(byte[] bytes) {
        Supplier<Input> input = () -> Input.of(new ByteArrayInputStream(bytes), "fuzz");
        attempt(() -> Knotwork.info(input.get()));
        attempt(() -> {
            Model model = Knotwork.read(input.get().recovering());
            for (Format format : List.of(Format.STEP, Format.IGES, Format.JSON, Format.STL)) {
                attempt(() ->
                        Knotwork.write(model, Output.of(OutputStream.nullOutputStream(), format), Options.DEFAULT));
            }
        });
    }

    private static void attempt(Runnable job) {
        try {
            job.run();
        } catch (KnotworkException e) {
            if (e.location().isEmpty()) {
                throw e;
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
