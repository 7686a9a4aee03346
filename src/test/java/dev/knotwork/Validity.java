package dev.knotwork;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.geometry.Surface;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Loop;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Vertex;
import dev.knotwork.space.Vector3;
import dev.knotwork.step.StepFile;
import dev.knotwork.trim.EdgeRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/** Checks what a reader that heals would hide. */
public final class Validity {
    private static final int SAMPLES = 8;

    private Validity() {}

    /**
     * Asserts that loops close, that a closed shell uses each edge once in each direction, and that vertices lie on their
     * edges and edges on their faces, within each part's tolerance.
     */
    public static void assertValid(Model model) {
        for (Part part : model.parts()) {
            double tolerance = part.units().tolerance();
            for (Body body : part.bodies()) {
                if (body instanceof Body.Wireframe wires) {
                    wires.edges().forEach(edge -> assertEndsOnCurve(edge, tolerance));
                }
                for (Shell shell : body.shells()) {
                    shell.faces()
                            .forEach(face ->
                                    face.loops().forEach(loop -> assertOnSurface(loop, face.surface(), tolerance)));
                    if (shell.closed()) {
                        assertWatertight(shell);
                    }
                }
            }
        }
    }

    /** Asserts that no reference dangles, and that the file reads as a valid model with no repair. */
    public static void assertValidStep(String text) {
        StepFile file = Knotwork.readStep(Texts.input(text));
        assertThat(file.instances()
                        .flatMapToLong(each -> Arrays.stream(each.references()))
                        .filter(number -> file.instance(number).isEmpty()))
                .as("dangling references")
                .isEmpty();
        Model model = Texts.read(text);
        assertThat(model.report().diagnostics()).isEmpty();
        assertValid(model);
    }

    private static void assertWatertight(Shell shell) {
        IdentityHashMap<Edge, List<Boolean>> directions = new IdentityHashMap<>();
        shell.faces().stream()
                .flatMap(Face::uses)
                .forEach(use -> directions
                        .computeIfAbsent(use.edge(), edge -> new ArrayList<>())
                        .add(use.forward()));
        directions.forEach((edge, uses) ->
                assertThat(uses).as("uses of edge %s", edge.label().source()).containsExactlyInAnyOrder(true, false));
    }

    private static void assertOnSurface(Loop loop, Surface surface, double tolerance) {
        List<Vector3> points = new ArrayList<>();
        if (loop instanceof Loop.OfVertex single) {
            points.add(single.vertex().point());
        } else if (loop instanceof Loop.OfEdges edges) {
            Vertex reached = edges.uses().get(edges.uses().size() - 1).end();
            for (EdgeUse use : edges.uses()) {
                assertThat(use.start())
                        .as("joint in loop %s", loop.label().source())
                        .isSameAs(reached);
                reached = use.end();
                assertEndsOnCurve(use.edge(), tolerance);
                EdgeRange range = EdgeRange.of(use);
                for (int i = 0; i <= SAMPLES; i++) {
                    points.add(use.edge().curve().pointAt(range.from() + (range.to() - range.from()) * i / SAMPLES));
                }
            }
        }
        points.forEach(
                point -> assertThat(surface.pointAt(surface.project(point)).distanceTo(point))
                        .as("gap from loop %s to its surface", loop.label().source())
                        .isLessThanOrEqualTo(tolerance));
    }

    private static void assertEndsOnCurve(Edge edge, double tolerance) {
        for (Vertex vertex : List.of(edge.start(), edge.end())) {
            assertThat(edge.curve()
                            .pointAt(edge.curve().project(vertex.point()))
                            .distanceTo(vertex.point()))
                    .as("gap from edge %s to its vertex", edge.label().source())
                    .isLessThanOrEqualTo(tolerance);
        }
    }
}
