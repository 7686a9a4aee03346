package dev.knotwork.validate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Knotwork;
import dev.knotwork.Texts;
import org.junit.jupiter.api.Test;

class GeometryRulesTest {
    @Test
    void anEdgeThroughACuspOfItsSurfaceIsNoError() {
        // The profile stands still at (12.5, 3), and is itself the lower edge.
        String sheet = """
                {"bodies": [{"kind": "sheet", "shells": [{"faces": [0]}]}],
                 "parts": [{"bodies": [0]}],
                 "faces": [{"surface": 0, "loops": [{"uses": [
                   {"edge": 0}, {"edge": 3}, {"edge": 1, "reversed": true}, {"edge": 2, "reversed": true}]}]}],
                 "edges": [{"start": 0, "end": 1, "curve": 0}, {"start": 2, "end": 3, "curve": 1},
                   {"start": 0, "end": 2, "curve": 2}, {"start": 1, "end": 3, "curve": 3}],
                 "vertices": [{"point": [8, 0, 0]}, {"point": [8, 6, 0]}, {"point": [8, 0, 4]}, {"point": [8, 6, 4]}],
                 "curves": [
                   {"form": "bezier", "breaks": [0, 1], "segments": [[[8, 0, 0], [14, 6, 0], [14, 0, 0], [8, 6, 0]]]},
                   {"form": "bezier", "breaks": [0, 1], "segments": [[[8, 0, 4], [14, 6, 4], [14, 0, 4], [8, 6, 4]]]},
                   {"kind": "line", "origin": [8, 0, 0], "direction": [0, 0, 1]},
                   {"kind": "line", "origin": [8, 6, 0], "direction": [0, 0, 1]}],
                 "surfaces": [{"kind": "extruded", "profile": 0, "vector": [0, 0, 4]}]}
                """;
        assertThat(Knotwork.check(Texts.input(sheet)).findings())
                .noneMatch(finding -> finding.severity() == Finding.Severity.ERROR);
    }
}
