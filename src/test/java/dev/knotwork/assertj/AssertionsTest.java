package dev.knotwork.assertj;

import static dev.knotwork.assertj.KnotworkAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Format;
import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.Texts;
import dev.knotwork.model.Model;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import dev.knotwork.step.StepText;
import java.util.List;
import org.junit.jupiter.api.Test;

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
