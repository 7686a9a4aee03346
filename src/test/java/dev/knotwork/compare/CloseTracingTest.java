package dev.knotwork.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Knotwork;
import dev.knotwork.Normalizer;
import dev.knotwork.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CloseTracingTest {
    /** A disc of radius 38 with a small hole, whose quarters a single arc each follows only just closely enough. */
    private static Model washer(Path folder, double hole) throws IOException {
        String text = """
                {"parts": [{"name": "washer", "bodies": [0]}],
                 "bodies": [{"kind": "sheet", "shells": [{"faces": [0]}]}],
                 "faces": [{"surface": 0, "loops": [
                   {"outer": true, "uses": [{"edge": 0}]}, {"uses": [{"edge": 1, "reversed": true}]}]}],
                 "edges": [{"start": 0, "end": 0, "curve": 0}, {"start": 1, "end": 1, "curve": 1}],
                 "vertices": [{"point": [38, 0, 0]}, {"point": [HOLE, 0, 0]}],
                 "curves": [{"kind": "circle", "radius": 38}, {"kind": "circle", "radius": HOLE}],
                 "surfaces": [{"kind": "plane"}]}
                """;
        return Knotwork.read(Files.writeString(folder.resolve("washer.json"), text.replace("HOLE", "" + hole)));
    }

    @Test
    void anExactCopyInNurbsIsProvedTheSame(@TempDir Path folder) throws IOException {
        Model washer = washer(folder, 0.5);
        Comparison comparison =
                Comparison.of(washer, Normalizer.standard().nurbs().apply(washer), 1e-6);
        assertThat(comparison.proved()).as("%s", comparison).isTrue();
    }

    @Test
    void aChangeBelowTheOrdinaryTracingIsMeasured(@TempDir Path folder) throws IOException {
        Model wider = Normalizer.standard().nurbs().apply(washer(folder, 0.5 + 4e-6));
        Comparison comparison = Comparison.of(washer(folder, 0.5), wider, 1e-6);
        assertThat(comparison.same()).isFalse();
        assertThat(comparison.distance()).isCloseTo(4e-6, within(8e-8));
    }
}
