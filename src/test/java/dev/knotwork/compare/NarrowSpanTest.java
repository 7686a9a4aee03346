package dev.knotwork.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Knotwork;
import dev.knotwork.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NarrowSpanTest {
    /** A unit square, and a strip of some width beside it over the last 2e-14 of its knots. */
    private static Model square(Path folder, double strip) throws IOException {
        String text = """
                {"surfaces": [{"form": "bspline", "degree": [1, 1], "knots": [[0, 0, 0.99999999999998, 1, 1], [0, 0, 1, 1]],
                  "points": [[[0, 0, 0], [0, 1, 0]], [[1, 0, 0], [1, 1, 0]], [[%1$s, 0, 0], [%1$s, 1, 0]]]}]}
                """.formatted(1 + strip);
        return Knotwork.read(Files.writeString(folder.resolve("square.json"), text));
    }

    @Test
    void aSpanThatIsNarrowInItsParameterOnlyIsNotProvedAway(@TempDir Path folder) throws IOException {
        Comparison comparison = Comparison.of(square(folder, 0), square(folder, 5e-6), 2e-6);
        assertThat(comparison.proved()).as("%s", comparison).isFalse();
    }

    /** A unit square and a strip of some width, as an extrusion. */
    private static Model extrusion(Path folder, double strip) throws IOException {
        String text = """
                {"curves": [{"form": "bspline", "degree": 1, "knots": [0, 0, 0.9999999999998, 1, 1],
                   "points": [[0, 0, 0], [1, 0, 0], [%s, 0, 0]]}],
                 "surfaces": [{"kind": "extruded", "profile": 0, "vector": [0, 1, 0]},
                   {"kind": "trimmed", "basis": 0, "from": [0, 0], "to": [1, 1]}]}
                """.formatted(1 + strip);
        return Knotwork.read(Files.writeString(folder.resolve("extrusion.json"), text));
    }

    @Test
    void theVeryEndOfANarrowSpanIsNotProvedAway(@TempDir Path folder) throws IOException {
        Comparison comparison = Comparison.of(extrusion(folder, 0), extrusion(folder, 1e-3), 0.99e-3);
        assertThat(comparison.proved()).as("%s", comparison).isFalse();
    }

    /** A disc with a circular fin of half some height, over 1.2e-12 of the knots of its profile. */
    private static Model disc(Path folder, double height) throws IOException {
        String text = """
                {"curves": [{"form": "bspline", "degree": 2,
                   "knots": [0, 0, 0, 0.75, 0.75, 0.7500000000012, 0.7500000000012, 1, 1, 1],
                   "points": [[0, 0, 0], [0.375, 0, 0], [0.75, 0, 0], [0.75, 0, %s], [0.75, 0, 0], [0.875, 0, 0], [1, 0, 0]]}],
                 "surfaces": [{"kind": "revolved", "profile": 0, "origin": [0, 0, 0], "axis": [0, 0, 1]}]}
                """.formatted(height);
        return Knotwork.read(Files.writeString(folder.resolve("disc.json"), text));
    }

    @Test
    void aNarrowSpanWithinAFaceCountsForTheBound(@TempDir Path folder) throws IOException {
        Comparison comparison = Comparison.of(disc(folder, 1e-5), disc(folder, 0), 2e-6);
        assertThat(comparison.bound()).as("%s", comparison).isGreaterThanOrEqualTo(5e-6);
    }
}
