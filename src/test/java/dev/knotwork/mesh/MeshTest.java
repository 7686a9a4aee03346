package dev.knotwork.mesh;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.knotwork.Format;
import dev.knotwork.Knotwork;
import dev.knotwork.Normalizer;
import dev.knotwork.Options;
import dev.knotwork.Output;
import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Polyline;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Torus;
import dev.knotwork.mesh.part.ModelMesh;
import dev.knotwork.model.Body;
import dev.knotwork.model.Face;
import dev.knotwork.model.Model;
import dev.knotwork.model.Part;
import dev.knotwork.space.LengthUnit;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Knots;
import dev.knotwork.spline.NurbsSurface;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

class MeshTest {
    private static final String HOSTILE = "</script> \"a\"\n#b\\";

    static List<Solids.Known> solids() {
        return new Solids(Sketch.random(new Random(8)), 1).each();
    }

    private static Stream<List<Vector3>> triangles(Mesh mesh) {
        int[] corners = mesh.triangles();
        return IntStream.range(0, corners.length / 3)
                .mapToObj(i -> IntStream.range(3 * i, 3 * i + 3)
                        .mapToObj(k -> mesh.points().get(corners[k]))
                        .toList());
    }

    private static double volume(Mesh mesh) {
        return triangles(mesh)
                .mapToDouble(t -> t.get(0).dot(t.get(1).cross(t.get(2))) / 6)
                .sum();
    }

    private static void assertWatertight(Mesh mesh) {
        List<List<Vector3>> sides = triangles(mesh)
                .flatMap(t -> IntStream.range(0, 3).mapToObj(i -> List.of(t.get(i), t.get((i + 1) % 3))))
                .toList();
        assertThat(new HashSet<>(sides))
                .hasSameSizeAs(sides)
                .isEqualTo(sides.stream()
                        .map(side -> List.of(side.get(1), side.get(0)))
                        .collect(Collectors.toSet()));
    }

    private static void assertWithin(Mesh mesh, Surface surface, double tolerance) {
        Random random = new Random(1);
        triangles(mesh).forEach(t -> {
            Vector3 point = t.get(0)
                    .towards(t.get(1), random.nextDouble())
                    .towards(t.get(2), random.nextDouble() * random.nextDouble());
            assertThat(surface.pointAt(surface.project(point)).distanceTo(point))
                    .isLessThanOrEqualTo(tolerance);
        });
    }

    private static Model free(Surface surface) {
        return Solids.model(new Body.FreeGeometry(Label.NONE, List.of(), List.of(), List.of(surface)));
    }

    private static byte[] bytes(Model model, Format format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Knotwork.write(model, Output.of(out, format), Options.DEFAULT);
        return out.toByteArray();
    }

    @ParameterizedTest
    @MethodSource("solids")
    void aSolidsMeshIsWatertightAndHasItsVolume(Solids.Known known) {
        for (Model model : List.of(known.model(), Normalizer.standard().nurbs().apply(known.model()))) {
            Mesh mesh = Mesh.of(model, 0.005, 0.5);
            assertWatertight(mesh);
            assertThat(volume(mesh)).isCloseTo(known.volume(), within(0.005 * known.area()));
        }
    }

    @Property(seed = "8", tries = 25)
    void trianglesAreWithinTheToleranceOfTheExactSurface(@ForAll long seed) {
        Random random = new Random(seed);
        Transform frame = Sketch.random(random).frame();
        Surface hills = SplineSurface.of(NurbsSurface.of(
                Knots.quasiUniform(3, 6),
                Knots.quasiUniform(2, 5),
                IntStream.range(0, 6)
                        .mapToObj(i -> IntStream.range(0, 5)
                                .mapToObj(j -> frame.pointAt(2 * i, 3 * j, 3 * random.nextDouble()))
                                .toList())
                        .toList()));
        double tolerance = 0.01 + 0.1 * random.nextDouble();
        for (Surface surface : List.of(
                hills, new Sphere(Label.NONE, frame, 3), new Torus(Label.NONE, frame, 4, 1.5, Torus.Sheet.WHOLE))) {
            assertWithin(Mesh.of(free(surface), tolerance, Math.PI / 2), surface, tolerance);
        }
    }

    @Test
    void normalsAreTheExactSurfacesAndTheAngleLimitsTheirSpread() {
        Mesh mesh = Mesh.of(free(new Sphere(Label.NONE, Transform.IDENTITY, 2)), 1, 0.2);
        IntStream.range(0, mesh.points().size())
                .forEach(i -> assertThat(mesh.normals()
                                .get(i)
                                .distanceTo(mesh.points().get(i).unit()))
                        .isLessThan(Math.abs(mesh.points().get(i).z()) < 2 ? 1e-12 : 0.01));
        Mesh can = Mesh.of(new Solids(Sketch.WORLD, 0).cylinder(false).model(), 1, Math.toRadians(10));
        assertThat(can.points().stream()
                        .filter(point -> point.z() == 0)
                        .distinct()
                        .count())
                .isBetween(36L, 40L);
    }

    @Test
    void aSolidThatIsInsideOutOrHasATurnedFaceStillPointsOutwards() {
        List<Face> faces = new ArrayList<>(Solids.block(Sketch.WORLD, Vector3.X, new Vector3(1, 2, 3))
                .reversed()
                .faces());
        faces.set(2, faces.get(2).reversed());
        // At the first tolerance the block counts as thin, and at the second as thick.
        for (double tolerance : new double[] {0.1, 0.001}) {
            Mesh mesh = Mesh.of(Solids.model(Solids.solid(faces.toArray(Face[]::new))), tolerance, 0.5);
            assertWatertight(mesh);
            assertThat(volume(mesh)).isCloseTo(6, within(1e-12));
        }
    }

    @Test
    void aLimitOnLengthLeavesTheTrianglesOfACylinderWide() {
        Solids.Known can = new Solids(Sketch.WORLD, 0).cylinder(false);
        double longest = Math.sqrt(can.area()) / 30;
        ModelMesh mesh = new ModelMesh(can.model(), 0.1, 0.5, longest);
        // An equilateral triangle has 0.43 of the square of its side, and halving leaves sides of half the limit.
        assertThat(mesh.of(mesh.places.get(0).part()).triangles().count())
                .isBetween((int) (30 * 30 / 0.44), (int) (4 * 30 * 30 / 0.43));
    }

    @Test
    void aCreaseTakesNodesOnItAndNoCrowdBesideIt() {
        Surface roof = new RevolvedSurface(
                Label.NONE,
                new Polyline(Label.NONE, List.of(Vector3.X, new Vector3(3, 0, 0.7), new Vector3(1, 0, 2))),
                Vector3.ZERO,
                Vector3.Z);
        Mesh mesh = Mesh.of(free(roof), 0.003, 0.5);
        assertWithin(mesh, roof, 0.003);
        assertThat(mesh.triangles().length / 3).isLessThan(3000);
    }

    @Test
    void stlIsInMillimetresWithEveryPlacement() {
        ByteBuffer stl = ByteBuffer.wrap(
                        bytes(new Solids(Sketch.WORLD, 0).assembly().model(), Format.STL))
                .order(ByteOrder.LITTLE_ENDIAN);
        assertThat(stl.getInt(80)).isEqualTo(24);
        assertThat(stl.capacity()).isEqualTo(84 + 24 * 50);
        assertThat(IntStream.range(0, 24)
                        .mapToDouble(i -> stl.getFloat(84 + 50 * i + 12))
                        .max()
                        .orElseThrow())
                .isEqualTo(200);
    }

    @Test
    void glbIsInMetresWithItsTreeAndOneMeshForAPart() {
        byte[] glb = bytes(new Solids(Sketch.WORLD, 0).assembly().model(), Format.GLB);
        JsonNode json = json(glb);
        assertThat(json.get("meshes")).hasSize(1);
        assertThat(json.get("nodes").findValues("name"))
                .extracting(JsonNode::asString)
                .contains("assembly", "left", "right");
        assertThat(json.get("nodes").findValues("matrix"))
                .anyMatch(matrix -> matrix.get(12).asDouble() == 0.2);
        assertThat(json.findValue("baseColorFactor"))
                .extracting(JsonNode::asDouble)
                .containsExactly(1.0, 0.0, 0.0, 1.0);
    }

    private static JsonNode json(byte[] glb) {
        return new ObjectMapper()
                .readTree(new String(
                        glb,
                        20,
                        ByteBuffer.wrap(glb).order(ByteOrder.LITTLE_ENDIAN).getInt(12),
                        UTF_8));
    }

    @Test
    void aNameStaysText() {
        Model model = Model.of(Part.of(
                HOSTILE,
                LengthUnit.MILLIMETRE,
                new Solids(Sketch.WORLD, 0).box().model().roots().get(0).bodies(),
                List.of()));
        assertThat(json(bytes(model, Format.GLB)).get("nodes").findValues("name"))
                .extracting(JsonNode::asString)
                .contains(HOSTILE);
        List<String> obj = new String(bytes(model, Format.OBJ), UTF_8).lines().toList();
        assertThat(obj)
                .filteredOn(line -> !line.matches("(v|vn|f) .*"))
                .containsExactly("# Knotwork, in millimetres", "g </script>_\"a\"__b_");
        assertThat(obj).filteredOn(line -> line.startsWith("v ")).hasSize(8);
    }
}
