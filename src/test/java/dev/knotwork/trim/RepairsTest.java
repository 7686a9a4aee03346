package dev.knotwork.trim;

import static dev.knotwork.Sketch.along;
import static dev.knotwork.Sketch.face;
import static dev.knotwork.Sketch.line;
import static dev.knotwork.Sketch.loop;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Seeded;
import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.Plane;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Style;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.job.Job;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Origin;
import dev.knotwork.model.Part;
import dev.knotwork.model.Units;
import dev.knotwork.model.Vertex;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.NurbsSurface;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;

class RepairsTest {
    private static final Sketch IN = Sketch.WORLD;
    private static final Plane FLOOR = new Plane(Label.NONE, Transform.IDENTITY);

    private static List<Repair.Kind> repairs(Face face) {
        return FaceLayout.of(face, Laws.UNITS).repairs().stream()
                .map(Repair::kind)
                .toList();
    }

    private static List<EdgeUse> triangle(double x, double size) {
        Vertex a = IN.vertex(x, 0, 0);
        Vertex b = IN.vertex(x + size, 0, 0);
        Vertex c = IN.vertex(x, size, 0);
        return List.of(along(line(a, b)), along(line(b, c)), along(line(c, a)));
    }

    private static Loop outer(List<EdgeUse> uses) {
        return new Loop.OfEdges(Label.NONE, uses, true);
    }

    @Seeded
    void soundFacesNeedNoRepairAndHaveNoGap(@ForAll long seed) {
        Random random = new Random(seed);
        List<Solids.Known> solids = new Solids(Sketch.random(random), Sketch.angle(random)).each();
        for (Part part : solids.get(random.nextInt(solids.size())).model().parts()) {
            part.bodies().stream().flatMap(Body::allFaces).forEach(face -> {
                FaceLayout.Done layout = (FaceLayout.Done) FaceLayout.of(face, part.units());
                assertThat(layout.repairs()).isEmpty();
                assertThat(layout.gap()).isLessThan(1e-5);
            });
        }
    }

    @Test
    void loopsThatAreTurnedOrMisplacedAreRepairs() {
        assertThat(repairs(face(FLOOR, Sketch.hole(triangle(0, 2))))).containsExactly(Repair.Kind.LOOP_TURNED);
        assertThat(repairs(face(FLOOR, outer(triangle(0, 2)), outer(triangle(5, 1)))))
                .containsExactly(Repair.Kind.SECOND_OUTER_LOOP);
        assertThat(repairs(face(FLOOR, outer(triangle(0, 2)), Sketch.hole(triangle(5, 1)))))
                .containsExactly(Repair.Kind.HOLE_OUTSIDE);
        Cylinder cylinder = new Cylinder(Label.NONE, Transform.IDENTITY, 1);
        assertThat(repairs(face(cylinder, loop(along(IN.ring(1, 0, 0))), loop(along(IN.ring(1, 0, 1))))))
                .containsExactly(Repair.Kind.LOOP_TURNED);
    }

    @Test
    void aMissingEdgeIsBridgedAndMeasured() {
        FaceLayout layout = FaceLayout.of(face(FLOOR, outer(triangle(0, 2).subList(0, 2))), Laws.UNITS);
        assertThat(layout.repairs()).extracting(Repair::kind).containsExactly(Repair.Kind.GAP_BRIDGED);
        assertThat(layout.repairs().get(0).gap()).isCloseTo(2, within(1e-12));
    }

    @Test
    void aGapIsAlwaysMeasuredButIsARepairOnlyFarBeyondTheTolerance() {
        Face face = IN.flat(Vector3.Z, along(IN.ring(1, 0, 0.25)));
        Face lifted = new Face(Label.NONE, FLOOR, true, face.loops());
        assertThat(repairs(lifted)).containsExactly(Repair.Kind.EDGE_OFF_SURFACE);
        FaceLayout.Done lax = (FaceLayout.Done) FaceLayout.of(lifted, new Units(LengthUnit.MILLIMETRE, 1, 0.1));
        assertThat(lax.repairs()).isEmpty();
        assertThat(lax.gap()).isCloseTo(0.25, within(1e-12));
    }

    @Test
    void anEdgeWhoseSenseContradictsItsCurveHasAGuessedRange() {
        List<EdgeUse> uses = new ArrayList<>(triangle(0, 2));
        Edge edge = uses.get(0).edge();
        uses.set(0, along(new Edge(Label.NONE, edge.start(), edge.end(), edge.curve(), false)));
        assertThat(repairs(face(FLOOR, outer(uses)))).containsExactly(Repair.Kind.RANGE_GUESSED);
    }

    @Test
    void aJobReportsEachFaceOnceAndEachKindInOneLine() {
        List<Face> faces = Stream.of("#7", "#9")
                .map(source ->
                        new Face(new Label(source, "", Style.NONE), FLOOR, true, List.of(Sketch.hole(triangle(0, 2)))))
                .toList();
        List<Diagnostic> report = Job.run(Origin.NONE, job -> {
            for (Face face : faces) {
                assertThat(job.layOut(face, Laws.UNITS)).isSameAs(job.layOut(face, Laws.UNITS));
                job.layOut(face.reversed(), Laws.UNITS);
            }
            return job.report.diagnostics();
        });
        assertThat(report)
                .extracting(Diagnostic::severity, Diagnostic::kind, Diagnostic::entity)
                .containsExactly(tuple(Diagnostic.Severity.WARNING, "loop turned", "#7"));
        assertThat(report.get(0).message()).endsWith("(2 in all)");
    }

    /** The strip runs out along x and back over itself, so each point has a foot at u and one at 2 − u. */
    @Test
    void aPcurveChoosesTheSheetUnlessItIsWrong() {
        Surface folded = SplineSurface.of(NurbsSurface.of(
                Knots.of(1, 0, 0, 1, 2, 2),
                Knots.bezier(1, 2),
                Stream.of(Vector3.ZERO, Vector3.X, Vector3.ZERO)
                        .map(point -> List.of(point, point.plus(Vector3.Y)))
                        .toList()));
        for (double u : new double[] {0.2, 1.2}) {
            Domain range = Laws.layOut(triangleOn(folded, u, 0)).range(Direction.U);
            assertThat(range.start()).isCloseTo(u, within(1e-9));
            assertThat(range.end()).isCloseTo(u + 0.5, within(1e-9));
            FaceLayout.Done misled = (FaceLayout.Done) FaceLayout.of(triangleOn(folded, u, 0.15), Laws.UNITS);
            assertThat(misled.gap()).isLessThan(1e-9);
        }
    }

    private static Face triangleOn(Surface surface, double u, double pcurveError) {
        List<Vector3> flat = List.of(new Vector3(u, 0.2, 0), new Vector3(u + 0.5, 0.2, 0), new Vector3(u, 0.7, 0));
        List<Vertex> corners = flat.stream()
                .map(at -> new Vertex(Label.NONE, surface.pointAt(at.x(), at.y())))
                .toList();
        List<EdgeUse> uses = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            int next = (i + 1) % 3;
            Curve trace = SplineCurve.of(NurbsCurve.bezier(
                    flat.get(i).plus(Vector3.Y, pcurveError), flat.get(next).plus(Vector3.Y, pcurveError)));
            Curve curve = new SurfaceCurve(
                    Label.NONE,
                    SurfaceCurve.Kind.SURFACE,
                    SplineCurve.of(NurbsCurve.bezier(
                            corners.get(i).point(), corners.get(next).point())),
                    List.of(new Pcurve(Label.NONE, surface, trace, 1)));
            uses.add(along(new Edge(Label.NONE, corners.get(i), corners.get(next), curve, true)));
        }
        return face(surface, outer(uses));
    }
}
