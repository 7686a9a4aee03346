package dev.knotwork.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs each command once on the fixtures, so that the launcher can archive the classes that they load. */
final class Rehearsal {
    private static final List<String> COMMANDS = List.of(
            "convert - - --to igs",
            "convert - - --to igs --iges-faces",
            "convert - - --to json",
            "convert - - --to glb",
            "convert - - --to step --form bezier",
            "normalize - - --to step --nurbs --sew",
            "info - --json --measure",
            "info -",
            "check -",
            "roundtrip - --via iges");

    private Rehearsal() {}

    /** The arguments are the files. */
    public static void main(String[] files) throws IOException {
        for (String file : files) {
            for (String command : COMMANDS) {
                try (InputStream in = Files.newInputStream(Path.of(file))) {
                    run(in, command.split(" "));
                }
            }
            Path copy = Files.createTempFile("knotwork", ".igs");
            run(InputStream.nullInputStream(), "convert", file, copy.toString());
            Files.delete(copy);
        }
    }

    private static void run(InputStream in, String... arguments) {
        Main.run(
                new Console(
                        in,
                        OutputStream.nullOutputStream(),
                        new PrintWriter(Writer.nullWriter()),
                        Map.of(),
                        () -> false),
                arguments);
    }
}
