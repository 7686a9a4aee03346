package dev.knotwork.trim;

import static dev.knotwork.Sketch.against;
import static dev.knotwork.Sketch.along;
import static dev.knotwork.Sketch.face;
import static dev.knotwork.Sketch.line;
import static dev.knotwork.Sketch.loop;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.knotwork.Sketch;
import dev.knotwork.geometry.Cone;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.measure.Measures;
import dev.knotwork.mesh.Mesh;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.Face;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.model.Validation;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Conics;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Faces that are only some hundred times as large as the tolerance of their part, with gaps within it. */
class StatedToleranceTest {
    private static final double GAP = 0.008;
    private static final Units UNITS = new Units(LengthUnit.MILLIMETRE, 1, 0.01);

    private static void assertArea(Face face, double area) {
        assertThat(FaceLayout.of(face, UNITS).repairs()).isEmpty();
        Body sheet = new Body.Sheet(Label.NONE, List.of(new Shell(Label.NONE, List.of(face), false)));
        Model model = Model.of(new Part(Label.NONE, UNITS, List.of(sheet), List.of(), Validation.NONE));
        assertThat(Measures.of(model).area()).isCloseTo(area, withinPercentage(1));
        Mesh mesh = Mesh.of(model, 5e-3, 0.25);
        int[] corners = mesh.triangles();
        List<Vector3> points = mesh.points();
        assertThat(IntStream.range(0, corners.length / 3)
                        .mapToDouble(i -> points.get(corners[3 * i + 1])
                                        .minus(points.get(corners[3 * i]))
                                        .cross(points.get(corners[3 * i + 2]).minus(points.get(corners[3 * i])))
                                        .length()
                                / 2)
                        .sum())
                .isCloseTo(area, withinPercentage(2));
        assertThat(mesh.report().diagnostics()).noneMatch(each -> each.severity() == Diagnostic.Severity.LOSS);
    }

    @Property(tries = 12, seed = "1")
    void aSeamThatFallsShortOfThePolesOrPassesThemBoundsTheWholeSphere(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch in = Sketch.random(random);
        double angle = Sketch.angle(random);
        double miss = random.nextBoolean() ? GAP : -GAP;
        double height = Math.sqrt(1 - GAP * GAP);
        Edge seam = in.meridian(0, angle, in.around(miss, angle, -height), in.around(miss, angle, height));
        assertArea(face(new Sphere(Label.NONE, in.frame(), 1), loop(along(seam), against(seam))), 4 * PI);
    }

    @Test
    void aCircleWhoseTwoVerticesNearlyMeetBoundsItsDisc() {
        for (double miss : new double[] {GAP, -GAP}) {
            Edge rim = Sketch.WORLD.parallel(Sketch.WORLD.around(1, 1, 0), Sketch.WORLD.around(1, 1 + miss, 0));
            assertArea(Sketch.WORLD.flat(Vector3.Z, along(rim)), PI);
        }
    }

    @Test
    void aTubeThatNearlyClosesIsCutByItsSeam() {
        NurbsCurve circle = Conics.circle(Transform.IDENTITY, 1);
        int last = circle.points().size() - 1;
        List<List<Vector3>> rows = IntStream.rangeClosed(0, last)
                .mapToObj(i -> circle.points().get(i).plus(Vector3.Y, i == last ? -GAP : 0))
                .map(point -> List.of(point, point.plus(Vector3.Z)))
                .toList();
        double[] weights = IntStream.range(0, 2 * rows.size())
                .mapToDouble(i -> circle.weight(i / 2))
                .toArray();
        Surface tube = SplineSurface.of(
                NurbsSurface.of(circle.knots(), Knots.bezier(1, 2), rows).withWeights(weights));
        Edge bottom = Sketch.WORLD.ring(1, 0, 0);
        Edge top = Sketch.WORLD.ring(1, 0, 1);
        Edge seam = line(bottom.start(), top.start());
        assertArea(face(tube, loop(along(bottom), along(seam), against(top), against(seam))), 2 * PI);
        assertArea(face(tube, loop(along(bottom)), loop(against(top))), 2 * PI);
    }

    @Test
    void aTinyEdgeRoundAnApexStaysAnEdge() {
        Cone cone = new Cone(Label.NONE, Transform.IDENTITY, 1, PI / 4);
        Face face =
                face(cone, loop(along(Sketch.WORLD.ring(GAP, 0, GAP - 1))), loop(against(Sketch.WORLD.ring(1, 0, 0))));
        assertThat(FaceLayout.of(face, UNITS).orThrow().arcs()).noneMatch(arc -> arc.kind() == Arc.Kind.POLE);
        assertArea(face, PI * Math.sqrt(2) * (1 - GAP * GAP));
    }
}
