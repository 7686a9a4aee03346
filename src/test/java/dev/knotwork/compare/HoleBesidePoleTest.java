package dev.knotwork.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.knotwork.Knotwork;
import dev.knotwork.measure.Measures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HoleBesidePoleTest {
    /** A sphere of radius 100 below a circle, whose vertex is near the pole at (80, 0, 60). */
    private static final String SPHERE = """
            {"surfaces": [{"kind": "sphere", "radius": 100, "frame": {"z": [%s], "x": [0, 1, 0]}}],
             "curves": [{"kind": "circle", "radius": %s, "frame": {"origin": [0, 0, %s]}}],
             "vertices": [{"point": [%2$s, 0, %3$s]}],
             "edges": [{"start": 0, "end": 0, "curve": 0}],
             "faces": [{"surface": 0, "loops": [{"uses": [{"edge": 0, "reversed": true}]}]}],
             "bodies": [{"kind": "sheet", "shells": [{"faces": [0]}]}],
             "parts": [{"bodies": [0]}]}
            """;

    @Test
    void aHoleThatJustMissesAPoleLeavesTheRestOfTheSphere(@TempDir Path folder) throws IOException {
        for (String axis : new String[] {"0.8, 0, 0.6", "-0.8, 0, -0.6"}) {
            for (double miss : new double[] {-8e-4, 0, 4e-4, 8e-4, 1.5e-3}) {
                double height = 60 + 0.8 * miss;
                Path file = Files.writeString(
                        folder.resolve("sphere.json"),
                        SPHERE.formatted(axis, Math.sqrt(100 * 100 - height * height), height));
                assertThat(Measures.of(Knotwork.read(file)).area())
                        .as("the axis %s and a miss of %s", axis, miss)
                        .isCloseTo(2 * Math.PI * 100 * (100 + height), withinPercentage(0.01));
            }
        }
    }
}
