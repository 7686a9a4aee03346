package dev.knotwork.validate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Line;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.NurbsCurve;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PcurveRulesTest {
    /** Of an arc at z = 1 on a cylinder, from the angle 0 to the angle 2. */
    private static List<Finding> findings(Curve flat) {
        Edge arc = Sketch.WORLD.parallel(Sketch.WORLD.around(5, 0, 1), Sketch.WORLD.around(5, 2, 1));
        Pcurve pcurve = new Pcurve(Label.NONE, new Cylinder(Label.NONE, Transform.IDENTITY, 5), flat, 1);
        Curve both = new SurfaceCurve(Label.NONE, SurfaceCurve.Kind.SURFACE, arc.curve(), List.of(pcurve));
        Edge edge = new Edge(Label.NONE, arc.start(), arc.end(), both, true);
        return Verdict.of(Solids.model(new Body.Wireframe(Label.NONE, List.of(edge))))
                .findings();
    }

    private static Curve parabola(double start, double middle, double bulge, double end) {
        return SplineCurve.of(
                NurbsCurve.bezier(new Vector3(start, 1, 0), new Vector3(middle, 1 + bulge, 0), new Vector3(end, 1, 0)));
    }

    @Test
    void aPcurveMayHaveAnyPaceDirectionAndPeriod() {
        assertThat(findings(new Line(Label.NONE, new Vector3(0, 1, 0), Vector3.X)))
                .isEmpty();
        assertThat(findings(new Line(Label.NONE, new Vector3(40, 1, 0), Vector3.X.times(-3))))
                .isEmpty();
        assertThat(findings(parabola(2, 0.3, 0, 0))).isEmpty();
        assertThat(findings(parabola(2 * Math.PI, 7, 0, 2 * Math.PI + 2))).isEmpty();
    }

    @Test
    void oneStrayPointOfALongPcurveIsFound() {
        List<Vector3> points = IntStream.rangeClosed(0, 40)
                .mapToObj(i -> new Vector3(i / 20.0, i == 7 ? 1.2 : 1, 0))
                .toList();
        assertThat(findings(new Polyline(Label.NONE, points)))
                .extracting(Finding::severity)
                .containsExactly(Finding.Severity.ERROR);
    }

    @Test
    void aPcurveThatStraysOrStopsShortIsFound() {
        assertThat(findings(new Line(Label.NONE, new Vector3(0, 1.25, 0), Vector3.X)))
                .singleElement()
                .matches(finding -> finding.severity() == Finding.Severity.ERROR
                        && finding.message().startsWith("is 0.25 mm from its edge at (5, 0, 1)"));
        for (Curve flat : List.of(parabola(0, 1, 0.05, 2), parabola(0, 1, 0, 1.9))) {
            assertThat(findings(flat)).extracting(Finding::kind).containsExactly("pcurve off its edge");
        }
    }
}
