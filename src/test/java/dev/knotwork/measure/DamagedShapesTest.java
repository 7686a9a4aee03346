package dev.knotwork.measure;

import static dev.knotwork.Sketch.along;
import static dev.knotwork.Sketch.face;
import static dev.knotwork.Sketch.line;
import static dev.knotwork.Sketch.loop;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Knotwork;
import dev.knotwork.Normalizer;
import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.geometry.Circle;
import dev.knotwork.geometry.Cylinder;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Plane;
import dev.knotwork.mesh.Mesh;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Model;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Vertex;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Report;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamagedShapesTest {
    private static final Sketch IN = Sketch.WORLD;
    private static final Plane FLOOR = new Plane(Label.NONE, Transform.IDENTITY);

    private static List<String> kinds(Report report) {
        return report.diagnostics().stream().map(Diagnostic::kind).toList();
    }

    private static List<String> told(Body body) {
        return kinds(Measures.of(Solids.model(body)).report());
    }

    private static Body sheet(Face face) {
        return new Body.Sheet(Label.NONE, List.of(new Shell(Label.NONE, List.of(face), false)));
    }

    private static Loop polygon(double... xy) {
        List<Vertex> corners = IntStream.range(0, xy.length / 2)
                .mapToObj(i -> IN.vertex(xy[2 * i], xy[2 * i + 1], 0))
                .toList();
        return loop(IntStream.range(0, corners.size())
                .mapToObj(i -> along(line(corners.get(i), corners.get((i + 1) % corners.size()))))
                .toArray(EdgeUse[]::new));
    }

    private static Loop square(double low, double high) {
        return polygon(low, low, high, low, high, high, low, high);
    }

    private static Loop hole(double low, double high) {
        return polygon(low, low, low, high, high, high, high, low);
    }

    private static Shell cube(double low, double side) {
        return Solids.block(IN, new Vector3(low, low, low), new Vector3(side, side, side));
    }

    @Test
    void loopsThatCrossOrOverlapGiveNoReliableArea() {
        assertThat(told(sheet(face(FLOOR, polygon(0, 0, 10, 10, 10, 0, 0, 20)))))
                .contains("unreliable area");
        assertThat(told(sheet(face(FLOOR, square(0, 10), hole(2, 4), hole(3, 5)))))
                .containsExactly("unreliable area");
        assertThat(told(sheet(face(FLOOR, square(0, 10), hole(2, 8), hole(3, 5)))))
                .containsExactly("unreliable area");
        assertThat(told(sheet(face(FLOOR, square(0, 10), hole(2, 4), hole(4, 6)))))
                .isEmpty();
    }

    @Test
    void aLoopThatGoesRoundTwiceIsReported() {
        List<EdgeUse> uses = new ArrayList<>(((Loop.OfEdges) square(0, 10)).uses());
        uses.addAll(List.copyOf(uses));
        assertThat(told(sheet(face(FLOOR, loop(uses.toArray(EdgeUse[]::new))))))
                .containsExactlyInAnyOrder("edge repeated", "unreliable area");
    }

    @Test
    void aShellWithFacesTwiceHasNoReliableVolume() {
        for (int doubled : new int[] {1, 6}) {
            List<Face> faces = new ArrayList<>(cube(0, 10).faces());
            faces.addAll(List.copyOf(faces.subList(0, doubled)));
            Body solid = Solids.solid(faces.toArray(Face[]::new));
            assertThat(told(solid)).containsExactly("unreliable volume");
        }
    }

    @Test
    void aVoidOutsideItsSolidOrTwiceInItGivesNoReliableVolume() {
        Shell inside = cube(2, 2);
        for (List<Shell> voids : List.of(
                List.of(cube(20, 2)),
                List.of(cube(9, 2)),
                List.of(cube(-1, 12)),
                List.of(inside, inside),
                List.of(cube(1, 8), cube(1, 8)))) {
            assertThat(told(new Body.Solid(Label.NONE, cube(0, 10), voids))).containsExactly("unreliable volume");
        }
        assertThat(told(new Body.Solid(Label.NONE, cube(0, 10), List.of(inside))))
                .isEmpty();
    }

    @Test
    void aLumpThatIsInsideOutBesideAnotherGivesNoReliableVolume() {
        assertThat(told(lumps(cube(0, 10), cube(20, 2).reversed()))).containsExactly("unreliable volume");
        assertThat(told(lumps(cube(0, 10), cube(20, 2)))).isEmpty();
        assertThat(told(lumps(cube(0, 10), cube(2, 2).reversed()))).isEmpty();
    }

    @Test
    void aLumpThatIsInsideOutBetweenOthersGivesNoReliableVolume() {
        assertThat(told(lumps(cube(0, 10), cube(14, 2).reversed(), cube(20, 10))))
                .containsExactly("unreliable volume");
        assertThat(told(lumps(cube(0, 10), cube(24, 2).reversed(), cube(20, 10))))
                .isEmpty();
    }

    private static Body lumps(Shell... shells) {
        return Solids.solid(
                Stream.of(shells).flatMap(shell -> shell.faces().stream()).toArray(Face[]::new));
    }

    @Test
    void aWireThatDoesNotFitItsCurveIsReported() {
        Edge edge = line(IN.vertex(0, 0, 0), IN.vertex(10, 0, 0));
        Edge off = new Edge(Label.NONE, edge.start(), IN.vertex(10, 3, 0), edge.curve(), edge.sameSense());
        Edge against = new Edge(Label.NONE, edge.start(), edge.end(), edge.curve(), !edge.sameSense());
        assertThat(told(new Body.Wireframe(Label.NONE, List.of(edge)))).isEmpty();
        assertThat(told(new Body.Wireframe(Label.NONE, List.of(off)))).containsExactly("vertices off their edges");
        assertThat(told(new Body.Wireframe(Label.NONE, List.of(against)))).containsExactly("wire range guessed");
    }

    @Test
    void aCircleWhoseVerticesNearlyMeetStaysWhole(@TempDir Path folder) {
        Edge low = new Edge(
                Label.NONE,
                IN.around(5, 0, 0),
                IN.around(5, 1e-7, 0),
                new Circle(Label.NONE, Transform.IDENTITY, 5),
                true);
        Face tube = face(
                new Cylinder(Label.NONE, Transform.IDENTITY, 5),
                loop(along(low)),
                loop(Sketch.against(IN.ring(5, 0, 10))));
        Model model = Solids.model(sheet(tube), sheet(face(FLOOR, loop(along(low)))));
        Path file = folder.resolve("tube.igs");
        assertThat(kinds(Knotwork.write(model, file))).contains("edge closed");
        for (Model each : List.of(
                model, Knotwork.read(file), Normalizer.standard().nurbs().apply(model))) {
            assertThat(Measures.of(each).area()).isCloseTo(125 * Math.PI, within(1e-4));
        }
    }

    @Test
    void anAssemblyWithTooManyPlacesIsRefused() {
        Part part = Part.of(
                "cube", LengthUnit.MILLIMETRE, List.of(new Body.Solid(Label.NONE, cube(0, 1), List.of())), List.of());
        for (int level = 0; level < 64; level++) {
            Occurrence place = Occurrence.of(part, Transform.IDENTITY);
            part = Part.of("pair", LengthUnit.MILLIMETRE, List.of(), List.of(place, place));
        }
        Model model = Model.of(part);
        assertThatThrownBy(() -> Measures.of(model)).isInstanceOf(KnotworkException.class);
        assertThatThrownBy(() -> Mesh.of(model, 0.1, 0.5)).isInstanceOf(KnotworkException.class);
    }
}
