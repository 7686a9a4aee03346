package dev.knotwork.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Format;
import dev.knotwork.Texts;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.InUnits;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.model.Vertex;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JsonModelTest {
    private final Model original = EveryKind.model();
    private final String json = Texts.write(original, Format.JSON);
    private final Model read = Texts.read(json);

    private static Stream<Class<?>> leaves(Class<?> type) {
        return type.isSealed()
                ? Stream.of(type.getPermittedSubclasses()).flatMap(JsonModelTest::leaves)
                : Stream.of(type);
    }

    @Test
    void theSampleHasEveryKindOfGeometryAndBody() {
        Stream<Object> items = Stream.concat(
                original.geometry().stream().map(InUnits::geometry),
                original.parts().stream().flatMap(part -> part.bodies().stream()));
        assertThat(items.<Class<?>>map(Object::getClass))
                .containsAll(Stream.concat(leaves(Geometry.class), leaves(Body.class))
                        .toList());
    }

    @Test
    void aModelReadsBackBitForBit() {
        assertThat(read.report().diagnostics()).isEmpty();
        assertThat(read.roots()).isEqualTo(original.roots());
        assertThat(read.unused()).isEqualTo(original.unused());
        assertThat(read.geometry()).isEqualTo(original.geometry());
    }

    @Test
    void jsonToJsonGivesTheSameBytes() {
        assertThat(Texts.write(read, Format.JSON)).isEqualTo(json);
    }

    @Test
    void whatIsSharedStaysShared() {
        Part pin = read.roots().get(1).occurrences().get(0).part();
        assertThat(read.roots().get(0).occurrences())
                .hasSize(2)
                .allSatisfy(each -> assertThat(each.part()).isSameAs(pin));
        List<Face> faces = pin.bodies().get(0).shells().get(0).faces();
        assertThat(pin.bodies().get(1).shells().get(0).faces().get(0)).isSameAs(faces.get(1));
        List<Edge> edges = faces.stream().flatMap(Face::uses).map(EdgeUse::edge).toList();
        assertThat(edges.get(0)).isSameAs(edges.get(2));
        assertThat(edges.get(1)).isSameAs(edges.get(3));
        assertThat(edges.get(1).start())
                .isSameAs(edges.get(1).end())
                .isSameAs(edges.get(0).end());
    }

    @Test
    void equalItemsThatAreNotSharedStayApart() {
        Body points = new Body.FreeGeometry(
                Label.NONE,
                List.of(new Vertex(Label.NONE, Vector3.X), new Vertex(Label.NONE, Vector3.X)),
                List.of(),
                List.of());
        assertThat(Texts.write(Model.of(Part.of("", LengthUnit.INCH, List.of(points), List.of())), Format.JSON))
                .contains("""
                          "vertices": [
                            {"point": [1.0, 0.0, 0.0]},
                            {"point": [1.0, 0.0, 0.0]}
                          ],
                        """);
    }

    @Test
    void anEmptyModelReadsBack() {
        assertThat(Texts.read(Texts.write(Model.of(), Format.JSON)).roots()).isEmpty();
    }

    @Test
    void aSourceLeadsToItsLine() {
        long line = read.origin().locate("#2").line();
        assertThat(json.lines().skip(line - 1).findFirst().orElseThrow()).contains("\"source\": \"#2\"", "circle");
    }

    @Test
    void withoutPartsWhatNothingIsMadeFromIsFreeGeometryByUnit() {
        Model model = Texts.read("""
                {"curves": [
                  {"kind": "trimmed", "basis": 1, "from": 0, "to": 1},
                  {"kind": "circle", "radius": 2, "frame": {"origin": [0, 0, 5], "z": [0, 3, 0]}},
                  {"form": "bezier", "breaks": [0, 1], "segments": [[[0, 0], [1, 0]]]}],
                 "surfaces": [{"kind": "sphere", "radius": 1, "unit": "in"}]}
                """);
        assertThat(model.report().diagnostics()).isEmpty();
        assertThat(model.roots())
                .extracting(part -> part.label().name())
                .containsExactly("splines (mm)", "splines (in)");
        assertThat(((Body.FreeGeometry) model.roots().get(0).bodies().get(0)).curves())
                .singleElement()
                .satisfies(curve -> assertThat(curve.pointAt(0)).isEqualTo(new Vector3(2, 0, 5)));
        assertThat(model.unused()).extracting(InUnits::geometry).singleElement().isInstanceOf(SplineCurve.class);
    }

    @Test
    void withPartsWhatNothingRefersToIsUnused() {
        Model model = Texts.read("{\"parts\": [], \"surfaces\": [{\"kind\": \"plane\"}]}");
        assertThat(model.roots()).isEmpty();
        assertThat(model.unused()).hasSize(1);
    }
}
