package dev.knotwork.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.knotwork.Format;
import dev.knotwork.Input;
import dev.knotwork.Knotwork;
import dev.knotwork.Options;
import dev.knotwork.Output;
import dev.knotwork.Seeded;
import dev.knotwork.Sketch;
import dev.knotwork.codec.Specimen.Item;
import dev.knotwork.codec.Specimen.Mark;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Style;
import dev.knotwork.measure.Measures;
import dev.knotwork.model.Body;
import dev.knotwork.model.Identity;
import dev.knotwork.model.Model;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.model.Vertex;
import dev.knotwork.model.construct.Primitives;
import dev.knotwork.model.edit.Flattening;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Limit;
import dev.knotwork.report.Limits;
import dev.knotwork.report.Report;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongConsumer;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FlatteningTest {
    private static final Options FLAT = Options.DEFAULT.flatten();
    private static final Transform MIRROR = new Transform(Vector3.ZERO, Vector3.X.times(-1), Vector3.Y, Vector3.Z);
    private static final List<LengthUnit> UNITS = List.of(LengthUnit.MILLIMETRE, LengthUnit.INCH);

    private record File(String text, Report report) {
        static File of(Model model, Format format, Options options) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Report report = Knotwork.write(model, Output.of(out, format), options);
            return new File(out.toString(ISO_8859_1), report);
        }

        File converted(Format format, Options options) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Report found = Knotwork.convert(input(), Output.of(out, format), options);
            return new File(out.toString(ISO_8859_1), found);
        }

        Input input() {
            return Input.of(new ByteArrayInputStream(text.getBytes(ISO_8859_1)), "the file");
        }

        boolean hasStructure() {
            return text.contains("NEXT_ASSEMBLY_USAGE_OCCURRENCE")
                    || text.contains("MAPPED_ITEM")
                    || text.lines().anyMatch(line -> line.matches(" {5}[34]08.{64}D.*"));
        }
    }

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Transform placement(Random random, double scale) {
        return any(random, List.of(Transform.IDENTITY, MIRROR))
                .then(Transform.scaling(scale))
                .then(Sketch.random(random).frame());
    }

    private static Part holding(String name, Occurrence... occurrences) {
        return Part.of(name, LengthUnit.MILLIMETRE, List.of(), List.of(occurrences));
    }

    private static Part cube(String name) {
        Body body = Primitives.block(new Label("#7", "", Style.NONE), Transform.IDENTITY, new Vector3(1, 1, 1));
        return Part.of(name, LengthUnit.MILLIMETRE, List.of(body), List.of());
    }

    private static Model twoCubes() {
        Part cube = cube("cube").withIdentity(new Identity("P-1", "", "", ""));
        return Model.of(holding(
                "pair",
                new Occurrence(Label.named("left"), cube, Transform.IDENTITY, List.of(), "1", "R1"),
                Occurrence.of(cube, Transform.translation(new Vector3(5, 0, 0)))));
    }

    @Test
    void theCopiesAreHeldToTheLimitOnCounts() {
        // Two cubes have 12 faces, and 48 uses of edges.
        File file = File.of(twoCubes(), Format.JSON, Options.DEFAULT);
        LongConsumer flatten = most -> Knotwork.convert(
                file.input().within(Limits.DEFAULT.with(Limit.COUNT, most)),
                Output.of(new ByteArrayOutputStream(), Format.JSON),
                FLAT);

        flatten.accept(60);
        assertThatThrownBy(() -> flatten.accept(59)).hasMessageContaining("--limit-count");
    }

    @Seeded
    void theOnePartHasTheVolumeAndTheCentroidOfAllPlaces(@ForAll long seed) {
        Random random = new Random(seed);
        LengthUnit inner = any(random, UNITS);
        LengthUnit middle = any(random, UNITS);
        // Each of these has its centroid at the origin.
        Transform below = Transform.translation(new Vector3(0, 0, -1.5));
        int kind = random.nextInt(3);
        Body body = List.of(
                        Primitives.cylinder(Label.NONE, below, 3, 2),
                        Primitives.sphere(Label.NONE, Transform.IDENTITY, 3),
                        Primitives.torus(Label.NONE, Transform.IDENTITY, 3, 1))
                .get(kind);
        double own = Math.PI * List.of(12.0, 36.0, 6 * Math.PI).get(kind);
        Part part = Part.of("part", inner, List.of(body), List.of());
        double scale = any(random, List.of(1.0, 0.5, 3.0));
        Transform first = placement(random, scale);
        Part group = Part.of("group", middle, List.of(), List.of(Occurrence.of(part, first)));
        List<Part> roots = new ArrayList<>();
        double volume = 0;
        Vector3 moment = Vector3.ZERO;
        for (int i = random.nextInt(2); i < 2; i++) {
            LengthUnit outer = any(random, UNITS);
            double again = any(random, List.of(1.0, 2.0));
            Transform second = placement(random, again);
            roots.add(Part.of("root", outer, List.of(), List.of(Occurrence.of(group, second))));
            double placed = own * Math.pow(inner.millimetres() * scale * again, 3);
            Vector3 centre = second.apply(first.origin().times(middle.millimetres() / outer.millimetres()));
            volume += placed;
            moment = moment.plus(centre, placed * outer.millimetres());
        }

        File file = File.of(
                Model.of(roots.toArray(Part[]::new)),
                any(random, List.of(Format.STEP, Format.IGES, Format.JSON)),
                FLAT);

        Model back = Knotwork.read(file.input());
        Measures measures = Measures.of(back);
        assertThat(file.hasStructure()).isFalse();
        assertThat(back.parts()).hasSize(1);
        assertThat(measures.solids()).isEqualTo(roots.size());
        assertThat(measures.volume()).isCloseTo(volume, withinPercentage(1e-4));
        assertThat(measures.centroid().distanceTo(moment.dividedBy(volume))).isLessThan(1e-3);
        assertThat(measures.report().diagnostics()).isEmpty();
    }

    @Seeded
    void everyItemIsShownAsItWasInItsPlace(@ForAll long seed) {
        Random random = new Random(seed);
        Map<Item, Mark> marks = new EnumMap<>(Item.class);
        for (int i = 0; i < 6; i++) {
            marks.put(any(random, List.of(Item.values())), any(random, List.of(Mark.values())));
        }
        Model model = Specimen.of(marks, Sketch.random(random), placement(random, 2), any(random, UNITS));

        List<Appearance.Spot> after =
                Appearance.of(Model.of(Flattening.of(model))).spots();

        List<Appearance.Spot> before = Appearance.of(model).spots();
        assertThat(after).hasSameSizeAs(before);
        assertThat(before)
                .as("%s", marks)
                .allMatch(spot -> after.contains(spot)
                        || after.stream()
                                .filter(spot::isAt)
                                .anyMatch(other -> spot.equals(new Appearance.Spot(
                                        other.kind(), spot.place(), other.colour(), other.layers(), other.hidden()))));
    }

    @Test
    void aRestyleReachesAFreePointInItsOwnPlaceOnly() {
        Vertex point = new Vertex(new Label("#3", "", Style.NONE), Vector3.X);
        Body set = new Body.FreeGeometry(Label.NONE, List.of(point), List.of(), List.of());
        Occurrence plain =
                Occurrence.of(Part.of("points", LengthUnit.MILLIMETRE, List.of(set), List.of()), Transform.IDENTITY);
        Style hidden = new Style(null, null, List.of(), true);
        Occurrence restyled = plain.withRestyles(List.of(new Occurrence.Restyle(List.of(), "#3", hidden)));

        assertThat(Flattening.of(Model.of(holding("both", plain, restyled))).bodies())
                .extracting(body ->
                        ((Body.FreeGeometry) body).points().get(0).label().style())
                .containsExactly(Style.NONE, hidden);
    }

    @Test
    @SuppressWarnings("ReferenceEquality") // Topology is shared by identity.
    void copiesAreNamedForTheirPlacesAndShareNothing() {
        Part cube = cube("cube");
        Occurrence place = Occurrence.of(cube, Transform.IDENTITY);

        List<Body> bodies = Flattening.of(Model.of(holding("pair", place.withLabel(Label.named("left")), place)))
                .bodies();

        assertThat(bodies).extracting(body -> body.label().name()).containsExactly("left", "cube");
        assertThat(bodies).extracting(body -> body.label().source()).containsExactly("#7", "");
        bodies.get(0)
                .allEdges()
                .forEach(edge -> assertThat(bodies.get(1).allEdges())
                        .noneMatch(other -> other == edge || other.start() == edge.start()));
    }

    @Test
    void theToleranceIsScaledAsThePartIs() {
        Model model = Model.of(holding("large", Occurrence.of(cube("cube"), Transform.scaling(100))));

        assertThat(Flattening.of(model).units().tolerance()).isCloseTo(1e-4, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @EnumSource(names = {"STEP", "IGES"})
    void aFileInItsOwnFormatIsRebuiltOnceAndThenLeftAlone(Format format) {
        File assembly = File.of(twoCubes(), format, Options.DEFAULT);

        File flat = assembly.converted(format, FLAT.strict());

        assertThat(assembly.hasStructure()).isTrue();
        assertThat(flat.hasStructure()).isFalse();
        assertThat(flat.report().diagnostics())
                .extracting(Diagnostic::kind)
                .containsExactly("flattened", "rebuilt file");
        assertThat(flat.report().diagnostics().get(0).message()).contains("2 bodies", "numbers", "designators");
        assertThat(flat.converted(format, FLAT)).isEqualTo(flat.converted(format, Options.DEFAULT));
    }

    @Test
    void whatTheFileHeldBesidesItsModelIsALoss() {
        String text = File.of(twoCubes(), Format.STEP, Options.DEFAULT).text();
        int end = text.lastIndexOf("ENDSEC;");
        File noted = new File(
                text.substring(0, end) + "#9000=DRAUGHTING_CALLOUT('note',());\n" + text.substring(end), Report.EMPTY);

        assertThat(noted.converted(Format.STEP, FLAT).report().diagnostics())
                .anyMatch(each -> each.severity() == Diagnostic.Severity.LOSS
                        && each.message().contains("DRAUGHTING_CALLOUT"));
    }

    @Test
    void anAssemblyWithTooManyPlacesIsRefused() {
        Part part = cube("cube");
        for (int level = 0; level < 22; level++) {
            Occurrence place = Occurrence.of(part, Transform.IDENTITY);
            part = holding("level", place, place);
        }
        Model model = Model.of(part);

        assertThatThrownBy(() -> File.of(model, Format.JSON, FLAT))
                .isInstanceOf(KnotworkException.class)
                .hasMessageContaining("placements");
    }
}
