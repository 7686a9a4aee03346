package dev.knotwork.normalize;

import static dev.knotwork.assertj.KnotworkAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Normalizer;
import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.model.Body;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Model;
import dev.knotwork.model.Shell;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Location;
import dev.knotwork.report.Report;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsSurface;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportingTest {
    private static final Sketch IN = Sketch.WORLD;

    private static Diagnostic only(Model model, String kind) {
        assertThat(model.report().byKind().get(kind)).hasSize(1);
        return model.report().byKind().get(kind).get(0);
    }

    private static Model free(Curve curve) {
        return Solids.model(new Body.FreeGeometry(Label.NONE, List.of(), List.of(curve), List.of()));
    }

    @Test
    void aPcurveIsReportedWithItsDistanceFromItsEdge() {
        // The edges lie at a radius of 2.125, and so 0.125 off the cylinder.
        Face face = new Face(
                new Label("#7", "", Style.NONE),
                new Cylinder(Label.NONE, Transform.IDENTITY, 2),
                true,
                List.of(new Loop.OfEdges(Label.NONE, IN.window(2.125, 0.5, 2, 0, 3), true)));
        Model model = Solids.model(new Body.Sheet(Label.NONE, List.of(new Shell(Label.NONE, List.of(face), false))));
        Diagnostic pcurves = only(Normalizer.none().nurbs().apply(model), "edges with new pcurves");
        assertThat(pcurves.entity()).isEqualTo("#7");
        String words = "fitted new pcurves to 4 edges, with the largest sampled error ";
        assertThat(pcurves.message()).startsWith(words);
        assertThat(Double.parseDouble(pcurves.message().replace(words, "").replace(" mm", "")))
                .isBetween(0.125, 0.2);
    }

    @Test
    void aNewSeamIsCounted() {
        Solids solids = new Solids(IN, 0);
        assertThat(only(Normalizer.none().nurbs().apply(solids.cylinder(false).model()), "faces with new seams")
                        .message())
                .isEqualTo("added a seam to 1 face; no point moved");
        assertThat(Normalizer.none()
                        .nurbs()
                        .apply(solids.cylinder(true).model())
                        .report()
                        .byKind())
                .doesNotContainKey("faces with new seams");
    }

    @Test
    void aRefusalCarriesWhatLedToIt() {
        Diagnostic earlier = Diagnostic.warning("guess", Location.of("ring"), "", "was guessed");
        Model ring = free(new Circle(Label.NONE, Transform.IDENTITY, 2)).withReport(new Report(List.of(earlier)));
        assertThatThrownBy(() -> Normalizer.none().nurbs().form(Form.BSPLINE).apply(ring))
                .isInstanceOfSatisfying(
                        KnotworkException.class,
                        refusal ->
                                assertThat(refusal.report().byKind()).containsOnlyKeys("guess", "curves made splines"));
    }

    @Test
    void aRaisedToleranceIsReported() {
        Model ring = free(new Circle(Label.NONE, Transform.IDENTITY, 2));
        assertThat(Normalizer.none().nurbs().apply(ring).report().byKind()).doesNotContainKey("raised tolerance");
        assertThat(only(
                                Normalizer.none()
                                        .nurbs()
                                        .form(Form.BSPLINE)
                                        .tolerance(0.01)
                                        .apply(ring),
                                "raised tolerance")
                        .message())
                .startsWith("raised the stated tolerance from ");
    }

    @Test
    void theNameOfACurveOnASurfaceIsNotDroppedInSilence() {
        Curve ring = new SurfaceCurve(
                Label.named("weld"),
                SurfaceCurve.Kind.SURFACE,
                new Circle(Label.NONE, Transform.IDENTITY, 2),
                List.of(new Plane(Label.NONE, Transform.IDENTITY)));
        Diagnostic dropped = only(Normalizer.none().nurbs().apply(free(ring)), "name dropped");
        assertThat(dropped.severity()).isEqualTo(Diagnostic.Severity.LOSS);
        assertThat(dropped.message()).contains("'weld'");
    }

    @Test
    void aTrimFollowsAPcurveThatUnitKnotsMakeASpline() {
        // On this patch, (u, v) is at (u, v, 0), so the trimmed pcurve is an arc of a circle.
        Surface patch = SplineSurface.of(NurbsSurface.of(
                Knots.of(1, 0, 0, 4, 4),
                Knots.of(1, 0, 0, 8, 8),
                List.of(
                        List.of(Vector3.ZERO, new Vector3(0, 8, 0)),
                        List.of(new Vector3(4, 0, 0), new Vector3(4, 8, 0)))));
        Curve circle = new Circle(Label.NONE, Transform.translation(new Vector3(2, 3, 0)), 1);
        Model scaled = Normalizer.none()
                .unitKnots()
                .apply(free(new TrimmedCurve(Label.NONE, new Pcurve(Label.NONE, patch, circle, 1), 0.5, 2)));
        assertThat(scaled).hasSameShapeAs(free(new TrimmedCurve(Label.NONE, circle, 0.5, 2)), within(1e-9));
        assertThat(only(scaled, "curves made splines").message()).endsWith("no point moved");
    }
}
