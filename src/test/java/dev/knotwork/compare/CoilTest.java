package dev.knotwork.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Knotwork;
import dev.knotwork.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoilTest {
    /** Twenty turns about a cylinder of radius 100, as pieces between these shares of its height. */
    private static Model coil(Path folder, double... cuts) throws IOException {
        StringBuilder curves = new StringBuilder();
        for (int i = 1; i < cuts.length; i++) {
            curves.append(i > 1 ? "," : "").append("""
                    {"form": "bspline", "degree": 1, "knots": [0, 0, 1, 1], "points": [%s, %s]},
                    {"kind": "pcurve", "surface": 0, "curve": %s}
                    """.formatted(at(cuts[i - 1]), at(cuts[i]), 2 * (i - 1)));
        }
        String text = "{\"surfaces\": [{\"kind\": \"cylinder\", \"radius\": 100}], \"curves\": [" + curves + "]}";
        return Knotwork.read(Files.writeString(folder.resolve("coil.json"), text));
    }

    private static String at(double share) {
        return "[" + 40 * Math.PI * share + ", " + 100 * share + "]";
    }

    @Test
    void theLengthOfACoilDoesNotSetItApartFromItsPieces(@TempDir Path folder) throws IOException {
        Comparison comparison = Comparison.of(coil(folder, 0, 1), coil(folder, 0, 0.37, 1), 1e-6);
        assertThat(comparison.same()).as("%s", comparison).isTrue();
    }
}
