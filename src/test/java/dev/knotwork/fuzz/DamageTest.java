package dev.knotwork.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import dev.knotwork.Format;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DamageTest {
    private static final List<String> SEEDS = Stream.of(Format.STEP, Format.IGES, Format.JSON)
            .flatMap(format -> Seeds.of(format).stream())
            .toList();

    @Property(seed = "9", tries = 400)
    void anyDamageGivesAResultOrAnErrorWithItsPlace(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] damaged = Damaging.apply(SEEDS.get(random.nextInt(SEEDS.size())), random);
        assertThatCode(() -> Targets.exercise(damaged)).doesNotThrowAnyException();
    }

    static List<Path> findings() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/fuzz"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("findings")
    void whatFuzzingFoundStaysMended(Path finding) throws IOException {
        byte[] bytes = Files.readAllBytes(finding);
        assertThatCode(() -> Targets.exercise(bytes)).doesNotThrowAnyException();
    }
}
