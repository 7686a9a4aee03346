package dev.knotwork.validate;

import static dev.knotwork.assertj.KnotworkAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Format;
import dev.knotwork.Knotwork;
import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.Texts;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Plane;
import dev.knotwork.iges.IgesText;
import dev.knotwork.model.Body;
import dev.knotwork.model.Face;
import dev.knotwork.model.Model;
import dev.knotwork.model.Origin;
import dev.knotwork.model.Part;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Validation;
import dev.knotwork.model.Vertex;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Report;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.step.StepText;
import dev.knotwork.text.Damage;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class VerdictTest {
    private static final String BOX =
            Texts.write(new Solids(Sketch.WORLD, 0).box().model(), Format.STEP);

    private static Verdict check(String text) {
        return Knotwork.check(Texts.input(text));
    }

    static List<Solids.Known> solids() {
        return new Solids(Sketch.random(new Random(8)), 1).each();
    }

    @ParameterizedTest
    @MethodSource("solids")
    void soundSolidsBreakNoRule(Solids.Known known) {
        for (Format format : List.of(Format.STEP, Format.IGES, Format.JSON)) {
            assertThat(check(Texts.write(known.model(), format)).findings()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        dangling reference    | ERROR   | (PRODUCT_CONTEXT\\('',)#\\d+          | $1#99999
        vertex off its edge   | ERROR   | \\(2\\.,3\\.,4\\.\\)                  | (2.,3.5,4.5)
        vertex off its edge   | WARNING | \\(2\\.,3\\.,4\\.\\)                  | (2.,3.00001,4.00001)
        open shell            | ERROR   | (CLOSED_SHELL\\('',\\()#\\d+,         | $1
        badly oriented shell  | ERROR   | (FACE_BOUND\\('',#\\d+,)\\.T\\. | $1.F.
        loop against its face | WARNING | (ADVANCED_FACE.*)\\.T\\.              | $1.F.
        open loop             | ERROR   | (EDGE_LOOP\\('',\\()#\\d+,            | $1
        """)
    void eachRuleFindsItsDamage(String rule, Finding.Severity severity, String pattern, String replacement) {
        Verdict verdict = check(BOX.replaceFirst(pattern, replacement));
        assertThat(verdict.findings())
                .anyMatch(each -> each.kind().equals(rule)
                        && each.severity() == severity
                        && each.entity().startsWith("#")
                        && each.location().line() > 0);
        assertThat(verdict.valid()).isEqualTo(severity == Finding.Severity.WARNING);
    }

    @Test
    void anEdgeOffItsFaceIsFoundWithItsGap() {
        String can = Texts.write(new Solids(Sketch.WORLD, 0).cylinder(false).model(), Format.STEP)
                .replaceFirst("(CYLINDRICAL_SURFACE\\('',#\\d+,)2\\.", "$12.25");
        assertThat(check(can).findings())
                .hasSize(2)
                .allMatch(each -> each.kind().equals("edge off its face")
                        && each.message().startsWith("is 0.25 mm from"));
    }

    @Test
    void aSolidThatIsInsideOutIsFound() {
        Shell skin = Solids.block(Sketch.WORLD, Vector3.ZERO, new Vector3(1, 1, 1));
        assertThat(Verdict.of(Solids.model(new Body.Solid(Label.NONE, skin.reversed(), List.of())))
                        .findings())
                .extracting(Finding::kind)
                .containsExactly("inside-out shell");
    }

    @Test
    void aFaceWithNoAreaIsFound() {
        Vertex a = Sketch.WORLD.vertex(0, 0, 0);
        Vertex b = Sketch.WORLD.vertex(1, 0, 0);
        Face slit = Sketch.WORLD.flat(Vector3.Z, Sketch.along(Sketch.line(a, b)), Sketch.along(Sketch.line(b, a)));
        assertThat(Verdict.of(Solids.model(
                                new Body.Sheet(Label.NONE, List.of(new Shell(Label.NONE, List.of(slit), false)))))
                        .findings())
                .extracting(Finding::kind)
                .containsExactly("degenerate face");
    }

    @Test
    void unreadShapeIsAWarningUnlessNothingElseIsThere() {
        for (String kind : List.of(Damage.UNREAD_SHAPE, Damage.UNREAD_GEOMETRY)) {
            Report unread = new Report(List.of(Diagnostic.loss(kind, Origin.NONE.locate(""), "#5", "is not read")));
            assertThat(Verdict.of(new Solids(Sketch.WORLD, 0).box().model().withReport(unread))
                            .findings())
                    .extracting(Finding::severity)
                    .containsExactly(Finding.Severity.WARNING);
            assertThat(Verdict.of(Solids.model().withReport(unread)).findings())
                    .extracting(Finding::severity)
                    .containsExactly(Finding.Severity.ERROR);
        }
    }

    @Test
    void aFaceInSeparatePiecesIsNotValid() {
        Face discs = Sketch.face(
                new Plane(Label.NONE, Transform.IDENTITY),
                Sketch.loop(Sketch.along(Sketch.WORLD.ring(2, 0, 0))),
                Sketch.loop(Sketch.along(new Sketch(Transform.translation(new Vector3(9, 0, 0))).ring(1, 0, 0))));
        Verdict verdict = Verdict.of(
                Solids.model(new Body.Sheet(Label.NONE, List.of(new Shell(Label.NONE, List.of(discs), false)))));
        assertThat(verdict.findings()).extracting(Finding::kind).containsExactly("several outer loops");
        assertThat(verdict.valid()).isFalse();
    }

    @Test
    void invalidKnotsAndWeightsAreFound() {
        assertThat(check(StepText.fixture("bad-splines.step")).findings())
                .anyMatch(each -> each.severity() == Finding.Severity.ERROR
                        && each.message().contains("knots"));
        NurbsCurve arch = NurbsCurve.bezier(Vector3.ZERO, Vector3.Y, Vector3.X);
        assertThat(Texts.model(LengthUnit.MILLIMETRE, List.of(arch.withWeights(1, 0.2, 1)), List.of()))
                .isValid();
        assertThat(Verdict.of(Texts.model(LengthUnit.MILLIMETRE, List.of(arch.withWeights(1, -0.2, 1)), List.of()))
                        .findings())
                .extracting(Finding::kind)
                .containsExactly("invalid weight");
    }

    @Test
    void anIgesPointerToNothingIsFound() {
        assertThat(check(IgesText.of("110,0.,0.,0.,1.,0.,0.", "102,2,1,99").toString())
                        .findings())
                .anyMatch(each -> each.kind().equals("dangling reference")
                        && each.entity().equals("D3"));
    }

    @Test
    void validationPropertiesAreComparedWithOurs() {
        Part box = new Solids(Sketch.WORLD, 0).box().model().roots().get(0);
        Verdict verdict = check(Texts.write(
                Model.of(new Part(
                        box.label(),
                        box.units(),
                        box.bodies(),
                        List.of(),
                        new Validation(52.0, 25.0, new Vector3(1, 1.5, 2)))),
                Format.STEP));
        assertThat(List.of(verdict.declared(), verdict.confirmed())).containsExactly(3, 2);
        assertThat(verdict.findings())
                .extracting(Finding::message)
                .containsExactly("declares the volume 25.00000 mm3, and has 24.00000 mm3");
    }
}
