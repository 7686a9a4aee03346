package dev.knotwork.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the commands of the manual, with what they write in a folder of its own. */
class ManualTest {
    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            List<Path> pages = new ArrayList<>();
            for (Path page : Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList()) {
                pages.addAll(commands(page).isEmpty() ? List.of() : List.of(page));
            }
            return pages;
        }
    }

    private static List<String> commands(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("./knotwork "))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandSucceeds(Path page) throws IOException {
        for (String command : commands(page)) {
            Run run = Run.of(Arrays.stream(command.split(" "))
                    .skip(1)
                    .map(word -> word.startsWith("out") ? folder.resolve(word).toString() : word)
                    .toArray(String[]::new));
            assertThat(run.status()).as("%s%n%s", command, run.err()).isZero();
        }
    }
}
