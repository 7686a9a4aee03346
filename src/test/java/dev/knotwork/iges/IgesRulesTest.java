package dev.knotwork.iges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Format;
import dev.knotwork.Options;
import dev.knotwork.Texts;
import dev.knotwork.measure.Measures;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a model may hold, and IGES forbids. */
class IgesRulesTest {
    private static final Options FACES = Options.DEFAULT.igesFaces();

    /** Discs of radius 1 and 2, the first also from below, and the second also with its loop the wrong way. */
    private static String discs(String shell) {
        return """
                {"parts": [{"bodies": [0]}], "bodies": [{"kind": "sheet", "shells": [{"name": "skin", %s}]}],
                 "faces": [{"surface": 0, "loops": [{"uses": [{"edge": 0}]}]},
                   {"surface": 0, "reversed": true, "loops": [{"uses": [{"edge": 0, "reversed": true}]}]},
                   {"surface": 0, "loops": [{"uses": [{"edge": 1}]}]},
                   {"surface": 0, "loops": [{"uses": [{"edge": 1, "reversed": true}]}]}],
                 "edges": [{"start": 0, "end": 0, "curve": 0}, {"start": 1, "end": 1, "curve": 1}],
                 "vertices": [{"point": [1, 0, 0]}, {"point": [2, 0, 0]}],
                 "curves": [{"kind": "circle", "radius": 1}, {"kind": "circle", "radius": 2}],
                 "surfaces": [{"kind": "plane"}]}""".formatted(shell);
    }

    private static String iges(String source) {
        return Texts.convert(source, Format.IGES, Options.DEFAULT);
    }

    private static List<String> formsOfShells(String iges) {
        return iges.lines()
                .filter(line -> line.charAt(72) == 'D' && line.startsWith("     514") && line.charAt(79) % 2 == 0)
                .map(line -> line.substring(32, 40).strip())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "faces": [0, 1]              | 1   | shell written as closed
            "faces": [0], "closed": true | 2   | shell written as open
            "faces": [0, 2]              | 2 2 | split shell
            """)
    void aShellIsConnectedAndHasTheFormThatItsEdgesGiveIt(String shell, String forms, String warning) {
        assertThat(formsOfShells(iges(discs(shell)))).containsExactly(forms.split(" "));
        assertThat(Texts.report(discs(shell), Format.IGES, Options.DEFAULT).byKind())
                .containsKey(warning);
    }

    @Test
    void eachLumpIsASolid() {
        String source = """
                {"parts": [{"bodies": [0]}], "bodies": [{"kind": "solid", "shells": [{"faces": [0, 1], "closed": true}]}],
                 "faces": [{"surface": 0}, {"surface": 1}],
                 "surfaces": [{"kind": "sphere", "radius": 1}, {"kind": "sphere", "radius": 2, "frame": {"origin": [9, 0, 0]}}]}""";
        String iges = iges(source);
        assertThat(IgesText.types(iges)).filteredOn(type -> type == 186).hasSize(2);
        assertThat(Measures.of(Texts.read(iges)).volume()).isCloseTo(12 * Math.PI, within(1e-6));
    }

    @Test
    void aSeamThatStopsShortOfTheApexGetsNoFreeEdges() {
        String source = """
                {"parts": [{"bodies": [0]}], "bodies": [{"kind": "solid", "shells": [{"faces": [0, 1], "closed": true}]}],
                 "faces": [{"surface": 0, "loops": [{"uses": [{"edge": 0}, {"edge": 1}, {"edge": 1, "reversed": true}]}]},
                           {"surface": 1, "loops": [{"uses": [{"edge": 0, "reversed": true}]}]}],
                 "edges": [{"start": 0, "end": 0, "curve": 0}, {"start": 0, "end": 1, "curve": 1}],
                 "vertices": [{"point": [3, 4, 0]}, {"point": [0.02, 0, 9.98]}],
                 "curves": [{"kind": "circle", "radius": 5},
                            {"kind": "line", "origin": [3, 4, 0], "direction": [-2.98, -4, 9.98]}],
                 "surfaces": [{"kind": "cone", "radius": 5, "semiAngle": -0.4636476090008061},
                              {"kind": "plane", "frame": {"origin": [0, 0, 0], "z": [0, 0, -1]}}]}""";
        // The seam, and the circle in two pieces.
        assertThat(IgesText.records(iges(source))).anyMatch(record -> record.startsWith("504,3,"));
    }

    @Test
    void aHoleThatRunsTheWrongWayIsTurned() {
        String source = """
                {"parts": [{"bodies": [0]}], "bodies": [{"kind": "sheet", "shells": [{"name": "washer", "faces": [0]}]}],
                 "faces": [{"surface": 0, "loops": [{"outer": true, "uses": [{"edge": 0}]}, {"uses": [{"edge": 1}]}]}],
                 "edges": [{"start": 0, "end": 0, "curve": 0}, {"start": 1, "end": 1, "curve": 1}],
                 "vertices": [{"point": [5, 0, 0]}, {"point": [2, 0, 0]}], "surfaces": [{"kind": "plane"}],
                 "curves": [{"kind": "circle", "radius": 5}, {"kind": "circle", "radius": 2}]}""";
        assertThat(IgesText.records(iges(source)))
                .filteredOn(record -> record.startsWith("508,"))
                .extracting(record -> record.substring(record.length() - 6))
                .containsExactly("1,1,0;", "2,0,0;");
    }

    @Test
    void aLoopThatRunsTheWrongWayIsTurned() {
        assertThat(IgesText.records(iges(discs("\"faces\": [3]"))))
                .filteredOn(record -> record.startsWith("508,"))
                .singleElement()
                .matches(record -> record.endsWith(",1,1,0;"));
    }

    @Test
    void aSplineThatJumpsIsSeveralAndOneThatStandsStillIsNo112() {
        String curve = """
                {"curves": [{"form": "power", "breaks": [0, 1, 2], "segments": [[[0, 0, 0], [1, 0, 0]], [%s]]}]}""";
        assertThat(IgesText.types(iges(curve.formatted("[1, 0, 0], [0, 1, 0]"))))
                .containsExactly(112);
        assertThat(IgesText.types(iges(curve.formatted("[1, 3, 0], [0, 1, 0]"))))
                .containsExactly(126, 126);
        assertThat(IgesText.types(iges(curve.formatted("[1, 0, 0], [0, 0, 0]"))))
                .containsExactly(126);
    }

    @Test
    void anOffsetThatReachesAPoleIsNo140() {
        String iges = Texts.convert("""
                {"parts": [{"bodies": [0]}], "bodies": [{"kind": "solid", "shells": [{"faces": [0], "closed": true}]}],
                 "faces": [{"surface": 1}],
                 "surfaces": [{"kind": "sphere", "radius": 2}, {"kind": "offset", "basis": 0, "distance": 1}]}""", Format.IGES, FACES);
        assertThat(IgesText.types(iges)).contains(128).doesNotContain(140);
        assertThat(Measures.of(Texts.read(iges)).area()).isCloseTo(36 * Math.PI, within(1e-4));
    }

    @Test
    void aFaceThatFailsLeavesNoParts() {
        String source = discs("\"faces\": [0]}, {\"name\": \"bad\", \"faces\": [2]")
                .replace("{\"kind\": \"circle\", \"radius\": 2}", """
                        {"kind": "offset", "basis": 2, "distance": 1, "direction": [1, 0, 0]},
                        {"kind": "line", "origin": [0, 0, 0], "direction": [1, 0, 0]}""")
                .replace("\"start\": 1, \"end\": 1", "\"start\": 1, \"end\": 0")
                .replace("[{\"edge\": 1}]", "[{\"edge\": 1}, {\"edge\": 1, \"reversed\": true}]")
                .replace(
                        "\"surface\": 0, \"loops\": [{\"uses\": [{\"edge\": 1}",
                        "\"surface\": 1, \"loops\": [{\"uses\": [{\"edge\": 1}")
                .replace("{\"kind\": \"plane\"}", "{\"kind\": \"plane\"}, {\"kind\": \"plane\"}");
        assertThat(Texts.report(source, Format.IGES, Options.DEFAULT).byKind()).containsKey("unwritable item");
        assertThat(IgesText.types(iges(source))).contains(0).containsOnlyOnce(190, 116);
    }
}
