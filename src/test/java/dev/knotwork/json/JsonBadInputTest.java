package dev.knotwork.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.knotwork.Texts;
import dev.knotwork.geometry.Plane;
import dev.knotwork.model.Body;
import dev.knotwork.model.InUnits;
import dev.knotwork.model.Model;
import dev.knotwork.model.Shell;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonBadInputTest {
    /** A half ball. */
    private static final String SOLID = """
            {'parts': [{'name': 'ball', 'bodies': [0]}],
             'bodies': [{'kind': 'solid', 'shells': [{'closed': true, 'faces': [0, 1]}]}],
             'faces': [{'surface': 0, 'loops': [{'uses': [{'edge': 0}]}]},
                       {'surface': 1, 'reversed': true, 'loops': [{'uses': [{'edge': 0, 'reversed': true}]}]}],
             'edges': [{'start': 0, 'end': 0, 'curve': 0}],
             'vertices': [{'point': [2, 0, 0]}],
             'curves': [{'kind': 'circle', 'radius': 2}],
             'surfaces': [{'kind': 'sphere', 'radius': 2}, {'kind': 'plane'}]}
            """;

    private static Model read(String json) {
        return Texts.read(json.replace('\'', '"'));
    }

    private static List<String> messages(Model model) {
        return model.report().diagnostics().stream()
                .map(each -> each.entity() + " " + each.message())
                .toList();
    }

    @Test
    void aBadSurfaceCostsItsFaceAndOpensTheSolid() {
        Model model = read(SOLID.replace("'sphere', 'radius': 2", "'sphere', 'radius': -2"));
        assertThat(model.report().diagnostics())
                .map(Diagnostic::toString)
                .containsExactly(
                        "in:8:15: surfaces[0] is skipped: the radius must be positive, found -2.0",
                        "in:3:24: faces[0] is skipped: it needs surfaces[0], which is skipped",
                        "in:2:68: bodies[0] loses a face: it needs faces[0], which is skipped",
                        "in:2:13: bodies[0] has lost faces, and is read as a sheet");
        Body body = model.roots().get(0).bodies().get(0);
        assertThat(body).isInstanceOf(Body.Sheet.class);
        assertThat(body.shells())
                .extracting(Shell::closed, shell -> shell.faces().size())
                .containsExactly(tuple(false, 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'curve': 0     | 'curve': 3                              | edges[0] is skipped: there is no curves[3]: the array has 1 item
            'curve': 0     | 'curve': -1                             | edges[0] is skipped: there is no curves[-1]: the array has 1 item
            'curve': 0     | 'curve': 0.5                            | edges[0] is skipped: expected a whole number in "curve"
            [2, 0, 0]      | [1e999, 0, 0]                           | vertices[0] is skipped: expected an array of 3 finite numbers in "point"
            'kind': 'plane' | 'name': 'plane'                        | surfaces[1] is skipped: it needs either a "form", if it is a spline, or a "kind"
            'plane'        | 'plane', 'frame': {'x': [0, 0, 2]}      | surfaces[1] is skipped: expected an "x" that is not along "z" in "frame"
            'plane'        | 'plane', 'frame': {'x': [1, 0], 'y': [1, 0], 'z': [0, 0, 1]} | surfaces[1] is skipped: expected axes at right angles and of length 1 in "frame"
            'plane'        | 'bounded', 'basis': 0, 'boundaries': [0] | surfaces[1] is skipped: expected the index of a composite curve in "boundaries"
            'plane'        | 'offset', 'basis': 1, 'distance': 1     | surfaces[1] is skipped: references form a cycle, surfaces[1] -> surfaces[1]
            """)
    void aBadItemIsNamedWithItsCauseAndThePartStays(String good, String bad, String message) {
        Model model = read(SOLID.replace(good, bad));
        assertThat(messages(model)).first().isEqualTo(message);
        assertThat(model.report().byKind()).doesNotContainKeys("unknown key", "loose item");
        assertThat(model.roots()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'ball'       | 'ball', 'colour': {'rgb': [255, 0, 0]}  | parts[0] loses its "colour": a colour's numbers must be from 0 to 1
            'ball'       | 'ball', 'validation': {'area': 'big'}   | parts[0] loses its "validation": expected a number in "area"
            'ball'       | 'ball', 'occurrences': [{'part': 0}]    | parts[0] loses an occurrence: references form a cycle, parts[0] -> parts[0]
            {'edge': 0}  | {'edge': 0, 'reverse': true}            | faces[0] "reverse" means nothing here; ignored
            [2, 0, 0]}   | [2, 0, 0]}, {'point': [0, 0, 0]}        | vertices[1] is skipped: nothing refers to it
            'plane'      | 'plane', 'unit': 'in'                   | surfaces[1] is in in, but what uses it is in mm; its numbers are taken as mm
            """)
    void whatTheShapeDoesNotNeedCostsOnlyItself(String good, String bad, String message) {
        Model model = read(SOLID.replace(good, bad));
        assertThat(messages(model)).containsExactly(message);
        assertThat(model.roots().get(0).bodies())
                .isEqualTo(read(SOLID).roots().get(0).bodies());
    }

    @Test
    void aKeyOfSplinesIsUnknownElsewhere() {
        assertThat(messages(read(SOLID.replace("'circle',", "'circle', 'points': [[1, 2]], 'degree': 1,"))))
                .containsExactly(
                        "curves[0] \"points\" means nothing here; ignored",
                        "curves[0] \"degree\" means nothing here; ignored");
    }

    @Test
    void oneFaultDoesNotHideALooseItem() {
        Model model = read(SOLID.replace("'ball'", "7").replace("'faces': [0, 1]", "'faces': [0]"));
        assertThat(messages(model))
                .containsExactly(
                        "parts[0] loses its \"name\": expected a string in \"name\"",
                        "faces[1] is skipped: nothing refers to it",
                        "faces[1] is shape that the document holds and its model lacks");
    }

    @Test
    void aRefusalCarriesEveryCause() {
        assertThatThrownBy(() -> read("{'curves': [{'kind': 'blob'}, {'kind': 'circle'}]}"))
                .isInstanceOfSatisfying(
                        KnotworkException.class,
                        refusal -> assertThat(refusal.report().diagnostics())
                                .extracting(Diagnostic::entity)
                                .containsExactly("curves[0]", "curves[1]"));
    }

    @Test
    void aCurveInSpaceOutlivesItsPcurve() {
        Model model = read(SOLID.replace(
                "{'kind': 'circle', 'radius': 2}",
                "{'kind': 'onSurface', 'curve': 1, 'on': [{'curve': 9}]}, {'kind': 'circle', 'radius': 2}"));
        assertThat(messages(model))
                .containsExactly("curves[0] loses a surface or pcurve: there is no curves[9]: the array has 2 items");
        assertThat(model.roots()).isEqualTo(read(SOLID).roots());
    }

    @Test
    void aCycleThroughCurvesAndSurfacesIsSpeltOut() {
        Model model = read("""
                {'curves': [{'kind': 'pcurve', 'surface': 0, 'curve': 1}, {'kind': 'circle', 'radius': 1}],
                 'surfaces': [{'kind': 'extruded', 'profile': 0, 'vector': [0, 0, 1]}, {'kind': 'plane'}]}
                """);
        assertThat(messages(model))
                .containsExactly(
                        "surfaces[0] is skipped: references form a cycle, curves[0] -> surfaces[0] -> curves[0]",
                        "curves[0] is skipped: it needs surfaces[0], which is skipped");
        assertThat(model.geometry())
                .extracting(InUnits::geometry)
                .singleElement()
                .isInstanceOf(Plane.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void aLongChainOverflowsNoStack(int step) {
        int length = 20_000;
        IntPredicate isLast = i -> i + step < 0 || i + step == length;
        String surfaces = IntStream.range(0, length)
                .mapToObj(i -> isLast.test(i)
                        ? "{'kind':'plane'}"
                        : "{'kind':'offset','distance':1,'basis':" + (i + step) + "}")
                .collect(Collectors.joining(","));
        String parts = IntStream.range(0, length)
                .mapToObj(i -> isLast.test(i) ? "{}" : "{'occurrences':[{'part':" + (i + step) + "}]}")
                .collect(Collectors.joining(","));
        for (String json : List.of("{'surfaces':[" + surfaces + "]}", "{'parts':[" + parts + "]}")) {
            assertThatThrownBy(() -> read(json)).hasMessageContaining("the limit on nesting, which is 100");
        }
    }
}
