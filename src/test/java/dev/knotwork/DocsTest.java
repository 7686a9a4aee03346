package dev.knotwork;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Compiles and runs the Java examples of the manual, with their {@code assert} statements on. */
class DocsTest {
    private static final Pattern EXAMPLE = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);

    @TempDir
    Path folder;

    @Test
    void theJUnitExamplePasses() throws Exception {
        try (URLClassLoader loader = compile(
                "ExportTest",
                EXAMPLE.matcher(Files.readString(Path.of("docs/testing.md")))
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group(1))) {
            SummaryGeneratingListener outcome = new SummaryGeneratingListener();
            LauncherFactory.create()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(DiscoverySelectors.selectClass(loader.loadClass("ExportTest")))
                                    .filters(EngineFilter.includeEngines("junit-jupiter"))
                                    .build(),
                            outcome);
            assertThat(outcome.getSummary().getFailures())
                    .extracting(TestExecutionSummary.Failure::getException)
                    .isEmpty();
            assertThat(outcome.getSummary().getTestsSucceededCount()).isOne();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/splines.md", "docs/formats.md", "docs/library.md"})
    void examplesCompileAndRun(String page) throws Exception {
        List<String> examples = EXAMPLE.matcher(Files.readString(Path.of(page)))
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(examples).isNotEmpty();
        String imports = Stream.of(
                        "",
                        ".compare",
                        ".mesh",
                        ".validate",
                        ".geometry",
                        ".measure",
                        ".model",
                        ".report",
                        ".space",
                        ".spline",
                        ".step")
                .map(name -> "import dev.knotwork" + name + ".*;")
                .collect(Collectors.joining("", "import java.util.*; import java.nio.file.*;", "\n"));
        // What an example writes goes into the temporary folder.
        String body = String.join("\n", examples).replace("Path.of(\"out", "folder.resolve(\"out");
        try (URLClassLoader loader = compile(
                "Example",
                imports + "public class Example { public static void run(Path folder) throws Exception {\n" + body
                        + "}}")) {
            loader.loadClass("Example").getMethod("run", Path.class).invoke(null, folder);
        }
    }

    private URLClassLoader compile(String name, String text) throws IOException {
        Path source = Files.writeString(folder.resolve(name + ".java"), text);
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
        URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
        loader.setDefaultAssertionStatus(true);
        return loader;
    }
}
