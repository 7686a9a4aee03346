package dev.knotwork.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Loads the classes that the launcher archives. The JVM makes the class of a lambda only when it first runs, so each command
 * is also run on some samples.
 */
final class Rehearsal {
    private static final List<String> COMMANDS = List.of(
            "convert - - --to igs",
            "convert - - --to igs --iges-faces",
            "convert - - --to json",
            "convert - - --to glb",
            "convert - - --to step --form bezier",
            "normalize - - --to step --nurbs --sew",
            "info - --json --measure",
            "info - --json",
            "info -",
            "check -",
            "roundtrip - --via iges");

    private static final String CLASS = ".class";

    private Rehearsal() {}

    /** The arguments are the jar, and then the samples. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        loadAll(arguments[0]);
        for (String file : List.of(arguments).subList(1, arguments.length)) {
            byte[] sample = Files.readAllBytes(Path.of(file));
            for (String command : COMMANDS) {
                run(sample, command);
            }
            for (String form : List.of("convert - - --to igs", "convert - - --to igs --iges-faces --nurbs")) {
                byte[] other = run(sample, form);
                run(other, "convert - - --to step --nurbs");
                run(other, "info - --measure");
            }
            for (String extension : List.of(".igs", ".step", ".stl")) {
                Path copy = Files.createTempFile("knotwork", extension);
                run(new byte[0], List.of("convert", file, copy.toString(), "--tolerance", "0.1"));
                Files.delete(copy);
            }
        }
    }

    /** The assertions are left out, since the jar has no AssertJ. */
    private static void loadAll(String path) throws IOException, ClassNotFoundException {
        try (JarFile jar = new JarFile(path)) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName().replace('/', '.');
                if (name.startsWith("dev.knotwork.") && name.endsWith(CLASS) && !name.contains(".assertj.")) {
                    Class.forName(
                            name.substring(0, name.length() - CLASS.length()), false, Rehearsal.class.getClassLoader());
                }
            }
        }
    }

    private static byte[] run(byte[] input, String command) {
        return run(input, List.of(command.split(" ")));
    }

    private static byte[] run(byte[] input, List<String> arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Main.run(
                new Console(
                        new ByteArrayInputStream(input),
                        out,
                        new PrintWriter(Writer.nullWriter()),
                        Map.of(),
                        () -> false),
                arguments.toArray(String[]::new));
        return out.toByteArray();
    }
}
