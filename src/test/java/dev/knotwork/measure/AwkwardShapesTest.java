package dev.knotwork.measure;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Normalizer;
import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.OffsetSurface;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Torus;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.model.Body;
import dev.knotwork.model.Model;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AwkwardShapesTest {
    private static final Label NONE = Label.NONE;
    private static final Transform UPRIGHT = Transform.IDENTITY;

    private static Model sheet(Surface surface) {
        return Solids.model(new Body.FreeGeometry(NONE, List.of(), List.of(), List.of(surface)));
    }

    private static void assertArea(Model model, double area) {
        Measures measures = Measures.of(model);
        assertThat(measures.area()).isCloseTo(area, within(1e-6 * area));
        assertThat(measures.report().diagnostics()).isEmpty();
        assertThat(model.report().hasLosses()).isFalse();
    }

    @Test
    void aClosedOffsetKeepsItsAreaWhenItGetsEdges() {
        Surface tube = new OffsetSurface(NONE, new Cylinder(NONE, UPRIGHT, 2), 1);
        Normalizer sew = Normalizer.none().sew();
        assertArea(sew.apply(sheet(new TrimmedSurface(NONE, tube, new Uv(0, 0), new Uv(2 * PI, 5)))), 30 * PI);
        assertArea(sew.apply(sheet(new TrimmedSurface(NONE, tube, new Uv(5, 0), new Uv(7, 5)))), 30);
        Surface ring = new OffsetSurface(NONE, new Torus(NONE, UPRIGHT, 5, 1, Torus.Sheet.WHOLE), 1);
        assertArea(Normalizer.none().nurbs().apply(Solids.model(Solids.solid(Sketch.face(ring)))), 40 * PI * PI);
    }

    @Test
    void aFaceThroughItsAxisHasTheAreaOfBothCones() {
        // Their radii are 3 and 1.2, and their slant heights 5 and 2.
        double area = PI * (15 + 2.4);
        Surface cone = new Cone(NONE, UPRIGHT, 0, Math.atan(0.75));
        assertArea(sheet(new TrimmedSurface(NONE, cone, new Uv(0, 4), new Uv(2 * PI, -1.6))), area);
        Polyline profile = new Polyline(NONE, List.of(new Vector3(-1.2, 0, -1.6), new Vector3(3, 0, 4)));
        assertArea(sheet(new RevolvedSurface(NONE, profile, Vector3.ZERO, Vector3.Z)), area);
    }

    @Test
    void aHornTorusBecomesOneSpline() {
        Surface horn = new Torus(NONE, Sketch.random(new Random(5)).frame(), 2, 2, Torus.Sheet.WHOLE);
        assertArea(Normalizer.none().nurbs().apply(Solids.model(Solids.solid(Sketch.face(horn)))), 16 * PI * PI);
    }

    @Test
    void aSolidThatCancelsItselfIsReported() {
        Surface twice = new RevolvedSurface(NONE, new Circle(NONE, UPRIGHT, 3), Vector3.ZERO, Vector3.Y);
        assertThat(Measures.of(Solids.model(Solids.solid(Sketch.face(twice))))
                        .report()
                        .diagnostics())
                .extracting(Diagnostic::kind)
                .containsExactly("no volume");
    }

    private static Model doubledFortyTimes(double angle) {
        Part part = new Solids(Sketch.WORLD, 0).box().model().roots().get(0);
        for (int level = 0; level < 40; level++) {
            Transform turn = Transform.rotation(new Vector3(1, level, 2), angle);
            part = Part.of(
                    "level",
                    LengthUnit.MILLIMETRE,
                    List.of(),
                    List.of(Occurrence.of(part, UPRIGHT), Occurrence.of(part, turn)));
        }
        return Model.of(part);
    }

    @Test
    void countlessPlacesAreRefusedOnlyIfTheyAreTurnedInCountlessWays() {
        assertThat(Measures.of(doubledFortyTimes(0)).solids()).isEqualTo(1L << 40);
        assertThatThrownBy(() -> Measures.of(doubledFortyTimes(1)))
                .isInstanceOf(KnotworkException.class)
                .hasMessageContaining("turned in too many ways");
    }
}
