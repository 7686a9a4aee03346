package dev.knotwork.assertj;

import static dev.knotwork.assertj.KnotworkAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Format;
import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.Texts;
import dev.knotwork.compare.Comparison;
import dev.knotwork.compare.Criteria;
import dev.knotwork.geometry.Colour;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Style;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.model.Units;
import dev.knotwork.model.Validation;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import dev.knotwork.step.StepText;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssertionsTest {
    private static final Model BOX = new Solids(Sketch.WORLD, 0).box().model();

    @Test
    void aFailureSaysWhatDiffersWhereAndByHowMuch() {
        Model higher = new Solids(new Sketch(Transform.translation(Vector3.Z.times(0.25))), 0)
                .box()
                .model();
        assertThatThrownBy(() -> assertThat(BOX).hasSameShapeAs(higher, within(0.01)))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("the distance is 0.25 mm", "first: box at (");
        assertThatThrownBy(() -> assertThat(BOX).hasVolumeCloseTo(25, within(0.5)))
                .hasMessageContaining("within 0.5 of 25.0 mm3");
        assertThatThrownBy(() -> assertThat(BOX).hasCentroidCloseTo(new Vector3(1, 1.5, 3), within(0.5)))
                .hasMessageContaining("(1, 1.5, 2), which is 1 mm away");
        assertThatThrownBy(() -> assertThat(BOX).hasSolidCount(2)).isInstanceOf(AssertionError.class);
        assertThat(BOX).hasAreaCloseTo(52, within(1e-9)).hasNoLosses();
    }

    @Test
    void aModelWithErrorsIsNotValid() {
        Model damaged = Texts.read(StepText.fixture("bad-splines.step"));
        assertThatThrownBy(() -> assertThat(damaged).isValid()).hasMessageContaining("error: #");
        assertThatThrownBy(() -> assertThat(damaged).hasNoLosses()).hasMessageContaining("skipped");
    }

    @Test
    void aGoldenFileIsWrittenOnlyWhenThePropertyAsks(@TempDir Path folder) {
        Path golden = folder.resolve("golden/box.step");
        assertThatThrownBy(() -> assertThat(BOX).matchesGolden(golden))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("-Dknotwork.updateGolden=true");
        assertThat(golden).doesNotExist();
        System.setProperty("knotwork.updateGolden", "true");
        try {
            assertThat(BOX).matchesGolden(golden);
        } finally {
            System.clearProperty("knotwork.updateGolden");
        }
        assertThat(BOX).matchesGolden(golden, Criteria.DEFAULT.prove().require(Comparison.Kind.values()));

        Part higher = new Solids(new Sketch(Transform.translation(Vector3.Z.times(0.25))), 0)
                .box()
                .model()
                .roots()
                .get(0);
        Model lax = Model.of(new Part(
                higher.label(), new Units(LengthUnit.MILLIMETRE, 1, 1), higher.bodies(), List.of(), Validation.NONE));
        assertThatThrownBy(() -> assertThat(lax).matchesGolden(golden))
                .hasMessageContainingAll("box.step", "the distance is 0.25 mm");
        assertThat(lax).matchesGolden(golden, Criteria.DEFAULT.tolerance(0.3));
    }

    @Test
    void theLossesOfARoundTripAreSeen() {
        Part part = BOX.roots().get(0);
        Model glass = Model.of(part.with(List.of(part.bodies()
                .get(0)
                .with(Label.NONE.withStyle(new Style(new Colour(0, 0, 1, 0.5), null, List.of(), false))))));
        assertThat(glass).hasNoLosses().survivesRoundTripThrough(Format.JSON).hasNoLosses();
        ModelAssert survived = assertThat(glass).survivesRoundTripThrough(Format.IGES);
        assertThatThrownBy(survived::hasNoLosses).hasMessageContaining("transparen");
        assertThatThrownBy(() -> assertThat(glass)
                        .survivesRoundTripThrough(Format.IGES, Criteria.DEFAULT.require(Comparison.Kind.COLOUR)))
                .hasMessageContaining("the models differ in colour");
    }

    @Test
    void aSolidThatIsInsideOutHasTheShapeAndIsInvalid() {
        Body solid = BOX.roots().get(0).bodies().get(0);
        Model turned =
                Solids.model(new Body.Solid(solid.label(), solid.shells().get(0).reversed(), List.of()));
        assertThat(turned).hasProvablySameShapeAs(BOX, within(1e-6)).isInvalidBecauseOf("inside-out shell");
        assertThat(BOX).isValidWithoutWarnings();
        assertThatThrownBy(() -> assertThat(turned).isValidWithoutWarnings()).hasMessageContaining("inside-out shell");
        assertThatThrownBy(() -> assertThat(BOX).isInvalidBecauseOf("inside-out shell"))
                .hasMessageContaining("nothing wrong");
        assertThatThrownBy(() ->
                        assertThat(turned).hasSameShapeAs(BOX, Criteria.DEFAULT.require(Comparison.Kind.ORIENTATION)))
                .hasMessageContaining("the models differ in orientation");
    }

    @Test
    void aKinkIsNamedByItsParameter() {
        NurbsCurve corner =
                NurbsCurve.of(Knots.clamped(1, 1, 0, 0.5, 1), List.of(Vector3.ZERO, Vector3.X, new Vector3(1, 1, 0)));
        assertThat(corner)
                .hasContinuity(0, within(1e-9))
                .hasSameShapeAs(corner.reverse().elevate(3), within(1e-9))
                .survivesRoundTripThrough(Format.IGES);
        assertThatThrownBy(() -> assertThat(corner).hasGeometricContinuity(1, within(1e-9)))
                .hasMessageContaining("C0 G0 at t = 0.5");
        assertThatThrownBy(() -> assertThat(corner).isCloseTo(corner.reverse(), within(1e-9)))
                .hasMessageContaining("a bound of 1.41");
        NurbsSurface roof = NurbsSurface.of(
                corner.knots(),
                Knots.bezier(1, 2),
                corner.points().stream()
                        .map(point -> List.of(point, point.plus(Vector3.Z)))
                        .toList());
        assertThat(roof).hasSameShapeAs(roof.transpose(), within(1e-9)).survivesRoundTripThrough(Format.STEP);
        assertThatThrownBy(() -> assertThat(roof).hasContinuity(1, within(1e-9)))
                .hasMessageContaining("at u = 0.5");
    }
}
