package dev.knotwork;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles and runs the Java examples of the manual, with their {@code assert} statements on. */
class DocsTest {
    private static final Pattern EXAMPLE = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/splines.md", "docs/formats.md"})
    void examplesCompileAndRun(String page) throws Exception {
        List<String> examples = EXAMPLE.matcher(Files.readString(Path.of(page)))
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(examples).isNotEmpty();
        String imports = Stream.of("", ".geometry", ".measure", ".model", ".report", ".space", ".spline", ".step")
                .map(name -> "import dev.knotwork" + name + ".*;")
                .collect(Collectors.joining("", "import java.util.*; import java.nio.file.*;", "\n"));
        // What an example writes goes into the temporary folder.
        String body = String.join("\n", examples).replace("Path.of(\"out", "folder.resolve(\"out");
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                imports + "public class Example { public static void run(Path folder) {\n" + body + "}}");
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        errors,
                        errors,
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString());
        assertThat(status).as(errors.toString(UTF_8)).isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.setDefaultAssertionStatus(true);
            loader.loadClass("Example").getMethod("run", Path.class).invoke(null, folder);
        }
    }
}
