package dev.knotwork.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.knotwork.Format;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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

    /** The steps of work that each finding may take, which is about three times what it needs. */
    private static final Map<String, Long> STEPS = Map.of(
            "face-far-larger-than-its-edges", 16_000L,
            "slow-iges", 800L,
            "slow-json", 440L,
            "slow-step", 300L,
            "surface-that-never-gets-smooth", 20_000L);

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
        assertThat(STEPS).containsKey(finding.getFileName().toString());
        WorkLimit.require(STEPS.get(finding.getFileName().toString()), () -> Targets.exercise(bytes));
    }

    /** So the counts see the work on these inputs, and have not grown slack. */
    @ParameterizedTest
    @MethodSource("findings")
    void aTenthOfItsCountIsTooLittleForAFinding(Path finding) throws IOException {
        byte[] bytes = Files.readAllBytes(finding);
        long tenth = STEPS.get(finding.getFileName().toString()) / 10;
        assertThatThrownBy(() -> WorkLimit.require(tenth, () -> Targets.exercise(bytes)))
                .hasMessageContaining("may take " + tenth + " steps");
    }
}
