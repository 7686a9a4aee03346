package dev.knotwork.step.write;

import static dev.knotwork.step.write.Shapes.CIRCLE;
import static dev.knotwork.step.write.Shapes.DEGREES;
import static dev.knotwork.step.write.Shapes.MILLIMETRES;
import static dev.knotwork.step.write.Shapes.RED;
import static dev.knotwork.step.write.Shapes.ball;
import static dev.knotwork.step.write.Shapes.can;
import static dev.knotwork.step.write.Shapes.curves;
import static dev.knotwork.step.write.Shapes.part;
import static dev.knotwork.step.write.Shapes.surfaces;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Format;
import dev.knotwork.Knotwork;
import dev.knotwork.Options;
import dev.knotwork.Texts;
import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.InUnits;
import dev.knotwork.model.Model;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Origin;
import dev.knotwork.model.Part;
import dev.knotwork.model.Units;
import dev.knotwork.model.Validation;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Report;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.step.Instance;
import dev.knotwork.step.Schema;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.StepPatch;
import dev.knotwork.step.StepText;
import dev.knotwork.step.Value;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class StepWriterTest {
    private static final Value FALSE = new Value.Enumeration("F");
    private static final Cylinder CYLINDER = new Cylinder(Label.NONE, Transform.IDENTITY, 1);

    private final List<Diagnostic> diagnostics = new ArrayList<>();

    private StepFile write(Model model, @Nullable Schema schema) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Options options = schema == null ? Options.DEFAULT : Options.DEFAULT.schema(schema);
        diagnostics.addAll(Knotwork.write(model, dev.knotwork.Output.of(out, Format.STEP), options)
                .diagnostics());
        StepFile file = StepFile.parse(
                new ByteArrayInputStream(out.toByteArray()), "out.step", dev.knotwork.report.ReadOptions.DEFAULT);
        assertThat(file.instances().flatMapToLong(each -> Arrays.stream(each.references())))
                .allMatch(number -> file.instance(number).isPresent());
        return file;
    }

    private StepFile write(Part part) throws IOException {
        return write(Model.of(part), null);
    }

    private static Instance only(StepFile file, String type) {
        assertThat(file.instancesOf(type)).hasSize(1);
        return file.instancesOf(type).findFirst().orElseThrow();
    }

    private static Value at(Instance instance, int index) {
        return instance.records().get(0).parameters().get(index);
    }

    private static Instance follow(StepFile file, Instance instance, int index) {
        return file.instance(((Value.Reference) at(instance, index)).number()).orElseThrow();
    }

    private static DoubleStream reals(Value value) {
        if (value instanceof Value.Aggregate list) {
            return list.items().stream().flatMapToDouble(StepWriterTest::reals);
        } else if (value instanceof Value.Typed typed) {
            return typed.parameters().stream().flatMapToDouble(StepWriterTest::reals);
        }
        return value instanceof Value.Real real ? DoubleStream.of(real.value()) : DoubleStream.empty();
    }

    private static void assertReals(Instance instance, double... expected) {
        assertThat(reals(instance.records().get(0)).toArray()).containsExactly(expected, within(1e-12));
    }

    private static Part assembly(Occurrence... occurrences) {
        return Part.of("assembly", LengthUnit.MILLIMETRE, List.of(), List.of(occurrences));
    }

    @Test
    void eachSchemaIsNamedInTheHeaderAndOnlyAp203HasApprovals() throws IOException {
        for (Schema schema : Schema.values()) {
            StepFile file = write(Model.of(part(MILLIMETRES, can())), schema);
            assertThat(Arrays.stream(Schema.values()).filter(file.header()::names))
                    .containsExactly(schema);
            assertThat(file.instancesOf("CC_DESIGN_APPROVAL")).hasSize(schema == Schema.AP203 ? 1 : 0);
        }
    }

    @Test
    void aFileIsPatchedUnlessAnotherSchemaIsAskedFor() throws IOException {
        StepPatch marked = write(part(MILLIMETRES, can())).patch();
        marked.add(Value.Typed.of("DATUM", Value.Text.of("A")));
        String text = StepText.print(marked);
        Model model = Texts.read(text);

        assertThat(write(model, Schema.AP214).countsByType())
                .isEqualTo(StepText.parse(text).countsByType());
        assertThat(diagnostics).isEmpty();
        assertThat(write(model, Schema.AP242).countsByType()).doesNotContainKey("DATUM");
        assertThat(diagnostics).extracting(Diagnostic::kind).containsExactly("PMI");
    }

    @Test
    void sharedItemsAreWrittenOnceAndNoFaceHasTwoOuterBounds() throws IOException {
        Part can = part(MILLIMETRES, can());
        StepFile file = write(
                assembly(Occurrence.of(can, Transform.IDENTITY), Occurrence.of(can, Transform.translation(Vector3.Z))));
        assertThat(file.countsByType())
                .containsEntry("PRODUCT", 2)
                .containsEntry("NEXT_ASSEMBLY_USAGE_OCCURRENCE", 2)
                .containsEntry("EDGE_CURVE", 2)
                .containsEntry("ORIENTED_EDGE", 4)
                .containsEntry("FACE_OUTER_BOUND", 2)
                .containsEntry("FACE_BOUND", 2);
    }

    @Test
    void aVoidIsAReversedShellAndAWholeSurfaceGetsAVertexLoop() throws IOException {
        StepFile file = write(part(MILLIMETRES, new Body.Solid(Label.NONE, ball(2), List.of(ball(1)))));
        assertThat(at(only(file, "ORIENTED_CLOSED_SHELL"), 3)).isEqualTo(FALSE);
        assertThat(file.countsByType()).containsEntry("BREP_WITH_VOIDS", 1).containsEntry("VERTEX_LOOP", 2);
    }

    @Test
    void eachKindOfBodyHasItsOwnRepresentation() throws IOException {
        Body wires = new Body.Wireframe(Label.NONE, List.of(Edge.along(CIRCLE), Edge.along(CIRCLE)));
        Body sheet = new Body.Sheet(Label.NONE, List.of(ball(1)));
        assertThat(write(part(MILLIMETRES, can(), sheet, wires, curves(CIRCLE))).countsByType())
                .containsKeys(
                        "ADVANCED_BREP_SHAPE_REPRESENTATION",
                        "MANIFOLD_SURFACE_SHAPE_REPRESENTATION",
                        "EDGE_BASED_WIREFRAME_SHAPE_REPRESENTATION",
                        "GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION")
                .containsEntry("SHAPE_REPRESENTATION_RELATIONSHIP", 4)
                .containsEntry("CONNECTED_EDGE_SET", 2);
    }

    @Test
    void trimsAreInThePartsUnitOfAnglesAndWithinThePeriod() throws IOException {
        StepFile file = write(part(DEGREES, curves(new TrimmedCurve(Label.NONE, CIRCLE, Math.PI / 2, -Math.PI / 2))));
        assertReals(only(file, "TRIMMED_CURVE"), 90, 270);
        assertThat(at(only(file, "TRIMMED_CURVE"), 4)).isEqualTo(FALSE);
        assertThat(at(only(file, "CONVERSION_BASED_UNIT"), 0)).isEqualTo(Value.Text.of("DEGREE"));
    }

    @Test
    void aWholeTurnKeepsDistinctEnds() throws IOException {
        StepFile file = write(part(DEGREES, curves(new TrimmedCurve(Label.NONE, CIRCLE, -Math.PI, Math.PI))));
        assertReals(only(file, "TRIMMED_CURVE"), 180, 540);
    }

    @Test
    void aConeThatNarrowsIsTurnedOverWithItsTrims() throws IOException {
        Cone cone = new Cone(Label.NONE, Transform.IDENTITY, 2, -Math.PI / 4);
        StepFile file = write(part(
                DEGREES, surfaces(new TrimmedSurface(Label.NONE, cone, new Uv(0, 0), new Uv(Math.PI / 2, 1)))));
        Instance written = only(file, "CONICAL_SURFACE");
        assertReals(written, 2, 45);
        assertReals(follow(file, follow(file, written, 1), 2), 0, 0, -1);
        assertReals(only(file, "RECTANGULAR_TRIMMED_SURFACE"), 360, 270, 0, -1);
    }

    @Test
    void aPcurveHasTwoCoordinatesInThePartsUnitOfAngles() throws IOException {
        Line line = new Line(Label.NONE, new Vector3(Math.PI, 3, 0), Vector3.Y);
        StepFile file = write(part(DEGREES, curves(new Pcurve(Label.NONE, CYLINDER, line, 1))));
        assertReals(follow(file, only(file, "LINE"), 1), 180, 3);
    }

    @Test
    void aPcurveThatCannotChangeItsUnitGivesWayToItsSurface() throws IOException {
        Pcurve pcurve = new Pcurve(Label.NONE, CYLINDER, new Circle(Label.NONE, Transform.IDENTITY, 1), 1);
        StepFile file = write(part(
                DEGREES, curves(new SurfaceCurve(Label.NONE, SurfaceCurve.Kind.SURFACE, CIRCLE, List.of(pcurve)))));
        assertThat(file.countsByType()).containsKey("CYLINDRICAL_SURFACE").doesNotContainKey("PCURVE");
        assertThat(diagnostics).extracting(Diagnostic::kind).containsExactly("pcurve left out");
    }

    @Test
    void aScaledMirrorIsAnOperator() throws IOException {
        Transform map = new Transform(Vector3.ZERO, Vector3.X.times(2), Vector3.Y.times(-2), Vector3.Z.times(2));
        StepFile file = write(assembly(Occurrence.of(part(MILLIMETRES, can()), map)));
        Instance operator = only(file, "CARTESIAN_TRANSFORMATION_OPERATOR_3D");
        assertReals(operator, 2);
        assertReals(follow(file, operator, 4), 0, -1, 0);
    }

    @Test
    void aPartsStyleGoesToItsBodies() throws IOException {
        Label label = new Label("", "can", RED.under(new Style(null, null, List.of("tin"), true)));
        StepFile file = write(new Part(label, MILLIMETRES, List.of(can()), List.of(), Validation.NONE));
        long solid = only(file, "MANIFOLD_SOLID_BREP").number();
        assertThat(only(file, "STYLED_ITEM").references()).contains(solid);
        assertThat(only(file, "PRESENTATION_LAYER_ASSIGNMENT").references()).containsExactly(solid);
        assertThat(only(file, "INVISIBILITY").references())
                .containsExactly(only(file, "STYLED_ITEM").number());
        assertReals(only(file, "COLOUR_RGB"), 1, 0, 0);
    }

    @Test
    void aRestyleListsItsOccurrencesFromTheTopDown() throws IOException {
        Part inner = assembly(new Occurrence(
                new Label("low", "", Style.NONE), part(MILLIMETRES, can()), Transform.IDENTITY, List.of()));
        List<Occurrence.Restyle> restyles = List.of(
                new Occurrence.Restyle(List.of("low"), "side", RED), new Occurrence.Restyle(List.of(), "side", RED));
        StepFile file = write(assembly(new Occurrence(Label.NONE, inner, Transform.IDENTITY, restyles)));

        List<Value> upwards = file.instancesOf("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION")
                .map(each -> at(each, 0))
                .toList();
        Instance restyle = only(file, "CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM");
        assertThat(at(restyle, 4)).isEqualTo(new Value.Aggregate(List.of(upwards.get(1), upwards.get(0))));
        assertThat(follow(file, follow(file, restyle, 2), 2).is("CYLINDRICAL_SURFACE"))
                .isTrue();
        assertThat(diagnostics).extracting(Diagnostic::kind).containsExactly("style without its item");
    }

    @Test
    void validationPropertiesAreInThePartsUnit() throws IOException {
        Validation cubicInch = new Validation(null, 16_387.064, null);
        StepFile file = write(new Part(Label.NONE, Units.of(LengthUnit.INCH), List.of(can()), List.of(), cubicInch));
        assertReals(only(file, "MEASURE_REPRESENTATION_ITEM"), 1);
    }

    @Test
    void unusedGeometryIsOneLoss() throws IOException {
        Model model = new Model(
                List.of(part(MILLIMETRES, can())),
                List.of(new InUnits<>(CYLINDER, MILLIMETRES), new InUnits<>(CIRCLE, MILLIMETRES)),
                Origin.NONE,
                Report.EMPTY);
        write(model, null);
        assertThat(diagnostics)
                .extracting(Diagnostic::message)
                .singleElement()
                .asString()
                .startsWith("2 ");
    }

    @Test
    void aModelWithNoShapeIsRefused() {
        assertThatThrownBy(() -> write(part(MILLIMETRES, curves()))).isInstanceOf(KnotworkException.class);
    }
}
