package dev.knotwork.compare;

import static dev.knotwork.assertj.KnotworkAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Format;
import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.Texts;
import dev.knotwork.View;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.Style;
import dev.knotwork.model.Body;
import dev.knotwork.model.Face;
import dev.knotwork.model.Model;
import dev.knotwork.model.Shell;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Location;
import dev.knotwork.report.Report;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.text.Damage;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompletenessTest {
    private static final Model BOX = new Solids(Sketch.WORLD, 0).box().model();

    private static Model after(String kind, Model model) {
        return model.withReport(new Report(List.of(Diagnostic.loss(kind, Location.of("a.step"), "#7", "was skipped"))));
    }

    private static Model boxWith(Body other) {
        return Solids.model(BOX.roots().get(0).bodies().get(0), other);
    }

    private static Plane plane(double z) {
        return new Plane(Label.NONE, Transform.translation(Vector3.Z.times(z)));
    }

    private static Body unboundedFace(double z) {
        Face face = new Face(new Label("#9", "", Style.NONE), plane(z), true, List.of());
        return new Body.Sheet(Label.NONE, List.of(new Shell(Label.NONE, List.of(face), false)));
    }

    private static Body constructionPlane(double z) {
        return new Body.FreeGeometry(Label.NONE, List.of(), List.of(), List.of(plane(z)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                Damage.UNREAD_SHAPE,
                Damage.SYNTAX,
                Damage.CUT_SHORT,
                "unreadable entity",
                "unreadable item",
                "unread file"
            })
    void aModelThatLacksShapeIsNotKnownToBeTheSame(String kind) {
        Model partial = after(kind, BOX);
        assertThat(Comparison.of(partial, partial).same()).isFalse();
        Comparison comparison = Comparison.of(BOX, partial);
        assertThat(comparison.same()).isFalse();
        assertThat(comparison.report().byKind()).containsKey(kind);
        assertThat(comparison.toString())
                .startsWith("not known to be the same shape")
                .contains("a.step: the second model was not read in full: #7 was skipped");
    }

    @Test
    void aFileWithAFaceThatCannotBeReadIsNotTheSameAsItself() {
        String text = Texts.write(BOX, Format.STEP).replaceFirst("PLANE\\('',#\\d+\\)", "PLANE('',\\$)");
        assertThat(Comparison.of(Texts.read(text), Texts.read(text)).same()).isFalse();
    }

    @Test
    void strayGeometryIsNamedAndLeavesTheVerdictUnlessThereIsNoShape() {
        Comparison comparison = Comparison.of(after(Damage.UNREAD_GEOMETRY, BOX), BOX);
        assertThat(comparison.same()).isTrue();
        assertThat(comparison.report().byKind()).containsOnlyKeys(Damage.UNREAD_GEOMETRY);

        Model nothing = after(Damage.UNREAD_GEOMETRY, Solids.model());
        assertThat(Comparison.of(nothing, nothing).same()).isFalse();
        assertThat(Comparison.of(Solids.model(), Solids.model()).same()).isTrue();
    }

    @Test
    void aFaceWithNoLayoutIsTheSameOnlyAsItsExactTwin() {
        assertThat(Comparison.of(boxWith(unboundedFace(1)), boxWith(unboundedFace(1)))
                        .same())
                .isTrue();
        Comparison comparison = Comparison.of(boxWith(unboundedFace(1)), boxWith(unboundedFace(2)));
        assertThat(comparison.same()).isFalse();
        assertThat(comparison.toString()).contains("could not be compared", "#9");
    }

    @Test
    void constructionPlanesAreCountedBesideAShapeAndShowNoSamenessAlone() {
        assertThat(Comparison.of(boxWith(constructionPlane(1)), boxWith(constructionPlane(2)))
                        .same())
                .isTrue();
        assertThat(Comparison.of(boxWith(constructionPlane(1)), BOX).same()).isFalse();
        assertThat(Comparison.of(Solids.model(constructionPlane(1)), Solids.model(constructionPlane(2)))
                        .same())
                .isFalse();
    }

    @Test
    void noAssertionPassesOnAModelThatLacksShape() {
        Model partial = after(Damage.UNREAD_SHAPE, BOX);
        List<Runnable> assertions = List.of(
                () -> assertThat(partial).hasSameShapeAs(BOX),
                () -> assertThat(BOX).isEquivalentTo(partial, within(1e-6)),
                () -> assertThat(partial).survivesRoundTripThrough(Format.STEP),
                () -> assertThat(partial).isValid(),
                () -> assertThat(partial).isInvalidBecauseOf("open shell"),
                () -> assertThat(partial).hasVolumeCloseTo(24, within(1e-6)),
                () -> assertThat(partial).hasAreaCloseTo(52, within(1e-6)),
                () -> assertThat(partial).hasCentroidCloseTo(new Vector3(1, 1.5, 2), within(1e-6)),
                () -> assertThat(partial).hasSolidCount(1));
        assertions.forEach(each -> assertThatThrownBy(each::run)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("#7 was skipped"));
    }

    @Test
    void aMeasureThatLeavesOutAFaceDoesNotPass() {
        assertThat(boxWith(constructionPlane(1))).hasAreaCloseTo(52, within(1e-6));
        assertThatThrownBy(() -> assertThat(boxWith(unboundedFace(1))).hasAreaCloseTo(52, within(1e-6)))
                .hasMessageContainingAll("measured in full", "#9");
    }

    @Test
    void aViewReportsOnBothModels() {
        Report report = View.of(
                        after(Damage.UNREAD_GEOMETRY, BOX), after(Damage.UNREAD_SHAPE, boxWith(unboundedFace(1))))
                .report();
        assertThat(report.byKind()).containsKeys(Damage.UNREAD_GEOMETRY, Damage.UNREAD_SHAPE, "not meshed");
        assertThat(report.diagnostics()).doesNotHaveDuplicates();
        assertThat(View.of(after(Damage.UNREAD_SHAPE, boxWith(unboundedFace(1))))
                        .report()
                        .byKind())
                .containsKeys(Damage.UNREAD_SHAPE, "not meshed");
    }
}
