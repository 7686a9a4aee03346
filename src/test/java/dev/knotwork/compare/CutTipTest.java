package dev.knotwork.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.knotwork.Knotwork;
import dev.knotwork.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CutTipTest {
    private static final double SEMI_ANGLE = 0.05;

    /** A cone of height 100 with its apex at the origin, and no seam. So much of its height is cut off there. */
    private static Model cone(Path folder, double cut) throws IOException {
        String text = """
                {"parts": [{"name": "needle", "bodies": [0]}],
                 "bodies": [{"kind": "sheet", "shells": [{"faces": [0]}]}],
                 "faces": [{"surface": 0, "loops": [{"uses": [{"edge": 0, "reversed": true}]}, %s]}],
                 "edges": [{"start": 0, "end": 0, "curve": 0}%s],
                 "vertices": [{"point": [WIDE, 0, 100]}, {"point": [NARROW, 0, CUT]}],
                 "curves": [{"kind": "circle", "radius": WIDE, "frame": {"origin": [0, 0, 100]}}%s],
                 "surfaces": [{"kind": "cone", "radius": WIDE, "semiAngle": ANGLE, "frame": {"origin": [0, 0, 100]}}]}
                """;
        String filled = cut == 0
                ? text.formatted("{\"vertex\": 1}", "", "")
                : text.formatted(
                        "{\"uses\": [{\"edge\": 1}]}",
                        ", {\"start\": 1, \"end\": 1, \"curve\": 1}",
                        ", {\"kind\": \"circle\", \"radius\": NARROW, \"frame\": {\"origin\": [0, 0, CUT]}}");
        return Knotwork.read(Files.writeString(
                folder.resolve("cone.json"),
                filled.replace("WIDE", "" + 100 * Math.tan(SEMI_ANGLE))
                        .replace("NARROW", "" + cut * Math.tan(SEMI_ANGLE))
                        .replace("CUT", "" + cut)
                        .replace("ANGLE", "" + SEMI_ANGLE)));
    }

    @Test
    void aCutCloseToTheApexIsMeasured(@TempDir Path folder) throws IOException {
        double cut = 6e-4;
        double slant = cut / Math.cos(SEMI_ANGLE);
        Comparison comparison = Comparison.of(cone(folder, cut), cone(folder, 0), 1e-4);
        assertThat(comparison.same()).as("%s", comparison).isFalse();
        assertThat(comparison.distance()).isCloseTo(slant, withinPercentage(0.1));
        assertThat(comparison.bound()).isBetween(0.999 * slant, 2 * slant);
    }

    @Test
    void twoTipsThatAreCutAlmostAlikeAreProvedTheSame(@TempDir Path folder) throws IOException {
        Comparison comparison = Comparison.of(cone(folder, 6e-4), cone(folder, 6.1e-4), 1e-4);
        assertThat(comparison.proved()).as("%s", comparison).isTrue();
        assertThat(comparison.bound()).isGreaterThanOrEqualTo(1e-5);
    }
}
