package dev.knotwork.mesh;

import static dev.knotwork.Sketch.along;
import static dev.knotwork.Sketch.face;
import static dev.knotwork.Sketch.line;
import static dev.knotwork.Sketch.loop;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Plane;
import dev.knotwork.measure.Measures;
import dev.knotwork.model.Body;
import dev.knotwork.model.EdgeUse;
import dev.knotwork.model.Face;
import dev.knotwork.model.Model;
import dev.knotwork.model.Shell;
import dev.knotwork.model.Units;
import dev.knotwork.model.Vertex;
import dev.knotwork.report.Report;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.FaceLayout;
import dev.knotwork.trim.ShellVolume;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What meshing and measuring say of solids that are damaged. */
class ShellReportsTest {
    private static final Shell BLOCK = Solids.block(Sketch.WORLD, Vector3.ZERO, new Vector3(2, 3, 4));

    private static Model solid(List<Face> faces) {
        return Solids.model(Solids.solid(faces.toArray(Face[]::new)));
    }

    private static List<String> kinds(Report report) {
        return report.diagnostics().stream()
                .map(each -> each.severity() + " " + each.kind())
                .toList();
    }

    private static Mesh mesh(Model model) {
        return Mesh.of(model, 0.01, 0.5);
    }

    @Test
    void whicheverFacesAreTurnedTheVolumeIsRightAndTheRepairIsReported() {
        for (int wrong = 0; wrong < 64; wrong++) {
            List<Face> faces = new ArrayList<>(BLOCK.faces());
            for (int i = 0; i < 6; i++) {
                faces.set(i, (wrong >> i) % 2 == 1 ? faces.get(i).reversed() : faces.get(i));
            }
            Measures measures = Measures.of(solid(faces));
            assertThat(measures.volume()).isCloseTo(24, within(1e-9));
            assertThat(kinds(measures.report()))
                    .isSubsetOf("WARNING face turned", "WARNING shell turned")
                    .isEqualTo(kinds(mesh(solid(faces)).report()));
            assertThat(kinds(measures.report()).isEmpty()).isEqualTo(wrong == 0);
        }
    }

    @Test
    void aVoidThatIsInsideOutIsReported() {
        Shell cavity = Solids.block(Sketch.WORLD, new Vector3(0.5, 1, 1), new Vector3(1, 1, 1));
        Model model = Solids.model(new Body.Solid(Label.NONE, BLOCK, List.of(cavity.reversed())));
        assertThat(Measures.of(model).volume()).isCloseTo(23, within(1e-9));
        assertThat(kinds(Measures.of(model).report())).containsExactly("WARNING shell turned");
        assertThat(kinds(mesh(model).report())).containsExactly("WARNING shell turned");
    }

    @Test
    void aSolidThatLacksAFaceHasNoReliableVolume() {
        List<Face> faces = new ArrayList<>(BLOCK.faces().subList(0, 5));
        assertThat(kinds(Measures.of(solid(faces)).report())).containsExactly("LOSS unreliable volume");
        assertThat(kinds(mesh(solid(faces)).report())).containsExactly("WARNING open mesh");
        faces.add(face(BLOCK.faces().get(5).surface()));
        assertThat(kinds(Measures.of(solid(faces)).report()))
                .containsExactly("LOSS not measured", "LOSS unreliable volume");
        assertThat(kinds(mesh(solid(faces)).report())).containsExactly("LOSS not meshed", "WARNING open mesh");
        assertThat(ShellVolume.of(new Shell(Label.NONE, faces, true), Units.of(LengthUnit.MILLIMETRE), FaceLayout::of))
                .isInstanceOf(ShellVolume.Failed.class);
    }

    private static Model polygon(double... xy) {
        List<Vertex> corners = IntStream.range(0, xy.length / 2)
                .mapToObj(i -> Sketch.WORLD.vertex(xy[2 * i], xy[2 * i + 1], 0))
                .toList();
        Face face = face(
                new Plane(Label.NONE, Transform.IDENTITY),
                loop(IntStream.range(0, corners.size())
                        .mapToObj(i -> along(line(corners.get(i), corners.get((i + 1) % corners.size()))))
                        .toArray(EdgeUse[]::new)));
        return Solids.model(new Body.Sheet(Label.NONE, List.of(new Shell(Label.NONE, List.of(face), false))));
    }

    @Test
    void aBowTieIsALoss() {
        assertThat(kinds(mesh(polygon(0, 0, 20, 0, 5, 15, 12, 15)).report())).containsExactly("LOSS folded mesh");
    }

    @Test
    void aBoundaryThatRunsOverItselfIsMeshedAndReported() {
        Mesh mesh = mesh(polygon(5, 6, 3, 2, 1, 2, 4, 4, 7, 0, 2, 2));
        int[] corners = mesh.triangles();
        boolean folded = IntStream.range(0, corners.length / 3).anyMatch(i -> {
            Vector3 a = mesh.points().get(corners[3 * i]);
            return mesh.points()
                            .get(corners[3 * i + 1])
                            .minus(a)
                            .cross(mesh.points().get(corners[3 * i + 2]).minus(a))
                            .z()
                    < 0;
        });
        assertThat(kinds(mesh.report())).contains(folded ? "LOSS folded mesh" : "WARNING forced mesh");
    }

    @Test
    void aCurveThatNeedsMoreSegmentsThanItMayHaveIsALoss() {
        Model circle = Solids.model(new Body.Wireframe(Label.NONE, List.of(Sketch.WORLD.ring(1, 0, 0))));
        assertThat(kinds(Mesh.of(circle, 1e-7, 1e-6).report())).containsExactly("LOSS coarse mesh");
        assertThat(kinds(Mesh.of(circle, 1e-7, 0.5).report())).isEmpty();
    }
}
