package dev.knotwork.normalize;

import static dev.knotwork.assertj.KnotworkAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Format;
import dev.knotwork.Normalizer;
import dev.knotwork.Options;
import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.Texts;
import dev.knotwork.Validity;
import dev.knotwork.iges.IgesText;
import dev.knotwork.model.Model;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.step.Instance;
import dev.knotwork.step.StepFile;
import dev.knotwork.step.StepText;
import dev.knotwork.step.Value;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** What a file holds besides its shape stays, and stays true. */
class KeepingTest {
    private static final String PMI = """
        #9001=CARTESIAN_POINT('',(25.4,50.8,0.));
        #9002=CARTESIAN_POINT('',(127.,0.,0.));
        #9020=ANNOTATION_CURVE_OCCURRENCE('',(),#9003);
        #9021=TESSELLATED_ANNOTATION_OCCURRENCE('',(),#9005);
        #9003=POLYLINE('leader',(#9001,#9002));
        #9004=COORDINATES_LIST('',2,((254.,0.,0.),(0.,12.7,0.)));
        #9005=TESSELLATED_CURVE_SET('',#9004,((1,2)));
        #9006=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.1),#UNIT);
        #9007=FLATNESS_TOLERANCE('','',#9006,$);
        #9008=ANNOTATION_PLANE('',(),#PLANE,());
        #9009=VENDOR_BOSS('',12.5);
        """;

    private static String withPmi() {
        String text = Texts.write(new Solids(Sketch.WORLD, 0).cylinder(false).model(), Format.STEP);
        Function<String, String> first = type -> "#"
                + StepText.parse(text)
                        .instancesOf(type)
                        .findFirst()
                        .orElseThrow()
                        .number();
        int end = text.lastIndexOf("ENDSEC;");
        return text.substring(0, end)
                + PMI.replace("#UNIT", first.apply("LENGTH_UNIT")).replace("#PLANE", first.apply("PLANE"))
                + text.substring(end);
    }

    private static double[] reals(StepFile file, long number) {
        return reals(file.instance(number).orElseThrow().records().get(0)).toArray();
    }

    private static DoubleStream reals(Value value) {
        List<Value> parts = value instanceof Value.Typed typed
                ? typed.parameters()
                : value instanceof Value.Aggregate list ? list.items() : List.of();
        return value instanceof Value.Real real
                ? DoubleStream.of(real.value())
                : parts.stream().flatMapToDouble(KeepingTest::reals);
    }

    @Test
    void drawnPmiStaysOnThePartAndDimensionsStayTrue() {
        Options inches = Options.DEFAULT.normalize(Normalizer.standard().units(LengthUnit.INCH));
        String text = Texts.convert(withPmi(), Format.STEP, inches);
        StepFile file = StepText.parse(text);
        assertThat(Texts.read(text).roots().get(0).units().length()).isEqualTo(LengthUnit.INCH);
        assertThat(Texts.read(text)).hasVolumeCloseTo(20 * Math.PI, within(1e-9));
        assertThat(reals(file, 9001)).containsExactly(new double[] {1, 2, 0}, within(1e-14));
        assertThat(reals(file, 9004)).containsExactly(new double[] {10, 0, 0, 0, 0.5, 0}, within(1e-14));
        assertThat(reals(file, 9006)).containsExactly(0.1);
        assertThat(file.instance(file.referencesOf(9006)[0]).orElseThrow().toString())
                .contains("MILLI");
        assertThat(Texts.report(withPmi(), Format.STEP, inches).diagnostics())
                .filteredOn(each -> each.severity() == Diagnostic.Severity.LOSS)
                .extracting(Diagnostic::entity)
                .containsExactly("#9009");
    }

    @Test
    void mixedUnitsBecomeOne() {
        String given = StepText.fixture("mixed-units.step");
        Model model = Texts.read(NormalizerTest.normalized(
                given, Format.STEP, Normalizer.standard().units(LengthUnit.METRE)));
        assertThat(model.geometry()).allMatch(item -> item.units().length().equals(LengthUnit.METRE));
        assertThat(model).hasSameShapeAs(Texts.read(given), within(1e-9));
    }

    @Test
    void facesKeepTheirNumbersAndAnAnnotationKeepsItsPlane() {
        StepFile before = StepText.parse(withPmi());
        String text = NormalizerTest.normalized(
                withPmi(), Format.STEP, Normalizer.standard().nurbs());
        StepFile after = StepText.parse(text);
        Validity.assertValidStep(text);
        assertThat(after.instancesOf("ADVANCED_FACE", "STYLED_ITEM").map(Instance::number))
                .containsExactlyElementsOf(before.instancesOf("ADVANCED_FACE", "STYLED_ITEM")
                        .map(Instance::number)
                        .toList());
        assertThat(after.instancesOf("PLANE").map(Instance::number)).containsExactly(after.referencesOf(9008)[0]);
        assertThat(after.countsByType())
                .containsEntry("SEAM_CURVE", 1)
                .containsEntry("POLYLINE", 1)
                .doesNotContainKeys("CIRCLE", "CYLINDRICAL_SURFACE");
    }

    @Test
    void whatReadingRepairedIsWrittenSo() {
        String box = Texts.write(new Solids(Sketch.WORLD, 0).box().model(), Format.STEP)
                .replaceFirst("(EDGE_LOOP\\('',\\(#\\d+),(#\\d+),(#\\d+)", "$1,$3,$2");
        assertThat(Texts.read(Texts.convert(box, Format.STEP, Options.DEFAULT))
                        .report()
                        .byKind())
                .containsOnlyKeys("edges out of order");
        Validity.assertValidStep(NormalizerTest.normalized(box, Format.STEP, Normalizer.standard()));
    }

    @Test
    void anIgesNoteStaysWhereItWas() {
        String given = IgesText.of(
                        "100,0.,0.,0.,25.4,0.,25.4,0.", "212,1,2,50.8,12.7,1,1.5708,0.,0,0,254.,127.,0.,2HR1")
                .toString();
        String text = NormalizerTest.normalized(
                given, Format.IGES, Normalizer.standard().nurbs().units(LengthUnit.INCH));
        assertThat(IgesText.types(text)).containsExactly(0, 212, 126);
        assertThat(Arrays.stream(IgesText.records(text).get(1).split(","))
                        .limit(13)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(new double[] {212, 1, 2, 2, 0.5, 1, 1.5708, 0, 0, 0, 10, 5, 0}, within(1e-14));
        assertThat(Texts.read(text)).hasSameShapeAs(Texts.read(given), within(1e-9));
    }
}
