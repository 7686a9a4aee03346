package dev.knotwork.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Knotwork;
import dev.knotwork.measure.Measures;
import dev.knotwork.model.Model;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The two faces into which meridians that are 0.0006 apart cut a sphere of radius 10. */
class SliverTest {
    private static final double ANGLE = 6e-4;

    private static Model read(String name) {
        return Knotwork.read(Path.of("src/test/resources/slivers", name));
    }

    @Test
    void aNarrowFaceFromPoleToPoleIsNotTheWholeSphere() {
        Model narrow = read("narrow.igs");
        Model rest = read("rest.igs");
        assertThat(Measures.of(narrow).area()).isCloseTo(200 * ANGLE, within(1e-6));
        assertThat(Measures.of(rest).area()).isCloseTo(200 * (2 * Math.PI - ANGLE), within(1e-6));
        Comparison comparison = Comparison.of(narrow, rest, 0.01);
        assertThat(comparison.same()).isFalse();
        assertThat(comparison.bound()).isGreaterThan(Math.sqrt(200));
    }
}
